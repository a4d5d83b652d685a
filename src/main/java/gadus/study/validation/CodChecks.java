package gadus.study.validation;

import static gadus.study.validation.Check.COMPARED;
import static gadus.study.validation.Check.FITTED;

import gadus.model.cod.CodOutput;
import gadus.model.cod.Movement;
import gadus.model.grid.Region;
import gadus.scenario.Engine;
import gadus.scenario.engine.CodOutcome;
import gadus.scenario.engine.Run;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.ReadyMade;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import gadus.study.calibration.Scores;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The built-in cod fits beside the assessments, and beside Tables 1 and 3 of Andrews et al. (2006).
 */
public final class CodChecks {

  static final List<String> SCENARIOS = List.of("1", "2a", "2b", "3a", "3b", "4a", "4b", "5");
  static final List<Integer> TABLE_3_YEARS = List.of(2001, 2005, 2010, 2015, 2020);

  /** Spatial, trend and total error, in the order of {@link Movement}. */
  static final double[][] TABLE_1 = {
    {141, 1, 113},
    {73.1, 0.99, 58.7},
    {76.2, 1, 61.1},
    {58.2, 1, 46.7},
    {38.5, 1, 31.0},
    {47.4, 1, 38.1},
    {28.6, 0.99, 23.1}
  };

  /** North Sea SSB in thousands of tonnes, by year and scenario. */
  static final int[][] TABLE_3_KT = {
    {47, 47, 47, 47, 47, 47, 47, 47},
    {39, 75, 91, 53, 67, 43, 43, 272},
    {31, 66, 94, 46, 64, 33, 34, 360},
    {22, 63, 102, 38, 59, 25, 25, 458},
    {22, 68, 112, 39, 64, 25, 25, 401}
  };

  private final CodScores scores;
  final CurrentCodChecks current;

  private final Map<String, CodOutcome> runs = new HashMap<>();

  public CodChecks(CodScores scores) {
    this.scores = scores;
    Engine engine = new Engine();
    current =
        new CurrentCodChecks(scores, json -> project(engine, ScenarioJson.read(json)).summary());
    ReadyMade.all().forEach((id, scenario) -> runs.put(id, project(engine, scenario)));
  }

  private static CodOutcome project(Engine engine, Scenario scenario) {
    return Run.of(scenario, Inputs.BUILT_IN, engine.fishery(scenario, Inputs.BUILT_IN)).cod();
  }

  public List<Check> all() {
    return Stream.of(
            current.fitted(),
            current.blind(),
            current.forecasts(),
            current.effects(),
            earlierFits(),
            table1(),
            table3(),
            closures())
        .flatMap(List::stream)
        .toList();
  }

  double table3Kt(String scenario, int year) {
    return Objects.requireNonNull(runs.get("paper-" + scenario))
            .year(year)
            .total(CodOutput.SSB_T, Region.NORTH_SEA)
        / 1000;
  }

  List<Check> earlierFits() {
    List<Check> checks = new ArrayList<>();
    for (Region region : Region.values()) {
      checks.add(
          score(
              "2022",
              Scores.SSB_ERROR_PCT + region.key(),
              region.title() + " SSB error, %",
              region == Region.NORTH_SEA ? 12.0 : 25.0));
    }
    checks.add(score("paper", Scores.TREND_ERROR, "trend error, squared × 100", 1.0));
    checks.add(score("paper", Scores.TREND_ABSOLUTE_PCT, "trend error, absolute, %", null));
    checks.add(score("paper", Scores.SPATIAL_ERROR, "spatial error on rectangles", null));
    return checks;
  }

  /** Spatial, trend and total error. */
  double[] table1(Movement movement) {
    double spatial = scores.of(CodScores.variant(movement), Scores.SPATIAL_ERROR);
    double trend = scores.of(CodScores.variant(movement), Scores.TREND_ERROR);
    return new double[] {spatial, trend, 0.8 * spatial + 0.2 * trend};
  }

  private List<Check> table1() {
    List<Check> checks = new ArrayList<>();
    List<String> columns = List.of("spatial", "trend", "total");
    for (Movement movement : Movement.values()) {
      for (int i = 0; i < columns.size(); i++) {
        String title = "Table 1, " + columns.get(i) + " error";
        checks.add(
            Check.beside(
                name(CodScores.variant(movement), Scores.SPATIAL_ERROR, title),
                table1(movement)[i],
                TABLE_1[movement.ordinal()][i],
                FITTED));
      }
    }
    return checks;
  }

  private List<Check> table3() {
    List<Check> checks = new ArrayList<>();
    for (int s = 0; s < SCENARIOS.size(); s++) {
      for (int y = 0; y < TABLE_3_YEARS.size(); y++) {
        String scenario = SCENARIOS.get(s);
        int year = TABLE_3_YEARS.get(y);
        String title = "paper: Table 3, scenario %s in %d, kt".formatted(scenario, year);
        checks.add(
            Check.beside(title, table3Kt(scenario, year), (double) TABLE_3_KT[y][s], COMPARED));
      }
    }
    return checks;
  }

  List<Check> closures() {
    int outOfOrder = 0;
    for (String closure : List.of("2", "3", "4")) {
      for (int year : TABLE_3_YEARS.subList(1, TABLE_3_YEARS.size())) {
        double removed = table3Kt(closure + "b", year);
        outOfOrder +=
            table3Kt("5", year) > removed && removed > table3Kt(closure + "a", year) ? 0 : 1;
      }
    }
    return List.of(
        Check.within(
            "paper: cases of 12 not in the order no fishing > effort removed > redistributed",
            outOfOrder,
            0,
            0,
            COMPARED),
        Check.within(
            "paper: SSB with no fishing in 2015, kt (250-600)",
            table3Kt("5", 2015),
            425,
            175,
            COMPARED));
  }

  private Check score(String fit, String key, String title, @Nullable Double limit) {
    return limit == null
        ? Check.beside(name(fit, key, title), scores.of(fit, key), null, FITTED)
        : Check.atMost(name(fit, key, title), scores.of(fit, key), limit, FITTED);
  }

  private String name(String fit, String key, String title) {
    return scores.named(fit + ": " + title, fit, key);
  }
}
