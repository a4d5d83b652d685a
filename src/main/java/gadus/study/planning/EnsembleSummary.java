package gadus.study.planning;

import gadus.builtin.BuiltInCod;
import gadus.model.cod.CodFit;
import gadus.model.cod.ReportedStock;
import gadus.model.fleet.Displacement;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.JobSettings;
import gadus.scenario.results.Provenance;
import gadus.study.calibration.Retrospective;
import gadus.study.calibration.Scores;
import gadus.study.planning.Ensemble.Member;
import gadus.study.planning.EnsembleResult.Interval;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Reduces an ensemble's members to its result. */
record EnsembleSummary(Fishery fishery, List<Member> members) {

  /** A change smaller than a kilogram is none. */
  private static final double LEAST_CHANGE_T = 1e-3;

  EnsembleResult result(JobSettings.Ensemble settings, Provenance provenance) {
    Map<String, EnsembleResult.Stock> regions = new LinkedHashMap<>();
    for (Region region : Region.values()) {
      regions.put(
          region.key(),
          area(region.ordinal(), ReportedStock.of(BuiltInCod.STOCKS_OF_2022.named(region.key()))));
    }
    Map<String, EnsembleResult.Stock> stocks = new LinkedHashMap<>();
    for (ReportedStock stock : fishery.cod().fit().setup().stocks().reported()) {
      stocks.put(stock.key(), area(regions.size() + stocks.size(), stock));
    }
    return new EnsembleResult(
        members.size(),
        settings.seed(),
        IntStream.rangeClosed(fishery.firstProjectedYear(), fishery.lastYear()).boxed().toList(),
        regions,
        stocks,
        fishery.cod().grid().rectangles().stream().map(this::rectangle).toList(),
        IntStream.range(0, fishery.fish().stocks().size()).mapToObj(this::species).toList(),
        notes(settings),
        provenance);
  }

  private List<String> notes(JobSettings.Ensemble settings) {
    CodFit fit = fishery.cod().fit();
    return List.of(
        "Modelled. The members differ in the cod fit (%d of them), year classes, %sgear efficiency and the displacement rule (%s)."
            .formatted(
                Math.min(fit.candidates().size(), members.size()),
                fit.setup().conditioned() ? "the recruitment exponent, " : "",
                settings.displacements().stream()
                    .map(Displacement::key)
                    .collect(Collectors.joining(", "))),
        "All share one model, one ocean and one assessed F, so the true uncertainty is wider."
            + pastTests(fit));
  }

  private static String pastTests(CodFit fit) {
    if (!fit.setup().conditioned()) {
      return " In tests on past years, such intervals for the level of SSB held the assessed figure in only about four years of ten, and were mostly too high.";
    }
    Double heldPct = fit.scores().get(Scores.COVERAGE_PCT + Retrospective.ALL);
    return heldPct == null
        ? ""
        : " In tests one to five years ahead, given the F that followed, such intervals held %d%% of the assessed figures."
            .formatted(Math.round(heldPct));
  }

  private EnsembleResult.Stock area(int r, ReportedStock stock) {
    IntFunction<ToDoubleFunction<Member>> ssbT = year -> member -> member.ssbT().get(r).get(year);
    IntFunction<ToDoubleFunction<Member>> baselineT = year -> m -> m.baselineT().get(r).get(year);
    IntFunction<ToDoubleFunction<Member>> changeT =
        year -> m -> m.ssbT().get(r).get(year) - m.baselineT().get(r).get(year);
    boolean hasBpa = !Double.isNaN(stock.bpaT());
    return new EnsembleResult.Stock(
        bands(ssbT),
        bands(baselineT),
        bands(changeT),
        chances(changeT, LEAST_CHANGE_T),
        chances(ssbT, stock.blimT()),
        chances(baselineT, stock.blimT()),
        hasBpa ? chances(ssbT, stock.bpaT()) : null,
        hasBpa ? chances(baselineT, stock.bpaT()) : null);
  }

  private EnsembleResult.Rectangle rectangle(IcesRectangle rectangle) {
    double[] changeT = sample(member -> member.changeT().get(rectangle.index()));
    Interval interval = interval(changeT);
    return new EnsembleResult.Rectangle(
        rectangle.code(),
        chanceAbove(changeT, LEAST_CHANGE_T),
        interval.p5() < -LEAST_CHANGE_T && interval.p95() > LEAST_CHANGE_T,
        interval);
  }

  private EnsembleResult.Species species(int i) {
    return new EnsembleResult.Species(
        fishery.fish().stocks().get(i).species().name(),
        interval(sample(member -> member.removedPct().get(i))),
        interval(sample(m -> m.removedPct().get(i) - m.removedBaselinePct().get(i))));
  }

  private EnsembleResult.Bands bands(IntFunction<ToDoubleFunction<Member>> inYear) {
    List<Interval> all = years().mapToObj(year -> interval(sample(inYear.apply(year)))).toList();
    return new EnsembleResult.Bands(
        all.stream().map(Interval::p5).toList(),
        all.stream().map(Interval::p50).toList(),
        all.stream().map(Interval::p95).toList());
  }

  private List<Double> chances(IntFunction<ToDoubleFunction<Member>> inYear, double level) {
    return years().mapToObj(year -> chanceAbove(sample(inYear.apply(year)), level)).toList();
  }

  private static Interval interval(double[] sample) {
    return new Interval(
        StatUtils.percentile(sample, 5),
        StatUtils.percentile(sample, 50),
        StatUtils.percentile(sample, 95));
  }

  private static double chanceAbove(double[] sample, double level) {
    return (double) Arrays.stream(sample).filter(value -> value > level).count() / sample.length;
  }

  private double[] sample(ToDoubleFunction<Member> value) {
    return members.stream().mapToDouble(value).toArray();
  }

  private IntStream years() {
    return IntStream.rangeClosed(0, fishery.lastYear() - fishery.firstProjectedYear());
  }
}
