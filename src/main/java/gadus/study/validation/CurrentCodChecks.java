package gadus.study.validation;

import static gadus.study.validation.Check.COMPARED;
import static gadus.study.validation.Check.FITTED;
import static gadus.study.validation.Check.INDEPENDENT;

import gadus.builtin.BuiltInCod;
import gadus.builtin.BuiltInSea;
import gadus.model.cod.CodStock;
import gadus.model.cod.ReportedStock;
import gadus.model.grid.Region;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.Figures;
import gadus.study.calibration.ConditionedScores;
import gadus.study.calibration.Retrospective;
import gadus.study.calibration.Scores;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The default cod fit beside the records, and the sizes of its effects. */
final class CurrentCodChecks {
  static final String FIT = "current";

  /** The same calibration, blind to the landings of 2017-18 and the surveys of 2011-13. */
  static final String BLIND_FIT = "held-out";

  private static final String SHELF = "northern_shelf";
  private static final List<String> SUBSTOCKS = List.of("northwestern", "viking", "southern");

  private final CodScores scores;
  private final Function<String, CodSummary> run;
  private final CodSummary baseline;

  /** The function runs a scenario from its JSON. */
  CurrentCodChecks(CodScores scores, Function<String, CodSummary> run) {
    this.scores = scores;
    this.run = run;
    baseline = run.apply("{\"closures\": [], \"years\": 40}");
  }

  CodSummary baseline() {
    return baseline;
  }

  List<Check> fitted() {
    List<Check> checks = new ArrayList<>();
    for (CodStock stock : BuiltInCod.STOCKS.all()) {
      checks.add(
          atMost(
              FIT,
              Scores.SSB_ERROR_PCT + stock.key(),
              stock.title() + " SSB, mean error since 2007, %",
              12,
              FITTED));
    }
    String worst =
        SUBSTOCKS.stream()
            .map(key -> ConditionedScores.START_ERROR_PCT + key)
            .max(Comparator.comparingDouble(key -> scores.of(FIT, key)))
            .orElseThrow();
    checks.add(atMost(FIT, worst, "Substocks' SSB in 2026, largest error, %", 5, FITTED));
    checks.add(
        atMost(
            FIT,
            Scores.CATCH_ERROR_PCT + SHELF,
            "Northern Shelf catch, mean error in 2007-2024, %",
            25,
            COMPARED));
    checks.add(
        atMost(
            FIT,
            ConditionedScores.SOUTHERN_CATCH_PCT,
            "North Sea catch of 2018 south of 56 N, %",
            8,
            FITTED));
    checks.add(
        atLeast(
            FIT,
            ConditionedScores.LANDINGS_OVERLAP,
            "Overlap of the catch with the landings of 2017-18",
            0.7,
            FITTED));
    checks.add(
        atLeast(
            FIT,
            ConditionedScores.LARGE_COD_CORRELATION,
            "Rank correlation of SSB with large cod in 2011-13",
            0.55,
            FITTED));
    return checks;
  }

  List<Check> blind() {
    return List.of(
        beside(
            BLIND_FIT,
            ConditionedScores.LANDINGS_OVERLAP,
            "Held out: overlap with the landings of 2017-18",
            INDEPENDENT),
        beside(
            BLIND_FIT,
            ConditionedScores.SOUTHERN_CATCH_PCT,
            "Held out: catch of 2018 south of 56 N, %",
            INDEPENDENT),
        beside(
            BLIND_FIT,
            ConditionedScores.LARGE_COD_CORRELATION,
            "Held out: rank correlation with large cod in 2011-13",
            INDEPENDENT));
  }

  List<Check> forecasts() {
    List<Check> checks = new ArrayList<>();
    for (ReportedStock stock : BuiltInCod.STOCKS.reported()) {
      checks.add(
          atMost(
              FIT,
              Retrospective.SKILL + stock.key(),
              stock.title() + " forecast, error over that of no change",
              stock.key().equals(SHELF) ? 0.8 : 1,
              COMPARED));
    }
    for (String key : List.of(Retrospective.ALL, SHELF)) {
      String score = Scores.COVERAGE_PCT + key;
      String title =
          (key.equals(SHELF) ? "Northern Shelf" : "The five stocks")
              + ", years in the 90% interval, % (78-97)";
      checks.add(
          Check.within(
              scores.named(title, FIT, score), scores.of(FIT, score), 87.5, 9.5, COMPARED));
    }
    return checks;
  }

  List<Check> effects() {
    List<Check> checks = new ArrayList<>();
    checks.add(
        Check.within(
            "A tenth less fishing: Northern Shelf SSB after 20 years, % (8-25)",
            tenthLessPct("", SHELF), 16.5, 8.5, COMPARED));
    for (int exponent : List.of(0, 1)) {
      checks.add(
          Check.beside(
              "The same, at a recruitment exponent of " + exponent,
              tenthLessPct(", \"recruitment_exponent\": " + exponent, SHELF),
              null,
              COMPARED));
    }
    checks.add(
        Check.beside(
            "The same for the North Sea, under the fit 2022",
            tenthLessPct(", \"fit\": \"2022\"", "north_sea"),
            null,
            COMPARED));
    List<Double> ssbT = series(baseline, SHELF).ssbBaselineT();
    checks.add(
        Check.atMost(
            "Northern Shelf baseline, largest yearly change in years 15-40, %",
            IntStream.range(ssbT.size() - 25, ssbT.size())
                .mapToDouble(i -> 100 * Math.abs(ssbT.get(i) / ssbT.get(i - 1) - 1))
                .max()
                .orElseThrow(),
            1,
            COMPARED));
    for (Region sea : List.of(Region.IRISH_SEA, Region.CELTIC_SEA)) {
      checks.add(
          Check.atMost(
              "Closing the " + sea.title() + ": another stock's gain over its own",
              spillover(sea),
              0.2,
              COMPARED));
    }
    return checks;
  }

  private double tenthLessPct(String fields, String stock) {
    CodSummary.Series less =
        series(
            run.apply(
                "{\"closures\": [], \"effort_scale\": {\"beam\": 0.9, \"otter\": 0.9, \"other\": 0.9}"
                    + fields
                    + "}"),
            stock);
    return 100 * gainT(less) / Figures.last(less.ssbBaselineT());
  }

  private double spillover(Region sea) {
    List<String> codes =
        BuiltInSea.grid().rectangles().stream()
            .filter(r -> Region.of(r).orElse(null) == sea)
            .map(r -> '"' + r.code() + '"')
            .toList();
    CodSummary closed =
        run.apply(
            "{\"closures\": [{\"rectangles\": " + codes + "}], \"displacement\": \"removed\"}");
    return closed.stocks().entrySet().stream()
            .filter(stock -> !stock.getKey().equals(sea.key()))
            .mapToDouble(stock -> gainT(stock.getValue()))
            .max()
            .orElseThrow()
        / gainT(series(closed, sea.key()));
  }

  private static double gainT(CodSummary.Series stock) {
    return Figures.last(stock.ssbT()) - Figures.last(stock.ssbBaselineT());
  }

  static CodSummary.Series series(CodSummary cod, String stock) {
    return Objects.requireNonNull(cod.stocks().get(stock));
  }

  private Check atMost(String fit, String key, String title, double most, String role) {
    return Check.atMost(scores.named(title, fit, key), scores.of(fit, key), most, role);
  }

  private Check atLeast(String fit, String key, String title, double least, String role) {
    return Check.atLeast(scores.named(title, fit, key), scores.of(fit, key), least, role);
  }

  private Check beside(String fit, String key, String title, String role) {
    return Check.beside(scores.named(title, fit, key), scores.of(fit, key), null, role);
  }
}
