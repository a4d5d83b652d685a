package gadus.model.cod;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * How far one stock strays from the model, as standard deviations on a log scale.
 *
 * @param yearClassSd of recruits (per spawner, in a fit that is not conditioned), independent from
 *     year to year
 * @param regimeSd of the same over a decade, about the decade before
 * @param ssbSd of assessed SSB about the fitted SSB
 */
public record Variability(double yearClassSd, double regimeSd, double ssbSd) {
  /** Assumed: a regime lasts about a decade. */
  private static final double REGIME_CORRELATION = 0.9;

  private static final int DECADE = 10;

  /** For a stock whose recruits were not imported: about what the assessed stocks show. */
  private static final double USUAL_SD = 0.5;

  /** From the logarithms of successive year classes. */
  public static Variability of(double[] logs, double ssbSd) {
    if (logs.length < DECADE) {
      return new Variability(USUAL_SD, USUAL_SD, ssbSd);
    }
    // Successive differences hold two independent year classes, and almost none of the regime.
    double yearClassSd =
        rms(IntStream.range(1, logs.length).mapToDouble(i -> logs[i] - logs[i - 1])) / Math.sqrt(2);
    int span = Math.min(DECADE, logs.length / 3);
    double regimeSd =
        rms(
            IntStream.rangeClosed(span, logs.length - span)
                .mapToDouble(
                    i -> StatUtils.mean(logs, i, span) - StatUtils.mean(logs, i - span, span)));
    return new Variability(yearClassSd, regimeSd, ssbSd);
  }

  public static double rms(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElse(0));
  }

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
  double drawSsbFactor(RandomGenerator random) {
    return Math.exp(ssbSd * random.nextGaussian());
  }
}
