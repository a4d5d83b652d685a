package gadus.model.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.data.Rig;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One year's fishing by rectangle, fleet and month: the one thing that a closure changes. Where a
 * fleet's hours are unknown its fishing is assumed even, and is counted in km² of sea.
 *
 * <p>Some of a fleet's hours are told apart: those of its small inshore boats, and those of each
 * country. Scaling and displacement are linear, so the same map moves the whole and each part, and
 * vessels keep their size and flag wherever they go.
 */
public final class EffortField {
  /** The groups of trawls, for which the results give totals. */
  public static final List<Gear> TRAWLS = List.of(Gear.BEAM, Gear.OTTER);

  private final Coverage coverage;

  // Each is by fleet, then Monthly.
  private final double[][] hours;
  private final double[][] inshoreHours;
  private final double[][] evenKm2;
  private final SortedMap<String, double[][]> countryHours;

  /**
   * What the effort data speak for. The sets are by index.
   *
   * @param toldApart the fleets that their groups' hours leave out
   * @param inshoreShare of a rectangle's hours, those of small boats, in a group that has them
   */
  record Coverage(
      SeaGrid grid,
      Fleets fleets,
      BitSet rectangles,
      BitSet recordedFleets,
      BitSet toldApart,
      ToDoubleFunction<IcesRectangle> inshoreShare) {
    Coverage with(Fleets table, BitSet recorded) {
      return new Coverage(grid, table, rectangles, recorded, toldApart, inshoreShare);
    }
  }

  private EffortField(
      Coverage coverage,
      double[][] hours,
      double[][] inshoreHours,
      double[][] evenKm2,
      SortedMap<String, double[][]> countryHours) {
    this.coverage = coverage;
    this.hours = hours;
    this.inshoreHours = inshoreHours;
    this.evenKm2 = evenKm2;
    this.countryHours = countryHours;
  }

  static EffortField of(
      Coverage coverage, double[][] hours, SortedMap<String, double[][]> countryHours) {
    double[][] inshoreHours = new double[hours.length][Monthly.SIZE];
    double[][] evenKm2 = new double[hours.length][Monthly.SIZE];
    var field = new EffortField(coverage, hours, inshoreHours, evenKm2, countryHours);
    for (Fleet fleet : coverage.fleets.all()) {
      boolean hasSmallBoats =
          coverage.fleets.first(fleet.group()).hasSmallBoats() || fleet.hasSmallBoats();
      // A fleet with no hours in a whole region still has its share of the assessed F there.
      Set<Region> fished =
          coverage.grid.rectangles().stream()
              .filter(r -> field.hours(fleet, r) > 0)
              .map(Region::nearest)
              .collect(toSet());
      for (IcesRectangle r : coverage.grid.rectangles()) {
        double share = hasSmallBoats ? coverage.inshoreShare.applyAsDouble(r) : 0;
        boolean placed = field.isKnown(r) && fished.contains(Region.nearest(r));
        for (int month = 0; month < Months.COUNT; month++) {
          int at = Monthly.at(month, r);
          inshoreHours[fleet.index()][at] = share * hours[fleet.index()][at];
          evenKm2[fleet.index()][at] = placed ? 0 : coverage.grid.seaKm2(r);
        }
      }
    }
    return field;
  }

  public SeaGrid grid() {
    return coverage.grid;
  }

  public Fleets fleets() {
    return coverage.fleets;
  }

  /** Whether the effort data cover a rectangle. */
  public boolean isKnown(IcesRectangle rectangle) {
    return coverage.rectangles.get(rectangle.index());
  }

  /**
   * In a year. NaN where they are unknown, which for a fleet with no record is everywhere. A
   * group's hours leave out any fleet that the data tell apart from it.
   */
  public double hours(FleetSet set, IcesRectangle rectangle) {
    return known(set, rectangle, f -> Monthly.overYear(hours[f.index()], rectangle));
  }

  /** In month 0 to 11; zero where they are unknown. */
  public double hours(Fleet fleet, int month, IcesRectangle rectangle) {
    return hours[fleet.index()][Monthly.at(month, rectangle)];
  }

  /** Whether a fleet's hours are known anywhere. */
  public boolean isKnown(Fleet fleet) {
    return coverage.recordedFleets.get(fleet.index());
  }

  /** The fleets whose hours a set's hours are. */
  public List<Fleet> counted(FleetSet set) {
    return fleets().in(set).stream().filter(fleet -> counts(set, fleet)).toList();
  }

  /** Those that are known. */
  public double totalHours(FleetSet set) {
    return counted(set, fleet -> Arrays.stream(hours[fleet.index()]).sum());
  }

  /** With one of the fleet's rigs, in month 0 to 11; zero where they are unknown. */
  public double hours(Fleet fleet, Rig rig, int month, IcesRectangle rectangle) {
    int at = Monthly.at(month, rectangle);
    double inshore = inshoreHours[fleet.index()][at];
    return switch (rig.ground()) {
      case INSHORE -> inshore;
      case ANY -> hours[fleet.index()][at];
      case NORTH, SOUTH ->
          rig.ground().holds(rectangle) ? Math.max(0, hours[fleet.index()][at] - inshore) : 0;
    };
  }

  /** Empty when the effort data name none. Hours with no country are listed under "". */
  public List<String> countries() {
    return List.copyOf(countryHours.keySet());
  }

  /** One country's hours, in a year. */
  public double hours(String country, FleetSet set, IcesRectangle rectangle) {
    return counted(set, f -> Monthly.overYear(hoursOf(country)[f.index()], rectangle));
  }

  /** The hours that closures take from a rectangle in a year. */
  public double hoursUnder(ClosedShares closed, FleetSet set, IcesRectangle rectangle) {
    return known(set, rectangle, fleet -> under(closed, hours, fleet, rectangle));
  }

  /** Those of both groups of trawls, in the whole sea. */
  public double trawlHoursUnder(ClosedShares closed) {
    return grid().rectangles().stream()
        .filter(r -> closed.everClosed(r) > 0)
        .flatMapToDouble(r -> TRAWLS.stream().mapToDouble(group -> hoursUnder(closed, group, r)))
        .filter(Double::isFinite)
        .sum();
  }

  /** The hours of one country that closures take from a rectangle. */
  public double hoursUnder(
      ClosedShares closed, String country, FleetSet set, IcesRectangle rectangle) {
    return counted(set, fleet -> under(closed, hoursOf(country), fleet, rectangle));
  }

  /** Each fleet's effort times its own scale, or else its group's, or else 1. */
  public EffortField scaled(Map<? extends FleetSet, Double> scales) {
    return scales.values().stream().allMatch(s -> s == 1)
        ? this
        : map(times(scales), times(scales));
  }

  /** Each rectangle's effort times a factor of its own. */
  EffortField scaledBy(Attraction factor) {
    BiFunction<Fleet, double[], double[]> times =
        (fleet, values) -> {
          double[] factors =
              IcesRectangle.all().stream().mapToDouble(r -> factor.of(fleet, r)).toArray();
          return IntStream.range(0, values.length)
              .mapToDouble(at -> values[at] * factors[at % factors.length])
              .toArray();
        };
    return map(times, times);
  }

  /**
   * With another field's hours, in the known rectangles, for each fleet that has none of its own.
   */
  public EffortField filledFrom(EffortField other) {
    double[][] filled = hours.clone();
    BitSet recorded = (BitSet) coverage.recordedFleets.clone();
    recorded.or(other.coverage.recordedFleets);
    SortedMap<String, double[][]> countries = new TreeMap<>(countryHours);
    double[][] unnamed =
        countryHours.getOrDefault("", new double[hours.length][Monthly.SIZE]).clone();
    for (Fleet fleet : fleets().all()) {
      if (!isKnown(fleet)) {
        double[] borrowed = new double[Monthly.SIZE];
        Arrays.setAll(
            borrowed,
            at ->
                coverage.rectangles.get(at % IcesRectangle.COUNT)
                    ? other.hours[fleet.index()][at]
                    : 0);
        filled[fleet.index()] = borrowed;
        unnamed[fleet.index()] = borrowed;
      }
    }
    if (!countries.isEmpty()) {
      countries.put("", unnamed);
    }
    return of(coverage.with(fleets(), recorded), filled, countries);
  }

  /**
   * As Piet et al. saw them: all of a group's hours are fished with the rigs of its first fleet.
   */
  public EffortField asPaperTrawls() {
    List<Fleet> paper =
        fleets().all().stream()
            .map(
                f ->
                    f.withRigs(
                        coverage.toldApart.get(f.index()) || !TRAWLS.contains(f.group())
                            ? List.of()
                            : fleets().first(f.group()).rigs()))
            .toList();
    return new EffortField(
        coverage.with(new Fleets(paper), coverage.recordedFleets),
        hours,
        inshoreHours,
        evenKm2,
        countryHours);
  }

  /** The same sea and fleets, with no data. */
  public EffortField unknown() {
    var none = new Coverage(grid(), fleets(), new BitSet(), new BitSet(), new BitSet(), r -> 0);
    return of(none, new double[hours.length][Monthly.SIZE], new TreeMap<>());
  }

  /** Turns effort in another unit into hours, by a factor for each fleet or group. */
  public EffortField inHours(Map<? extends FleetSet, Double> hoursPerUnit) {
    return map(times(hoursPerUnit), (fleet, even) -> even);
  }

  private static BiFunction<Fleet, double[], double[]> times(
      Map<? extends FleetSet, Double> given) {
    Map<FleetSet, Double> factors = Map.copyOf(given);
    return (fleet, values) -> {
      double factor = factors.getOrDefault(fleet, factors.getOrDefault(fleet.group(), 1.0));
      return Arrays.stream(values).map(value -> value * factor).toArray();
    };
  }

  /** The year's mean of the fishing that is assumed even: 1 in the baseline, or 0 with hours. */
  public double evenRate(Fleet fleet, IcesRectangle rectangle) {
    return Months.mean(month -> evenRate(fleet, month, rectangle));
  }

  private double evenRate(Fleet fleet, int month, IcesRectangle rectangle) {
    double km2 = evenKm2[fleet.index()][Monthly.at(month, rectangle)];
    return km2 == 0 ? 0 : km2 / grid().seaKm2(rectangle);
  }

  /**
   * The same hours each month, shared over the known rectangles in proportion to a weight. A fleet
   * whose weights are all zero stays where it is.
   */
  public EffortField spreadBy(Attraction attraction) {
    return map((fleet, values) -> spread(values, fleet, attraction), (fleet, even) -> even);
  }

  /**
   * What the cod model needs of this field.
   *
   * @param clearedKm2PerHour the area that a rig sweeps in an hour, times −ln(1 − R) of large cod
   */
  public FishingField fishing(ToDoubleFunction<Rig> clearedKm2PerHour) {
    double[][] rates = new double[hours.length][Monthly.SIZE];
    for (Fleet fleet : fleets().all()) {
      if (!fleet.sweeps()) {
        for (IcesRectangle r : grid().rectangles()) {
          for (int month = 0; month < Months.COUNT; month++) {
            rates[fleet.index()][Monthly.at(month, r)] =
                hours(fleet, month, r) / Months.shareOfYear(month) / grid().seaKm2(r);
          }
        }
      }
      for (Rig rig : fleet.rigs()) {
        for (int month = 0; month < Months.COUNT; month++) {
          double perYear = clearedKm2PerHour.applyAsDouble(rig) / Months.shareOfYear(month);
          for (IcesRectangle r : grid().rectangles()) {
            rates[fleet.index()][Monthly.at(month, r)] +=
                perYear * hours(fleet, rig, month, r) / grid().seaKm2(r);
          }
        }
      }
    }
    return new FishingField(
        fleets(), (fleet, month, r) -> rates[fleet.index()][Monthly.at(month, r)], this::evenRate);
  }

  /** Not to be changed. */
  double[] monthlyHours(Fleet fleet) {
    return hours[fleet.index()];
  }

  /** Not to be changed. */
  double[] monthlyInshoreHours(Fleet fleet) {
    return inshoreHours[fleet.index()];
  }

  /** Not to be changed. */
  double[] monthlyEvenKm2(Fleet fleet) {
    return evenKm2[fleet.index()];
  }

  /** Applies one linear map to every kind of hours, and another to the fishing that is even. */
  EffortField map(
      BiFunction<Fleet, double[], double[]> ofHours, BiFunction<Fleet, double[], double[]> ofEven) {
    return map(ofHours, ofHours, ofEven);
  }

  /** The same, where the small boats have a map of their own. */
  EffortField map(
      BiFunction<Fleet, double[], double[]> ofHours,
      BiFunction<Fleet, double[], double[]> ofInshore,
      BiFunction<Fleet, double[], double[]> ofEven) {
    SortedMap<String, double[][]> countries = new TreeMap<>();
    countryHours.forEach((country, values) -> countries.put(country, byFleet(values, ofHours)));
    return new EffortField(
        coverage,
        byFleet(hours, ofHours),
        byFleet(inshoreHours, ofInshore),
        byFleet(evenKm2, ofEven),
        countries);
  }

  private double[][] byFleet(double[][] values, BiFunction<Fleet, double[], double[]> map) {
    return fleets().all().stream()
        .map(fleet -> map.apply(fleet, values[fleet.index()]))
        .toArray(double[][]::new);
  }

  private double known(FleetSet set, IcesRectangle rectangle, ToDoubleFunction<Fleet> figure) {
    boolean recorded = fleets().sum(set, f -> isKnown(f) ? 1 : 0) > 0;
    return recorded && isKnown(rectangle) ? counted(set, figure) : Double.NaN;
  }

  private double counted(FleetSet set, ToDoubleFunction<Fleet> figure) {
    return fleets().sum(set, fleet -> counts(set, fleet) ? figure.applyAsDouble(fleet) : 0);
  }

  private boolean counts(FleetSet set, Fleet fleet) {
    return !(set instanceof Gear && coverage.toldApart.get(fleet.index()));
  }

  private double[] spread(double[] values, Fleet fleet, Attraction attraction) {
    List<IcesRectangle> grounds = grid().rectangles().stream().filter(this::isKnown).toList();
    double weights = grounds.stream().mapToDouble(r -> attraction.of(fleet, r)).sum();
    if (weights == 0) {
      return values;
    }
    double[] spread = new double[Monthly.SIZE];
    for (int month = 0; month < Months.COUNT; month++) {
      double total = Arrays.stream(values, Monthly.at(month, 0), Monthly.at(month + 1, 0)).sum();
      for (IcesRectangle rectangle : grounds) {
        spread[Monthly.at(month, rectangle)] = total * attraction.of(fleet, rectangle) / weights;
      }
    }
    return spread;
  }

  private double[][] hoursOf(String country) {
    return requireNonNull(countryHours.get(country), country);
  }

  private static double under(
      ClosedShares closed, double[][] values, Fleet fleet, IcesRectangle rectangle) {
    double[] shares = closed.of(fleet).ofEffort;
    double sum = 0;
    for (int month = 0; month < Months.COUNT; month++) {
      int at = Monthly.at(month, rectangle);
      sum += shares[at] * values[fleet.index()][at];
    }
    return sum;
  }
}
