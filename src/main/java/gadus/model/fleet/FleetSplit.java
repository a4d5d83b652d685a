package gadus.model.fleet;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Shares the effort that names only a group between that group's fleets, as they are thought to
 * share it in each rectangle. The shares are today's, and serve for every year.
 *
 * @param mwHours a fleet's modelled effort in a rectangle; only the ratios within a group matter
 */
public record FleetSplit(Fleets fleets, Attraction mwHours) {
  /** A smooth share is nowhere zero. Below this a fleet is taken to be absent. */
  private static final double LEAST_SHARE = 0.02;

  /**
   * The same effort with a fleet in every row. Rows that name no fleet of the table are dropped.
   * Where the data tell a fleet apart from its group, as shrimpers, it gets none of the group's.
   */
  public Effort apply(Effort effort) {
    return split(effort, fleet -> 1);
  }

  /** The same for amounts in MW-hours, which each fleet's mean power turns into hours. */
  public Effort ofMwHours(List<Effort.Row> rows) {
    return split(new Effort(rows, Effort.HOURS, false), fleet -> fleet.powerKw() / 1000);
  }

  /** The hours of the trawls under their groups' keys, without the fleets that are told apart. */
  public Effort byGroup(Effort split) {
    List<Effort.Row> rows = new ArrayList<>();
    for (Effort.Row row : split.rows()) {
      Fleet fleet = fleets.find(row.fleet()).orElseThrow();
      if (EffortField.TRAWLS.contains(fleet.group())) {
        boolean apart = split.meshKnown() && !fleet.inGroupHours();
        rows.add(as(row, fleet.group(), apart ? 0 : row.amount()));
      }
    }
    return new Effort(rows, split.unit(), split.meshKnown());
  }

  private Effort split(Effort effort, ToDoubleFunction<Fleet> unitsPerHour) {
    Map<String, FleetSet> named = Maps.uniqueIndex(fleets.choices(), FleetSet::key);
    boolean toldApart =
        effort.meshKnown()
            || effort.rows().stream()
                .anyMatch(
                    row -> named.get(row.fleet()) instanceof Fleet fleet && !fleet.inGroupHours());
    Table<String, IcesRectangle, Map<Fleet, Double>> shares = HashBasedTable.create();
    List<Effort.Row> rows = new ArrayList<>();
    for (Effort.Row row : effort.rows()) {
      FleetSet set = named.get(row.fleet());
      if (set != null) {
        shares
            .row(row.fleet())
            .computeIfAbsent(row.rectangle(), r -> shares(set, r, toldApart, unitsPerHour))
            .forEach(
                (f, share) ->
                    rows.add(as(row, f, row.amount() * share / unitsPerHour.applyAsDouble(f))));
      }
    }
    return new Effort(rows, effort.unit(), toldApart);
  }

  /** They sum to one. */
  private Map<Fleet, Double> shares(
      FleetSet set, IcesRectangle r, boolean toldApart, ToDoubleFunction<Fleet> unitsPerHour) {
    List<Fleet> members =
        fleets.in(set).stream()
            .filter(f -> set instanceof Fleet || f.inGroupHours() || !toldApart)
            .toList();
    double all = members.stream().mapToDouble(fleet -> mwHours.of(fleet, r)).sum();
    Map<Fleet, Double> weights = new LinkedHashMap<>();
    for (Fleet fleet : members) {
      if (mwHours.of(fleet, r) > LEAST_SHARE * all) {
        weights.put(
            fleet, mwHours.of(fleet, r) / fleet.powerKw() * unitsPerHour.applyAsDouble(fleet));
      }
    }
    double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
    weights.replaceAll((fleet, weight) -> weight / sum);
    return weights.isEmpty() ? Map.of(members.get(0), 1.0) : weights;
  }

  private static Effort.Row as(Effort.Row row, FleetSet set, double amount) {
    return new Effort.Row(
        row.year(), row.quarter(), row.rectangle(), set.key(), row.country(), amount);
  }
}
