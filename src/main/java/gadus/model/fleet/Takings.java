package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathArrays;

/**
 * A year's landed value, by fleet, rectangle and country.
 *
 * <p>The value at risk from a closure is what the closed ground landed: each rectangle's value
 * times the share of the fleet's hours there that are closed. Displaced hours win some of it back.
 * The boats were free to go to their new ground before, and chose not to, so an hour earns the
 * lesser of the old ground's rate and the new one's. Arrivals never outnumber departures, so no
 * closure can raise a fleet's value. Every ground's arrivals are taken to come from all the closed
 * grounds alike, which is rough for closures that lie far apart. The fish do not respond: this is
 * the first year, before any stock has grown.
 */
public final class Takings {
  private final EffortField effort;

  /** By fleet, then rectangle index. */
  private final double[][] eur;

  /** The part of that which each named country has. */
  private final SortedMap<String, double[][]> countryShares;

  /** The arrays are by fleet, then rectangle index, and are not to be changed afterwards. */
  Takings(EffortField effort, double[][] eur, SortedMap<String, double[][]> countryShares) {
    this.effort = effort;
    this.eur = eur;
    this.countryShares = countryShares;
  }

  /** NaN everywhere. */
  public static Takings unknown(EffortField effort) {
    double[][] eur = new double[effort.fleets().size()][IcesRectangle.COUNT];
    Arrays.stream(eur).forEach(row -> Arrays.fill(row, Double.NaN));
    return new Takings(effort, eur, new TreeMap<>());
  }

  public double valueEur(FleetSet set) {
    return effort.fleets().sum(set, fleet -> Arrays.stream(eur[fleet.index()]).sum());
  }

  public double valueEur(FleetSet set, IcesRectangle rectangle) {
    return effort.fleets().sum(set, fleet -> eur[fleet.index()][rectangle.index()]);
  }

  /** What the closed ground landed. */
  public double atRiskEur(ClosedShares closed, FleetSet set) {
    return effort.fleets().sum(set, fleet -> Arrays.stream(atRisk(closed, fleet)).sum());
  }

  public double atRiskEur(ClosedShares closed, FleetSet set, IcesRectangle rectangle) {
    return effort.fleets().sum(set, fleet -> atRisk(closed, fleet, rectangle));
  }

  /** The same by country. The part that no input gives to a country is under "". */
  public SortedMap<String, Double> atRiskByCountry(ClosedShares closed, FleetSet set) {
    return byCountry(set, fleet -> atRisk(closed, fleet));
  }

  public SortedMap<String, Double> valueByCountry(FleetSet set) {
    return byCountry(set, fleet -> eur[fleet.index()]);
  }

  /** In one rectangle. */
  public SortedMap<String, Double> valueByCountry(Fleet fleet, IcesRectangle rectangle) {
    SortedMap<String, Double> values = new TreeMap<>();
    countryShares.forEach(
        (country, shares) ->
            values.put(
                country, shares[fleet.index()][rectangle.index()] * valueEur(fleet, rectangle)));
    values.values().removeIf(value -> value == 0);
    return values;
  }

  /** With each fleet's effort times its own scale, or else its group's. */
  public Takings scaled(Map<FleetSet, Double> scales) {
    return with(
        effort.scaled(scales),
        fleet -> {
          double scale = scales.getOrDefault(fleet, scales.getOrDefault(fleet.group(), 1.0));
          return Arrays.stream(eur[fleet.index()]).map(value -> value * scale).toArray();
        });
  }

  /** Once the closures have turned this effort into {@code moved}. */
  public Takings after(ClosedShares closed, EffortField moved) {
    return with(
        moved,
        fleet -> {
          double[] value = eur[fleet.index()].clone();
          for (IcesRectangle r : effort.grid().rectangles()) {
            if (hours(effort, fleet, r) == 0 && effort.evenRate(fleet, r) == 0) {
              value[r.index()] *= 1 - closedShare(closed, fleet, r);
            }
          }
          move(value, field -> r -> hours(field, fleet, r), moved);
          move(value, field -> r -> field.evenRate(fleet, r) * field.grid().seaKm2(r), moved);
          return value;
        });
  }

  /** Follows one measure of fishing: hours, or where those are unknown the km² fished evenly. */
  private void move(
      double[] value,
      Function<EffortField, ToDoubleFunction<IcesRectangle>> measure,
      EffortField moved) {
    List<Change> departures = new ArrayList<>();
    List<Change> arrivals = new ArrayList<>();
    for (IcesRectangle r : effort.grid().rectangles()) {
      double before = measure.apply(effort).applyAsDouble(r);
      double change = measure.apply(moved).applyAsDouble(r) - before;
      if (before > 0 && change != 0) {
        (change < 0 ? departures : arrivals)
            .add(new Change(r.index(), Math.abs(change), value[r.index()] / before));
      }
    }
    double all =
        Math.max(
            departures.stream().mapToDouble(Change::amount).sum(),
            arrivals.stream().mapToDouble(Change::amount).sum());
    for (Change from : departures) {
      value[from.index] = Math.max(0, value[from.index] - from.amount * from.eurPerUnit);
      for (Change to : arrivals) {
        value[to.index] += to.amount * from.amount / all * Math.min(from.eurPerUnit, to.eurPerUnit);
      }
    }
  }

  private record Change(int index, double amount, double eurPerUnit) {}

  private double[] atRisk(ClosedShares closed, Fleet fleet) {
    return IcesRectangle.all().stream().mapToDouble(r -> atRisk(closed, fleet, r)).toArray();
  }

  private double atRisk(ClosedShares closed, Fleet fleet, IcesRectangle r) {
    double value = eur[fleet.index()][r.index()];
    return value > 0 && closed.everClosed(r) > 0 ? value * closedShare(closed, fleet, r) : 0;
  }

  /** Of a fleet's year in a rectangle. */
  public double closedShare(ClosedShares closed, Fleet fleet, IcesRectangle r) {
    double hours = hours(effort, fleet, r);
    return hours > 0
        ? effort.hoursUnder(closed, fleet, r) / hours
        : Months.mean(month -> closed.ofEffort(fleet, month, r));
  }

  private SortedMap<String, Double> byCountry(FleetSet set, Function<Fleet, double[]> amounts) {
    SortedMap<String, Double> sums = new TreeMap<>();
    for (Fleet fleet : effort.fleets().in(set)) {
      double[] values = amounts.apply(fleet);
      countryShares.forEach(
          (country, shares) ->
              sums.merge(
                  country,
                  MathArrays.linearCombination(values, shares[fleet.index()]),
                  Double::sum));
    }
    sums.values().removeIf(sum -> sum == 0);
    return sums;
  }

  private Takings with(EffortField field, Function<Fleet, double[]> values) {
    return new Takings(
        field, effort.fleets().all().stream().map(values).toArray(double[][]::new), countryShares);
  }

  /** Zero where they are unknown. */
  static double hours(EffortField field, Fleet fleet, IcesRectangle rectangle) {
    return Monthly.overYear(field.monthlyHours(fleet), rectangle);
  }
}
