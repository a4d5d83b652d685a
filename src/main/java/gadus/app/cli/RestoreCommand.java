package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Fill a new store, embedded or PostGIS, from a backup of either.")
final class RestoreCommand extends GadusCommand {
  @Parameters(paramLabel = "FILE", description = "A zip from `gadus backup`.")
  Path file;

  @Override
  protected void run() throws IOException {
    try (Workspace workspace = openWorkspace()) {
      Map<String, Long> rows = workspace.restore(file);
      print(
          Map.of("rows", rows),
          "Restored into "
              + workspace.store().location()
              + " ("
              + BackupCommand.counts(rows)
              + ")");
    }
  }
}
