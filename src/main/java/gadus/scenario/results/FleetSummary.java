package gadus.scenario.results;

import static gadus.scenario.results.Figures.sum;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Comparison.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Who pays: the effort by group, by fleet and by country. */
public record FleetSummary(
    Map<String, GroupEffort> effort, List<FleetEffort> fleets, List<CountryEffort> countries) {
  /** The displaced value is what the displaced hours landed in the baseline. */
  public record Work(
      double hours,
      double baselineHours,
      double displacedHours,
      double displacedValueEur,
      double landingsT,
      double landingsBaselineT,
      double valueEur,
      double valueBaselineEur) {}

  /** The value at risk is what the closed ground landed. NaN is no data. */
  public record FleetEffort(
      String id,
      String title,
      double hours,
      double hoursBaseline,
      double displacedHours,
      double valueAtRiskEur,
      double valueEur,
      double valueBaselineEur) {}

  public record GroupEffort(@JsonUnwrapped Work work, double discardsT, double discardsBaselineT) {}

  public record CountryEffort(@Nullable String country, String gear, @JsonUnwrapped Work work) {}

  public static FleetSummary of(Comparison comparison) {
    Map<String, GroupEffort> effort = new LinkedHashMap<>();
    for (Gear gear : EffortField.TRAWLS) {
      effort.put(
          gear.key(),
          new GroupEffort(
              work(
                  comparison,
                  gear,
                  (field, r) -> field.hours(gear, r),
                  r -> comparison.unclosed().hoursUnder(comparison.closed(), gear, r)),
              comparison.scenario().mortality().discardedT(gear),
              comparison.baseline().mortality().discardedT(gear)));
    }
    List<CountryEffort> countries = new ArrayList<>();
    for (String country : comparison.baseline().effort().countries()) {
      for (Gear gear : EffortField.TRAWLS) {
        Work work =
            work(
                comparison,
                gear,
                (field, r) -> field.hours(country, gear, r),
                r -> comparison.unclosed().hoursUnder(comparison.closed(), country, gear, r));
        if (work.baselineHours > 0) {
          countries.add(new CountryEffort(country.isEmpty() ? null : country, gear.key(), work));
        }
      }
    }
    List<FleetEffort> fleets =
        comparison.unclosed().fleets().all().stream()
            .map(fleet -> fleet(comparison, fleet))
            .toList();
    return new FleetSummary(effort, fleets, countries);
  }

  private static FleetEffort fleet(Comparison comparison, Fleet fleet) {
    Work work =
        work(
            comparison,
            fleet,
            (field, r) -> field.hours(fleet, r),
            r -> comparison.unclosed().hoursUnder(comparison.closed(), fleet, r));
    double priced = fleet.sweeps() && work.valueBaselineEur > 0 ? 1 : Double.NaN;
    return new FleetEffort(
        fleet.id(),
        fleet.title(),
        work.hours,
        work.baselineHours,
        work.displacedHours,
        priced * work.displacedValueEur,
        priced * work.valueEur,
        priced * work.valueBaselineEur);
  }

  private static Work work(
      Comparison comparison,
      FleetSet gear,
      ToDoubleBiFunction<EffortField, IcesRectangle> hours,
      ToDoubleFunction<IcesRectangle> displaced) {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    var worked = new Share(now, gear, r -> hours.applyAsDouble(now.effort(), r));
    var usual = new Share(before, gear, r -> hours.applyAsDouble(before.effort(), r));
    var moved = new Share(before, gear, displaced);
    List<IcesRectangle> all = comparison.rectanglesWithHours();
    return new Work(
        sum(all, worked.hours),
        sum(all, usual.hours),
        sum(all, displaced),
        sum(all, moved::valueEur),
        sum(all, worked::landingsT),
        sum(all, usual::landingsT),
        sum(all, worked::valueEur),
        sum(all, usual::valueEur));
  }

  /** Some of a gear's hours. Every hour in a rectangle earns the same. */
  private record Share(Side side, FleetSet gear, ToDoubleFunction<IcesRectangle> hours) {
    double valueEur(IcesRectangle r) {
      return part(side.mortality().landedEur(gear, r), r);
    }

    double landingsT(IcesRectangle r) {
      return part(side.mortality().landedT(gear, r), r);
    }

    private double part(double whole, IcesRectangle r) {
      double some = hours.applyAsDouble(r);
      return some > 0 ? whole * some / side.effort().hours(gear, r) : 0;
    }
  }
}
