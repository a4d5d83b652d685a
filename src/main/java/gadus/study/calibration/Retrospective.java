package gadus.study.calibration;

import gadus.model.BadInputException;
import gadus.model.cod.Chance;
import gadus.model.cod.CodAssessment;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodState;
import gadus.model.cod.CodYear;
import gadus.model.cod.Outlook;
import gadus.model.cod.ReportedStock;
import gadus.model.cod.StockPast;
import gadus.model.fleet.FishingField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Forecasts from past years, to test a conditioned fit. At each cut-off the stocks' rates, numbers,
 * recruits and variability are worked out afresh from what was assessed up to then. The forecast
 * keeps the fit's maps and is given the F that followed, so it tests the biology alone.
 */
public final class Retrospective {
  /** The mean absolute log error of SSB, over that of assuming no change. */
  public static final String SKILL = "forecast_error_over_no_change.";

  public static final String LOG_ERROR = "forecast_log_error.";

  /** With {@link Scores#COVERAGE_PCT}, the key for all the stocks together, their sums aside. */
  public static final String ALL = "all";

  public static final int CUT_OFFS = 15;

  /** The last cut-off leaves this many years to forecast. */
  public static final int LEAST_YEARS = 3;

  private static final int YEARS_AHEAD = 5;
  private static final int SPIN_UP_YEARS = 12;

  /** With one fewer than forty, the 5th and 95th percentiles are members. */
  private static final int MEMBERS = 39;

  private record Case(
      String key, boolean isSum, double error, double noChangeError, boolean covered) {}

  private final CodFit fit;
  private final StockEvidence evidence;
  private final CodSea sea;
  private final FishingField field;

  public Retrospective(CodFit fit, StockEvidence evidence, CodSea sea, FishingField field) {
    this.fit = fit;
    this.evidence = evidence;
    this.sea = sea;
    this.field = field;
  }

  /**
   * Intervals take most of the time, so only a fit that has alternatives for ensembles has them
   * tested.
   */
  public Map<String, Double> scores(DoubleConsumer progress) {
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < CUT_OFFS; i++) {
      progress.accept((double) i / CUT_OFFS);
      pastsAt(fit.setup().lastYear() - LEAST_YEARS - i)
          .ifPresent(pasts -> cases.addAll(forecast(pasts)));
    }
    Map<String, Double> scores = new TreeMap<>();
    cases.stream()
        .collect(Collectors.groupingBy(Case::key))
        .forEach(
            (key, own) -> {
              double error = own.stream().mapToDouble(Case::error).sum();
              scores.put(Scores.FORECAST_YEARS + key, (double) own.size());
              scores.put(LOG_ERROR + key, error / own.size());
              scores.put(SKILL + key, error / own.stream().mapToDouble(Case::noChangeError).sum());
              scores.put(Scores.COVERAGE_PCT + key, coveredPct(own.stream()));
            });
    scores.put(Scores.COVERAGE_PCT + ALL, coveredPct(cases.stream().filter(one -> !one.isSum)));
    scores.values().removeIf(score -> !Double.isFinite(score));
    return scores;
  }

  private double coveredPct(Stream<Case> cases) {
    return fit.alternatives().isEmpty()
        ? Double.NaN
        : cases.mapToDouble(one -> one.covered ? 100 : 0).average().orElse(Double.NaN);
  }

  /** Empty when some stock's assessment is too short by then. */
  private Optional<List<StockPast>> pastsAt(int cutOff) {
    try {
      return Optional.of(evidence.pasts(cutOff));
    } catch (BadInputException tooShort) {
      return Optional.empty();
    }
  }

  private List<Case> forecast(List<StockPast> pasts) {
    CodSetup whole = fit.setup();
    int cutOff = pasts.stream().mapToInt(past -> past.assessed().lastYear()).max().orElseThrow();
    CodSetup setup =
        evidence
            .setup(pasts, cutOff - 1, whole.movement(), whole.cells())
            .withMeanF(pasts.stream().map(this::withLaterF).toList());
    CodFit then =
        new CodFit(
            setup,
            fit.parameters(),
            List.of(),
            pasts.stream().map(StockPast::variability).toList(),
            Map.of(),
            Map.of());
    int first = setup.firstChanceYear();
    int last = Math.min(cutOff + YEARS_AHEAD, whole.lastYear());
    CodState start =
        new CodModel(sea, setup, field)
            .start(fit.parameters(), Outlook.USUAL, first - SPIN_UP_YEARS)
            .run(first - 1, Chance.NONE)
            .end();
    CodRun single = start.run(last, Chance.NONE);
    List<ReportedStock> stocks = setup.stocks().reported();
    List<double[][]> members =
        IntStream.range(0, fit.alternatives().isEmpty() ? 0 : MEMBERS)
            .parallel()
            .mapToObj(n -> member(then, start, last, 1000L * cutOff + n))
            .toList();
    List<Case> cases = new ArrayList<>();
    for (ReportedStock stock : stocks) {
      List<NavigableMap<Integer, Double>> assessed =
          stock.parts().stream()
              .map(part -> evidence.assessed(part, whole.lastYear()).ssbT())
              .toList();
      IntToDoubleFunction ssbT =
          year ->
              assessed.stream().mapToDouble(series -> series.getOrDefault(year, Double.NaN)).sum();
      IntStream.rangeClosed(cutOff + 1, last)
          .filter(year -> ssbT.applyAsDouble(year) * ssbT.applyAsDouble(cutOff) > 0)
          .forEach(
              year -> {
                double foundT = ssbT.applyAsDouble(year);
                double[] spreadT =
                    members.stream()
                        .mapToDouble(member -> member[stocks.indexOf(stock)][year - first])
                        .toArray();
                cases.add(
                    new Case(
                        stock.key(),
                        stock.parts().size() > 1,
                        Math.abs(
                            Math.log(single.year(year).total(CodOutput.SSB_T, stock) / foundT)),
                        Math.abs(Math.log(ssbT.applyAsDouble(cutOff) / foundT)),
                        foundT >= StatUtils.percentile(spreadT, 5)
                            && foundT <= StatUtils.percentile(spreadT, 95)));
              });
    }
    return cases;
  }

  private List<Double> withLaterF(StockPast past) {
    CodAssessment known = past.assessed();
    return Stream.concat(
            past.meanF().stream(),
            evidence
                .assessed(known.stock(), fit.setup().lastYear())
                .meanF()
                .tailMap(known.lastYear())
                .values()
                .stream())
        .toList();
  }

  /** SSB by reported stock and year, drawn as an ensemble draws it. */
  private static double[][] member(CodFit fit, CodState start, int lastYear, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Chance chance = Chance.draw(fit, start.year(), lastYear, random);
    List<CodYear> years =
        start
            .withRecruitmentExponent(Outlook.USUAL.drawExponent(random))
            .run(lastYear, chance)
            .years();
    return fit.setup().stocks().reported().stream()
        .map(
            stock ->
                years.stream()
                    .mapToDouble(year -> year.sum(chance.foundSsbT(year), stock))
                    .toArray())
        .toArray(double[][]::new);
  }
}
