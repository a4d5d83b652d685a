package gadus.model.sweptarea;

import static gadus.model.sweptarea.TrawlFrequency.TRAWLS;

import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Trawl;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;

/**
 * What a year's trawling takes from one species. Every gear here is beam or otter. F is the sum
 * over the year of −frequency × ln(1 − R), averaged by biomass, and NaN where effort is unknown.
 */
public final class StockMortality {
  private final SpeciesBiomass stock;
  private final TrawlFrequency frequency;

  /** −ln(1 − R), by class and trawl. */
  final double[][] rates;

  /** Summed over the rectangles, by gear and class. */
  final double[][] fTimesTonnes;

  private final double[][] caughtT;
  private final double[][] landedT;
  private final double[][] caughtByClassT;

  StockMortality(SpeciesBiomass stock, TrawlFrequency frequency) {
    this.stock = stock;
    this.frequency = frequency;
    int gears = EffortField.TRAWLS.size();
    rates = new double[stock.classes.size()][];
    fTimesTonnes = new double[gears][stock.classes.size()];
    caughtT = new double[gears][stock.rectangles.length];
    landedT = new double[gears][stock.rectangles.length];
    caughtByClassT = new double[gears][stock.classes.size()];
  }

  void add(Gear gear, int classIndex, int place, double tonnes, double landedShare) {
    caughtT[gear.ordinal()][place] += tonnes;
    landedT[gear.ordinal()][place] += tonnes * landedShare;
    caughtByClassT[gear.ordinal()][classIndex] += tonnes;
  }

  public SpeciesBiomass stock() {
    return stock;
  }

  public Species species() {
    return stock.species();
  }

  /** Of the biomass at the start of the year; never over 100. */
  public double removedPct() {
    return Math.min(100, removedPct(Gear.BEAM) + removedPct(Gear.OTTER));
  }

  public double removedPct(Gear gear) {
    return 100 * caughtT(gear) / stock.tonnes();
  }

  public double caughtT(Gear gear) {
    return Arrays.stream(caughtT[gear.ordinal()]).sum();
  }

  /** It can pass the rectangle's biomass, which other rectangles keep refilling. */
  public double caughtT(Gear gear, IcesRectangle rectangle) {
    int place = stock.placeOf(rectangle);
    return place < 0 ? 0 : caughtT[gear.ordinal()][place];
  }

  public double caughtT(Gear gear, int lengthCm) {
    int i = stock.classOf(lengthCm);
    return i < 0 ? 0 : caughtByClassT[gear.ordinal()][i];
  }

  public double discardedT(Gear gear) {
    return Math.max(0, caughtT(gear) - landedT(gear));
  }

  public double landedT(Gear gear) {
    return Arrays.stream(landedT[gear.ordinal()]).sum();
  }

  public double landedT(Gear gear, IcesRectangle rectangle) {
    int place = stock.placeOf(rectangle);
    return place < 0 ? 0 : landedT[gear.ordinal()][place];
  }

  /** Over all lengths and rectangles. */
  public double f(Gear gear) {
    return Arrays.stream(fTimesTonnes[gear.ordinal()]).sum() / stock.tonnes();
  }

  /** Over the rectangles, for one of the stock's lengths. */
  public double f(Gear gear, int lengthCm) {
    int i = classOf(lengthCm);
    return fTimesTonnes[gear.ordinal()][i] / stock.classes.get(i).totalT;
  }

  /** Over the lengths in a rectangle, or those of the whole stock where it has no fish. */
  public double f(Gear gear, IcesRectangle rectangle) {
    int place = stock.placeOf(rectangle);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < rates.length; i++) {
      SpeciesBiomass.LengthClass fish = stock.classes.get(i);
      double weight = place < 0 ? fish.totalT : fish.tonnesAt(place);
      sum += weight * classF(gear, rectangle, i);
      weights += weight;
    }
    return sum / weights;
  }

  /** In a rectangle, for one of the stock's lengths. */
  public double f(Gear gear, IcesRectangle rectangle, int lengthCm) {
    return classF(gear, rectangle, classOf(lengthCm));
  }

  private int classOf(int lengthCm) {
    int i = stock.classOf(lengthCm);
    if (i < 0) {
      throw new IllegalArgumentException(species().name() + " has no fish of " + lengthCm + " cm");
    }
    return i;
  }

  private double classF(Gear gear, IcesRectangle rectangle, int classIndex) {
    double sum = 0;
    for (Trawl trawl : TRAWLS) {
      if (trawl.gear() == gear) {
        sum += frequency.perYear(trawl, rectangle) * rates[classIndex][trawl.ordinal()];
      }
    }
    return sum;
  }
}
