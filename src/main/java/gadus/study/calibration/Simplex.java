package gadus.study.calibration;

import gadus.study.calibration.Problem.Cost;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The downhill simplex of Nelder and Mead, in short runs so that a search can stop between them.
 */
final class Simplex {
  /** Fixed, not the number of cores, so that a seed gives the same fit on any machine. */
  private static final int SIMPLEXES = 4;

  private static final int MOVES_PER_AXIS = 5;

  private Simplex() {}

  /** The best point that several randomly shaped simplexes reach from {@code x}, side by side. */
  static double[] improve(Problem problem, double[] x, Cost cost, SplittableRandom random) {
    List<double[]> shapes = Stream.generate(() -> shape(problem, random)).limit(SIMPLEXES).toList();
    return problem.clamp(
        shapes.parallelStream().map(shape -> descend(problem, x, cost, shape)).toList().stream()
            .min(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow()
            .getPoint());
  }

  private static double[] shape(Problem problem, SplittableRandom random) {
    double size = Math.exp(random.nextDouble(0, 3));
    return problem.axes().stream()
        .mapToDouble(axis -> size * (random.nextBoolean() ? axis.step() : -axis.step()))
        .toArray();
  }

  private static PointValuePair descend(Problem problem, double[] x, Cost cost, double[] shape) {
    double[][] corners = new double[x.length + 1][x.length];
    for (int i = 0; i < x.length; i++) {
      corners[i + 1][i] = shape[i];
    }
    return new SimplexOptimizer(new SimpleValueChecker(1e-9, 0, MOVES_PER_AXIS * x.length))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(point -> cost.of(problem.residuals(problem.clamp(point)))),
            GoalType.MINIMIZE,
            new InitialGuess(x),
            new NelderMeadSimplex(corners));
  }
}
