package gadus.scenario.engine;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.builtin.BuiltInCod;
import gadus.model.cod.AssessmentMatch;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodStock;
import gadus.model.data.Assessment;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Assessed SSB, from the scenario's imports or else the built-in figures, beside the hindcast. */
final class AssessedCod {
  /** An assessment that differs by less than this from the built-in figures is the same one. */
  private static final double ROUNDING = 0.01;

  /** The most error that the validation allows a stock of the built-in fit. */
  private static final double FAR_OFF_PCT = 25;

  private final Map<CodStock, NavigableMap<Integer, Double>> ssbT = new HashMap<>();
  private final Map<CodStock, Double> errorPct = new HashMap<>();
  private boolean revised;
  private boolean scoresDifferently;

  AssessedCod(Scenario scenario, Inputs inputs, CodBaseline baseline) {
    var imports = inputs.datasets(scenario.data(), DataChoice.Kind.ASSESSMENT, Assessment.class);
    int lastYear = Math.min(baseline.fit.setup().lastYear(), baseline.lastYear());
    for (CodStock stock : baseline.fit.setup().stocks().all()) {
      NavigableMap<Integer, Double> series = new TreeMap<>();
      imports.stream()
          .flatMap(assessment -> assessment.summaries().stream())
          .filter(row -> row.stock().equals(stock.icesKey()))
          .filter(row -> row.year() >= FIRST_YEAR && row.ssbT() > 0)
          .forEach(row -> series.put(row.year(), row.ssbT()));
      for (var published : BuiltInCod.publishedSsbT(stock).entrySet()) {
        double ratio = series.getOrDefault(published.getKey(), Double.NaN) / published.getValue();
        revised |= Math.abs(ratio - 1) > ROUNDING;
      }
      if (series.isEmpty()) {
        series.putAll(BuiltInCod.publishedSsbT(stock));
      }
      ssbT.put(stock, series);
      errorPct.put(stock, meanErrorPct(series.headMap(lastYear, true), stock, baseline));
      revised |= AssessmentMatch.hasOtherF(imports, stock, baseline.fit);
      scoresDifferently |=
          lastYear == baseline.fit.setup().lastYear()
              && AssessmentMatch.hasOtherSsb(imports, stock, baseline.fit, errorPct(stock));
    }
  }

  /** By year. */
  NavigableMap<Integer, Double> ssbT(CodStock stock) {
    return Objects.requireNonNull(ssbT.get(stock));
  }

  /** The hindcast's mean absolute error; NaN with no year to compare. */
  double errorPct(CodStock stock) {
    return Objects.requireNonNull(errorPct.get(stock));
  }

  /**
   * Whether the imports disagree with the assessment that the built-in fits were made with. Other
   * drivers would change the hindcast's error too, and then it says nothing of the assessment.
   */
  boolean revised(boolean hasOtherDrivers) {
    return revised || (scoresDifferently && !hasOtherDrivers);
  }

  /** Whether a stock's hindcast is so far off that the cod figures cannot be relied on. */
  boolean isFarOff() {
    return errorPct.values().stream().anyMatch(error -> error > FAR_OFF_PCT);
  }

  private static double meanErrorPct(Map<Integer, Double> ssbT, CodStock stock, CodBaseline model) {
    return ssbT.entrySet().stream()
        .mapToDouble(e -> model.year(e.getKey()).total(CodOutput.SSB_T, stock) / e.getValue())
        .map(ratio -> 100 * Math.abs(ratio - 1))
        .average()
        .orElse(Double.NaN);
  }
}
