package gadus.scenario.engine;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.builtin.BuiltInCod;
import gadus.model.cod.AssessmentMatch;
import gadus.model.cod.CodAssessment;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.cod.Conditioning;
import gadus.model.cod.ReportedStock;
import gadus.model.data.Assessment;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Assessed SSB, from the scenario's imports or else the built-in figures, beside the hindcast. */
final class AssessedCod {
  /** An assessment that differs by less than this from the built-in figures is the same one. */
  private static final double ROUNDING = 0.01;

  /** The most error that the validation allows a stock of a built-in fit. */
  private static final double FAR_OFF_PCT = 25;

  private final CodBaseline baseline;
  private final int lastYear;

  /**
   * By the stock's key; under a conditioned fit the seas that are no longer stocks are here too.
   */
  private final Map<String, NavigableMap<Integer, Double>> ssbT = new HashMap<>();

  private final List<String> remarks = new ArrayList<>();
  private boolean revised;
  private boolean scoresDifferently;

  AssessedCod(Scenario scenario, Inputs inputs, CodBaseline baseline) {
    this.baseline = baseline;
    var imports = inputs.datasets(scenario.data(), DataChoice.Kind.ASSESSMENT, Assessment.class);
    CodSetup setup = baseline.fit.setup();
    lastYear = Math.min(setup.lastYear(), baseline.lastYear());
    for (CodStock stock : BuiltInCod.STOCKS_OF_2022.all()) {
      ssbT.put(stock.key(), merged(stock, imports));
    }
    if (setup.conditioned()) {
      CodSetup fitted = CodFits.named(scenario.fit(), inputs).setup();
      for (int s = 0; s < setup.conditioning().size(); s++) {
        addConditioned(
            setup.stocks().all().get(s),
            setup.conditioning().get(s),
            fitted.conditioning().get(s),
            imports);
      }
    } else {
      setup.stocks().all().forEach(stock -> compare(stock, imports));
    }
  }

  /** By year; for a sum, in the years that all its parts have. */
  NavigableMap<Integer, Double> ssbT(ReportedStock stock) {
    List<NavigableMap<Integer, Double>> parts =
        stock.parts().stream().map(part -> ssbT.getOrDefault(part.key(), new TreeMap<>())).toList();
    NavigableMap<Integer, Double> sum = new TreeMap<>(parts.get(0));
    sum.replaceAll(
        (year, first) ->
            parts.stream().mapToDouble(part -> part.getOrDefault(year, Double.NaN)).sum());
    sum.values().removeIf(tonnes -> tonnes.isNaN());
    return sum;
  }

  /** The hindcast's mean absolute error; NaN with no year to compare. */
  double errorPct(NavigableMap<Integer, Double> assessedT, ToDoubleFunction<CodYear> modelledT) {
    return assessedT.headMap(lastYear, true).entrySet().stream()
        .mapToDouble(
            e ->
                100
                    * Math.abs(
                        modelledT.applyAsDouble(baseline.year(e.getKey())) / e.getValue() - 1))
        .average()
        .orElse(Double.NaN);
  }

  double errorPct(CodStock stock) {
    return errorPct(ssbT(ReportedStock.of(stock)), year -> year.total(CodOutput.SSB_T, stock));
  }

  /** What the imported assessments do to a conditioned fit, or fail to do. */
  List<String> remarks() {
    return remarks;
  }

  /**
   * Whether the imports disagree with the assessment that an unconditioned built-in fit was made
   * with. Other drivers would change the hindcast's error too, and then it says nothing of the
   * assessment.
   */
  boolean revised(boolean hasOtherDrivers) {
    return revised || (scoresDifferently && !hasOtherDrivers);
  }

  /** Whether a stock's hindcast is so far off that the cod figures cannot be relied on. */
  boolean isFarOff() {
    return baseline.fit.setup().stocks().all().stream()
        .anyMatch(stock -> errorPct(stock) > FAR_OFF_PCT);
  }

  /**
   * Only the assessment that the stock starts from is shown, since another may be on another scale.
   */
  private void addConditioned(
      CodStock stock, Conditioning now, Conditioning fitted, List<Assessment> imports) {
    Optional<CodAssessment> imported = CodAssessment.newest(stock, imports);
    Optional<NavigableMap<Integer, Double>> own =
        imported
            .filter(newest -> newest.lastYear() == now.startYear())
            .map(CodAssessment::ssbT)
            .filter(series -> startsAt(series, now));
    NavigableMap<Integer, Double> published = BuiltInCod.publishedSsbT(stock);
    ssbT.put(
        stock.key(),
        own.orElse(
                startsAt(published, now)
                    ? published
                    : new TreeMap<>(Map.of(now.startYear(), now.startSsbT())))
            .tailMap(FIRST_YEAR, true));
    if (now.startYear() > fitted.startYear()) {
      remarks.add(
          "%s cod starts from the imported assessment, on 1 January %d."
              .formatted(stock.title(), now.startYear()));
    } else if (imported.isPresent() && own.isEmpty()) {
      remarks.add(
          "The imported assessment of %s cod ends in %d and is no newer than the fit's, so the stock still starts from the fit's, in %d."
              .formatted(stock.title(), imported.get().lastYear(), now.startYear()));
    }
  }

  private static boolean startsAt(Map<Integer, Double> ssbT, Conditioning stock) {
    return Math.abs(ssbT.getOrDefault(stock.startYear(), 0.0) / stock.startSsbT() - 1) <= ROUNDING;
  }

  private void compare(CodStock stock, List<Assessment> imports) {
    NavigableMap<Integer, Double> series = ssbT(ReportedStock.of(stock));
    BuiltInCod.publishedSsbT(stock)
        .forEach(
            (year, publishedT) ->
                revised |=
                    Math.abs(series.getOrDefault(year, Double.NaN) / publishedT - 1) > ROUNDING);
    revised |= AssessmentMatch.hasOtherF(imports, stock, baseline.fit);
    scoresDifferently |=
        lastYear == baseline.fit.setup().lastYear()
            && AssessmentMatch.hasOtherSsb(imports, stock, baseline.fit, errorPct(stock));
  }

  /** Where two imports give the same year, the later one holds. */
  private static NavigableMap<Integer, Double> merged(CodStock stock, List<Assessment> imports) {
    NavigableMap<Integer, Double> series = new TreeMap<>();
    imports.stream()
        .flatMap(assessment -> assessment.summaries().stream())
        .filter(
            row ->
                row.stock().equals(stock.icesKey()) && row.year() >= FIRST_YEAR && row.ssbT() > 0)
        .forEach(row -> series.put(row.year(), row.ssbT()));
    return series.isEmpty() ? BuiltInCod.publishedSsbT(stock) : series;
  }
}
