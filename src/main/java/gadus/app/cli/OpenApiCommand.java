package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.server.Server;
import gadus.json.RawJson;
import picocli.CommandLine.Command;

/** The page's types are generated from what this prints. */
@Command(name = "openapi", hidden = true, description = "Print the API's OpenAPI document.")
final class OpenApiCommand extends GadusCommand {
  @Override
  protected void run() {
    String document = Server.openApi();
    print(new RawJson(document), document);
  }
}
