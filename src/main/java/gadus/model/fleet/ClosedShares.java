package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.grid.IcesRectangle;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;

/**
 * How much of each rectangle is closed, by fleet and month, weighted by the days that are closed.
 */
public final class ClosedShares {
  private static final Shares OPEN = new Shares();

  public static final ClosedShares NONE =
      new ClosedShares(fleet -> OPEN, new double[IcesRectangle.COUNT]);

  private final Function<Fleet, Shares> byFleet;
  private final double[] everClosed;

  /** One fleet's, laid out as {@link Monthly} says. */
  static final class Shares {
    final double[] ofEffort = new double[Monthly.SIZE];
    final double[] ofSea = new double[Monthly.SIZE];
  }

  ClosedShares(Function<Fleet, Shares> byFleet, double[] everClosed) {
    this.byFleet = byFleet;
    this.everClosed = everClosed;
  }

  /** Whole rectangles, which need no overlay. */
  public static ClosedShares ofRectangles(
      Collection<IcesRectangle> rectangles, Set<FleetSet> gears, Season season) {
    Shares shares = new Shares();
    double[] everClosed = new double[IcesRectangle.COUNT];
    for (int month = 0; month < Months.COUNT; month++) {
      double share = season.shareOf(month);
      for (IcesRectangle rectangle : rectangles) {
        shares.ofEffort[Monthly.at(month, rectangle)] = share;
        shares.ofSea[Monthly.at(month, rectangle)] = share;
        everClosed[rectangle.index()] = 1;
      }
    }
    return new ClosedShares(fleet -> fleet.isIn(gears) ? shares : OPEN, everClosed);
  }

  /** The share of a fleet's effort that is under a closure, in month 0 to 11. */
  public double ofEffort(Fleet fleet, int month, IcesRectangle rectangle) {
    return of(fleet).ofEffort[Monthly.at(month, rectangle)];
  }

  /** The share of the sea that is closed to any fleet on any day. */
  public double everClosed(IcesRectangle rectangle) {
    return everClosed[rectangle.index()];
  }

  Shares of(Fleet fleet) {
    return byFleet.apply(fleet);
  }
}
