package gadus.scenario.results;

import gadus.json.Finite;
import java.util.List;
import java.util.Map;

/**
 * How much of a scenario's effect on cod rests on recruitment. At an exponent of 0 the effect is
 * that of survival alone, and at 1 recruits are proportional to spawners.
 *
 * @param years the projected years
 * @param assumptions 0, the scenario's own and 1, in rising order; none under a fit with no
 *     exponent
 */
public record RecruitmentComparison(List<Integer> years, List<Assumption> assumptions) {
  @Finite
  public record Assumption(double recruitmentExponent, Map<String, Ssb> stocks) {}

  @Finite
  public record Ssb(List<Double> ssbT, List<Double> ssbBaselineT) {}
}
