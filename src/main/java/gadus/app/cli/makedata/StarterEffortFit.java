package gadus.app.cli.makedata;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.StarterEffort;
import gadus.model.data.Fleet;
import gadus.model.fleet.ReportingArea;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Fits the starter effort. The VMS layers give the MW-hours of each group of trawls but not of its
 * fleets, so the fleets' shares come from effort by mesh size where there is any, and elsewhere
 * from landings by mesh size, at the tonnes per MW-hour that each fleet has where both are known.
 *
 * @param mwHours of the VMS layers, by the key of a fleet or group, and rectangle
 * @param hours by fleet and rectangle
 * @param landingsT by fleet and rectangle
 */
record StarterEffortFit(
    Table<String, IcesRectangle, Double> mwHours,
    Table<String, IcesRectangle, Double> hours,
    Table<String, IcesRectangle, Double> landingsT) {

  /** Seas with no records by rectangle. ICES WGMIXFISH's kW-days of 2023 are 94% small-meshed. */
  private static final Set<ReportingArea> SMALL_MESHED =
      Set.of(
          ReportingArea.SKAGERRAK, ReportingArea.KATTEGAT_AND_BELTS, ReportingArea.EASTERN_CHANNEL);

  private static final Map<String, Double> SMALL_MESHED_SHARES =
      Map.of("otter_whitefish", 0.06, "otter_nephrops", 0.94);

  /** Of the mean effort, added to each rectangle's weight: past years fished other grounds. */
  private static final double LEAST_WEIGHT = 0.1;

  StarterEffort fit(int year) {
    // Deep water with no squares is unfished. Shelf with none, as off the Faroes, is beyond the
    // layers.
    SeaGrid grid = BuiltInSea.grid();
    List<IcesRectangle> covered =
        grid.rectangles().stream()
            .filter(r -> mwHours.containsColumn(r) || grid.shelfKm2(r) == 0)
            .toList();
    var starter = new StarterEffort(year, new TreeMap<>(), new TreeMap<>());
    for (String key : mwHours.rowKeySet()) {
      starter.mwHoursPerKm2().put(key, ShelfFit.ofDensity(covered, r -> at(mwHours, key, r)));
      List<Fleet> fleets = BuiltInFleet.fleets().in(BuiltInFleet.fleets().named(key).orElseThrow());
      double least =
          LEAST_WEIGHT
              * covered.stream().mapToDouble(r -> at(mwHours, key, r)).average().orElseThrow();
      for (Fleet fleet : fleets.subList(1, fleets.size())) {
        Map<IcesRectangle, Double> shares = shares(fleet, fleets);
        starter
            .shares()
            .put(
                fleet.id(),
                ShelfFit.ofShare(
                    List.copyOf(shares.keySet()),
                    r -> shares.getOrDefault(r, 0.0),
                    r -> at(mwHours, key, r) + least));
      }
    }
    return starter;
  }

  /** Of its group's MW-hours, where anything is known of that. */
  private Map<IcesRectangle, Double> shares(Fleet fleet, List<Fleet> group) {
    Map<Fleet, Double> perT = Maps.toMap(group, this::mwHoursPerT);
    Map<IcesRectangle, Double> shares = new TreeMap<>();
    for (IcesRectangle r : BuiltInSea.grid().rectangles()) {
      ReportingArea area = ReportingArea.of(r);
      Stream.<ToDoubleFunction<Fleet>>of(
              f -> SMALL_MESHED.contains(area) ? SMALL_MESHED_SHARES.getOrDefault(f.id(), 0.0) : 0,
              f -> area == ReportingArea.NORTH_SEA ? at(hours, f.id(), r) * f.powerKw() : 0,
              f -> at(landingsT, f.id(), r) * perT.getOrDefault(f, 0.0),
              // A fleet that the landings miss, as shrimpers, is taken to keep to the North Sea.
              f ->
                  area != ReportingArea.NORTH_SEA
                          && !landingsT.containsRow(fleet.id())
                          && !f.equals(fleet)
                      ? 1
                      : 0)
          .mapToDouble(
              amount -> amount.applyAsDouble(fleet) / group.stream().mapToDouble(amount).sum())
          .filter(Double::isFinite)
          .findFirst()
          .ifPresent(share -> shares.put(r, share));
    }
    return shares;
  }

  private double mwHoursPerT(Fleet fleet) {
    Set<IcesRectangle> both =
        Sets.intersection(hours.row(fleet.id()).keySet(), landingsT.row(fleet.id()).keySet());
    double tonnes = both.stream().mapToDouble(r -> at(landingsT, fleet.id(), r)).sum();
    double mw = fleet.powerKw() / 1000;
    return tonnes > 0
        ? mw * both.stream().mapToDouble(r -> at(hours, fleet.id(), r)).sum() / tonnes
        : 0;
  }

  private static double at(
      Table<String, IcesRectangle, Double> table, String key, IcesRectangle r) {
    return table.row(key).getOrDefault(r, 0.0);
  }
}
