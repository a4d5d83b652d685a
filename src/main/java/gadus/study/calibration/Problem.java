package gadus.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** What an optimiser minimises. The methods are thread-safe and always give the same answer. */
interface Problem {
  /** Below this many standard deviations an absolute error is rounded, to give it a derivative. */
  double ROUNDING = 0.3;

  List<ParameterSpace.Axis> axes();

  double[] clamp(double[] x);

  /** Errors in standard deviations: first of the observations, then of the priors, one an axis. */
  double[] residuals(double[] x);

  /** The derivatives of the residuals, by axis. */
  double[][] jacobian(double[] x);

  /** The importance of each observation. */
  double[] weights();

  /**
   * A version of the objective.
   *
   * @param weights of the observations
   * @param priorShifts how far each prior's centre is moved, in standard deviations
   */
  @SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
  record Cost(double[] weights, double[] priorShifts) {
    static Cost of(Problem problem) {
      return new Cost(problem.weights(), new double[problem.axes().size()]);
    }

    /** The observations drawn again with replacement (Wood 2001). */
    Cost resampled(RandomGenerator random) {
      double[] drawn = new double[weights.length];
      for (int draw = 0; draw < weights.length; draw++) {
        int i = random.nextInt(weights.length);
        drawn[i] += weights[i];
      }
      return new Cost(drawn, priorShifts);
    }

    Cost withRandomPriors(RandomGenerator random) {
      double[] shifts = new double[priorShifts.length];
      Arrays.setAll(shifts, i -> random.nextGaussian());
      return new Cost(weights, shifts);
    }

    /** Absolute errors for observations, as in the paper, and half squares for priors. */
    double of(double[] residuals) {
      double cost = ofObservations(residuals);
      for (int i = weights.length; i < residuals.length; i++) {
        cost += Math.pow(shifted(residuals, i), 2) / 2;
      }
      return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }

    double ofObservations(double[] residuals) {
      double cost = 0;
      for (int i = 0; i < weights.length; i++) {
        cost += weights[i] * (Math.hypot(ROUNDING, residuals[i]) - ROUNDING);
      }
      return cost;
    }

    double shifted(double[] residuals, int i) {
      return i < weights.length ? residuals[i] : residuals[i] - priorShifts[i - weights.length];
    }

    /** The weight of the square that touches the cost at this residual. */
    double curvature(double[] residuals, int i) {
      return i < weights.length ? weights[i] / Math.hypot(ROUNDING, residuals[i]) : 1;
    }
  }
}
