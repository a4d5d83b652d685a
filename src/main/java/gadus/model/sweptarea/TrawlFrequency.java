package gadus.model.sweptarea;

import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Months;
import gadus.model.fleet.Trawl;
import gadus.model.grid.IcesRectangle;

/** Eq. 2: how many times each trawl passes over the sea of a rectangle. */
public final class TrawlFrequency {
  static final Trawl[] TRAWLS = Trawl.values();

  private final EffortField effort;
  private final CatchParameters parameters;
  private final double[][] perYear = new double[TRAWLS.length][IcesRectangle.COUNT];

  TrawlFrequency(EffortField effort, CatchParameters parameters) {
    this.effort = effort;
    this.parameters = parameters;
    for (Trawl trawl : TRAWLS) {
      perYear[trawl.ordinal()] = byPeriod(trawl, Redistribution.YEARLY);
    }
  }

  /** NaN where the effort is unknown. */
  public double perYear(Trawl trawl, IcesRectangle rectangle) {
    return effort.isKnown(rectangle) ? perYear[trawl.ordinal()][rectangle.index()] : Double.NaN;
  }

  /** NaN where the effort is unknown. */
  public double perYear(Gear gear, IcesRectangle rectangle) {
    double sum = 0;
    for (Trawl trawl : TRAWLS) {
      sum += trawl.gear() == gear ? perYear(trawl, rectangle) : 0;
    }
    return sum;
  }

  /** All periods of the first rectangle, then those of the second. */
  double[] byPeriod(Trawl trawl, Redistribution interval) {
    int periods = interval.periods();
    double[] passes = new double[IcesRectangle.COUNT * periods];
    for (int period = 0; period < periods; period++) {
      for (int month = 0; month < Months.COUNT; month++) {
        double km2PerHour =
            interval.shareOfMonth(period, month) * parameters.sweptKm2PerHour(trawl);
        if (km2PerHour > 0) {
          for (IcesRectangle rectangle : effort.grid().rectangles()) {
            passes[rectangle.index() * periods + period] +=
                km2PerHour
                    * effort.hours(trawl, month, rectangle)
                    / effort.grid().seaKm2(rectangle);
          }
        }
      }
    }
    return passes;
  }
}
