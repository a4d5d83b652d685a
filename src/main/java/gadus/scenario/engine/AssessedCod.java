package gadus.scenario.engine;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.model.cod.AssessmentMatch;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodStock;
import gadus.model.data.Assessment;
import gadus.model.grid.Region;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.EnumMap;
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

  private final Map<Region, NavigableMap<Integer, Double>> ssbT = new EnumMap<>(Region.class);
  private final Map<Region, Double> errorPct = new EnumMap<>(Region.class);
  private boolean revised;
  private boolean scoresDifferently;

  AssessedCod(Scenario scenario, Inputs inputs, CodBaseline baseline) {
    var imports = inputs.datasets(scenario.data(), DataChoice.Kind.ASSESSMENT, Assessment.class);
    int lastYear = Math.min(baseline.fit.setup().lastYear(), baseline.lastYear());
    for (Region region : Region.values()) {
      CodStock stock = CodStock.of(region);
      NavigableMap<Integer, Double> series = new TreeMap<>();
      imports.stream()
          .flatMap(assessment -> assessment.summaries().stream())
          .filter(row -> row.stock().equals(stock.icesKey()))
          .filter(row -> row.year() >= FIRST_YEAR && row.ssbT() > 0)
          .forEach(row -> series.put(row.year(), row.ssbT()));
      for (var published : stock.publishedSsbT().entrySet()) {
        double ratio = series.getOrDefault(published.getKey(), Double.NaN) / published.getValue();
        revised |= Math.abs(ratio - 1) > ROUNDING;
      }
      if (series.isEmpty()) {
        series.putAll(stock.publishedSsbT());
      }
      ssbT.put(region, series);
      errorPct.put(region, meanErrorPct(series.headMap(lastYear, true), region, baseline));
      revised |= AssessmentMatch.hasOtherF(imports, region, baseline.fit);
      scoresDifferently |=
          lastYear == baseline.fit.setup().lastYear()
              && AssessmentMatch.hasOtherSsb(imports, region, baseline.fit, errorPct(region));
    }
  }

  /** By year. */
  NavigableMap<Integer, Double> ssbT(Region region) {
    return Objects.requireNonNull(ssbT.get(region));
  }

  /** The hindcast's mean absolute error; NaN with no year to compare. */
  double errorPct(Region region) {
    return Objects.requireNonNull(errorPct.get(region));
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

  private static double meanErrorPct(Map<Integer, Double> ssbT, Region region, CodBaseline model) {
    return ssbT.entrySet().stream()
        .mapToDouble(e -> model.year(e.getKey()).total(CodOutput.SSB_T, region) / e.getValue())
        .map(ratio -> 100 * Math.abs(ratio - 1))
        .average()
        .orElse(Double.NaN);
  }
}
