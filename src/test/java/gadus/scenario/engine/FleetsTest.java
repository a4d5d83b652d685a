package gadus.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.GisData;
import gadus.builtin.StarterEffort;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.Outcome;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FleetSummary;
import gadus.scenario.results.Layer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The seven fleets and their displacement, on the built-in data. */
class FleetsTest {
  private static Outcome closing(String closure, String more) {
    return Scenarios.run("{'years': 2, 'closures': [" + closure + "]" + more + "}");
  }

  private static FleetSummary.FleetEffort fleet(Outcome outcome, String id) {
    return outcome.summary().fleets().fleets().stream()
        .filter(f -> f.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  private static double at(Outcome outcome, String field, String code) {
    return outcome.layer("effort", LayerQuery.DEFAULT).column(field).at(IcesRectangle.parse(code));
  }

  private static double codGainT(Outcome outcome) {
    var cod = outcome.summary().cod().regions().get("north_sea");
    return Iterables.getLast(cod.ssbT()) - Iterables.getLast(cod.ssbBaselineT());
  }

  @Test
  void closingAFleetLeavesTheRestOfItsGroupAndClosingAGroupClosesThemAll() {
    Outcome one = closing("{'rectangles': ['36E4'], 'gears': ['otter_nephrops']}", "");
    Outcome group = closing("{'rectangles': ['28E9'], 'gears': ['other']}", "");

    assertThat(fleet(one, "otter_nephrops").displacedHours())
        .isGreaterThan(10_000)
        .isCloseTo(at(one, "hours_otter_nephrops_baseline", "36E4"), within(1e-6));
    assertThat(one.summary().fleets().fleets()).filteredOn(f -> f.displacedHours() > 0).hasSize(1);
    assertThat(group.summary().fleets().fleets())
        .filteredOn(f -> f.displacedHours() > 0)
        .extracting(FleetSummary.FleetEffort::id)
        .containsExactly("seine", "dredge", "static");
  }

  @Test
  void aFleetsOwnScaleComesBeforeItsGroups() {
    Outcome outcome = closing("", ", 'effort_scale': {'otter': 0.5, 'otter_nephrops': 2}");

    assertThat(fleet(outcome, "otter_whitefish"))
        .satisfies(f -> assertThat(f.hours() / f.hoursBaseline()).isCloseTo(0.5, within(1e-9)));
    assertThat(fleet(outcome, "otter_nephrops"))
        .satisfies(f -> assertThat(f.hours() / f.hoursBaseline()).isCloseTo(2, within(1e-9)));
  }

  @Test
  void nearbyKeepsTheHoursCloseAndOnlyCpueIsWarnedOf() {

    String closure = "{'rectangles': ['34F3'], 'gears': ['beam']}";
    Outcome byDefault = closing(closure, "");
    Outcome nearby = closing(closure, ", 'displacement': 'nearby'");

    assertThat(at(nearby, "hours_beam", "34F2"))
        .isGreaterThan(1.1 * at(nearby, "hours_beam_baseline", "34F2"));
    assertThat(fleet(nearby, "beam_flatfish"))
        .satisfies(f -> assertThat(f.hours()).isCloseTo(f.hoursBaseline(), within(1e-4)));
    assertThat(byDefault.summary().keyWarnings())
        .anyMatch(text -> text.contains("'nearby' is better"));
    assertThat(nearby.warnings()).noneMatch(text -> text.contains("'nearby' is better"));
  }

  @Test
  void underThePapersFitAFleetClosesItsShareOfItsGroup() {
    String paper = ", 'fit': 'paper', 'displacement': 'removed'";
    ToDoubleFunction<String> gainT =
        gear ->
            codGainT(
                closing(
                    "{'rectangles': ['45F0', '45E7', '41F5'], 'gears': ['" + gear + "']}", paper));
    double whitefishT = gainT.applyAsDouble("otter_whitefish");
    double nephropsT = gainT.applyAsDouble("otter_nephrops");

    assertThat(Math.min(whitefishT, nephropsT)).isPositive();
    assertThat(whitefishT + nephropsT)
        .isCloseTo(gainT.applyAsDouble("otter"), withinPercentage(10));
    assertThat(gainT.applyAsDouble("dredge")).isCloseTo(0, within(1e-6));
  }

  @Test
  void aRuleForAFisheryThatIsNotModelledSaysThatItIsANewBan() {
    assertThat(
            closing("{'id': 'norway-pout-box'}, {'id': 'sandeel-closure'}", "")
                .summary()
                .keyWarnings())
        .filteredOn(text -> text.contains("a new ban"))
        .hasSize(2);
  }

  @Test
  void aClosureThatBeginsLaterIsNotSaidToDifferBetweenYearsUnlessItEnds() {
    String later =
        "{'start_year': 2026, 'years': 3, 'closures': [{'rectangles': ['37F2'], 'first_year': 2027%s}]}";

    assertThat(Scenarios.run(later.formatted("")).warnings())
        .noneMatch(text -> text.contains("differ between years"));
    assertThat(Scenarios.run(later.formatted(", 'last_year': 2027")).warnings())
        .anyMatch(text -> text.contains("differ between years"));
  }

  @Test
  void theClydeHasTheAreaOfItsRule() {
    assertThat(closing("{'id': 'firth-of-clyde'}", "").closures().get(0).seaKm2())
        .isCloseTo(1850, withinPercentage(3));
  }

  @Test
  void noStarterSurfaceHasMoreThan120Numbers() {
    StarterEffort starter = GisData.json(BuiltInFleet.EFFORT_FILE, StarterEffort.class);

    assertThat(
            Stream.concat(
                starter.mwHoursPerKm2().values().stream(), starter.shares().values().stream()))
        .hasSize(BuiltInFleet.fleets().size())
        .allMatch(surface -> surface.coefficients().size() + 2 * surface.bumps().size() <= 120);
  }

  @Test
  void modelledEffortHasNoHistory() {
    Outcome outcome = closing("", "");
    Layer past = outcome.layer("effort", new LayerQuery(null, 1995, null, null));

    assertThat(outcome.history(null, null).years()).isEmpty();
    assertThat(past.column("hours_beam").at(IcesRectangle.parse("37F4"))).isNaN();
    assertThat(past.notes()).anyMatch(text -> text.startsWith("No effort is recorded for 1995"));
  }
}
