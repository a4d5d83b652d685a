package gadus.model.cod;

import static gadus.model.cod.LifeHistory.FIRST_SPAWNING_MONTH;
import static gadus.model.cod.LifeHistory.SPAWNING_MONTHS;
import static gadus.model.cod.Population.ADULT_AGE;
import static gadus.model.cod.Population.AGES;
import static gadus.model.cod.Population.GROUPS;
import static gadus.model.cod.Population.IMMATURE;
import static gadus.model.cod.Population.YOUNG;

import java.util.Arrays;

/**
 * What one more fish, of each group in each cell, adds to the SSB of a run's last year.
 *
 * <p>Each step of {@link Population} is linear in the numbers of fish, given their lengths. So the
 * values pass through a year backwards, by each step's transpose: a fish is worth what its
 * survivors and its eggs are worth. The fish that fishing kills in a month, times their value, then
 * give the cost of F in every cell, all for the price of one run. Stocks are closed, so a fish's
 * value is all in its own stock. Lengths and crowding are held as they were in the run, which
 * leaves out that fishing takes the faster growers first.
 */
final class ReproductiveValues implements Population.Watcher {
  private final Dynamics dynamics;
  private final Rates[] rates;
  private final int cells;

  // The year in hand: by month and cell, the moments before and after the month's deaths.
  private final double[][][] before;
  private final double[][][] after;

  /** By cell and group. */
  private double[][] values;

  private double[][] spare;

  ReproductiveValues(Dynamics dynamics) {
    this.dynamics = dynamics;
    rates = dynamics.habitat().rates();
    cells = dynamics.habitat().shelfCells();
    before = new double[12][cells][3 * GROUPS];
    after = new double[12][cells][3 * GROUPS];
    values = new double[cells][GROUPS];
    spare = new double[cells][GROUPS];
  }

  @Override
  public void see(int month, boolean atEnd, double[][] moments) {
    for (int cell = 0; cell < cells; cell++) {
      System.arraycopy(moments[cell], 0, (atEnd ? after : before)[month][cell], 0, 3 * GROUPS);
    }
  }

  /**
   * Starts from the watched year's count of spawners, and goes back to its 1 January.
   *
   * @param counted by cell, the share of its SSB that counts
   */
  void fromSsb(double[] counted, double[][] ages) {
    for (int cell = 0; cell < cells; cell++) {
      for (int age = 0; age < AGES; age++) {
        values[cell][age] = counted[cell] * perFish(before[0][cell], age, rates[cell].weightT, 0);
      }
    }
    unmove(0);
    unmature(ages);
  }

  /**
   * Goes back through the watched year, which began with {@code ages} and left {@code young}.
   *
   * @return by month and cell, the tonnes that one more unit of F would cost
   */
  double[][] through(CodYear.Drivers drivers, double[][] ages, double[] young) {
    drivers.anchoring().undo(dynamics, young, values);
    unage();
    double[][] costT = new double[12][];
    double[][] ofSettlers = new double[SPAWNING_MONTHS][cells];
    for (int month = 11; month >= 0; month--) {
      drivers.followed().settlers.addValues(values, YOUNG, month, ofSettlers);
      int spawningMonth = month - FIRST_SPAWNING_MONTH;
      if (spawningMonth == SPAWNING_MONTHS - 1) {
        for (double[] ofGroups : values) {
          System.arraycopy(ofGroups, 0, ofGroups, IMMATURE, GROUPS - IMMATURE);
        }
      }
      if (spawningMonth >= 0 && spawningMonth < SPAWNING_MONTHS) {
        double[] ofEgg =
            dynamics
                .dispersal()
                .get()
                .eggValues(spawningMonth, ofSettlers[spawningMonth], drivers.followed());
        int batch = Dispersal.middleBatch(spawningMonth);
        unspawn(after[month], ofEgg, Population.shareLaid(batch, spawningMonth, true));
        costT[month] = unsurvive(month);
        unspawn(before[month], ofEgg, Population.shareLaid(batch, spawningMonth, false));
      } else {
        costT[month] = unsurvive(month);
      }
      unmove(month);
    }
    unmature(ages);
    return costT;
  }

  private void unage() {
    for (double[] ofGroups : values) {
      Arrays.fill(ofGroups, YOUNG, IMMATURE, ofGroups[0]);
      Arrays.fill(ofGroups, IMMATURE, GROUPS, 0);
      System.arraycopy(ofGroups, 1, ofGroups, 0, AGES - 1);
    }
  }

  private void unspawn(double[][] moments, double[] ofEgg, double shareLaid) {
    for (int cell = 0; cell < cells; cell++) {
      for (int age = 0; age < AGES; age++) {
        values[cell][age] +=
            ofEgg[cell] * shareLaid * perFish(moments[cell], age, rates[cell].eggsPerSpawner, 0);
      }
    }
  }

  private double[] unsurvive(int month) {
    double[] costT = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      double halfMonthQ = dynamics.habitat().growthPerYear()[cell] * Rates.MONTH_YEARS / 2;
      double[] start = before[month][cell];
      for (int group = 0; group < GROUPS; group++) {
        double survivorsT = values[cell][group] * Moments.fish(after[month][cell], group);
        costT[cell] +=
            survivorsT
                * perFish(start, group, rates[cell].selectivity, halfMonthQ)
                * Rates.MONTH_YEARS;
        values[cell][group] = survivorsT == 0 ? 0 : survivorsT / Moments.fish(start, group);
      }
    }
    return costT;
  }

  private void unmove(int month) {
    double[][] later = values;
    dynamics.habitat().settledDrift().get(month / 3).meanAtDestinations(later, spare);
    values = spare;
    spare = later;
  }

  private void unmature(double[][] ages) {
    dynamics.habitat().spawning().reversed().gather(values, AGES);
    for (int cell = 0; cell < cells; cell++) {
      for (int age = 0; age < ADULT_AGE - 1; age++) {
        double mature = perFish(ages[age], cell, rates[cell].maturity, 0);
        values[cell][age] =
            mature * values[cell][age] + (1 - mature) * values[cell][IMMATURE + age];
      }
    }
  }

  /** For the mean fish of a group, once it has grown a little more. */
  private static double perFish(double[] moments, int at, RateTable table, double grownQ) {
    return Moments.fish(moments, at) > 0 ? table.at(Moments.meanQ(moments, at) + grownQ) : 0;
  }
}
