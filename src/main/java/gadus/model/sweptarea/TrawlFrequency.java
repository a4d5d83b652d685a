package gadus.model.sweptarea;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.data.Rig;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Months;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Eq. 2: how many times each rig of each fleet passes over the sea of a rectangle. */
public final class TrawlFrequency {
  /** Every array by tow is in this order. */
  final List<Tow> tows;

  private final EffortField effort;
  private final CatchParameters parameters;

  /** By tow and rectangle index. */
  final double[][] perYear;

  /** A fleet with one of its rigs. */
  record Tow(Fleet fleet, Rig rig) {}

  TrawlFrequency(EffortField effort, CatchParameters parameters) {
    this.effort = effort;
    this.parameters = parameters;
    tows =
        fleets().all().stream()
            .flatMap(fleet -> fleet.rigs().stream().map(rig -> new Tow(fleet, rig)))
            .toList();
    perYear = byPeriod(Redistribution.YEARLY);
  }

  /** NaN where the effort is unknown. */
  public double perYear(FleetSet set, IcesRectangle rectangle) {
    return weighted(set, rectangle, tow -> 1);
  }

  /** The sum over some fleets' tows of the passes in a year, times a weight by tow. */
  double weighted(FleetSet set, IcesRectangle rectangle, IntToDoubleFunction weight) {
    double sum = effort.isKnown(rectangle) ? 0 : Double.NaN;
    for (int tow = 0; tow < perYear.length; tow++) {
      if (set.includes(tows.get(tow).fleet)) {
        sum += perYear[tow][rectangle.index()] * weight.applyAsDouble(tow);
      }
    }
    return sum;
  }

  Fleets fleets() {
    return effort.fleets();
  }

  /** By tow: all periods of the first rectangle, then those of the second. */
  double[][] byPeriod(Redistribution interval) {
    return tows.stream().map(tow -> byPeriod(tow, interval)).toArray(double[][]::new);
  }

  private double[] byPeriod(Tow tow, Redistribution interval) {
    int periods = interval.periods();
    double[] passes = new double[IcesRectangle.COUNT * periods];
    double sweptKm2PerHour = parameters.sweptKm2PerHour(tow.rig);
    for (int period = 0; period < periods; period++) {
      for (int month = 0; month < Months.COUNT; month++) {
        double km2PerHour = interval.shareOfMonth(period, month) * sweptKm2PerHour;
        if (km2PerHour > 0) {
          for (IcesRectangle r : effort.grid().rectangles()) {
            passes[r.index() * periods + period] +=
                km2PerHour * effort.hours(tow.fleet, tow.rig, month, r) / effort.grid().seaKm2(r);
          }
        }
      }
    }
    return passes;
  }
}
