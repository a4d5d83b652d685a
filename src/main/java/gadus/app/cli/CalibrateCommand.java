package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.files.upload.DatasetKind;
import gadus.json.Json;
import gadus.model.cod.CodFit;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import gadus.study.calibration.Scores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = {
      "Fit the cod model to imported data, and store the fit under a name.",
      "With the Northern Shelf substocks imported, it holds each stock to its assessment and fits the maps, in about a minute.",
      "With only the four stocks of 2022, or in the paper's form, it searches for every rate. That takes minutes on every core, and after a stop the same command goes on where it was."
    })
final class CalibrateCommand extends GadusCommand {
  @Parameters(paramLabel = "NAME", description = "What scenarios will call the fit.")
  String name;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description =
          "A scenario whose data to use. By default: all imported assessments, surveys and landings, and the"
              + " chosen effort and ocean.")
  @Nullable Path scenario;

  @Option(names = "--form", description = "current (default) or paper.")
  @Nullable String form;

  @Option(names = "--movement", description = "none, u1, u2, u3, a1, a2 or a3 (default).")
  @Nullable String movement;

  @Option(names = "--cells", description = "rectangles (default), or paper for 1° by 2°.")
  @Nullable String cells;

  @Option(
      names = "--last-year",
      paramLabel = "YEAR",
      description = "Default: the last assessed, or 2000 in the paper's form.")
  @Nullable Integer lastYear;

  @Option(
      names = "--hold-out",
      split = ",",
      paramLabel = "YEAR",
      description = "Survey years that test the map instead of fitting it.")
  List<Integer> heldOutYears = new ArrayList<>();

  @Option(
      names = "--last-landings-year",
      paramLabel = "YEAR",
      description = "Later landings test the map of the catch instead of fitting it.")
  @Nullable Integer lastLandingsYear;

  @Option(names = "--method", description = "gauss_newton (default) or simplex.")
  @Nullable String method;

  @Option(names = "--iterations", paramLabel = "N", description = "The most in one descent (12).")
  @Nullable Integer iterations;

  @Option(names = "--restarts", paramLabel = "N", description = "Bootstrap restarts (1).")
  @Nullable Integer restarts;

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description = "Tries at other good fits, for ensembles (12).")
  @Nullable Integer alternatives;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  @Nullable Integer seed;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the fit as JSON, without this store's assessment ids.")
  @Nullable Path out;

  @Override
  protected void run() throws IOException, InterruptedException {
    if (out != null) {
      OutputFile.check(out);
    }
    try (Workspace workspace = openWorkspace()) {
      CodFit fit =
          runJob(
                  workspace,
                  "calibration",
                  workspace.scenarios().resolve(data(workspace)),
                  settings())
              .as(CodFit.class);
      if (out != null) {
        Files.writeString(out, Json.text(fit.without(DatasetKind.ASSESSMENT.key())) + "\n");
      }
      print(fit, report(fit));
    }
  }

  private Scenario data(Workspace workspace) throws IOException {
    Map<DataChoice.Kind, List<String>> usual = new HashMap<>(workspace.datasets().chosen());
    usual.put(DataChoice.Kind.ASSESSMENT, StoredData.ids(workspace, DatasetKind.ASSESSMENT));
    usual.put(DataChoice.Kind.SURVEY, StoredData.ids(workspace, DatasetKind.SURVEY));
    usual.put(DataChoice.Kind.LANDINGS, StoredData.ids(workspace, DatasetKind.LANDINGS));
    usual.values().removeIf(List::isEmpty);
    if (scenario == null) {
      return Scenario.DEFAULT.withDefaultData(usual);
    }
    var document = Json.parseObject(Files.readAllBytes(scenario), scenario.toString());
    // Only the data matter, and the scenario may name the very fit that is about to be made.
    document.retain("data", "use_short_ocean_series", "swept_area").putArray("closures");
    return ScenarioJson.read(document).withDefaultData(usual);
  }

  private Map<String, @Nullable Object> settings() {
    Map<String, @Nullable Object> settings = new LinkedHashMap<>();
    settings.put("name", name);
    settings.put("form", form);
    settings.put("cells", cells);
    settings.put("movement", movement);
    settings.put("last_year", lastYear);
    settings.put("last_landings_year", lastLandingsYear);
    settings.put("method", method);
    settings.put("iterations", iterations);
    settings.put("restarts", restarts);
    settings.put("seed", seed);
    settings.put("alternatives", alternatives);
    settings.put("held_out_years", heldOutYears);
    return settings;
  }

  private String report(CodFit fit) {
    TextTable table = new TextTable("Score", "Value");
    for (var score : fit.scores().entrySet()) {
      if (!score.getKey().startsWith(Scores.FORECAST_SSB_T)) {
        table.add(score.getKey(), String.format(Locale.ROOT, "%.2f", score.getValue()));
      }
    }
    return "%s\nStored as '%s', with %d alternatives. A scenario uses it with \"fit\": \"%s\"."
        .formatted(table, name, fit.alternatives().size(), name);
  }
}
