package gadus.model.cod;

import java.util.function.DoubleUnaryOperator;

/** A function of the development index, tabulated so that the hot loops need no pow or exp. */
final class RateTable {
  private static final int STEPS_PER_Q = 1024;

  /** 193 cm: past any fish that the model holds. */
  private static final int LARGEST_Q = 4;

  private final double[] values = new double[STEPS_PER_Q * LARGEST_Q + 2];

  RateTable(DoubleUnaryOperator function) {
    for (int i = 0; i < values.length; i++) {
      values[i] = function.applyAsDouble((double) i / STEPS_PER_Q);
    }
  }

  static int step(double q) {
    return Math.min((int) (q * STEPS_PER_Q), STEPS_PER_Q * LARGEST_Q);
  }

  double at(double q) {
    int step = step(q);
    return values[step] + (q * STEPS_PER_Q - step) * (values[step + 1] - values[step]);
  }

  /**
   * For each step its q, and then each table's value, slope and bend. The bend is half the second
   * derivative: times a variance of q, what that spread adds to the mean value.
   */
  static double[] interleaved(RateTable... tables) {
    double h = 2.0 / STEPS_PER_Q;
    double[] all = new double[(1 + 3 * tables.length) * (STEPS_PER_Q * LARGEST_Q + 1)];
    for (int step = 0, i = 0; i < all.length; step++) {
      double q = (double) step / STEPS_PER_Q;
      all[i++] = q;
      for (RateTable t : tables) {
        all[i++] = t.values[step];
        all[i++] = (t.values[step + 1] - t.values[step]) * STEPS_PER_Q;
        all[i++] = q < 4 * h ? 0 : (t.at(q + h) - 2 * t.at(q) + t.at(q - h)) / (2 * h * h);
      }
    }
    return all;
  }
}
