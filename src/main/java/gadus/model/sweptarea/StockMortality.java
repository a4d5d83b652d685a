package gadus.model.sweptarea;

import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a year's trawling takes from one species. F is the sum over the year of −frequency × ln(1 −
 * R), times the level's catchability, averaged by biomass over the level's lengths. It is NaN where
 * effort is unknown.
 */
public final class StockMortality {
  private final SpeciesBiomass stock;
  private final TrawlFrequency frequency;

  /** −ln(1 − R), by class and tow. */
  final double[][] rates;

  /** Summed over the rectangles, by fleet and class. */
  final double[][] fTimesTonnes;

  /** The classes over which F is averaged. */
  private final int[] averaged;

  private final double[][] caughtT;
  private final double[][] landedT;
  private final double[][] caughtByClassT;

  StockMortality(SpeciesBiomass stock, TrawlFrequency frequency) {
    this.stock = stock;
    this.frequency = frequency;
    int[] lengthsCm = stock.lengthsCm();
    int[] inRange =
        IntStream.range(0, lengthsCm.length)
            .filter(i -> stock.level().averages(lengthsCm[i]))
            .toArray();
    averaged = inRange.length > 0 ? inRange : IntStream.range(0, lengthsCm.length).toArray();
    int fleets = frequency.fleets().size();
    rates = new double[stock.classes.size()][];
    fTimesTonnes = new double[fleets][stock.classes.size()];
    caughtT = new double[fleets][stock.rectangles.length];
    landedT = new double[fleets][stock.rectangles.length];
    caughtByClassT = new double[fleets][stock.classes.size()];
  }

  void add(int fleet, int classIndex, int place, double tonnes, double landedShare) {
    caughtT[fleet][place] += tonnes;
    landedT[fleet][place] += tonnes * landedShare;
    caughtByClassT[fleet][classIndex] += tonnes;
  }

  /** The sums are by fleet and rectangle index. */
  void addLandings(double[][] sumsT) {
    for (int fleet = 0; fleet < sumsT.length; fleet++) {
      for (int place = 0; place < stock.rectangles.length; place++) {
        sumsT[fleet][stock.rectangles[place]] += landedT[fleet][place];
      }
    }
  }

  public SpeciesBiomass stock() {
    return stock;
  }

  public Species species() {
    return stock.species();
  }

  /** Of the biomass at the start of the year; never over 100. */
  public double removedPct() {
    return capped(Gear.ALL.stream().mapToDouble(this::removedPct).sum());
  }

  /** Rounding can leave the catch of a whole stock a little either side of 100%. */
  static double capped(double pct) {
    return pct > 100 - 1e-11 ? 100 : pct;
  }

  public double removedPct(FleetSet set) {
    return 100 * caughtT(set) / stock.tonnes();
  }

  public double caughtT() {
    return Gear.ALL.stream().mapToDouble(this::caughtT).sum();
  }

  public double caughtT(FleetSet set) {
    return total(set, caughtT);
  }

  /** It can pass the rectangle's biomass, which other rectangles keep refilling. */
  public double caughtT(FleetSet set, IcesRectangle rectangle) {
    return total(set, caughtT, stock.placeOf(rectangle));
  }

  public double caughtT(FleetSet set, int lengthCm) {
    return total(set, caughtByClassT, stock.classOf(lengthCm));
  }

  public double discardedT(FleetSet set) {
    return Math.max(0, caughtT(set) - landedT(set));
  }

  public double landedT(FleetSet set) {
    return total(set, landedT);
  }

  public double landedT(FleetSet set, IcesRectangle rectangle) {
    return total(set, landedT, stock.placeOf(rectangle));
  }

  /** Over the rectangles. */
  public double f(FleetSet set) {
    return Arrays.stream(averaged).mapToDouble(i -> total(set, fTimesTonnes, i)).sum()
        / Arrays.stream(averaged).mapToDouble(i -> stock.classes.get(i).totalT).sum();
  }

  /** Over the rectangles, for one of the stock's lengths. */
  public double f(FleetSet set, int lengthCm) {
    int i = classOf(lengthCm);
    return total(set, fTimesTonnes, i) / stock.classes.get(i).totalT;
  }

  /** Over the lengths in a rectangle, or those of the whole stock where it has none of them. */
  public double f(FleetSet set, IcesRectangle rectangle) {
    int place = stock.placeOf(rectangle);
    boolean present =
        place >= 0
            && Arrays.stream(averaged).anyMatch(i -> stock.classes.get(i).tonnesAt(place) > 0);
    double sum = 0;
    double weights = 0;
    for (int i : averaged) {
      SpeciesBiomass.LengthClass fish = stock.classes.get(i);
      double weight = present ? fish.tonnesAt(place) : fish.totalT;
      sum += weight * classF(set, rectangle, i);
      weights += weight;
    }
    return sum / weights;
  }

  /** In a rectangle, for one of the stock's lengths. */
  public double f(FleetSet set, IcesRectangle rectangle, int lengthCm) {
    return classF(set, rectangle, classOf(lengthCm));
  }

  private int classOf(int lengthCm) {
    int i = stock.classOf(lengthCm);
    if (i < 0) {
      throw new IllegalArgumentException(species().name() + " has no fish of " + lengthCm + " cm");
    }
    return i;
  }

  private double classF(FleetSet set, IcesRectangle rectangle, int classIndex) {
    return frequency.weighted(set, rectangle, tow -> rates[classIndex][tow]);
  }

  private double total(FleetSet set, double[][] byFleet) {
    return frequency.fleets().sum(set, fleet -> sum(byFleet[fleet.index()]));
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Zero for an index below zero, which is a place or a class that the stock lacks. */
  private double total(FleetSet set, double[][] byFleet, int index) {
    return index < 0 ? 0 : frequency.fleets().sum(set, fleet -> byFleet[fleet.index()][index]);
  }
}
