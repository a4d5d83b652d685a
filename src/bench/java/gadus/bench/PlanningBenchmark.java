package gadus.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import com.google.common.math.Quantiles;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.Scenario;
import gadus.study.planning.ClosureSearch;
import gadus.study.planning.Plans;
import gadus.study.planning.Rivals;
import gadus.study.planning.ValueOfClosing;
import java.util.Comparator;
import java.util.List;

/** Sets the value layer beside full runs of every rectangle, and the search beside its rivals. */
public final class PlanningBenchmark {
  private PlanningBenchmark() {}

  public static void main(String[] args) {
    Scenario open = Plans.scenario("{'closures': []}");
    for (String rule : List.of("nearby", "cpue", "effort", "revenue", "removed")) {
      value(Plans.scenario("{'closures': [], 'displacement': '%s'}".formatted(rule)));
    }
    JsonNode front = Plans.run(ClosureSearch::plan, open, "{}").get("front");
    Rivals rivals = new Rivals(open);
    System.out.println(
        "Million EUR, km², then t gained: search, most cod, best and median of 100 random");
    for (int i = front.size() - 1; i >= 0; i -= 5) {
      JsonNode point = front.get(i);
      double[] randomT = rivals.randomGainsT(point);
      System.out.printf(
          "%.1f %.0f %.0f %.0f %.0f %.0f%n",
          point.get("displaced_value_eur").asDouble() / 1e6,
          point.get("sea_km2").asDouble(),
          point.get("gain").asDouble(),
          rivals.mostCodGainT(point),
          randomT[99],
          randomT[50]);
    }
  }

  private static void value(Scenario scenario) {
    record Gain(double shownT, double trueT, boolean estimated) {
      double errorPct() {
        return 100 * Math.abs(shownT / trueT - 1);
      }
    }
    Rivals rivals = new Rivals(scenario);
    List<Gain> gains =
        Streams.stream(Plans.run(ValueOfClosing::plan, scenario, "{}").get("features"))
            .map(feature -> feature.get("properties"))
            .filter(one -> one.get("ssb_gain_t").isNumber())
            .toList()
            .parallelStream()
            .map(
                one ->
                    new Gain(
                        one.get("ssb_gain_t").asDouble(),
                        rivals.aloneGainT(IcesRectangle.parse(one.get("rectangle").asText())),
                        one.get("ssb_estimated").asDouble() == 1))
            .sorted(Comparator.comparingDouble(gain -> -gain.trueT))
            .toList();
    List<Gain> estimates = gains.stream().filter(Gain::estimated).toList();
    List<Double> errorsPct =
        estimates.stream().filter(gain -> Math.abs(gain.trueT) >= 1).map(Gain::errorPct).toList();
    System.out.printf(
        "Value layer, %s: the 50 best are out by %.2f%% at most. The %d estimates of 1 t or more are out by %.1f%% (median) and %.1f%% (95th percentile); none by over %.1f t, where the best gain is %.0f t%n",
        scenario.displacement().key(),
        gains.stream().limit(50).mapToDouble(Gain::errorPct).max().orElseThrow(),
        errorsPct.size(),
        Quantiles.median().compute(errorsPct),
        Quantiles.percentiles().index(95).compute(errorsPct),
        estimates.stream()
            .mapToDouble(gain -> Math.abs(gain.shownT - gain.trueT))
            .max()
            .orElseThrow(),
        gains.get(0).trueT);
  }
}
