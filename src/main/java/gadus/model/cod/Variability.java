package gadus.model.cod;

import java.util.random.RandomGenerator;

/**
 * How far one stock strays from the model, as standard deviations on a log scale.
 *
 * @param yearClassSd of recruits per spawner, independent from year to year
 * @param regimeSd of recruits per spawner over a decade, about the decade before
 * @param ssbSd of assessed SSB about the fitted SSB
 */
public record Variability(double yearClassSd, double regimeSd, double ssbSd) {
  /** Assumed: a regime lasts about a decade. */
  private static final double REGIME_CORRELATION = 0.9;

  /** Multipliers for successive year classes. The year-to-year part has a mean of 1. */
  double[] drawYearClasses(int years, RandomGenerator random) {
    double[] multipliers = new double[years];
    double innovationSd = regimeSd * Math.sqrt(1 - REGIME_CORRELATION * REGIME_CORRELATION);
    double regime = regimeSd * random.nextGaussian();
    for (int year = 0; year < years; year++) {
      multipliers[year] =
          Math.exp(regime + yearClassSd * random.nextGaussian() - yearClassSd * yearClassSd / 2);
      regime = REGIME_CORRELATION * regime + innovationSd * random.nextGaussian();
    }
    return multipliers;
  }

  /** A factor from the model's SSB to the one that an assessment would find. */
  public double drawSsbFactor(RandomGenerator random) {
    return Math.exp(ssbSd * random.nextGaussian());
  }
}
