package gadus.bench;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.study.planning.ClosureSearch;
import gadus.study.planning.Ensemble;
import gadus.study.planning.Plans;
import gadus.study.planning.Rivals;
import gadus.study.planning.ValueOfClosing;

/** Times each job once on every core, with its defaults, and sets the search beside its rivals. */
public final class PlanningBenchmark {
  private PlanningBenchmark() {}

  public static void main(String[] args) {
    Scenario open = Plans.scenario("{'closures': []}");
    Scenario closed = Plans.scenario("{'closures': [{'id': 'stand-in-stecf'}]}");
    Plans.ENGINE.run(closed, Inputs.BUILT_IN);
    timed("100-member ensemble", Ensemble::plan, closed);
    timed("Value layer", ValueOfClosing::plan, open);
    JsonNode front = timed("Search", ClosureSearch::plan, open).get("front");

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

  private static JsonNode timed(String name, Plans.Planner planner, Scenario scenario) {
    long start = System.nanoTime();
    JsonNode result = Plans.run(planner, scenario, "{}");
    System.out.printf("%s: %.0f ms%n", name, (System.nanoTime() - start) / 1e6);
    return result;
  }
}
