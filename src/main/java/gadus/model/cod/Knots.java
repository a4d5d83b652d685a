package gadus.model.cod;

import java.util.List;

/** Straight lines through evenly spaced values. */
final class Knots {
  private Knots() {}

  /** The value at a position counted in knots from 0. Beyond either end the last line goes on. */
  static double between(List<Double> knots, double position) {
    if (knots.size() == 1) {
      return knots.get(0);
    }
    int left = Math.max(0, Math.min(knots.size() - 2, (int) position));
    return knots.get(left) + (position - left) * (knots.get(left + 1) - knots.get(left));
  }
}
