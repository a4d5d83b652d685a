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

  static double fraction(double q, int step) {
    return q * STEPS_PER_Q - step;
  }

  double at(double q) {
    int step = step(q);
    return at(step, fraction(q, step));
  }

  double at(int step, double fraction) {
    return values[step] + fraction * (values[step + 1] - values[step]);
  }

  double near(int step) {
    return values[step];
  }

  /** Half the second derivative: times a variance of q, what that spread adds to the mean value. */
  RateTable bend() {
    double h = 2.0 / STEPS_PER_Q;
    return new RateTable(q -> q < 4 * h ? 0 : (at(q + h) - 2 * at(q) + at(q - h)) / (2 * h * h));
  }

  /** The derivative with respect to q. */
  double slope(int step) {
    return (values[step + 1] - values[step]) * STEPS_PER_Q;
  }
}
