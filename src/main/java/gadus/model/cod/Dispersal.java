package gadus.model.cod;

import static gadus.model.cod.LifeHistory.SPAWNING_MONTHS;

import java.util.Arrays;

/**
 * Where the eggs of each cell settle, so that a scenario need not follow its own plankton.
 *
 * <p>Eggs and larvae do not compete, so the young that settle in a cell are a weighted sum of the
 * eggs laid in every cell, and no closure changes the weights. They are found once, by following
 * each cell's eggs of the middle of each spawning month. A scenario's settlers are then its
 * baseline's, times the ratio of the two weighted sums. That is exact when the eggs change by one
 * factor within reach of a cell. Otherwise the young keep the baseline's dates and lengths at
 * settlement, though they come from other places. It holds only in a sea that is the same each
 * year.
 */
final class Dispersal {
  /** By month of spawning, cell of spawning and cell of settlement: settlers for each egg. */
  private final float[][][] perEgg;

  Dispersal(Habitat habitat, Conditions conditions) {
    int cells = habitat.shelfCells();
    perEgg = new float[SPAWNING_MONTHS][cells][cells];
    for (int source = 0; source < cells; source++) {
      double[][] eggs = new double[Plankton.BATCHES][0];
      for (int month = 0; month < SPAWNING_MONTHS; month++) {
        eggs[middleBatch(month)] = new double[source + 1];
        eggs[middleBatch(month)][source] = 1;
      }
      int from = source;
      Plankton plankton =
          new Plankton(
              habitat,
              conditions,
              (batch, cell, fish, q, left) ->
                  perEgg[(int) Plankton.releaseMonths(batch)][from][cell] += (float) fish);
      for (int month = 0; month < 12; month++) {
        plankton.advance(month, eggs);
      }
    }
  }

  /**
   * By cell, the settlers from one month's eggs over the baseline's. Eggs are by batch and cell.
   */
  double[] ratio(int spawningMonth, double[][] eggs, double[][] baselineEggs) {
    double[] laid = eggs[middleBatch(spawningMonth)];
    double[] usual = baselineEggs[middleBatch(spawningMonth)];
    float[] settled = new float[laid.length];
    float[] change = new float[laid.length];
    for (int source = 0; source < laid.length; source++) {
      add((float) usual[source], perEgg[spawningMonth][source], settled);
      add((float) (laid[source] - usual[source]), perEgg[spawningMonth][source], change);
    }
    double[] ratio = new double[laid.length];
    Arrays.setAll(
        ratio,
        cell -> settled[cell] > 0 ? Math.max(0, 1 + (double) change[cell] / settled[cell]) : 1);
    return ratio;
  }

  /**
   * By cell, what one more egg of the month's middle batch is worth: the transpose of {@link
   * #ratio}.
   *
   * @param ofSettlers by cell, the worth of all the baseline's settlers from that month
   */
  double[] eggValues(int spawningMonth, double[] ofSettlers, double[][] baselineEggs) {
    double[] usual = baselineEggs[middleBatch(spawningMonth)];
    float[] settled = new float[usual.length];
    for (int source = 0; source < usual.length; source++) {
      add((float) usual[source], perEgg[spawningMonth][source], settled);
    }
    double[] ofOne = new double[usual.length];
    Arrays.setAll(ofOne, cell -> settled[cell] > 0 ? ofSettlers[cell] / settled[cell] : 0);
    double[] ofEgg = new double[usual.length];
    for (int source = 0; source < usual.length; source++) {
      float[] settlers = perEgg[spawningMonth][source];
      for (int cell = 0; cell < ofOne.length; cell++) {
        ofEgg[source] += settlers[cell] * ofOne[cell];
      }
    }
    return ofEgg;
  }

  private static void add(float eggs, float[] perEgg, float[] sum) {
    for (int cell = 0; cell < sum.length; cell++) {
      sum[cell] += eggs * perEgg[cell];
    }
  }

  static int middleBatch(int spawningMonth) {
    return (int) ((spawningMonth + 0.5) * Plankton.BATCHES / SPAWNING_MONTHS);
  }
}
