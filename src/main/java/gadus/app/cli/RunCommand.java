package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.files.exports.ExportFormat;
import gadus.files.exports.ScenarioExport;
import gadus.model.BadInputException;
import gadus.scenario.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Run a scenario with no server, print its results, and export its layers.",
    modelTransformer = RunCommand.ExportOptions.class)
final class RunCommand extends GadusCommand {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A JSON file, or the id of a stored or ready-made scenario.")
  String scenario;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Export to a .zip (a shapefile), .gpkg, .geojson, .csv or .xlsx. The other options say what goes in it.")
  @Nullable Path out;

  @Override
  protected void run() throws IOException {
    Map<String, String> options = new HashMap<>();
    NamedFlags.given(spec, ScenarioExport.OPTIONS)
        .forEach((name, values) -> options.put(name, values.get(0)));
    options.values().removeIf(String::isBlank);
    if (out != null) {
      format(out);
      OutputFile.check(out);
    } else if (!options.isEmpty()) {
      throw new BadInputException(
          "invalid-output",
          "--"
              + String.join(" and --", options.keySet())
              + " can only shape an export: give --out FILE too");
    }
    try (Workspace workspace = openWorkspace()) {
      Outcome outcome = workspace.scenarios().run(question(workspace, scenario));
      if (out != null) {
        try (InputStream file = ScenarioExport.open(outcome, format(out), options);
            OutputStream to = Files.newOutputStream(out)) {
          file.transferTo(to);
        }
        progress("Wrote " + out);
      }
      var results = workspace.upgrades().results(scenario, outcome.summary());
      print(results, ResultsText.of(outcome.summary()) + UpgradeText.of(results));
    }
  }

  private static ExportFormat format(Path file) {
    return ExportFormat.ofFileName(String.valueOf(file.getFileName()));
  }

  static final class ExportOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return NamedFlags.add(command, ScenarioExport.OPTIONS, String.class);
    }
  }
}
