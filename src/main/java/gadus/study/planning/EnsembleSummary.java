package gadus.study.planning;

import gadus.model.cod.CodStock;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.JobSettings;
import gadus.study.planning.Ensemble.Member;
import gadus.study.planning.EnsembleResult.Interval;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Reduces an ensemble's members to its result. */
record EnsembleSummary(Fishery fishery, List<Member> members) {

  /** A change smaller than a kilogram is none. */
  private static final double LEAST_CHANGE_T = 1e-3;

  EnsembleResult result(JobSettings.Ensemble settings) {
    Map<String, EnsembleResult.Stock> regions = new LinkedHashMap<>();
    for (Region region : Region.values()) {
      regions.put(region.key(), region(region));
    }
    return new EnsembleResult(
        members.size(),
        settings.seed(),
        IntStream.rangeClosed(fishery.firstProjectedYear(), fishery.lastYear()).boxed().toList(),
        regions,
        fishery.cod().grid().rectangles().stream().map(this::rectangle).toList(),
        IntStream.range(0, fishery.fish().stocks().size()).mapToObj(this::species).toList(),
        notes(settings));
  }

  private List<String> notes(JobSettings.Ensemble settings) {
    return List.of(
        "Modelled. The members differ in the cod fit (%d of them), year classes, gear efficiency and the displacement rule (%s)."
            .formatted(
                Math.min(fishery.cod().fit().candidates().size(), members.size()),
                settings
                    .displacements()
                    .toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\[\\]]", "")),
        "All share one model, one ocean and one assessed F, so the true uncertainty is wider."
            + " In tests on past years, such intervals for the level of SSB held the assessed figure in only about four years of ten, and were mostly too high.");
  }

  private EnsembleResult.Stock region(Region region) {
    int r = region.ordinal();
    IntFunction<ToDoubleFunction<Member>> ssbT = year -> member -> member.ssbT().get(r).get(year);
    IntFunction<ToDoubleFunction<Member>> baselineT = year -> m -> m.baselineT().get(r).get(year);
    IntFunction<ToDoubleFunction<Member>> changeT =
        year -> m -> m.ssbT().get(r).get(year) - m.baselineT().get(r).get(year);
    CodStock stock = fishery.cod().fit().setup().stocks().named(region.key());
    return new EnsembleResult.Stock(
        bands(ssbT),
        bands(baselineT),
        bands(changeT),
        chances(changeT, LEAST_CHANGE_T),
        chances(ssbT, stock.blimT()),
        chances(baselineT, stock.blimT()),
        chances(ssbT, stock.bpaT()),
        chances(baselineT, stock.bpaT()));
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
