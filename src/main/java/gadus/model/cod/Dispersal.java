package gadus.model.cod;

import static gadus.model.cod.LifeHistory.SPAWNING_MONTHS;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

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

  /** By cell of spawning, the range of the cells that its young reach. */
  private final int[] firstReached;

  private final int[] pastReached;

  Dispersal(Habitat habitat, Conditions conditions) {
    int cells = habitat.shelfCells();
    perEgg = new float[SPAWNING_MONTHS][cells][cells];
    firstReached = new int[cells];
    pastReached = new int[cells];
    Arrays.fill(firstReached, cells);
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
              (batch, cell, fish, q, left) -> {
                perEgg[(int) Plankton.releaseMonths(batch)][from][cell] += (float) fish;
                firstReached[from] = Math.min(firstReached[from], cell);
                pastReached[from] = Math.max(pastReached[from], cell + 1);
              });
      for (int month = 0; month < 12; month++) {
        plankton.advance(month, eggs);
      }
    }
  }

  /**
   * By cell, the settlers from one month's eggs, which are by batch and cell, over the baseline's.
   */
  double[] ratio(int spawningMonth, double[][] eggs, Census baseline) {
    double[] laid = eggs[middleBatch(spawningMonth)];
    double[] usual = baseline.eggs[middleBatch(spawningMonth)];
    float[] settled = settled(spawningMonth, baseline);
    float[] change = settlers(spawningMonth, MathArrays.ebeSubtract(laid, usual));
    double[] ratio = new double[laid.length];
    Arrays.setAll(
        ratio,
        cell -> settled[cell] > 0 ? Math.max(0, 1 + (double) change[cell] / settled[cell]) : 1);
    return ratio;
  }

  private float[] settled(int spawningMonth, Census baseline) {
    return baseline.dispersed.computeIfAbsent(
        spawningMonth, month -> settlers(month, baseline.eggs[middleBatch(month)]));
  }

  private float[] settlers(int spawningMonth, double[] eggs) {
    float[] sum = new float[eggs.length];
    for (int source = 0; source < eggs.length; source++) {
      if (eggs[source] != 0) {
        add(
            (float) eggs[source],
            perEgg[spawningMonth][source],
            firstReached[source],
            pastReached[source],
            sum);
      }
    }
    return sum;
  }

  /**
   * By cell, what one more egg of the month's middle batch is worth: the transpose of {@link
   * #ratio}.
   *
   * @param ofSettlers by cell, the worth of all the baseline's settlers from that month
   */
  double[] eggValues(int spawningMonth, double[] ofSettlers, Census baseline) {
    float[] settled = settled(spawningMonth, baseline);
    double[] ofOne = new double[settled.length];
    Arrays.setAll(ofOne, cell -> settled[cell] > 0 ? ofSettlers[cell] / settled[cell] : 0);
    double[] ofEgg = new double[settled.length];
    for (int source = 0; source < settled.length; source++) {
      float[] settlers = perEgg[spawningMonth][source];
      for (int cell = 0; cell < ofOne.length; cell++) {
        ofEgg[source] += settlers[cell] * ofOne[cell];
      }
    }
    return ofEgg;
  }

  private static void add(float eggs, float[] perEgg, int from, int to, float[] sum) {
    for (int cell = from; cell < to; cell++) {
      sum[cell] += eggs * perEgg[cell];
    }
  }

  static int middleBatch(int spawningMonth) {
    return (int) ((spawningMonth + 0.5) * Plankton.BATCHES / SPAWNING_MONTHS);
  }
}
