package gadus.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.files.upload.DatasetKind;
import gadus.json.Json;
import gadus.study.calibration.Scores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = {
      "Fit the cod model to imported data, and store the fit under a name.",
      "It takes minutes, on every core. After a stop, the same command goes on where it was."
    })
final class CalibrateCommand extends GadusCommand {
  @Parameters(paramLabel = "NAME", description = "What scenarios will call the fit.")
  String name;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description =
          "A scenario whose data to use. By default: every imported assessment and survey, and the"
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
      JsonNode fit =
          runJob(
              workspace, "calibration", workspace.scenarios().resolve(data(workspace)), settings());
      if (out != null) {
        JsonNode portable = fit.deepCopy();
        portable.withObject("/datasets").remove(DatasetKind.ASSESSMENT.key());
        Files.writeString(out, portable + "\n");
      }
      print(fit, report(fit));
    }
  }

  private ObjectNode data(Workspace workspace) throws IOException {
    ObjectNode document =
        scenario == null
            ? Json.object()
            : Json.parseObject(Files.readAllBytes(scenario), scenario.toString());
    // Only the data matter, and the scenario may name the very fit that is about to be made.
    document.retain("data", "use_short_ocean_series", "swept_area").putArray("closures");
    for (DatasetKind kind : List.of(DatasetKind.ASSESSMENT, DatasetKind.SURVEY)) {
      List<String> ids = StoredData.ids(workspace, kind);
      boolean open = !document.has("data") || document.get("data").isObject();
      if (open && !ids.isEmpty() && !document.path("data").has(kind.key())) {
        ids.forEach(document.withObject("/data").putArray(kind.key())::add);
      }
    }
    return document;
  }

  private ObjectNode settings() {
    ObjectNode settings = Json.object().put("name", name).put("form", form).put("cells", cells);
    settings.put("movement", movement).put("last_year", lastYear).put("method", method);
    settings.put("iterations", iterations).put("restarts", restarts).put("seed", seed);
    heldOutYears.forEach(
        settings.put("alternatives", alternatives).putArray("held_out_years")::add);
    return settings;
  }

  private String report(JsonNode fit) {
    TextTable table = new TextTable("Score", "Value");
    for (var score : fit.get("scores").properties()) {
      if (!score.getKey().startsWith(Scores.FORECAST_SSB_T)) {
        table.add(score.getKey(), String.format(Locale.ROOT, "%.2f", score.getValue().asDouble()));
      }
    }
    return "%s\nStored as '%s', with %d alternatives. A scenario uses it with \"fit\": \"%s\"."
        .formatted(table, name, fit.get("alternatives").size(), name);
  }
}
