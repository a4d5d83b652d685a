package gadus.model.spectrum;

import static gadus.model.spectrum.SizeSpecies.RECRUIT_CM;

import gadus.model.BadInputException;
import gadus.model.Cancellation;
import gadus.model.spectrum.SpectrumParameters.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the steady state, in which the fish cause the predation that shaped them.
 *
 * <p>Given the predation mortality M2 at each length, every species' numbers follow directly, and
 * those numbers give a new M2. The steady state is the fixed point of that loop. Taking the new M2
 * whole overshoots, so each round moves a share of the way, and the share is halved while the gap
 * fails to shrink. Nothing proves that this ends: parameters far from the paper's are refused.
 */
public final class SpectrumModel {
  static final int LONGEST_CM = 130;
  private static final int ROUNDS = 20_000;
  private static final double FIRST_DAMPING = 0.1;
  private static final int ROUNDS_BEFORE_HALVING = 200;
  private static final double TOLERANCE_PER_YEAR = 1e-7;

  /** Keeps the first rounds, when predators may be absurdly many, from overshooting. */
  private static final double LARGEST_CHANGE_PER_YEAR = 1;

  private SpectrumModel() {}

  public static SteadyState solve(SpectrumParameters parameters) {
    return solve(parameters, SpectrumFishing.overall(parameters));
  }

  /** Throws a {@link BadInputException} for parameters under which no steady state is found. */
  public static SteadyState solve(SpectrumParameters parameters, SpectrumFishing fishing) {
    List<SizeSpecies> species =
        IntStream.rangeClosed(1, LONGEST_CM / 10)
            .mapToObj(i -> new SizeSpecies(10 * i, parameters, fishing))
            .toList();
    double[][] kernel = kernel(parameters);
    double[] m2 = new double[LONGEST_CM];
    double[] fish = new double[LONGEST_CM];
    double damping = FIRST_DAMPING;
    double earlierGap = Double.POSITIVE_INFINITY;
    for (int round = 1; round <= ROUNDS; round++) {
      Cancellation.check();
      Arrays.fill(fish, 0);
      for (SizeSpecies one : species) {
        one.settle(m2);
        for (int cm = RECRUIT_CM; cm < one.asymptoticCm; cm++) {
          fish[cm] += one.fish[cm];
        }
      }
      double gap = relax(m2, kernel, fish, damping);
      if (gap < TOLERANCE_PER_YEAR) {
        return SteadyStateSummary.of(species, fish, m2);
      }
      // Weak compensation in recruitment makes the rounds oscillate, and needs smaller steps.
      if (round % ROUNDS_BEFORE_HALVING == 0) {
        damping /= gap > 0.9 * earlierGap && damping > 0.002 ? 2 : 1;
        earlierGap = gap;
      }
    }
    throw new BadInputException(
        "no-steady-state",
        "The size spectrum found no steady state in %d rounds. Move the parameters nearer to those of a built-in scenario."
            .formatted(ROUNDS));
  }

  /** M2 on a prey length for each fish of a longer one (eq. 6). */
  private static double[][] kernel(SpectrumParameters p) {
    double[] logWeight = new double[LONGEST_CM];
    Arrays.setAll(logWeight, cm -> 3 * Math.log(cm));
    double[] appetite = new double[LONGEST_CM];
    Arrays.setAll(appetite, cm -> p.get(Symbol.NU) * Math.pow(cm, p.get(Symbol.OMEGA)));
    double mu = p.get(Symbol.MU);
    double sigma = p.get(Symbol.SIGMA);
    double[][] kernel = new double[LONGEST_CM][LONGEST_CM];
    for (int prey = RECRUIT_CM; prey < LONGEST_CM; prey++) {
      for (int predator = prey + 1; predator < LONGEST_CM; predator++) {
        double z = (logWeight[predator] - logWeight[prey] - mu) / sigma;
        kernel[prey][predator] = appetite[predator] * Math.exp(-z * z / 2);
      }
    }
    return kernel;
  }

  /** Moves M2 part of the way to what the fish cause, and returns the largest gap between them. */
  private static double relax(double[] m2, double[][] kernel, double[] fish, double damping) {
    double gap = 0;
    for (int prey = RECRUIT_CM; prey < LONGEST_CM; prey++) {
      double caused = 0;
      for (int predator = prey + 1; predator < LONGEST_CM; predator++) {
        caused += kernel[prey][predator] * fish[predator];
      }
      gap = Math.max(gap, Math.abs(caused - m2[prey]));
      m2[prey] += damping * Math.min(LARGEST_CHANGE_PER_YEAR, caused - m2[prey]);
    }
    return gap;
  }
}
