package gadus.study.calibration;

import gadus.study.calibration.Problem.Cost;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Levenberg-Marquardt steps on a cost of absolute errors, with bounds. Hipparchus has this for
 * plain squares only, and cannot stop between steps. Several dampings are tried at once, so a step
 * keeps no state.
 */
final class GaussNewton {
  private static final double[] DAMPINGS = {0, 0.001, 0.005, 0.02, 0.1, 0.5, 3, 20};
  private static final int REWEIGHTINGS = 6;

  @SuppressWarnings("ArrayRecordComponent") // Compared by cost alone.
  private record Trial(double[] x, double cost) {}

  private final Problem problem;
  private final double[][] jacobian;

  /** Takes the derivatives at one point. They serve for steps from nearby points too. */
  GaussNewton(Problem problem, double[] at) {
    this.problem = problem;
    jacobian = problem.jacobian(at);
  }

  /** A point whose cost is no higher. */
  double[] improve(double[] x, Cost cost) {
    double[] residuals = problem.residuals(x);
    Stream<Trial> trials =
        DoubleStream.of(DAMPINGS)
            .parallel()
            .mapToObj(damping -> stepped(x, residuals, cost, damping))
            .map(next -> new Trial(next, cost.of(problem.residuals(next))));
    return Stream.concat(Stream.of(new Trial(x, cost.of(residuals))), trials.toList().stream())
        .min(Comparator.comparingDouble(Trial::cost))
        .orElseThrow()
        .x;
  }

  /** Minimises the linearised cost by reweighted least squares. An axis at a bound stays there. */
  private double[] stepped(double[] x, double[] residuals, Cost cost, double damping) {
    double[] step = new double[x.length];
    boolean[] pinned = new boolean[x.length];
    for (int round = 0; round < REWEIGHTINGS; round++) {
      double[] change = solve(predicted(residuals, step), step, pinned, cost, damping);
      double[] wanted = new double[x.length];
      Arrays.setAll(wanted, i -> x[i] + step[i] + change[i]);
      double[] allowed = problem.clamp(wanted);
      for (int i = 0; i < x.length; i++) {
        pinned[i] |= allowed[i] != wanted[i];
        step[i] = allowed[i] - x[i];
      }
    }
    Arrays.setAll(step, i -> x[i] + step[i]);
    return problem.clamp(step);
  }

  private double[] solve(
      double[] residuals, double[] step, boolean[] pinned, Cost cost, double damping) {
    int axes = step.length;
    double[] curvature = new double[residuals.length];
    Arrays.setAll(curvature, row -> cost.curvature(residuals, row));
    RealMatrix normal = MatrixUtils.createRealIdentityMatrix(axes);
    double[] downhill = new double[axes];
    for (int i = 0; i < axes; i++) {
      if (pinned[i]) {
        continue;
      }
      double[] weighted = jacobian[i].clone();
      for (int row = 0; row < weighted.length; row++) {
        weighted[row] *= curvature[row];
        downhill[i] -= weighted[row] * cost.shifted(residuals, row);
      }
      for (int j = 0; j <= i; j++) {
        double sum = pinned[j] ? 0 : dot(weighted, jacobian[j]);
        normal.setEntry(i, j, sum);
        normal.setEntry(j, i, sum);
      }
      // Damping is in units of each axis's derivative step, which the model feels about equally.
      double stiffness = damping / Math.pow(problem.axes().get(i).step(), 2);
      normal.addToEntry(i, i, stiffness);
      downhill[i] -= stiffness * step[i];
    }
    return new LUDecomposition(normal).getSolver().solve(new ArrayRealVector(downhill)).toArray();
  }

  private double[] predicted(double[] residuals, double[] step) {
    double[] predicted = residuals.clone();
    for (int i = 0; i < step.length; i++) {
      for (int row = 0; row < predicted.length; row++) {
        predicted[row] += jacobian[i][row] * step[i];
      }
    }
    return predicted;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
