package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.store.TokenStore;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "token",
    description = "Manage access tokens. Once a store has one, its server asks everyone for one.",
    subcommands = {
      TokenCommand.Create.class,
      TokenCommand.ListAll.class,
      TokenCommand.Revoke.class
    })
final class TokenCommand {
  @Command(name = "create", description = "Make a token and print it. It cannot be shown again.")
  static final class Create extends GadusCommand {
    @Parameters(paramLabel = "NAME", description = "Whose it is.")
    String name;

    @Option(
        names = "--role",
        paramLabel = "ROLE",
        description = "viewer (the default), who only reads, or editor.")
    TokenStore.Role role = TokenStore.Role.VIEWER;

    @Override
    protected void run() {
      try (Workspace workspace = openWorkspace()) {
        String token = workspace.store().tokens().create(name, role);
        print(Json.object().put("name", name).put("role", role.key()).put("token", token), token);
      }
    }
  }

  @Command(name = "list", description = "List the tokens' names and roles.")
  static final class ListAll extends GadusCommand {
    @Override
    protected void run() {
      try (Workspace workspace = openWorkspaceToList()) {
        List<TokenStore.Holder> holders = workspace.store().tokens().list();
        TextTable table = new TextTable("Name", "Role", "Created");
        holders.forEach(
            h ->
                table.add(h.name(), h.role().key(), h.createdAt().truncatedTo(ChronoUnit.SECONDS)));
        print(Map.of("tokens", holders), table.toString());
      }
    }
  }

  @Command(name = "revoke", description = "End a token, at once and on every server of the store.")
  static final class Revoke extends GadusCommand {
    @Parameters(paramLabel = "NAME", description = "Whose it is.")
    String name;

    @Override
    protected void run() {
      try (Workspace workspace = openExistingWorkspace()) {
        workspace.store().tokens().revoke(name);
        print(Map.of("revoked", name), "Revoked " + name);
      }
    }
  }
}
