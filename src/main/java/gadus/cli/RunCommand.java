package gadus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.scenario.Outcome;
import gadus.service.Workspace;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a scenario with no server, and print its results.")
final class RunCommand extends GadusCommand {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A JSON file, or the id of a stored or ready-made scenario.")
  String scenario;

  @Override
  protected void run() throws IOException {
    try (Workspace workspace = openWorkspace()) {
      Outcome outcome = workspace.scenarios().run(question(workspace, scenario));
      JsonNode summary = outcome.summary();
      print(summary, ResultsText.of(summary));
    }
  }
}
