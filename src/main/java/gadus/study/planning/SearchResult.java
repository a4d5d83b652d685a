package gadus.study.planning;

import gadus.json.Finite;
import gadus.json.Shape;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.results.Provenance;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The closures that no cheaper one beats, cheapest first.
 *
 * @param withoutClosure the goal under the scenario's own measures
 * @param evaluations how many runs of the full model it took
 */
@Finite
public record SearchResult(
    String goal,
    String unit,
    double withoutClosure,
    int evaluations,
    List<Option> front,
    List<String> notes,
    Provenance provenance) {

  /**
   * One closure.
   *
   * @param scenario the document that gives these figures
   * @param gain how much better the goal is than with no further closure
   */
  @Finite
  public record Option(
      List<String> rectangles,
      double seaKm2,
      double displacedValueEur,
      double displacedHours,
      @Shape(ScenarioDocument.class) Object scenario,
      double goalValue,
      double gain) {}

  /** The same with each scenario replaced, as by its stored form. */
  public SearchResult withScenarios(UnaryOperator<Object> replace) {
    List<Option> replaced =
        front.stream()
            .map(
                o ->
                    new Option(
                        o.rectangles,
                        o.seaKm2,
                        o.displacedValueEur,
                        o.displacedHours,
                        replace.apply(o.scenario),
                        o.goalValue,
                        o.gain))
            .toList();
    return new SearchResult(goal, unit, withoutClosure, evaluations, replaced, notes, provenance);
  }
}
