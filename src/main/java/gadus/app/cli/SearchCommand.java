package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Question;
import gadus.app.service.Scenarios;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioDocument;
import gadus.study.planning.SearchResult;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
      description = "The goal is the cod SSB in this sea, such as north_sea.")
  @Nullable String region;

  @Option(
      names = "--stock",
      description = "The goal is this cod stock's SSB (default: the fit's first, northern_shelf).")
  @Nullable String stock;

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
    Map<String, @Nullable Object> settings = settings();
    try (Workspace workspace = openWorkspace()) {
      Question question =
          scenario == null
              ? workspace.scenarios().resolve(Scenario.DEFAULT)
              : question(workspace, scenario);
      SearchResult found = runJob(workspace, "search", question, settings).as(SearchResult.class);
      SearchResult result =
          save
              ? found.withScenarios(document -> workspace.scenarios().create(Json.tree(document)))
              : found;
      print(result, text(result));
    }
  }

  private Map<String, @Nullable Object> settings() {
    Map<String, @Nullable Object> settings = new LinkedHashMap<>();
    settings.put("region", region);
    settings.put("stock", stock);
    settings.put("species", species);
    settings.put("group", group);
    settings.put("displacement", displacement);
    settings.put("largest_km2", largestKm2);
    settings.put("compactness", compactness);
    settings.put("points", points);
    settings.put("evaluations", evaluations);
    settings.put("seed", seed);
    settings.put("gears", gears);
    settings.put("locked_in", lockedIn);
    settings.put("locked_out", lockedOut);
    settings.put("within", within);
    if (season != null) {
      String[] ends = season.split(":", -1);
      if (ends.length != 2) {
        throw new BadInputException(
            "invalid-settings", "write --season as FROM:TO, such as 02-14:04-30");
      }
      settings.put("season", new ScenarioDocument.Days(ends[0], ends[1]));
    }
    return settings;
  }

  private static String text(SearchResult result) {
    String unit = result.unit();
    String figure = unit.equals("%") ? "%,.2f" : "%,.0f";
    TextTable table =
        new TextTable("Displaced (EUR a year)", "Gain (" + unit + ")", "Sea km2", "Rectangles", "");
    for (SearchResult.Option option : result.front()) {
      table.add(
          format("%,.0f", option.displacedValueEur()),
          format(figure, option.gain()),
          format("%,.0f", option.seaKm2()),
          String.join(" ", option.rectangles()),
          option.scenario() instanceof Scenarios.Described stored ? stored.id() : "");
    }
    return "%s: %s %s with no further closure\n\n%s\n%s"
        .formatted(
            result.goal(),
            format(figure, result.withoutClosure()),
            unit,
            table,
            String.join("\n", result.notes()));
  }

  private static String format(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
