package gadus.model.cod;

import gadus.model.ocean.TransferMatrix;
import java.util.Arrays;

/**
 * One year's eggs and larvae, from release to settlement (eq. A7-A8, A11-A16, A24-A27, A35-A37).
 *
 * <p>The paper has dozens of development classes in each cell. Here the season's eggs are fourteen
 * batches, and a batch is two numbers a cell: its fish, and their summed e^development. Both add up
 * when currents mix fish of different histories. Survival to settlement is close to exponential in
 * development, so that mean, unlike the plain one, keeps the number of settlers right. Between
 * drifts a cell's share of a batch passes through the egg, larval and stranded stages in closed
 * form. The scheme loses accuracy where one cell mixes fish on both sides of hatching or
 * settlement, since all then change stage together: in narrow seas with steep gradients of growth.
 */
final class Plankton {
  /**
   * Not a multiple of the season's six transports. In step with them, a whole season's young would
   * drift once too often, or too seldom, where growth is even.
   */
  static final int BATCHES = 14;

  /** Development is scaled so that each stage spans about its total mortality. */
  private static final double HATCHED = 2.7;

  private static final double EXP_HATCHED = Math.exp(HATCHED);

  /** By this length fewer than one in a hundred of the stranded fish are alive. */
  private static final double LAST_CM = 9.5;

  /** What is smaller than this share of a batch's mean cell is dropped. */
  private static final double NEGLIGIBLE = 1e-5;

  private static final int LAST_MONTH = 8;
  private static final double STEP_DAYS = Drift.PELAGIC_INTERVAL_DAYS;

  /** Receives the young as they settle. */
  interface Nursery {
    void settle(int batch, int cell, double fish, double q, double yearsLeftInMonth);
  }

  private final Habitat habitat;
  private final Conditions conditions;
  private final Nursery nursery;
  private final LifeHistory life;
  private final double lastQ;
  private final double qPerDevelopment;
  private final double fullGrown;
  private final double expFullGrown;
  private final double[][] batches = new double[BATCHES][];
  private final double[] stepSurvival;
  private final double[] stepGain;
  private final double[] arrivals;
  private double[] spare;

  Plankton(Habitat habitat, Conditions conditions, Nursery nursery) {
    this.habitat = habitat;
    this.conditions = conditions;
    this.nursery = nursery;
    life = habitat.rates()[0].life;
    lastQ = life.q(LAST_CM);
    double larvalSpan = larvalSpan();
    qPerDevelopment = life.settlementQ() / larvalSpan;
    fullGrown = HATCHED + larvalSpan;
    expFullGrown = Math.exp(fullGrown);
    stepSurvival = new double[habitat.cells()];
    stepGain = new double[habitat.cells()];
    Arrays.setAll(stepSurvival, c -> Math.exp(-STEP_DAYS * conditions.larvalMortalityPerDay()[c]));
    Arrays.setAll(stepGain, c -> Math.exp(STEP_DAYS * developmentPerDay(c)));
    Arrays.setAll(batches, batch -> new double[0]);
    arrivals = new double[2 * habitat.cells()];
    spare = new double[2 * habitat.cells()];
  }

  /** When a batch is released, in months from the start of spawning. */
  static double releaseMonths(int batch) {
    return (batch + 0.5) * LifeHistory.SPAWNING_MONTHS / BATCHES;
  }

  /** The mean total mortality of larvae over the shelf, within what e^development can hold. */
  private double larvalSpan() {
    double sum = 0;
    for (int cell = 0; cell < habitat.shelfCells(); cell++) {
      double days = life.larvalDays(habitat.growthPerYear()[cell]);
      sum += days * conditions.larvalMortalityPerDay()[cell];
    }
    return Math.max(1, Math.min(sum / habitat.shelfCells(), 30));
  }

  /** Runs a month, in which the batches that fall in it are released from {@code eggs}. */
  void advance(int month, double[][] eggs) {
    if (month < LifeHistory.FIRST_SPAWNING_MONTH || month > LAST_MONTH) {
      return;
    }
    for (int half = 0; half < 2; half++) {
      double daysAfter = (1 - half) * STEP_DAYS;
      int stepsRun = 2 * (month - LifeHistory.FIRST_SPAWNING_MONTH) + half + 1;
      for (int batch = 0; batch < BATCHES; batch++) {
        double ageSteps = stepsRun - 2 * releaseMonths(batch);
        if (ageSteps > 0 && ageSteps <= 1) {
          release(batch, eggs[batch]);
          live(batch, month, STEP_DAYS * ageSteps, daysAfter);
        } else if (batches[batch].length > 0) {
          drift(batch, month / 3, STEP_DAYS + daysAfter);
          live(batch, month, STEP_DAYS, daysAfter);
        }
      }
    }
  }

  private void release(int batch, double[] eggs) {
    double[] pairs = new double[2 * habitat.cells()];
    for (int cell = 0; cell < eggs.length; cell++) {
      pairs[2 * cell] = eggs[cell];
      pairs[2 * cell + 1] = eggs[cell];
    }
    batches[batch] = pairs;
  }

  private void drift(int batch, int quarter, double daysLeftInMonth) {
    double[] pairs = batches[batch];
    double[] moved = spare;
    Arrays.fill(moved, 0);
    Arrays.fill(arrivals, 0);
    TransferMatrix eggs = habitat.eggDrift().get(quarter);
    TransferMatrix larvae = habitat.larvalDrift().get(quarter);
    TransferMatrix settling = habitat.settlingDrift().get(quarter);
    double all = 0;
    for (int cell = 0; cell < habitat.cells(); cell++) {
      all += pairs[2 * cell];
    }
    double least = NEGLIGIBLE * all / habitat.cells();
    for (int cell = 0; cell < habitat.cells(); cell++) {
      double fish = pairs[2 * cell];
      double carried = pairs[2 * cell + 1];
      if (fish <= least) {
        continue;
      }
      if (carried >= fish * expFullGrown) {
        settling.scatter(cell, fish, carried, arrivals);
      } else {
        (carried < fish * EXP_HATCHED ? eggs : larvae).scatter(cell, fish, carried, moved);
      }
    }
    for (int cell = 0; cell < habitat.cells(); cell++) {
      double fish = arrivals[2 * cell];
      if (cell >= habitat.shelfCells()) {
        moved[2 * cell] += fish;
        moved[2 * cell + 1] += arrivals[2 * cell + 1];
      } else if (fish > 0) {
        settle(batch, cell, fish, q(Math.log(arrivals[2 * cell + 1] / fish)), daysLeftInMonth);
      }
    }
    spare = pairs;
    batches[batch] = moved;
  }

  private void live(int batch, int month, double days, double daysAfter) {
    double[] pairs = batches[batch];
    boolean anyLeft = false;
    for (int cell = 0; cell < habitat.cells(); cell++) {
      double fish = pairs[2 * cell];
      if (fish <= 0) {
        continue;
      }
      double carried = pairs[2 * cell + 1];
      boolean larvaThroughout =
          carried >= fish * EXP_HATCHED && carried * stepGain[cell] < fish * expFullGrown;
      if (larvaThroughout) {
        pairs[2 * cell] *= stepSurvival[cell];
        pairs[2 * cell + 1] *= stepSurvival[cell] * stepGain[cell];
      } else {
        changeStage(batch, cell, month, days, daysAfter);
      }
      anyLeft |= pairs[2 * cell] > 0;
    }
    if (!anyLeft) {
      batches[batch] = new double[0];
    }
  }

  /** Takes a cell's share of a batch through whichever of the three stages the days reach. */
  private void changeStage(int batch, int cell, int month, double days, double daysAfter) {
    double[] pairs = batches[batch];
    double fish = pairs[2 * cell];
    double development = Math.log(pairs[2 * cell + 1] / fish);
    double daysLeft = days;
    double deaths = 0;
    if (development < HATCHED) {
      double perDay = HATCHED * conditions.eggDevelopmentPerDay()[month][cell];
      double spent = Math.min(daysLeft, (HATCHED - development) / perDay);
      deaths += spent * life.eggMortalityPerDay();
      development += spent * perDay;
      daysLeft -= spent;
    }
    if (daysLeft > 0 && development < fullGrown) {
      double spent = Math.min(daysLeft, (fullGrown - development) / developmentPerDay(cell));
      deaths += spent * conditions.larvalMortalityPerDay()[cell];
      development += spent * developmentPerDay(cell);
      daysLeft -= spent;
    }
    if (daysLeft > 0 && cell < habitat.shelfCells()) {
      settle(batch, cell, fish * Math.exp(-deaths), q(development), daysLeft + daysAfter);
      fish = 0;
    } else if (daysLeft > 0) {
      RateTable hazard = habitat.rates()[cell].strandedHazard;
      double from = q(development);
      development += daysLeft * developmentPerDay(cell);
      deaths += (hazard.at(q(development)) - hazard.at(from)) / habitat.growthPerYear()[cell];
      fish = q(development) > lastQ ? 0 : fish;
    }
    pairs[2 * cell] = fish == 0 ? 0 : fish * Math.exp(-deaths);
    pairs[2 * cell + 1] = fish == 0 ? 0 : fish * Math.exp(development - deaths);
  }

  private void settle(int batch, int cell, double fish, double q, double daysLeftInMonth) {
    nursery.settle(
        batch, cell, fish * conditions.yearClassStrength()[cell], q, daysLeftInMonth / 365);
  }

  private double developmentPerDay(int cell) {
    return habitat.growthPerYear()[cell] / 365 / qPerDevelopment;
  }

  private double q(double development) {
    return (development - HATCHED) * qPerDevelopment;
  }
}
