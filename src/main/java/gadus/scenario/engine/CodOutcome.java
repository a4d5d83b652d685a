package gadus.scenario.engine;

import static gadus.model.cod.CodOutput.BIOMASS_T;
import static gadus.model.cod.CodOutput.CAPACITY_T;
import static gadus.model.cod.CodOutput.CATCH_T;
import static gadus.model.cod.CodOutput.EGGS;
import static gadus.model.cod.CodOutput.RECRUITS;
import static gadus.model.cod.CodOutput.SSB_T;
import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.RectangleCod;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cod part of a scenario's results. Before the first projected year it is the baseline. */
public final class CodOutcome {

  private final CodBaseline baseline;
  private final List<CodYear> projected;

  CodOutcome(CodBaseline baseline, List<CodYear> projected) {
    this.baseline = baseline;
    this.projected = projected;
  }

  public List<String> warnings() {
    return Stream.concat(
            baseline.warnings.stream(), CodWarnings.ofSpillover(projected, baseline).stream())
        .toList();
  }

  /** The warning of a stale fit, when its hindcast is far from the assessment. */
  public Optional<String> keyWarning() {
    return baseline.staleWarning.filter(unused -> baseline.assessed.isFarOff());
  }

  public CodSummary summary() {
    Map<String, CodSummary.Series> regions = new LinkedHashMap<>();
    for (CodStock stock : baseline.fit.setup().stocks().all()) {
      regions.put(stock.key(), series(stock));
    }
    return new CodSummary(
        years(), baseline.firstProjectedYear(), baseline.fit.setup().lastYear(), regions);
  }

  private CodSummary.Series series(CodStock stock) {
    return new CodSummary.Series(
        stock.title(),
        stock.icesKey(),
        stock.blimT(),
        stock.bpaT(),
        stock.fMsy(),
        each(y -> year(y).total(SSB_T, stock)),
        each(y -> baseline.year(y).total(SSB_T, stock)),
        each(y -> year(y).total(CATCH_T, stock)),
        each(y -> baseline.year(y).total(CATCH_T, stock)),
        each(y -> year(y).total(RECRUITS, stock)),
        each(y -> baseline.year(y).total(RECRUITS, stock)),
        each(y -> orNull(year(y).meanF(stock))),
        each(y -> orNull(baseline.year(y).meanF(stock))),
        each(baseline.assessed.ssbT(stock)::get),
        orNull(baseline.assessed.errorPct(stock)));
  }

  public RectangleCod rectangle(IcesRectangle rectangle) {
    int i = rectangle.index();
    return new RectangleCod(
        years(),
        each(y -> year(y).byRectangle(SSB_T)[i]),
        each(y -> baseline.year(y).byRectangle(SSB_T)[i]),
        each(y -> year(y).byRectangle(BIOMASS_T)[i]),
        each(y -> baseline.year(y).byRectangle(BIOMASS_T)[i]),
        each(y -> year(y).byRectangle(RECRUITS)[i]),
        each(y -> baseline.year(y).byRectangle(RECRUITS)[i]),
        each(y -> year(y).byRectangle(EGGS)[i]),
        each(y -> baseline.year(y).byRectangle(EGGS)[i]),
        each(y -> year(y).byRectangle(CATCH_T)[i]),
        each(y -> baseline.year(y).byRectangle(CATCH_T)[i]),
        each(y -> orNull(year(y).meanF()[i])),
        each(y -> orNull(baseline.year(y).meanF()[i])),
        each(y -> year(y).byRectangle(CAPACITY_T)[i]));
  }

  public CodYear year(int year) {
    int first = baseline.firstProjectedYear();
    return year < first ? baseline.year(year) : projected.get(year - first);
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
