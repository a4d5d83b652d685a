package gadus.model.cod;

/**
 * A group of settled fish in a cell, as three numbers at one place of an array: how many, their
 * summed q, and their summed q². All three add up when fish mix. Where a rate is curved, the group
 * stands as two equal halves, one standard deviation either side of its mean.
 */
final class Moments {
  private Moments() {}

  static double fish(double[] moments, int at) {
    return moments[3 * at];
  }

  /** It must have fish. */
  static double meanQ(double[] moments, int at) {
    return moments[3 * at + 1] / moments[3 * at];
  }

  /** It must have fish. It is never more than the mean, so neither half has a negative q. */
  static double sdQ(double[] moments, int at) {
    return sdQ(meanQ(moments, at), moments[3 * at + 2] / moments[3 * at]);
  }

  /** Comparisons cost less here than Math.min and max, which must look for NaN. */
  static double sdQ(double mean, double meanSquare) {
    double variance = meanSquare - mean * mean;
    double sd = variance > 0 ? Math.sqrt(variance) : 0;
    return sd < mean ? sd : mean;
  }

  static void add(double[] moments, int at, double fish, double q) {
    moments[3 * at] += fish;
    moments[3 * at + 1] += fish * q;
    moments[3 * at + 2] += fish * q * q;
  }

  static void scale(double[] moments, int at, double factor) {
    moments[3 * at] *= factor;
    moments[3 * at + 1] *= factor;
    moments[3 * at + 2] *= factor;
  }
}
