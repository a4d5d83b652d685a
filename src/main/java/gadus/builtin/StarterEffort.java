package gadus.builtin;

import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.fleet.FleetSplit;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/**
 * The modelled effort of every fleet over the whole domain.
 *
 * @param year that of the VMS layers that it was fitted to
 * @param mwHoursPerKm2 the logs of these, by the fleets and groups that those layers name
 * @param shares the log odds of a fleet's share of its group's MW-hours; the group's first fleet
 *     has what the others leave
 */
public record StarterEffort(
    int year,
    SortedMap<String, ShelfSurface> mwHoursPerKm2,
    SortedMap<String, ShelfSurface> shares) {
  /** A smooth surface is nowhere zero; a rectangle with less than this share gets nothing. */
  private static final double LEAST_SHARE = 5e-5;

  public FleetSplit split(Fleets fleets) {
    double[][] table = new double[fleets.size()][IcesRectangle.COUNT];
    for (IcesRectangle r : BuiltInSea.grid().rectangles()) {
      for (Fleet fleet : fleets.all()) {
        table[fleet.index()][r.index()] =
            mwHours(fleet.id(), r) + mwHours(fleet.group().key(), r) * share(fleets, fleet, r);
      }
    }
    return new FleetSplit(fleets, (fleet, r) -> table[fleet.index()][r.index()]);
  }

  /** In hours, with a row for every rectangle with sea. A fleet with no surface has no rows. */
  public Effort effort(FleetSplit split) {
    List<IcesRectangle> sea = BuiltInSea.grid().rectangles();
    List<Effort.Row> rows = new ArrayList<>();
    for (String key : mwHoursPerKm2.keySet()) {
      double[] amounts = sea.stream().mapToDouble(r -> mwHours(key, r)).toArray();
      double least = LEAST_SHARE * Arrays.stream(amounts).sum();
      for (int i = 0; i < amounts.length; i++) {
        rows.add(new Effort.Row(year, 0, sea.get(i), key, "", amounts[i] < least ? 0 : amounts[i]));
      }
    }
    return new Effort(split.ofMwHours(rows).rows(), Effort.HOURS, true);
  }

  private double mwHours(String key, IcesRectangle r) {
    ShelfSurface surface = mwHoursPerKm2.get(key);
    return surface == null ? 0 : BuiltInSea.grid().seaKm2(r) * surface.exp(r);
  }

  private double share(Fleets fleets, Fleet fleet, IcesRectangle r) {
    return fleet.equals(fleets.first(fleet.group()))
        ? Math.max(0, 1 - fleets.sum(fleet.group(), other -> fitted(other, r)))
        : fitted(fleet, r);
  }

  private double fitted(Fleet fleet, IcesRectangle r) {
    ShelfSurface odds = shares.get(fleet.id());
    return odds == null ? 0 : 1 - 1 / (1 + odds.exp(r));
  }
}
