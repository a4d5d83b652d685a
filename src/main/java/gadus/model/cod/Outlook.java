package gadus.model.cod;

import java.util.random.RandomGenerator;

/**
 * What a run assumes of the years after the fit.
 *
 * @param recruitmentExponent from 0 to 1: the slope of recruits on settlers, on log scales, at
 *     today's stock. A fit that is not conditioned has 1, whatever this says
 */
public record Outlook(double warmingCPerDecade, double recruitmentExponent) {
  public static final double USUAL_EXPONENT = 0.3;
  public static final Outlook USUAL = new Outlook(0, USUAL_EXPONENT);

  /**
   * The change in log recruits per spawner in a year that is 1 °C warmer: a regression for the
   * North Sea on ERSST and a trend, 1970-2019, with a standard error of 0.19.
   */
  public static final double RECRUITMENT_PER_C = -0.49;

  /** The standard error of the exponent in regressions for the three Northern Shelf substocks. */
  private static final double EXPONENT_SD = 0.3;

  /** An exponent about this one, for a member of an ensemble. */
  public double drawExponent(RandomGenerator random) {
    return Math.max(0, Math.min(1, recruitmentExponent + EXPONENT_SD * random.nextGaussian()));
  }
}
