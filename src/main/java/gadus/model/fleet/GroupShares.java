package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Carries measures on the fleets over to a field that knows only the three groups, as the older cod
 * fits do. Each fleet counts for its part of its group's fishing on cod in a rectangle: its share
 * of the cod's F, spread over the sea as its hours are. So closing the dredges, which take no cod,
 * closes none of their group.
 */
public final class GroupShares {
  private final Fleets fleets;
  private final Fleets groups;

  /** By fleet and rectangle. */
  private final double[][] weights;

  public GroupShares(EffortField effort, Fleets groups) {
    this.groups = groups;
    fleets = effort.fleets();
    weights = new double[fleets.size()][IcesRectangle.COUNT];
    for (Fleet fleet : fleets.all()) {
      double total = effort.totalHours(fleet);
      for (IcesRectangle r : effort.grid().rectangles()) {
        double hours = effort.hours(fleet, r);
        weights[fleet.index()][r.index()] = hours > 0 ? fleet.codShare() * hours / total : 0;
      }
    }
  }

  public ClosedShares closed(ClosedShares byFleet) {
    List<ClosedShares.Shares> all = new ArrayList<>();
    for (Fleet group : groups.all()) {
      var shares = new ClosedShares.Shares();
      for (int at = 0; at < Monthly.SIZE; at++) {
        int cell = at;
        int rectangle = at % IcesRectangle.COUNT;
        if (fleets.sum(group.group(), fleet -> byFleet.of(fleet).ofSea[cell]) > 0) {
          shares.ofEffort[at] = mean(group, rectangle, fleet -> byFleet.of(fleet).ofEffort[cell]);
          shares.ofSea[at] = mean(group, rectangle, fleet -> byFleet.of(fleet).ofSea[cell]);
        }
      }
      all.add(shares);
    }
    return new ClosedShares(group -> all.get(group.index()), byFleet.everClosed);
  }

  /** The groups' field under scales that name fleets or groups. */
  public EffortField scaled(EffortField byGroup, Map<FleetSet, Double> scales) {
    ToDoubleFunction<Fleet> scale =
        f -> scales.getOrDefault(f, scales.getOrDefault(f.group(), 1.0));
    return byGroup.scaledBy((group, r) -> mean(group, r.index(), scale));
  }

  /** Where none of the group's fleets has hours, their shares of the cod's F are the weights. */
  private double mean(Fleet group, int rectangle, ToDoubleFunction<Fleet> figure) {
    boolean fished = fleets.sum(group.group(), f -> weights[f.index()][rectangle]) > 0;
    ToDoubleFunction<Fleet> weight = f -> fished ? weights[f.index()][rectangle] : f.codShare();
    return fleets.sum(group.group(), f -> weight.applyAsDouble(f) * figure.applyAsDouble(f))
        / fleets.sum(group.group(), weight);
  }
}
