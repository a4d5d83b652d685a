package gadus.model.cod;

import static gadus.model.cod.Rates.MONTH_YEARS;

/**
 * A month of growth, and of natural, fishing and crowding mortality, for settled fish (eq. A38).
 *
 * <p>A group in a cell is its number and the mean and variance of q. Growth moves every fish's q by
 * the same step, so it leaves the variance alone. Each rate is expanded about the mean: its
 * curvature times the variance corrects the group's mean rate, and the slope of mortality times the
 * variance moves the survivors' mean, because the fish that die are not average ones. That is exact
 * for a normal spread under mortality that is linear in q. Crowding needs the biomass of all
 * groups, so it is a second pass. Accuracy falls when a group is wide beside the bends of
 * selectivity, as it would be under a knife-edge mesh or a monthly F of several units.
 *
 * <p>The work is cut into short loops with no branches, so that the processor overlaps the
 * divisions and look-ups of several groups. Half of x + |x| is x, or zero where x is negative.
 */
final class Survival {
  // Places in Rates.monthly.
  private static final int SELECTIVITY = 1;
  private static final int MORTALITY = 4;
  private static final int WEIGHT = 7;
  private static final int PER_STEP = 10;
  private static final int SLOPE = 1;
  private static final int BEND = 2;

  /** Gives an empty group a mean of zero with no branch. */
  private static final double NO_FISH = 1e-300;

  private final Habitat habitat;
  private final double[] excess;

  // By group, for the cell in hand.
  private final double[] mean;
  private final double[] variance;
  private final int[] step;
  private final double[] natural;
  private final double[] selected;
  private final double[] weightT;
  private final double[] weightSlopeT;
  private final double[] halfSurvival;

  Survival(Habitat habitat, int groups) {
    this.habitat = habitat;
    excess = new double[habitat.shelfCells()];
    mean = new double[groups];
    variance = new double[groups];
    step = new int[groups];
    natural = new double[groups];
    selected = new double[groups];
    weightT = new double[groups];
    weightSlopeT = new double[groups];
    halfSurvival = new double[groups];
  }

  /** The last month's mean of (W/k − 1)⁺ in a cell. */
  double excess(int cell) {
    return excess[cell];
  }

  /**
   * Takes the first groups of a cell through the month, under the F a year of fully selected fish.
   *
   * @return the biomass in the middle of the month, weighted by selectivity
   */
  double month(int cell, double[] moments, int groups, double fishing, double capacityT) {
    double[] table = habitat.rates()[cell].monthly;
    double monthQ = habitat.growthPerYear()[cell] * MONTH_YEARS;
    double f = fishing * MONTH_YEARS;
    describe(moments, groups, monthQ);
    lookUp(table, groups, monthQ, f);
    for (int group = 0; group < groups; group++) {
      halfSurvival[group] = Rates.survival((natural[group] + selected[group] * f) * 0.5);
    }
    // Mid-month biomass without crowding, and that times its log growth and natural mortality.
    double biomassT = 0;
    double growthT = 0;
    double deathsT = 0;
    double fishableT = 0;
    for (int group = 0; group < groups; group++) {
      double midFish = moments[3 * group] * halfSurvival[group];
      double midT = midFish * weightT[group];
      double alive = midFish * halfSurvival[group];
      moments[3 * group] = alive;
      moments[3 * group + 1] = alive * mean[group];
      moments[3 * group + 2] = alive * (mean[group] * mean[group] + variance[group]);
      biomassT += midT;
      growthT += midFish * weightSlopeT[group];
      deathsT += midT * natural[group];
      fishableT += midT * selected[group];
    }
    growthT = growthT * monthQ - deathsT - f * fishableT;
    excess[cell] = 0;
    // No cell doubles its biomass in half a month.
    if (2 * biomassT <= capacityT) {
      return fishableT;
    }
    double growth = growthT / biomassT;
    double mortality = deathsT / biomassT;
    excess[cell] =
        Crowding.meanExcess(biomassT * Math.exp(-growth / 2) / capacityT, growth, mortality);
    for (int group = 0; excess[cell] > 0 && group < groups; group++) {
      Moments.scale(moments, group, Rates.survival(natural[group] * excess[cell]));
    }
    return fishableT * Rates.survival(mortality * excess[cell] / 2);
  }

  private void describe(double[] moments, int groups, double monthQ) {
    for (int group = 0; group < groups; group++) {
      double perFish = 1 / (moments[3 * group] + NO_FISH);
      double q = moments[3 * group + 1] * perFish;
      double excessSquare = moments[3 * group + 2] * perFish - q * q;
      mean[group] = q;
      variance[group] = 0.5 * (excessSquare + Math.abs(excessSquare));
      step[group] = RateTable.step(q + monthQ / 2);
    }
  }

  /** Finds each group's rates, and moves its mean to the end of the month. */
  private void lookUp(double[] table, int groups, double monthQ, double f) {
    for (int group = 0; group < groups; group++) {
      int at = PER_STEP * step[group];
      double spread = variance[group];
      double past = mean[group] + monthQ / 2 - table[at];
      double selectivitySlope = table[at + SELECTIVITY + SLOPE];
      double mortalitySlope = table[at + MORTALITY + SLOPE];
      double weightSlope = table[at + WEIGHT + SLOPE];
      selected[group] = table[at + SELECTIVITY] + past * selectivitySlope;
      natural[group] =
          MONTH_YEARS
              * (table[at + MORTALITY]
                  + past * mortalitySlope
                  + spread * table[at + MORTALITY + BEND]);
      weightT[group] = table[at + WEIGHT] + past * weightSlope + spread * table[at + WEIGHT + BEND];
      weightSlopeT[group] = weightSlope;
      // Under an enormous F the shift must not carry the mean below zero.
      double gain = monthQ - spread * (mortalitySlope * MONTH_YEARS + selectivitySlope * f);
      mean[group] += 0.5 * (gain + Math.abs(gain));
    }
  }
}
