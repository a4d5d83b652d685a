package gadus.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gadus.builtin.BuiltInSea;
import gadus.json.Json;
import gadus.scenario.Outcome;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.question.ScenarioJson;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineClosuresTest {
  private static final String OLD = "{" + Scenarios.box(0.3, 2.6, 58.2, 60.1) + "}";
  private static final String NEW =
      "{" + Scenarios.box(1.5, 3.4, 59.3, 60.6) + ", 'gears': ['otter']}";

  private static Outcome run(String baseline, String closures, String rule) {
    return Scenarios.run(
        "{'years': 2, 'baseline_closures': [%s], 'closures': [%s], 'displacement': '%s'}"
            .formatted(baseline, closures, rule));
  }

  private static double[] hours(Outcome outcome, String field) {
    Layer.Column column = outcome.layer("effort", LayerQuery.DEFAULT).column(field);
    return BuiltInSea.grid().rectangles().stream().mapToDouble(column::at).toArray();
  }

  private static CodSummary.Series cod(Outcome outcome) {
    return outcome.summary().cod().regions().get("north_sea");
  }

  @ParameterizedTest
  @ValueSource(strings = {"removed", "cpue", "effort", "nearby", "revenue"})
  void aClosureThatIsAlreadyInTheBaselineChangesNothing(String rule) {
    Outcome outcome = run(OLD, OLD + ", {'rectangles': ['47F1'], 'gears': ['seine']}", rule);

    assertThat(cod(outcome).ssbT()).isEqualTo(cod(outcome).ssbBaselineT());
    assertThat(outcome.summary().species())
        .allMatch(species -> species.removedPct() == species.removedBaselinePct());
    assertThat(outcome.summary().fleets().fleets())
        .allMatch(fleet -> fleet.displacedHours() == 0 && fleet.hours() == fleet.hoursBaseline())
        .allMatch(
            fleet ->
                Double.compare(fleet.valueEur(), fleet.valueBaselineEur()) == 0
                    && !(fleet.valueAtRiskEur() > 0));
  }

  @Test
  void theBaselineIsWhatItsClosuresGiveAndTheScenarioIsWhatAllOfThemGive() {
    Outcome added = run(OLD, NEW, "effort");
    Outcome old = run("", OLD, "effort");
    Outcome both = run("", OLD + "," + NEW, "effort");

    assertThat(cod(added).ssbBaselineT())
        .isEqualTo(cod(old).ssbT())
        .isNotEqualTo(cod(old).ssbBaselineT());
    assertThat(hours(added, "hours_otter_baseline")).containsExactly(hours(old, "hours_otter"));
    assertThat(hours(added, "hours_otter"))
        .containsExactly(hours(both, "hours_otter"), within(1e-6));
    assertThat(added.summary().baselineClosures()).hasSize(1);
    assertThat(ScenarioJson.read(Json.text(ScenarioDocument.of(added.scenario()))))
        .isEqualTo(added.scenario());
  }

  @Test
  void aBadOneIsNamedByItsPlace() {
    assertThatThrownBy(() -> run("{'id': 'atlantis'}", "", "nearby"))
        .hasMessageContaining("baseline_closures[0].id");
  }
}
