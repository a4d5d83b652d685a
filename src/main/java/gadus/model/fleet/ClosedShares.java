package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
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
  final double[] everClosed;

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

  /**
   * What these closures take of the effort that earlier ones, which are among them, have left. The
   * closed sea stays that of them all, so that no effort moves into the earlier ones.
   *
   * @param added the later closures alone
   */
  public ClosedShares beyond(ClosedShares earlier, ClosedShares added, Fleets fleets) {
    List<Shares> all = new ArrayList<>();
    for (Fleet fleet : fleets.all()) {
      Shares now = of(fleet);
      Shares before = earlier.of(fleet);
      Shares more = new Shares();
      for (int at = 0; at < Monthly.SIZE; at++) {
        more.ofSea[at] = now.ofSea[at];
        more.ofEffort[at] =
            before.ofEffort[at] < 1
                ? ofRest(now.ofEffort[at], before.ofEffort[at])
                : ofRest(now.ofSea[at], before.ofSea[at]);
      }
      all.add(more);
    }
    return new ClosedShares(fleet -> all.get(fleet.index()), added.everClosed);
  }

  private static double ofRest(double now, double before) {
    return now - before < ClosureOverlay.ROUNDING ? 0 : (now - before) / (1 - before);
  }

  /** Whether no fleet loses any effort. */
  public boolean takesNothing(Fleets fleets) {
    return fleets.all().stream()
        .flatMapToDouble(fleet -> Arrays.stream(of(fleet).ofEffort))
        .allMatch(share -> share == 0);
  }

  Shares of(Fleet fleet) {
    return byFleet.apply(fleet);
  }
}
