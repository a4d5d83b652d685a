package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Write the whole store to one file. A server may have it open.")
final class BackupCommand extends GadusCommand {
  @Parameters(paramLabel = "FILE", description = "The zip to write.")
  Path file;

  @Override
  protected void run() throws IOException {
    OutputFile.check(file);
    try (Workspace workspace = openExistingWorkspace()) {
      Map<String, Long> rows = workspace.store().backup().write(file);
      print(Map.of("rows", rows), "Wrote " + file + " (" + counts(rows) + ")");
    }
  }

  static String counts(Map<String, Long> rowsByTable) {
    return Stream.of("datasets", "closures", "scenarios", "results", "fits", "jobs", "tokens")
        .map(table -> table + ": " + rowsByTable.get(table))
        .collect(Collectors.joining(", "));
  }
}
