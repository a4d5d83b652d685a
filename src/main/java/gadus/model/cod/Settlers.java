package gadus.model.cod;

import static gadus.model.cod.LifeHistory.SPAWNING_MONTHS;

import org.jspecify.annotations.Nullable;

/** The young that settled in one year, as they stood at the end of each month. */
final class Settlers {
  private static final float[] NONE = {};
  private static final int PER_CELL = 3 * SPAWNING_MONTHS;

  /** By month: for each cell, the {@link Moments} of each month of spawning. Floats halve a run. */
  private final float[][] byMonth = new float[12][];

  private float[] arriving = NONE;

  /** The settled fish have already lived this month, so the newcomers are brought to its end. */
  Plankton.Nursery nursery(Habitat habitat, Survival survival) {
    return (batch, cell, fish, q, yearsLeftInMonth) -> {
      double growth = habitat.growthPerYear()[cell];
      double grown = q + growth * yearsLeftInMonth;
      RateTable hazard = habitat.rates()[cell].settledHazard;
      double natural = (hazard.at(grown) - hazard.at(q)) / growth;
      double alive = fish * Math.exp(-natural * (1 + survival.excess(cell)));
      if (arriving.length == 0) {
        arriving = new float[PER_CELL * habitat.shelfCells()];
      }
      int at = PER_CELL * cell + 3 * (int) Plankton.releaseMonths(batch);
      arriving[at] += (float) alive;
      arriving[at + 1] += (float) (alive * grown);
      arriving[at + 2] += (float) (alive * grown * grown);
    };
  }

  void endMonth(int month) {
    byMonth[month] = arriving;
    arriving = NONE;
  }

  /**
   * Adds what a month's young are worth, by month of spawning and cell, given each fish's value.
   */
  void addValues(double[][] perFish, int firstGroup, int month, double[][] into) {
    float[] young = byMonth[month];
    for (int cell = 0; young.length > 0 && cell < perFish.length; cell++) {
      for (int i = 0; i < SPAWNING_MONTHS; i++) {
        into[i][cell] += perFish[cell][firstGroup + i] * young[PER_CELL * cell + 3 * i];
      }
    }
  }

  /**
   * Adds a month's young to each cell's groups from {@code firstGroup} on.
   *
   * @param ratios factors by month of spawning and cell; null for none
   */
  void addTo(double[][] cells, int firstGroup, int month, double @Nullable [][] ratios) {
    float[] young = byMonth[month];
    for (int cell = 0; young.length > 0 && cell < cells.length; cell++) {
      for (int i = 0; i < PER_CELL; i++) {
        double ratio = ratios == null ? 1 : ratios[i / 3][cell];
        cells[cell][3 * firstGroup + i] += ratio * young[PER_CELL * cell + i];
      }
    }
  }
}
