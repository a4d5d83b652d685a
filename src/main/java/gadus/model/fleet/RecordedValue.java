package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Landings;
import gadus.model.grid.IcesRectangle;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Recorded landings as a mean year's value, by fleet, rectangle and country.
 *
 * <p>A row is worth what the file says, or else its tonnes at the market's price. One that names no
 * fleet is shared between the fleets by the catch that they are expected to make there: a fleet's
 * share of that species' landings, times the share of the fleet's hours that falls in the
 * rectangle. Where none of those fleets has hours, as with small boats that VMS misses, the shares
 * of the landings alone decide.
 */
public final class RecordedValue {
  private static final int YEARS = 3;

  private final EffortField effort;
  private final Market market;
  private final double[] totalHours;
  private final NavigableSet<Integer> years = new TreeSet<>();
  private final Set<IcesRectangle> rectangles = new HashSet<>();
  private final SortedMap<String, double[][]> eurByCountry = new TreeMap<>();
  private double northSeaCodT;

  /**
   * Takes each dataset's last three years. Where datasets overlap, the first has the rectangle.
   *
   * @param effort must cover the domain
   */
  public RecordedValue(List<Landings> datasets, Market market, EffortField effort) {
    this.effort = effort;
    this.market = market;
    totalHours = effort.fleets().all().stream().mapToDouble(effort::totalHours).toArray();
    for (Landings dataset : datasets) {
      List<Integer> last =
          dataset.rows().stream()
              .map(Landings.Row::year)
              .distinct()
              .sorted(Comparator.reverseOrder())
              .limit(YEARS)
              .toList();
      years.addAll(last);
      Set<IcesRectangle> taken = Set.copyOf(rectangles);
      for (Landings.Row row : dataset.rows()) {
        if (last.contains(row.year())
            && !taken.contains(row.rectangle())
            && effort.grid().seaKm2(row.rectangle()) > 0) {
          add(row, 1.0 / last.size());
        }
      }
    }
  }

  private void add(Landings.Row row, double weight) {
    Market.Price price = market.find(row.faoCode()).orElse(null);
    FleetSet named = effort.fleets().named(row.fleet()).orElse(null);
    double eur =
        Double.isNaN(row.valueEur()) && price != null
            ? row.tonnes() * price.eurPerT()
            : row.valueEur();
    // With no price and no fleet, a value is most likely that of pelagic fish.
    if (Double.isNaN(eur) || (named == null && (price == null || !row.fleet().isEmpty()))) {
      return;
    }
    IcesRectangle r = row.rectangle();
    rectangles.add(r);
    if (row.faoCode().equals("COD")
        && ReportingArea.of(r) == ReportingArea.NORTH_SEA
        && row.tonnes() > 0) {
      northSeaCodT += weight * row.tonnes();
    }
    List<Fleet> fleets = named == null ? effort.fleets().all() : effort.fleets().in(named);
    ToDoubleFunction<Fleet> landed =
        f -> price == null ? 1 : price.shares().getOrDefault(f.id(), 0.0);
    ToDoubleFunction<Fleet> here =
        f -> Takings.hours(effort, f, r) / Math.max(1, totalHours[f.index()]);
    double[][] into =
        eurByCountry.computeIfAbsent(
            row.country(), c -> new double[totalHours.length][IcesRectangle.COUNT]);
    for (var key :
        List.<ToDoubleFunction<Fleet>>of(
            f -> landed.applyAsDouble(f) * here.applyAsDouble(f), landed, here, f -> 1)) {
      double sum = fleets.stream().mapToDouble(key).sum();
      if (sum > 0) {
        fleets.forEach(
            f -> into[f.index()][r.index()] += weight * eur * key.applyAsDouble(f) / sum);
        return;
      }
    }
  }

  /** Empty when there are no datasets. */
  public NavigableSet<Integer> years() {
    return Collections.unmodifiableNavigableSet(years);
  }

  /** Whether any row with a value is of this rectangle. */
  public boolean covers(IcesRectangle rectangle) {
    return rectangles.contains(rectangle);
  }

  public double eur(Fleet fleet, IcesRectangle rectangle) {
    return eurByCountry.keySet().stream()
        .mapToDouble(country -> eur(country, fleet, rectangle))
        .sum();
  }

  Set<String> countries() {
    return eurByCountry.keySet();
  }

  double eur(String country, Fleet fleet, IcesRectangle rectangle) {
    double[][] values = eurByCountry.get(country);
    return values == null ? 0 : values[fleet.index()][rectangle.index()];
  }

  /** In subarea 4, in the mean year. */
  double northSeaCodT() {
    return northSeaCodT;
  }
}
