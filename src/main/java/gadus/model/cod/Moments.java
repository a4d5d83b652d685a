package gadus.model.cod;

/**
 * A group of settled fish as three numbers a cell: how many, their summed q, and their summed q².
 * All three add up when fish mix. Where a rate is curved, the group stands as two equal halves, one
 * standard deviation either side of its mean.
 */
final class Moments {
  private Moments() {}

  static double fish(double[] moments, int cell) {
    return moments[3 * cell];
  }

  /** The cell must have fish. */
  static double meanQ(double[] moments, int cell) {
    return moments[3 * cell + 1] / moments[3 * cell];
  }

  /** The cell must have fish. It is never more than the mean, so neither half has a negative q. */
  static double sdQ(double[] moments, int cell) {
    double mean = meanQ(moments, cell);
    double variance = moments[3 * cell + 2] / moments[3 * cell] - mean * mean;
    return Math.min(mean, Math.sqrt(Math.max(0, variance)));
  }

  static void add(double[] moments, int cell, double fish, double q) {
    moments[3 * cell] += fish;
    moments[3 * cell + 1] += fish * q;
    moments[3 * cell + 2] += fish * q * q;
  }

  static void scale(double[] moments, int cell, double factor) {
    moments[3 * cell] *= factor;
    moments[3 * cell + 1] *= factor;
    moments[3 * cell + 2] *= factor;
  }
}
