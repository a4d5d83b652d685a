package gadus.model.cod;

import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import gadus.model.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A stock's past, reconciled with its assessment. It takes milliseconds and no map, so a newer
 * assessment, or a forecast from a past year, needs no new fit.
 */
public final class StockPast {
  private static final int RECENT_YEARS = 5;
  private static final int F_SMOOTHING_YEARS = 5;

  /** The years over which two series are matched, or the recruits' level is set. */
  private static final int MATCHED_YEARS = 10;

  private final CodAssessment assessed;
  private final StockRates rates;
  private final List<Double> meanF;
  private final Cohorts cohorts;
  private final NavigableMap<Integer, Double> ssbT;

  /** The assessed recruits, in the units of the assessment. */
  private final double[] given;

  /** The same, at the level that gives the SSB of the last years. */
  private final double[] levelled;

  private final double[] recruits;

  private StockPast(
      CodAssessment assessed,
      StockRates rates,
      NavigableMap<Integer, Double> f,
      NavigableMap<Integer, Double> recruitsByYear,
      NavigableMap<Integer, Double> ssbByYear) {
    this.assessed = assessed;
    this.rates = rates;
    int start = assessed.lastYear();
    meanF = IntStream.range(SPIN_UP_YEAR, start).mapToObj(year -> nearest(f, year)).toList();
    cohorts =
        new Cohorts(
            rates,
            IntStream.rangeClosed(SPIN_UP_YEAR, start)
                .mapToDouble(year -> nearest(f, year))
                .toArray());
    ssbT = ssbByYear.subMap(SPIN_UP_YEAR, true, start, true);
    double usual =
        recruitsByYear.descendingMap().values().stream()
            .limit(RECENT_YEARS)
            .mapToDouble(n -> n)
            .average()
            .orElseThrow();
    given =
        IntStream.rangeClosed(SPIN_UP_YEAR, start)
            .mapToDouble(
                year -> year > recruitsByYear.lastKey() ? usual : nearest(recruitsByYear, year))
            .toArray();
    double level = Math.exp(logErrors(given, MATCHED_YEARS).average().orElseThrow());
    levelled = Arrays.stream(given).map(n -> level * n).toArray();
    recruits = cohorts.tuned(levelled, ssbT);
  }

  /** Before its own series begin, the stock follows the changes of the earlier stock. */
  public static StockPast of(
      CodAssessment assessed, Optional<CodAssessment> earlier, LifeHistory life) {
    CodStock stock = assessed.stock();
    NavigableMap<Integer, Double> f =
        spliced(assessed.meanF(), earlier.map(CodAssessment::meanF).orElseGet(TreeMap::new));
    Optional<StockRates> rates =
        StockRates.of(assessed, life).or(() -> earlier.flatMap(e -> StockRates.of(e, life)));
    if (rates.isEmpty()
        || f.size() < StockHistory.LEAST_YEARS
        || assessed.recruits().size() < StockHistory.LEAST_YEARS) {
      throw new BadInputException(
          "missing-assessment",
          "%s cod (%s) needs %d years of F and recruits up to %d, and a table of F, M and weight at age: import them with gadus import assessment"
              .formatted(
                  stock.title(), stock.icesKey(), StockHistory.LEAST_YEARS, assessed.lastYear()));
    }
    return new StockPast(
        assessed,
        rates.get(),
        smoothed(f),
        spliced(assessed.recruits(), earlier.map(CodAssessment::recruits).orElseGet(TreeMap::new)),
        spliced(assessed.ssbT(), earlier.map(CodAssessment::ssbT).orElseGet(TreeMap::new)));
  }

  /** A fit's stock under a newer assessment. The fit supplies whatever that lacks. */
  static StockPast renewed(CodAssessment newer, Conditioning old, List<Double> oldF) {
    int start = old.startYear();
    Cohorts was =
        new Cohorts(
            old.rates(),
            IntStream.rangeClosed(SPIN_UP_YEAR, start)
                .mapToDouble(year -> CodSetup.yearly(oldF, year, CodSetup.Form.ASSESSED))
                .toArray());
    double[] oldRecruits =
        IntStream.rangeClosed(SPIN_UP_YEAR, start).mapToDouble(old::recruits).toArray();
    NavigableMap<Integer, Double> f =
        yearly(start - 1, year -> CodSetup.yearly(oldF, year, CodSetup.Form.ASSESSED));
    return new StockPast(
        newer,
        newer.lastNumbers().isEmpty()
            ? old.rates()
            : StockRates.of(newer, old.rates().life()).orElse(old.rates()),
        spliced(smoothed(newer.meanF()), f),
        spliced(newer.recruits(), yearly(start, old::recruits)),
        spliced(newer.ssbT(), yearly(start, year -> was.ssbT(oldRecruits, year))));
  }

  public CodAssessment assessed() {
    return assessed;
  }

  /** Smoothed, from the spin-up to the year before the start. */
  public List<Double> meanF() {
    return meanF;
  }

  public Conditioning conditioning() {
    int start = assessed.lastYear();
    List<Double> fish = assessed.lastNumbers();
    // Recruits must be on the scale of the numbers that the projection starts from.
    double recent = recent(start, year -> (fish.isEmpty() ? levelled : given)[year - SPIN_UP_YEAR]);
    return new Conditioning(
        rates,
        Arrays.stream(recruits).mapToObj(n -> n / recent).toList(),
        recent,
        recent(start - 1, year -> nearest(ssbT, year)),
        start,
        nearest(ssbT, start),
        fish.isEmpty() ? Arrays.stream(cohorts.numbers(recruits, start)).boxed().toList() : fish,
        List.of(),
        IntStream.rangeClosed(SPIN_UP_YEAR, start)
            .mapToDouble(year -> cohorts.biomassT(recruits, year))
            .max()
            .orElseThrow());
  }

  /**
   * With the ratio of its area's catch to its own.
   *
   * @param areaShares by year, the share of the whole stock's landings that came from its area
   */
  public Conditioning conditioning(
      NavigableMap<Integer, Double> areaShares, List<StockPast> wholeStock) {
    int end = wholeStock.stream().mapToInt(part -> part.assessed.lastYear()).min().orElseThrow();
    NavigableMap<Integer, Double> ratios = new TreeMap<>();
    new TreeMap<>(areaShares)
        .subMap(SPIN_UP_YEAR, end)
        .forEach(
            (year, share) ->
                ratios.put(
                    year,
                    share
                        * wholeStock.stream().mapToDouble(part -> part.catchT(year)).sum()
                        / catchT(year)));
    if (ratios.isEmpty()) {
      return conditioning();
    }
    NavigableMap<Integer, Double> smooth = smoothed(ratios);
    return conditioning()
        .withAreaCatchRatio(
            List.copyOf(yearly(ratios.lastKey(), year -> nearest(smooth, year)).values()));
  }

  /**
   * How far its recruits have varied, and how far its SSB has strayed from what they would give.
   */
  public Variability variability() {
    double[] logs = assessed.recruits().values().stream().mapToDouble(Math::log).toArray();
    double ssbSd =
        Math.sqrt(
            logErrors(levelled, MATCHED_YEARS).map(error -> error * error).average().orElseThrow());
    return Variability.of(logs, ssbSd);
  }

  private double catchT(int year) {
    return cohorts.catchT(recruits, year);
  }

  private DoubleStream logErrors(double[] ofRecruits, int lastYears) {
    return ssbT.descendingMap().entrySet().stream()
        .limit(lastYears)
        .mapToDouble(e -> Math.log(e.getValue() / cohorts.ssbT(ofRecruits, e.getKey())));
  }

  private static double recent(int lastYear, IntToDoubleFunction value) {
    return IntStream.range(0, RECENT_YEARS)
            .mapToDouble(i -> value.applyAsDouble(lastYear - i))
            .sum()
        / RECENT_YEARS;
  }

  /** A series, taken back by another that is scaled to match it over their first shared years. */
  private static NavigableMap<Integer, Double> spliced(
      NavigableMap<Integer, Double> own, NavigableMap<Integer, Double> earlier) {
    double ratio =
        Math.exp(
            own.entrySet().stream()
                .filter(e -> earlier.containsKey(e.getKey()))
                .limit(MATCHED_YEARS)
                .mapToDouble(e -> Math.log(e.getValue() / nearest(earlier, e.getKey())))
                .average()
                .orElse(0));
    NavigableMap<Integer, Double> whole = new TreeMap<>(own);
    (own.isEmpty() ? earlier : earlier.headMap(own.firstKey()))
        .forEach((year, value) -> whole.put(year, ratio * value));
    return whole;
  }

  private static NavigableMap<Integer, Double> smoothed(NavigableMap<Integer, Double> series) {
    return series.size() <= F_SMOOTHING_YEARS
        ? series
        : Smoothing.geometric(series, F_SMOOTHING_YEARS);
  }

  private static NavigableMap<Integer, Double> yearly(int lastYear, IntToDoubleFunction value) {
    NavigableMap<Integer, Double> series = new TreeMap<>();
    IntStream.rangeClosed(SPIN_UP_YEAR, lastYear)
        .forEach(year -> series.put(year, value.applyAsDouble(year)));
    return series;
  }

  private static double nearest(NavigableMap<Integer, Double> series, int year) {
    return series.floorEntry(Math.max(year, series.firstKey())).getValue();
  }
}
