package gadus.model.seabed;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How the biomass of a seabed's animals is spread over their longevity, and so how much of it
 * trawling removes (Pitcher et al. 2017; Rijnsdorp et al. 2018; Hiddink et al. 2019).
 *
 * <p>Animals that live L years recover at r = 5.31 / L a year. Under a yearly depletion F they
 * settle at 1 − F / r of their untrawled biomass, or die out. The share of biomass with longevity
 * up to L is logistic in ln L, so L is the median times a factor that depends on the slope alone.
 * The impact is thus a function of the slope and of one number, F × median / 5.31, and is read from
 * a table for each slope. It is within 0.002 of ICES's sum over half-year classes for the shelf's
 * curves, and drifts from it where much of the biomass lives under a year or over 200.
 */
public final class Longevity {
  /** Hiddink et al. (2019). */
  static final double RECOVERY_TIMES_LONGEVITY = 5.31;

  private static final int SLOPES_PER_UNIT = 50;
  private static final int CLASSES = 2000;
  private static final int STEPS = 1024;
  private static final Map<Long, float[]> TABLES = new ConcurrentHashMap<>();

  /** The medians of ICES WGFBIT's curves for the Greater North Sea. */
  public static final Longevity USUAL = new Longevity(6.0, 3.49);

  private final double medianYears;
  private final double slope;

  /** Impact at even steps of x / (1 + x), where x is the depletion over the median's recovery. */
  private final float[] table;

  public Longevity(double medianYears, double slope) {
    this.medianYears = medianYears;
    this.slope = slope;
    table = TABLES.computeIfAbsent(Math.round(slope * SLOPES_PER_UNIT), Longevity::tabulate);
  }

  public double medianYears() {
    return medianYears;
  }

  public double slope() {
    return slope;
  }

  /** The share of biomass that is lost at equilibrium, from 0 to 1. */
  public double impact(double depletionPerYear) {
    double x = depletionPerYear * medianYears / RECOVERY_TIMES_LONGEVITY;
    double at = STEPS * x / (1 + x);
    int step = Math.min(STEPS - 1, (int) at);
    return table[step] + (at - step) * (table[step + 1] - table[step]);
  }

  /** The longevities of classes with equal biomass, as multiples of the median, in rising order. */
  static double[] classes(double slope, int count) {
    double[] multiples = new double[count];
    Arrays.setAll(multiples, i -> Math.pow((i + 0.5) / (count - i - 0.5), 1 / slope));
    return multiples;
  }

  /** As x rises, the classes die out from the longest-lived down. */
  private static float[] tabulate(long slopeSteps) {
    double[] multiples = classes((double) slopeSteps / SLOPES_PER_UNIT, CLASSES);
    double sumOfLiving = Arrays.stream(multiples).sum();
    int living = CLASSES;
    float[] table = new float[STEPS + 1];
    for (int step = 0; step < STEPS; step++) {
      double x = (double) step / (STEPS - step);
      while (living > 0 && x * multiples[living - 1] >= 1) {
        sumOfLiving -= multiples[--living];
      }
      table[step] = (float) ((CLASSES - living + x * sumOfLiving) / CLASSES);
    }
    table[STEPS] = 1;
    return table;
  }
}
