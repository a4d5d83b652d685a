package gadus.model.fleet;

import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;
import java.util.Collection;
import java.util.Set;

/**
 * How much of each rectangle is closed, by gear and month, weighted by the days that are closed.
 */
public final class ClosedShares {
  public static final ClosedShares NONE = new ClosedShares();

  final double[][] ofEffort = new double[Gear.values().length][Monthly.SIZE];
  final double[][] ofSea = new double[Gear.values().length][Monthly.SIZE];
  final double[] everClosed = new double[IcesRectangle.COUNT];

  ClosedShares() {}

  /** Whole rectangles, which need no overlay. */
  public static ClosedShares ofRectangles(
      Collection<IcesRectangle> rectangles, Set<Gear> gears, Season season) {
    ClosedShares shares = new ClosedShares();
    for (int month = 0; month < Months.COUNT; month++) {
      double share = season.shareOf(month);
      for (Gear gear : gears) {
        for (IcesRectangle rectangle : rectangles) {
          shares.ofEffort[gear.ordinal()][Monthly.at(month, rectangle)] = share;
          shares.ofSea[gear.ordinal()][Monthly.at(month, rectangle)] = share;
          shares.everClosed[rectangle.index()] = 1;
        }
      }
    }
    return shares;
  }

  /** The share of a gear's effort that is under a closure, in month 0 to 11. */
  public double ofEffort(Gear gear, int month, IcesRectangle rectangle) {
    return ofEffort[gear.ordinal()][Monthly.at(month, rectangle)];
  }

  /** The share of the sea that is closed to any gear on any day. */
  public double everClosed(IcesRectangle rectangle) {
    return everClosed[rectangle.index()];
  }
}
