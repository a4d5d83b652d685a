package gadus.app.cli.makedata;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/** Levenberg-Marquardt on residuals whose slopes are found by forward differences. */
final class ResidualFit implements ValueAndJacobianFunction {
  private static final double DIFFERENCE = 1e-3;

  private final UnaryOperator<double[]> residuals;

  private ResidualFit(UnaryOperator<double[]> residuals) {
    this.residuals = residuals;
  }

  /** The point of least squares, or the best after {@code steps}. Each step is reported. */
  static double[] minimise(
      UnaryOperator<double[]> residuals, double[] start, int steps, Consumer<double[]> onStep) {
    var problem =
        new LeastSquaresBuilder()
            .model(new ResidualFit(residuals))
            .lazyEvaluation(true)
            .start(start)
            .target(new double[residuals.apply(start).length])
            .checker(
                (step, previous, current) -> {
                  onStep.accept(current.getPoint().toArray());
                  return step >= steps;
                })
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE)
            .build();
    return new LevenbergMarquardtOptimizer()
        .withCostRelativeTolerance(1e-6)
        .withInitialStepBoundFactor(0.1)
        .optimize(problem)
        .getPoint()
        .toArray();
  }

  @Override
  public RealVector computeValue(double[] point) {
    return new ArrayRealVector(residuals.apply(point));
  }

  @Override
  public RealMatrix computeJacobian(double[] point) {
    RealVector here = computeValue(point);
    RealMatrix slopes = new Array2DRowRealMatrix(here.getDimension(), point.length);
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += DIFFERENCE;
      slopes.setColumnVector(i, computeValue(moved).subtract(here).mapDivide(DIFFERENCE));
    }
    return slopes;
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
  }
}
