package gadus.scenario.results;

import static gadus.scenario.results.Figures.sum;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Comparison.Side;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Who pays: the summary's effort by gear and by country. */
final class FleetSummary {
  private final Comparison comparison;
  private final Side now;
  private final Side before;
  private final List<IcesRectangle> rectangles;

  FleetSummary(Comparison comparison) {
    this.comparison = comparison;
    now = comparison.scenario();
    before = comparison.baseline();
    rectangles = comparison.rectanglesWithHours();
  }

  void addTo(ObjectNode json) {
    ObjectNode effort = json.putObject("effort");
    EffortField.TRAWLS.forEach(gear -> gear(gear, new Figures(effort.putObject(gear.key()))));
    ArrayNode countries = json.putArray("countries");
    for (String country : before.effort().countries()) {
      for (Gear gear : EffortField.TRAWLS) {
        if (hours(before, country, gear) > 0) {
          ObjectNode row = countries.addObject().put("country", country.isEmpty() ? null : country);
          country(country, gear, new Figures(row.put("gear", gear.key())));
        }
      }
    }
  }

  private void gear(Gear gear, Figures out) {
    putHours(
        out,
        gear,
        side -> side.effort().totalHours(gear),
        r -> comparison.unclosed().hoursUnder(comparison.closed(), gear, r));
    ToDoubleFunction<Side> landedT = s -> sum(s.mortality().stocks(), one -> one.landedT(gear));
    out.pair("landings", "t", now, before, landedT)
        .pair("discards", "t", now, before, side -> side.mortality().discardedT(gear))
        .pair("value", "eur", now, before, side -> side.mortality().landedEur(gear));
  }

  private void country(String country, Gear gear, Figures out) {
    putHours(
        out,
        gear,
        side -> hours(side, country, gear),
        r -> comparison.unclosed().hoursUnder(comparison.closed(), country, gear, r));
    ToDoubleFunction<Side> landedT =
        s ->
            worth(
                s,
                gear,
                r -> s.effort().hours(country, gear, r),
                r -> s.mortality().landedT(gear, r));
    ToDoubleFunction<Side> landedEur =
        s -> worth(s, gear, r -> s.effort().hours(country, gear, r), r -> valueEur(s, gear, r));
    out.pair("landings", "t", now, before, landedT).pair("value", "eur", now, before, landedEur);
  }

  private void putHours(
      Figures out,
      Gear gear,
      ToDoubleFunction<Side> hours,
      ToDoubleFunction<IcesRectangle> displaced) {
    out.put("hours", hours.applyAsDouble(now))
        .put("baseline_hours", hours.applyAsDouble(before))
        .put("displaced_hours", sum(rectangles, displaced))
        .put("displaced_value_eur", worth(before, gear, displaced, r -> valueEur(before, gear, r)));
  }

  private double hours(Side side, String country, Gear gear) {
    return sum(rectangles, r -> side.effort().hours(country, gear, r));
  }

  private static double valueEur(Side side, Gear gear, IcesRectangle rectangle) {
    return side.mortality().landedEur(gear, rectangle);
  }

  /** What some of a gear's hours earn, when every hour in a rectangle earns the same. */
  private double worth(
      Side side,
      Gear gear,
      ToDoubleFunction<IcesRectangle> someHours,
      ToDoubleFunction<IcesRectangle> earned) {
    return sum(
        rectangles,
        r -> {
          double hours = someHours.applyAsDouble(r);
          return hours > 0 ? earned.applyAsDouble(r) * hours / side.effort().hours(gear, r) : 0;
        });
  }
}
