package gadus.model.cod;

import static gadus.model.cod.LifeHistory.FIRST_SPAWNING_MONTH;
import static gadus.model.cod.LifeHistory.SPAWNING_MONTHS;

import gadus.model.Cancellation;
import gadus.model.ocean.TransferMatrix;
import java.util.Arrays;
import java.util.function.Function;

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
  private static final int ADULT_AGE = 9;

  private static final int YOUNG = 0;
  private static final int MIXED = YOUNG + SPAWNING_MONTHS;
  private static final int ADULTS = MIXED + AGES;
  private static final int GROUPS = ADULTS + AGES;

  /**
   * The moments of each group: the young of the year by month of spawning, then ages from 1, then
   * the adults of those ages while they are apart.
   */
  private final double[][] groups;

  private final boolean[] occupied = new boolean[GROUPS];
  private final Habitat habitat;
  private final Rates[] rates;
  private final Survival survival;
  private double[] spare;

  /** The state on 1 January: the moments of each age from 1. */
  Population(Habitat habitat, double[][] ages) {
    this.habitat = habitat;
    rates = habitat.rates();
    groups = new double[GROUPS][3 * habitat.shelfCells()];
    for (int age = 0; age < AGES; age++) {
      groups[MIXED + age] = ages[age].clone();
    }
    survival = new Survival(habitat, GROUPS);
    spare = new double[3 * habitat.shelfCells()];
  }

  double[][] ages() {
    return Arrays.stream(groups, MIXED, ADULTS).map(double[]::clone).toArray(double[][]::new);
  }

  /** On 1 January, the fish of one age in a cell. Ages are counted from 0, for age 1. */
  double fish(int age, int cell) {
    return Moments.fish(groups[MIXED + age], cell);
  }

  /** The weight of those that will mature. */
  double ssbT(int age, int cell) {
    double[] moments = groups[MIXED + age];
    double ssbT = 0;
    for (int side = -1; side <= 1 && fish(age, cell) > 0; side += 2) {
      double q = Moments.meanQ(moments, cell) + side * Moments.sdQ(moments, cell);
      double mature = age + 1 >= ADULT_AGE ? 1 : rates[cell].maturity.at(q);
      ssbT += fish(age, cell) / 2 * mature * rates[cell].weightT.at(q);
    }
    return ssbT;
  }

  void scale(int age, int cell, double factor) {
    Moments.scale(groups[MIXED + age], cell, factor);
  }

  /** Runs a year under the F of fully selected fish, by month and cell. */
  Census advance(Conditions conditions, double[][] fishing) {
    Cancellation.check();
    Census census = new Census(habitat.shelfCells());
    Plankton plankton = new Plankton(habitat, conditions, this::settle);
    mature();
    for (int month = 0; month < 12; month++) {
      move(habitat.settledDrift().get(month / 3));
      if (month == 0) {
        count(census);
      }
      int spawningMonth = month - FIRST_SPAWNING_MONTH;
      boolean spawning = spawningMonth >= 0 && spawningMonth < SPAWNING_MONTHS;
      if (spawning) {
        spawn(census.eggs, spawningMonth, false);
      }
      survival.month(groups, occupied, fishing[month], conditions.capacityT(), census, month);
      if (spawning) {
        spawn(census.eggs, spawningMonth, true);
      }
      if (spawningMonth == SPAWNING_MONTHS - 1) {
        for (int age = 0; age < AGES; age++) {
          merge(ADULTS + age, MIXED + age);
        }
      }
      plankton.advance(month, census.eggs);
    }
    age();
    return census;
  }

  private void mature() {
    for (int age = 0; age < AGES; age++) {
      if (age + 1 >= ADULT_AGE) {
        merge(MIXED + age, ADULTS + age);
      } else {
        split(groups[MIXED + age], groups[ADULTS + age]);
        occupied[MIXED + age] = true;
        occupied[ADULTS + age] = true;
      }
      habitat.spawning().gather(groups[ADULTS + age]);
    }
  }

  /** The longer fish of an age are the likelier to be mature. */
  private void split(double[] mixed, double[] adults) {
    for (int cell = 0; cell < habitat.shelfCells(); cell++) {
      double half = Moments.fish(mixed, cell) / 2;
      if (half > 0) {
        double mean = Moments.meanQ(mixed, cell);
        double sd = Moments.sdQ(mixed, cell);
        Moments.scale(mixed, cell, 0);
        for (int side = -1; side <= 1; side += 2) {
          double q = mean + side * sd;
          double share = rates[cell].maturity.at(q);
          Moments.add(adults, cell, half * share, q);
          Moments.add(mixed, cell, half * (1 - share), q);
        }
      }
    }
  }

  private void move(TransferMatrix drift) {
    for (int group = 0; group < GROUPS; group++) {
      if (occupied[group]) {
        double[] before = groups[group];
        drift.move(before, spare);
        groups[group] = spare;
        spare = before;
      }
    }
  }

  private void count(Census census) {
    addUp(ADULTS, GROUPS, table -> table.weightT, census.ssbT);
    addUp(MIXED, GROUPS, table -> table.weightT, census.biomassT);
    Arrays.setAll(
        census.recruits,
        cell -> Moments.fish(groups[MIXED], cell) + Moments.fish(groups[ADULTS], cell));
  }

  /** Egg production is taken as linear between the start and the end of the month. */
  private void spawn(double[][] eggs, int spawningMonth, boolean atEnd) {
    double[] perSeason = new double[habitat.shelfCells()];
    addUp(ADULTS, GROUPS, table -> table.eggsPerSpawner, perSeason);
    for (int batch = 0; batch < Plankton.BATCHES; batch++) {
      double elapsed = Plankton.releaseMonths(batch) - spawningMonth;
      if (elapsed >= 0 && elapsed < 1) {
        double weight = (atEnd ? elapsed : 1 - elapsed) / Plankton.BATCHES;
        for (int cell = 0; cell < perSeason.length; cell++) {
          eggs[batch][cell] += weight * perSeason[cell];
        }
      }
    }
  }

  private void addUp(int fromGroup, int toGroup, Function<Rates, RateTable> table, double[] sums) {
    for (int group = fromGroup; group < toGroup; group++) {
      double[] moments = groups[group];
      for (int cell = 0; cell < sums.length; cell++) {
        double fish = Moments.fish(moments, cell);
        if (fish > 0) {
          double mean = Moments.meanQ(moments, cell);
          double sd = Moments.sdQ(moments, cell);
          RateTable perFish = table.apply(rates[cell]);
          sums[cell] += fish * (perFish.at(mean - sd) + perFish.at(mean + sd)) / 2;
        }
      }
    }
  }

  /** The settled fish have already lived this month, so the newcomers are brought to its end. */
  private void settle(int batch, int cell, double fish, double q, double yearsLeftInMonth) {
    double growth = habitat.growthPerYear()[cell];
    double grown = q + growth * yearsLeftInMonth;
    double natural =
        (rates[cell].settledHazard.at(grown) - rates[cell].settledHazard.at(q)) / growth;
    double alive = fish * Math.exp(-natural * (1 + survival.excess(cell)));
    int group = YOUNG + (int) Plankton.releaseMonths(batch);
    Moments.add(groups[group], cell, alive, grown);
    occupied[group] = true;
  }

  private void age() {
    for (int group = ADULTS - 2; group >= MIXED; group--) {
      merge(group, group + 1);
    }
    for (int group = YOUNG; group < MIXED; group++) {
      merge(group, MIXED);
    }
  }

  private void merge(int from, int into) {
    for (int i = 0; i < groups[from].length; i++) {
      groups[into][i] += groups[from][i];
    }
    Arrays.fill(groups[from], 0);
    occupied[from] = false;
    occupied[into] = true;
  }
}
