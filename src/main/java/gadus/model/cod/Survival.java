package gadus.model.cod;

import static gadus.model.cod.Rates.MONTH_YEARS;

import java.util.Arrays;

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
 */
final class Survival {
  private final Rates[] ratesByCell;
  private final double[] monthQ;

  /** This month's natural mortality, by group and cell. */
  private final double[][] natural;

  /**
   * Mid-month biomass without crowding, and that times its log growth and its natural mortality.
   */
  private final double[] biomassT;

  private final double[] growthT;
  private final double[] deathsT;
  private final double[] excess;

  Survival(Habitat habitat, int groups) {
    ratesByCell = habitat.rates();
    int cells = habitat.shelfCells();
    monthQ = Arrays.stream(habitat.growthPerYear(), 0, cells).map(g -> g * MONTH_YEARS).toArray();
    natural = new double[groups][cells];
    biomassT = new double[cells];
    growthT = new double[cells];
    deathsT = new double[cells];
    excess = new double[cells];
  }

  /** The last month's mean of (W/k − 1)⁺ in a cell. */
  double excess(int cell) {
    return excess[cell];
  }

  void month(
      double[][] groups,
      boolean[] occupied,
      double[] fishing,
      double[] capacityT,
      Census census,
      int month) {
    double[] fishableT = census.fishableT[month];
    Arrays.fill(biomassT, 0);
    Arrays.fill(growthT, 0);
    Arrays.fill(deathsT, 0);
    for (int group = 0; group < groups.length; group++) {
      if (occupied[group]) {
        growAndDie(groups[group], fishing, natural[group], fishableT);
      }
    }
    for (int cell = 0; cell < excess.length; cell++) {
      excess[cell] = 0;
      // No cell doubles its biomass in half a month.
      if (2 * biomassT[cell] > capacityT[cell]) {
        double growth = growthT[cell] / biomassT[cell];
        double mortality = deathsT[cell] / biomassT[cell];
        double load = biomassT[cell] * Math.exp(-growth / 2) / capacityT[cell];
        excess[cell] = Crowding.meanExcess(load, growth, mortality);
        fishableT[cell] *= Rates.survival(mortality * excess[cell] / 2);
      }
      census.catchT[cell] += fishing[cell] * MONTH_YEARS * fishableT[cell];
    }
    for (int group = 0; group < groups.length; group++) {
      if (occupied[group]) {
        thin(groups[group], natural[group]);
      }
    }
  }

  /** The spread of q enters to second order: it bends the mean rates, and deaths shift its mean. */
  private void growAndDie(
      double[] moments, double[] fishing, double[] natural, double[] fishableT) {
    for (int cell = 0; cell < natural.length; cell++) {
      double fish = moments[3 * cell];
      if (fish <= 0) {
        continue;
      }
      Rates rates = ratesByCell[cell];
      double perFish = 1 / fish;
      double mean = moments[3 * cell + 1] * perFish;
      double excessSquare = moments[3 * cell + 2] * perFish - mean * mean;
      double variance = excessSquare > 0 ? excessSquare : 0;
      double q = mean + monthQ[cell] / 2;
      int step = RateTable.step(q);
      double fraction = RateTable.fraction(q, step);
      double f = fishing[cell] * MONTH_YEARS;
      double selected = rates.selectivity.at(step, fraction);
      double m =
          rates.naturalMortality.at(step, fraction) + variance * rates.mortalityBend.near(step);
      double z = m * MONTH_YEARS + selected * f;
      double zSlope =
          rates.naturalMortality.slope(step) * MONTH_YEARS + rates.selectivity.slope(step) * f;
      double halfSurvival = Rates.survival(z / 2);
      double midFish = fish * halfSurvival;
      double midT =
          midFish * (rates.weightT.at(step, fraction) + variance * rates.weightBend.near(step));
      double alive = midFish * halfSurvival;
      // Under an enormous F the shift must not carry the mean below zero.
      double shift = variance * zSlope;
      double grown = mean + monthQ[cell] - (shift < monthQ[cell] ? shift : monthQ[cell]);
      moments[3 * cell] = alive;
      moments[3 * cell + 1] = alive * grown;
      moments[3 * cell + 2] = alive * (grown * grown + variance);
      natural[cell] = m * MONTH_YEARS;
      biomassT[cell] += midT;
      growthT[cell] += midFish * rates.weightT.slope(step) * monthQ[cell] - midT * z;
      deathsT[cell] += midT * natural[cell];
      fishableT[cell] += midT * selected;
    }
  }

  private void thin(double[] moments, double[] natural) {
    for (int cell = 0; cell < excess.length; cell++) {
      if (excess[cell] > 0) {
        Moments.scale(moments, cell, Rates.survival(natural[cell] * excess[cell]));
      }
    }
  }
}
