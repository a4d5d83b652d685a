package gadus.model.fleet;

import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * One year's fishing by rectangle, gear and month: the one thing that a closure changes. Where a
 * gear's hours are unknown its fishing is assumed even, and is counted in km² of sea.
 */
public final class EffortField {
  /** The gears that have hours. */
  public static final List<Gear> TRAWLS = List.of(Gear.BEAM, Gear.OTTER);

  private final SeaGrid grid;
  private final BitSet known;
  private final double[][] hours;
  private final double[] eurocutterHours;
  private final double[][] evenKm2;
  private final SortedMap<String, double[][]> countryHours;

  private EffortField(
      SeaGrid grid,
      BitSet known,
      double[][] hours,
      double[] eurocutterHours,
      double[][] evenKm2,
      SortedMap<String, double[][]> countryHours) {
    this.grid = grid;
    this.known = known;
    this.hours = hours;
    this.eurocutterHours = eurocutterHours;
    this.evenKm2 = evenKm2;
    this.countryHours = countryHours;
  }

  /** The arrays are by trawl gear, then {@link Monthly}. */
  static EffortField of(
      SeaGrid grid,
      BitSet known,
      double[][] hours,
      SortedMap<String, double[][]> countryHours,
      ToDoubleFunction<IcesRectangle> eurocutterShare) {
    double[] eurocutterHours = new double[Monthly.SIZE];
    double[][] evenKm2 = new double[Gear.values().length][Monthly.SIZE];
    for (IcesRectangle rectangle : grid.rectangles()) {
      double share = eurocutterShare.applyAsDouble(rectangle);
      for (int month = 0; month < Months.COUNT; month++) {
        int at = Monthly.at(month, rectangle);
        eurocutterHours[at] = share * hours[Gear.BEAM.ordinal()][at];
      }
    }
    var field = new EffortField(grid, known, hours, eurocutterHours, evenKm2, countryHours);
    for (Gear gear : Gear.values()) {
      Arrays.stream(Region.values()).forEach(region -> field.assumeEven(gear, region));
    }
    return field;
  }

  /** A gear with no hours in a whole region still has its share of the assessed F there. */
  private void assumeEven(Gear gear, Region region) {
    List<IcesRectangle> rectangles =
        grid.rectangles().stream().filter(r -> Region.nearest(r) == region).toList();
    boolean fishes = rectangles.stream().anyMatch(r -> hours(gear, r) > 0);
    for (IcesRectangle rectangle : rectangles) {
      for (int month = 0; month < Months.COUNT; month++) {
        evenKm2[gear.ordinal()][Monthly.at(month, rectangle)] =
            fishes && isKnown(rectangle) ? 0 : grid.seaKm2(rectangle);
      }
    }
  }

  public SeaGrid grid() {
    return grid;
  }

  /** Whether the effort data cover a rectangle. */
  public boolean isKnown(IcesRectangle rectangle) {
    return known.get(rectangle.index());
  }

  /** In a year. NaN where they are unknown, which for other gears is everywhere. */
  public double hours(Gear gear, IcesRectangle rectangle) {
    return gear != Gear.OTHER && isKnown(rectangle)
        ? Monthly.overYear(hours[gear.ordinal()], rectangle)
        : Double.NaN;
  }

  /** The known hours of a trawl gear. */
  public double totalHours(Gear gear) {
    return Arrays.stream(hours[gear.ordinal()]).sum();
  }

  /** In month 0 to 11; zero where they are unknown. */
  public double hours(Trawl trawl, int month, IcesRectangle rectangle) {
    int at = Monthly.at(month, rectangle);
    double all = hours[trawl.gear().ordinal()][at];
    return switch (trawl) {
      case OTTER -> all;
      case EUROCUTTER -> eurocutterHours[at];
      case BEAM_SOUTH, BEAM_NORTH ->
          trawl == Trawl.largeBeamIn(rectangle) ? Math.max(0, all - eurocutterHours[at]) : 0;
    };
  }

  /** Empty when the effort data name none. Hours with no country are listed under "". */
  public List<String> countries() {
    return List.copyOf(countryHours.keySet());
  }

  /** One country's hours of a trawl gear, in a year. */
  public double hours(String country, Gear gear, IcesRectangle rectangle) {
    return Monthly.overYear(hoursOf(country)[gear.ordinal()], rectangle);
  }

  /** The hours of a trawl gear that closures take from a rectangle in a year. */
  public double hoursUnder(ClosedShares closed, Gear gear, IcesRectangle rectangle) {
    return isKnown(rectangle) ? under(closed, hours, gear, rectangle) : Double.NaN;
  }

  /** The same, of one country. */
  public double hoursUnder(
      ClosedShares closed, String country, Gear gear, IcesRectangle rectangle) {
    return under(closed, hoursOf(country), gear, rectangle);
  }

  /** Every gear's effort times its scale, which is 1 where none is given. */
  public EffortField scaled(Map<Gear, Double> scales) {
    return scales.values().stream().allMatch(s -> s == 1)
        ? this
        : map(times(scales), times(scales));
  }

  /** Turns effort in another unit into hours, by a factor for each trawl gear. */
  public EffortField inHours(Map<Gear, Double> hoursPerUnit) {
    return map(times(hoursPerUnit), times(Map.of()));
  }

  private static BiFunction<Gear, double[], double[]> times(Map<Gear, Double> factors) {
    return (gear, values) -> {
      double factor = factors.getOrDefault(gear, 1.0);
      return Arrays.stream(values).map(value -> value * factor).toArray();
    };
  }

  /** The year's mean of the fishing that is assumed even: 1 in the baseline, or 0 with hours. */
  public double evenRate(Gear gear, IcesRectangle rectangle) {
    double rate = 0;
    for (int month = 0; month < Months.COUNT; month++) {
      rate += Months.days(month) * evenRate(gear, month, rectangle);
    }
    return rate / Months.DAYS_IN_YEAR;
  }

  private double evenRate(Gear gear, int month, IcesRectangle rectangle) {
    double km2 = evenKm2[gear.ordinal()][Monthly.at(month, rectangle)];
    return km2 == 0 ? 0 : km2 / grid.seaKm2(rectangle);
  }

  /** Cheaper to displace, for callers that do so many times. */
  public EffortField withoutCountries() {
    return new EffortField(grid, known, hours, eurocutterHours, evenKm2, new TreeMap<>());
  }

  /**
   * The same hours each month, shared over the known rectangles in proportion to a weight. A gear
   * whose weights are all zero stays where it is.
   */
  public EffortField spreadBy(Attraction attraction) {
    return map((gear, values) -> spread(values, gear, attraction), times(Map.of()));
  }

  /**
   * What the cod model needs of this field.
   *
   * @param clearedKm2PerHour the area that a trawl sweeps in an hour, times −ln(1 − R) of large cod
   */
  public FishingField fishing(ToDoubleFunction<Trawl> clearedKm2PerHour) {
    double[][] rates = new double[Gear.values().length][Monthly.SIZE];
    for (Trawl trawl : Trawl.values()) {
      for (int month = 0; month < Months.COUNT; month++) {
        double perYear = clearedKm2PerHour.applyAsDouble(trawl) / Months.shareOfYear(month);
        for (IcesRectangle rectangle : grid.rectangles()) {
          rates[trawl.gear().ordinal()][Monthly.at(month, rectangle)] +=
              perYear * hours(trawl, month, rectangle) / grid.seaKm2(rectangle);
        }
      }
    }
    return new FishingField() {
      @Override
      public double sweptRate(Gear gear, int month, IcesRectangle rectangle) {
        return rates[gear.ordinal()][Monthly.at(month, rectangle)];
      }

      @Override
      public double evenRate(Gear gear, int month, IcesRectangle rectangle) {
        return EffortField.this.evenRate(gear, month, rectangle);
      }
    };
  }

  /** Not to be changed. */
  double[] monthlyHours(Gear gear) {
    return hours[gear.ordinal()];
  }

  /** Not to be changed. */
  double[] monthlyEvenKm2(Gear gear) {
    return evenKm2[gear.ordinal()];
  }

  /** Applies one linear map to every kind of hours, so that vessels keep their size and flag. */
  EffortField map(
      BiFunction<Gear, double[], double[]> ofHours, BiFunction<Gear, double[], double[]> ofEven) {
    SortedMap<String, double[][]> countries = new TreeMap<>();
    countryHours.forEach((country, values) -> countries.put(country, byGear(values, ofHours)));
    return new EffortField(
        grid,
        known,
        byGear(hours, ofHours),
        ofHours.apply(Gear.BEAM, eurocutterHours),
        byGear(evenKm2, ofEven),
        countries);
  }

  private static double[][] byGear(double[][] values, BiFunction<Gear, double[], double[]> map) {
    double[][] mapped = new double[values.length][];
    Arrays.setAll(mapped, gear -> map.apply(Gear.values()[gear], values[gear]));
    return mapped;
  }

  private double[] spread(double[] values, Gear gear, Attraction attraction) {
    List<IcesRectangle> grounds = grid.rectangles().stream().filter(this::isKnown).toList();
    double weights = grounds.stream().mapToDouble(r -> attraction.of(gear, r)).sum();
    if (weights == 0) {
      return values;
    }
    double[] spread = new double[Monthly.SIZE];
    for (int month = 0; month < Months.COUNT; month++) {
      double total = Arrays.stream(values, Monthly.at(month, 0), Monthly.at(month + 1, 0)).sum();
      for (IcesRectangle rectangle : grounds) {
        spread[Monthly.at(month, rectangle)] = total * attraction.of(gear, rectangle) / weights;
      }
    }
    return spread;
  }

  private double[][] hoursOf(String country) {
    double[][] values = countryHours.get(country);
    if (values == null) {
      throw new IllegalArgumentException("the effort has no country " + country);
    }
    return values;
  }

  private static double under(
      ClosedShares closed, double[][] values, Gear gear, IcesRectangle rectangle) {
    double sum = 0;
    for (int month = 0; month < Months.COUNT; month++) {
      sum +=
          closed.ofEffort(gear, month, rectangle)
              * values[gear.ordinal()][Monthly.at(month, rectangle)];
    }
    return sum;
  }
}
