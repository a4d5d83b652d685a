package gadus.model.cod;

import static gadus.model.cod.LifeHistory.FIRST_SPAWNING_MONTH;
import static gadus.model.cod.LifeHistory.SPAWNING_MONTHS;

import gadus.model.Cancellation;
import gadus.model.ocean.TransferMatrix;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The settled cod, advanced a year at a time (eq. A9-A10, A17-A19, A28-A33, A38-A42).
 *
 * <p>The paper has hundreds of length classes in a cell. A year class is narrow in length, so here
 * it is its {@link Moments}. The tests hold this to a literal Appendix A.
 *
 * <p>Eq. A29 sets the mature share afresh every year, so adults are kept apart from the rest only
 * from 1 January to the end of spawning.
 */
final class Population {
  /** The oldest age gathers all older fish. */
  static final int AGES = 15;

  /** Fish of this age and older are all mature. */
  static final int ADULT_AGE = 9;

  // A cell's groups: the ages from 1; the young of the year by month of spawning; and, while the
  // first groups hold only adults, the immature fish of each age.
  static final int YOUNG = AGES;
  static final int IMMATURE = YOUNG + SPAWNING_MONTHS;
  static final int GROUPS = IMMATURE + ADULT_AGE - 1;

  /** Is shown each cell's groups at the start and the end of a month's deaths. */
  interface Watcher {
    void see(int month, boolean atEnd, double[][] moments);
  }

  private final Habitat habitat;
  private final Rates[] rates;
  private final Survival survival;
  private final Watcher watcher;

  /** By cell, the moments of its groups. They lie side by side because they all move alike. */
  private double[][] cells;

  private double[][] spare;

  /** The state on 1 January: for each age from 1, its moments by cell. */
  Population(Habitat habitat, double[][] ages) {
    this(habitat, ages, (month, atEnd, moments) -> {});
  }

  Population(Habitat habitat, double[][] ages, Watcher watcher) {
    this.habitat = habitat;
    this.watcher = watcher;
    rates = habitat.rates();
    survival = new Survival(habitat, GROUPS);
    cells = new double[habitat.shelfCells()][3 * GROUPS];
    spare = new double[habitat.shelfCells()][3 * GROUPS];
    for (int cell = 0; cell < cells.length; cell++) {
      for (int age = 0; age < AGES; age++) {
        System.arraycopy(ages[age], 3 * cell, cells[cell], 3 * age, 3);
      }
    }
  }

  double[][] ages() {
    double[][] ages = new double[AGES][3 * cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      for (int age = 0; age < AGES; age++) {
        System.arraycopy(cells[cell], 3 * age, ages[age], 3 * cell, 3);
      }
    }
    return ages;
  }

  /** On 1 January, the fish of one age in a cell. Ages are counted from 0, for age 1. */
  double fish(int age, int cell) {
    return Moments.fish(cells[cell], age);
  }

  /** By cell, the fish of age 1. */
  double[] young() {
    return Arrays.stream(cells).mapToDouble(moments -> Moments.fish(moments, 0)).toArray();
  }

  /** The weight of those that will mature. */
  double ssbT(int age, int cell) {
    double ssbT = 0;
    for (int side = -1; side <= 1 && fish(age, cell) > 0; side += 2) {
      double q = Moments.meanQ(cells[cell], age) + side * Moments.sdQ(cells[cell], age);
      double mature = age + 1 >= ADULT_AGE ? 1 : rates[cell].maturity.at(q);
      ssbT += fish(age, cell) / 2 * mature * rates[cell].weightT.at(q);
    }
    return ssbT;
  }

  void scale(int age, int cell, double factor) {
    Moments.scale(cells[cell], age, factor);
  }

  /** Runs a year under the F of fully selected fish, by month and cell. */
  Census advance(Conditions conditions, double[][] fishing) {
    Census census = new Census(cells.length);
    Settlers settlers = census.settlers;
    Plankton plankton = new Plankton(habitat, conditions, settlers.nursery(habitat, survival));
    return advance(
        conditions,
        fishing,
        census,
        month -> {
          plankton.advance(month, census.eggs);
          settlers.endMonth(month);
          settlers.addTo(cells, YOUNG, month, null);
        });
  }

  /** The same, with the young taken from a baseline's year in place of following the plankton. */
  Census advance(Conditions conditions, double[][] fishing, Census baseline, Dispersal dispersal) {
    Census census = new Census(cells.length);
    double[][] ratios = new double[SPAWNING_MONTHS][cells.length];
    return advance(
        conditions,
        fishing,
        census,
        month -> {
          int spawningMonth = month - FIRST_SPAWNING_MONTH;
          if (spawningMonth >= 0 && spawningMonth < SPAWNING_MONTHS) {
            ratios[spawningMonth] = dispersal.ratio(spawningMonth, census.eggs, baseline);
          }
          baseline.settlers.addTo(cells, YOUNG, month, ratios);
        });
  }

  private Census advance(
      Conditions conditions, double[][] fishing, Census census, IntConsumer settle) {
    mature();
    int groups = GROUPS;
    for (int month = 0; month < 12; month++) {
      Cancellation.check();
      move(habitat.settledDrift().get(month / 3), groups);
      if (month == 0) {
        count(census);
      }
      int spawningMonth = month - FIRST_SPAWNING_MONTH;
      boolean spawning = spawningMonth >= 0 && spawningMonth < SPAWNING_MONTHS;
      if (spawning) {
        spawn(census.eggs, spawningMonth, false);
      }
      watcher.see(month, false, cells);
      survive(
          groups, fishing[month], conditions.capacityT(), census.fishableT[month], census.catchT);
      watcher.see(month, true, cells);
      if (spawning) {
        spawn(census.eggs, spawningMonth, true);
      }
      if (spawningMonth == SPAWNING_MONTHS - 1) {
        rejoin();
        groups = IMMATURE;
      }
      settle.accept(month);
    }
    age();
    return census;
  }

  private void mature() {
    for (int cell = 0; cell < cells.length; cell++) {
      Arrays.fill(cells[cell], 3 * IMMATURE, 3 * GROUPS, 0);
      for (int age = 0; age < ADULT_AGE - 1; age++) {
        split(cells[cell], age, rates[cell].maturity);
      }
    }
    habitat.spawning().gather(cells, 3 * AGES);
  }

  /** The longer fish of an age are the likelier to be mature. */
  private static void split(double[] moments, int age, RateTable maturity) {
    double half = Moments.fish(moments, age) / 2;
    if (half > 0) {
      double mean = Moments.meanQ(moments, age);
      double sd = Moments.sdQ(moments, age);
      Moments.scale(moments, age, 0);
      for (int side = -1; side <= 1; side += 2) {
        double q = mean + side * sd;
        double share = maturity.at(q);
        Moments.add(moments, age, half * share, q);
        Moments.add(moments, IMMATURE + age, half * (1 - share), q);
      }
    }
  }

  private void rejoin() {
    for (double[] moments : cells) {
      for (int i = 0; i < 3 * (GROUPS - IMMATURE); i++) {
        moments[i] += moments[3 * IMMATURE + i];
      }
    }
  }

  private void move(TransferMatrix drift, int groups) {
    double[][] before = cells;
    drift.move(before, spare, 3 * groups);
    cells = spare;
    spare = before;
  }

  private void survive(
      int groups, double[] fishing, double[] capacityT, double[] fishableT, double[] catchT) {
    for (int cell = 0; cell < cells.length; cell++) {
      fishableT[cell] = survival.month(cell, cells[cell], groups, fishing[cell], capacityT[cell]);
      catchT[cell] += fishing[cell] * Rates.MONTH_YEARS * fishableT[cell];
    }
  }

  private void count(Census census) {
    for (int cell = 0; cell < cells.length; cell++) {
      double[] moments = cells[cell];
      RateTable weightT = rates[cell].weightT;
      census.ssbT[cell] = sum(moments, 0, AGES, weightT);
      census.biomassT[cell] = census.ssbT[cell] + sum(moments, IMMATURE, GROUPS, weightT);
      census.recruits[cell] = Moments.fish(moments, 0) + Moments.fish(moments, IMMATURE);
    }
  }

  /** Egg production is taken as linear between the start and the end of the month. */
  private void spawn(double[][] eggs, int spawningMonth, boolean atEnd) {
    double[] perSeason = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      perSeason[cell] = sum(cells[cell], 0, AGES, rates[cell].eggsPerSpawner);
    }
    for (int batch = 0; batch < Plankton.BATCHES; batch++) {
      double weight = shareLaid(batch, spawningMonth, atEnd);
      if (weight > 0) {
        double[] laid = eggs[batch];
        for (int cell = 0; cell < perSeason.length; cell++) {
          laid[cell] += weight * perSeason[cell];
        }
      }
    }
  }

  /** Of a season's eggs, those of a batch that are credited to one end of a month. */
  static double shareLaid(int batch, int spawningMonth, boolean atEnd) {
    double elapsed = Plankton.releaseMonths(batch) - spawningMonth;
    return elapsed >= 0 && elapsed < 1 ? (atEnd ? elapsed : 1 - elapsed) / Plankton.BATCHES : 0;
  }

  private static double sum(double[] moments, int fromGroup, int toGroup, RateTable perFish) {
    double sum = 0;
    for (int group = fromGroup; group < toGroup; group++) {
      double fish = Moments.fish(moments, group);
      if (fish > 0) {
        double each = 1 / fish;
        double mean = moments[3 * group + 1] * each;
        double sd = Moments.sdQ(mean, moments[3 * group + 2] * each);
        sum += fish * (perFish.at(mean - sd) + perFish.at(mean + sd));
      }
    }
    return sum / 2;
  }

  private void age() {
    for (double[] moments : cells) {
      for (int k = 0; k < 3; k++) {
        moments[3 * (AGES - 2) + k] += moments[3 * (AGES - 1) + k];
      }
      System.arraycopy(moments, 0, moments, 3, 3 * (AGES - 1));
      Arrays.fill(moments, 0, 3, 0);
      for (int i = 3 * YOUNG; i < 3 * IMMATURE; i++) {
        moments[i % 3] += moments[i];
        moments[i] = 0;
      }
    }
  }
}
