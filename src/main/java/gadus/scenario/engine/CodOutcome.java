package gadus.scenario.engine;

import static gadus.model.cod.CodOutput.BIOMASS_T;
import static gadus.model.cod.CodOutput.CAPACITY_T;
import static gadus.model.cod.CodOutput.CATCH_T;
import static gadus.model.cod.CodOutput.EGGS;
import static gadus.model.cod.CodOutput.RECRUITS;
import static gadus.model.cod.CodOutput.SSB_T;
import static gadus.model.cod.CodSetup.FIRST_YEAR;

import com.google.common.collect.Maps;
import gadus.builtin.BuiltInCod;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodStocks;
import gadus.model.cod.CodYear;
import gadus.model.cod.ReportedStock;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.RecruitmentComparison;
import gadus.scenario.results.RectangleCod;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cod part of a scenario's results. Before the first projected year it is the baseline. */
public final class CodOutcome {

  private final CodBaseline baseline;
  private final Measures measures;
  private final List<CodYear> projected;

  /** The baseline's projected years, under any closures that are in it. */
  private final List<CodYear> twin;

  /** A part with this share of its whole stock's change speaks for itself. */
  private static final double LEADING_SHARE = 2 / 3.0;

  private static final double DWINDLED_SHARE_OF_BLIM = 0.1;

  CodOutcome(CodBaseline baseline, Measures measures) {
    this.baseline = baseline;
    this.measures = measures;
    projected = baseline.projection.under(measures::fishing);
    twin = baseline.projection.under(measures::baselineFishing);
  }

  public List<String> warnings() {
    return Stream.concat(
            baseline.warnings.stream(),
            CodWarnings.ofSpillover(projected, twin, baseline.fit).stream())
        .toList();
  }

  /** The warning of a stale fit, when its hindcast is far from the assessment. */
  public Optional<String> keyWarning() {
    return baseline.staleWarning.filter(unused -> baseline.assessed.isFarOff());
  }

  /** The warning that the leading stock is too small for its change in percent to mean much. */
  public Optional<String> dwindlingWarning() {
    ReportedStock stock = leadStock();
    int last = baseline.lastYear();
    double beforeT = baselineYear(last).total(SSB_T, stock);
    double afterT = year(last).total(SSB_T, stock);
    return afterT != beforeT && beforeT < DWINDLED_SHARE_OF_BLIM * stock.blimT()
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "%s cod all but dies out in the baseline, so quote tonnes and not percent: %,.0f t in %d, against %,.0f t.",
                stock.title(),
                afterT,
                last,
                beforeT))
        : Optional.empty();
  }

  public CodSummary summary() {
    CodSetup setup = baseline.fit.setup();
    Map<String, CodSummary.Series> stocks = new LinkedHashMap<>();
    setup.stocks().reported().forEach(stock -> stocks.put(stock.key(), series(stock)));
    Map<String, CodSummary.Series> regions = new LinkedHashMap<>();
    for (CodStock old : BuiltInCod.STOCKS_OF_2022.all()) {
      regions.put(old.key(), setup.conditioned() ? seaSeries(old) : stocks.get(old.key()));
    }
    return new CodSummary(
        years(),
        baseline.firstProjectedYear(),
        setup.lastYear(),
        setup.conditioned() ? baseline.outlook().recruitmentExponent() : null,
        leadStock().key(),
        regions,
        stocks);
  }

  public RecruitmentComparison recruitment() {
    DoubleStream exponents =
        baseline.fit.setup().conditioned()
            ? DoubleStream.of(0, baseline.outlook().recruitmentExponent(), 1).distinct()
            : DoubleStream.empty();
    return new RecruitmentComparison(
        projected.stream().map(CodYear::year).toList(),
        exponents.mapToObj(this::assuming).toList());
  }

  private RecruitmentComparison.Assumption assuming(double exponent) {
    boolean own = exponent == baseline.outlook().recruitmentExponent();
    List<CodYear> with = own ? projected : baseline.projection(exponent).under(measures::fishing);
    List<CodYear> without =
        own ? twin : baseline.projection(exponent).under(measures::baselineFishing);
    Map<String, RecruitmentComparison.Ssb> stocks = new LinkedHashMap<>();
    for (ReportedStock stock : baseline.fit.setup().stocks().reported()) {
      stocks.put(
          stock.key(),
          new RecruitmentComparison.Ssb(
              with.stream().map(year -> year.total(SSB_T, stock)).toList(),
              without.stream().map(year -> year.total(SSB_T, stock)).toList()));
    }
    return new RecruitmentComparison.Assumption(exponent, stocks);
  }

  /**
   * By the tonnes of SSB that move, either way, over the projection. The first stock leads when
   * none do.
   */
  private ReportedStock leadStock() {
    CodStocks stocks = baseline.fit.setup().stocks();
    Map<CodStock, Double> movedT =
        Maps.toMap(
            stocks.all(),
            stock ->
                IntStream.range(0, twin.size())
                    .mapToDouble(
                        i ->
                            Math.abs(
                                projected.get(i).total(SSB_T, stock)
                                    - twin.get(i).total(SSB_T, stock)))
                    .sum());
    ToDoubleFunction<ReportedStock> inAll =
        stock -> stock.parts().stream().mapToDouble(part -> movedT.getOrDefault(part, 0.0)).sum();
    ReportedStock whole =
        stocks.all().stream()
            .map(stocks::whole)
            .max(Comparator.comparingDouble(inAll))
            .orElseThrow();
    return whole.parts().stream()
        .map(ReportedStock::of)
        .filter(part -> inAll.applyAsDouble(part) > LEADING_SHARE * inAll.applyAsDouble(whole))
        .findFirst()
        .orElse(whole);
  }

  private CodSummary.Series series(ReportedStock stock) {
    CodSetup setup = baseline.fit.setup();
    CodStock first = stock.parts().get(0);
    ReportedStock whole = setup.stocks().whole(first);
    Integer assessedYear =
        setup.conditioned()
            ? stock.parts().stream().mapToInt(setup::startYear).min().orElseThrow()
            : null;
    return series(
        stock,
        false,
        whole.equals(stock) ? null : whole.key(),
        assessedYear,
        (year, output) -> year.total(output, stock),
        year -> year.meanF(stock));
  }

  /** A sea, under the name and reference points of the stock that it had in 2022. */
  private CodSummary.Series seaSeries(CodStock old) {
    boolean current =
        baseline.fit.setup().stocks().all().stream()
            .anyMatch(stock -> stock.key().equals(old.key()) && stock.blimT() == old.blimT());
    return series(
        ReportedStock.of(old),
        !current,
        null,
        null,
        (year, output) -> year.total(output, old.sea()),
        year -> year.meanF(old.sea()));
  }

  private CodSummary.Series series(
      ReportedStock stock,
      boolean superseded,
      @Nullable String partOf,
      @Nullable Integer assessedYear,
      ToDoubleBiFunction<CodYear, CodOutput> total,
      ToDoubleFunction<CodYear> meanF) {
    NavigableMap<Integer, Double> assessedT = baseline.assessed.ssbT(stock);
    return new CodSummary.Series(
        stock.title(),
        stock.parts().get(0).icesKey(),
        superseded,
        partOf,
        assessedYear,
        stock.blimT(),
        orNull(stock.bpaT()),
        orNull(stock.fMsy()),
        each(y -> total.applyAsDouble(year(y), SSB_T)),
        each(y -> total.applyAsDouble(baselineYear(y), SSB_T)),
        each(y -> total.applyAsDouble(year(y), CATCH_T)),
        each(y -> total.applyAsDouble(baselineYear(y), CATCH_T)),
        each(y -> total.applyAsDouble(year(y), RECRUITS)),
        each(y -> total.applyAsDouble(baselineYear(y), RECRUITS)),
        each(y -> meanF.applyAsDouble(year(y))),
        each(y -> meanF.applyAsDouble(baselineYear(y))),
        each(assessedT::get),
        orNull(baseline.assessed.errorPct(assessedT, year -> total.applyAsDouble(year, SSB_T))));
  }

  public RectangleCod rectangle(IcesRectangle rectangle) {
    int i = rectangle.index();
    return new RectangleCod(
        years(),
        each(y -> year(y).byRectangle(SSB_T)[i]),
        each(y -> baselineYear(y).byRectangle(SSB_T)[i]),
        each(y -> year(y).byRectangle(BIOMASS_T)[i]),
        each(y -> baselineYear(y).byRectangle(BIOMASS_T)[i]),
        each(y -> year(y).byRectangle(RECRUITS)[i]),
        each(y -> baselineYear(y).byRectangle(RECRUITS)[i]),
        each(y -> year(y).byRectangle(EGGS)[i]),
        each(y -> baselineYear(y).byRectangle(EGGS)[i]),
        each(y -> year(y).byRectangle(CATCH_T)[i]),
        each(y -> baselineYear(y).byRectangle(CATCH_T)[i]),
        each(y -> orNull(year(y).meanF()[i])),
        each(y -> orNull(baselineYear(y).meanF()[i])),
        each(y -> year(y).byRectangle(CAPACITY_T)[i]));
  }

  public CodYear year(int year) {
    int first = baseline.firstProjectedYear();
    return year < first ? baseline.year(year) : projected.get(year - first);
  }

  public CodYear baselineYear(int year) {
    int first = baseline.firstProjectedYear();
    return year < first ? baseline.year(year) : twin.get(year - first);
  }

  private List<Integer> years() {
    return each(year -> year);
  }

  private <T extends @Nullable Object> List<T> each(IntFunction<T> ofYear) {
    return IntStream.rangeClosed(FIRST_YEAR, baseline.lastYear()).mapToObj(ofYear).toList();
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
