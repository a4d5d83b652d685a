package gadus.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Question;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.scenario.question.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = {
      "Find the closures with the best trade-offs between a goal and the landings value displaced.",
      "It runs on every core, and on any workers. After a stop, the same command goes on where it was."
    })
final class SearchCommand extends GadusCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A JSON file or an id, for its data, fit and closures. By default nothing is closed yet.")
  @Nullable String scenario;

  @Option(
      names = "--region",
      description = "The goal is this region's cod SSB (default: north_sea).")
  @Nullable String region;

  @Option(names = "--species", description = "The goal is less mortality of this species.")
  @Nullable String species;

  @Option(
      names = "--group",
      description = "The goal is less mortality of this group, such as elasmobranchs.")
  @Nullable String group;

  @Option(
      names = "--gears",
      split = ",",
      paramLabel = "GEAR",
      description = "Of beam, otter and other (default: all).")
  @Nullable List<String> gears;

  @Option(
      names = "--season",
      paramLabel = "FROM:TO",
      description = "Such as 02-14:04-30 (default: all year).")
  @Nullable String season;

  @Option(
      names = "--displacement",
      paramLabel = "RULE",
      description = "Where the effort goes (default: the scenario's rule).")
  @Nullable String displacement;

  @Option(names = "--largest-km2", paramLabel = "AREA", description = "The most sea to close.")
  @Nullable Double largestKm2;

  @Option(
      names = "--compactness",
      paramLabel = "WEIGHT",
      description = "From 0 to 1: how much to favour one block over scattered rectangles.")
  @Nullable Double compactness;

  @Option(
      names = "--lock-in",
      split = ",",
      paramLabel = "CODE",
      description = "Rectangles to close in any case.")
  @Nullable List<String> lockedIn;

  @Option(
      names = "--lock-out",
      split = ",",
      paramLabel = "CODE",
      description = "Rectangles to leave open.")
  @Nullable List<String> lockedOut;

  @Option(
      names = "--within",
      split = ",",
      paramLabel = "CODE",
      description = "The only rectangles to try.")
  @Nullable List<String> within;

  @Option(names = "--points", paramLabel = "N", description = "The most closures to list.")
  @Nullable Integer points;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Full model runs to spend on combinations.")
  @Nullable Integer evaluations;

  @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result.")
  @Nullable Integer seed;

  @Option(names = "--save", description = "Store each closure as a scenario, and give its id.")
  boolean save;

  @Override
  protected void run() throws IOException, InterruptedException {
    ObjectNode settings = settings();
    try (Workspace workspace = openWorkspace()) {
      Question question =
          scenario == null
              ? workspace.scenarios().resolve(Scenario.DEFAULT)
              : question(workspace, scenario);
      JsonNode result = runJob(workspace, "search", question, settings);
      if (save) {
        for (JsonNode point : result.path("front")) {
          ((ObjectNode) point)
              .set("scenario", Json.tree(workspace.scenarios().create(point.path("scenario"))));
        }
      }
      print(result, text(result));
    }
  }

  /** Only what was given, so that the defaults stay the job's own. */
  private ObjectNode settings() {
    ObjectNode settings =
        Json.object().put("region", region).put("species", species).put("group", group);
    settings
        .put("displacement", displacement)
        .put("largest_km2", largestKm2)
        .put("compactness", compactness);
    settings.put("points", points).put("evaluations", evaluations).put("seed", seed);
    settings.set("gears", Json.MAPPER.valueToTree(gears));
    settings.set("locked_in", Json.MAPPER.valueToTree(lockedIn));
    settings.set("locked_out", Json.MAPPER.valueToTree(lockedOut));
    settings.set("within", Json.MAPPER.valueToTree(within));
    if (season != null) {
      String[] ends = season.split(":", -1);
      if (ends.length != 2) {
        throw new BadInputException(
            "invalid-settings", "write --season as FROM:TO, such as 02-14:04-30");
      }
      settings.putObject("season").put("from", ends[0]).put("to", ends[1]);
    }
    return settings.removeNulls();
  }

  private static String text(JsonNode result) {
    String unit = result.path("unit").asText();
    String figure = unit.equals("%") ? "%,.2f" : "%,.0f";
    TextTable table =
        new TextTable("Displaced (EUR a year)", "Gain (" + unit + ")", "Sea km2", "Rectangles", "");
    for (JsonNode point : result.path("front")) {
      table.add(
          format("%,.0f", point.path("displaced_value_eur")),
          format(figure, point.path("gain")),
          format("%,.0f", point.path("sea_km2")),
          String.join(" ", point.path("rectangles").valueStream().map(JsonNode::asText).toList()),
          point.at("/scenario/id").asText());
    }
    StringBuilder text = new StringBuilder(result.path("goal").asText());
    text.append(": ")
        .append(format(figure, result.path("without_closure")))
        .append(' ')
        .append(unit)
        .append(" with no further closure\n\n");
    text.append(table).append('\n');
    result.path("notes").forEach(note -> text.append(note.asText()).append('\n'));
    return text.toString();
  }

  private static String format(String format, JsonNode value) {
    return String.format(Locale.ROOT, format, value.asDouble());
  }
}
