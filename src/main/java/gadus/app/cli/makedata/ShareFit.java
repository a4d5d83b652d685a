package gadus.app.cli.makedata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * Fits how totals are shared over cells, with a share proportional to size × exp(coefficients ·
 * terms): a multinomial logit with a ridge, by Newton's method.
 */
final class ShareFit {
  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-7;

  /** A longer step can overshoot while the fit is still far off. */
  private static final double LONGEST_STEP = 0.5;

  private final List<Group> groups = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Private, and never changed.
  private record Group(double[][] terms, double[] sizes, double[] observed) {}

  /** Adds one total, by cell. */
  ShareFit add(double[][] terms, double[] sizes, double[] observed) {
    groups.add(new Group(terms, sizes, observed));
    return this;
  }

  /**
   * The coefficients, to four decimals.
   *
   * @param ridge the weight of half their sum of squares, against the mean log likelihood
   */
  List<Double> coefficients(double ridge) {
    int count = groups.get(0).terms[0].length;
    double total = groups.stream().flatMapToDouble(group -> Arrays.stream(group.observed)).sum();
    double[] beta = new double[count];
    for (int i = 0; i < MOST_STEPS; i++) {
      double[] gradient = new double[count];
      double[][] curvature = new double[count][count];
      for (int k = 0; k < count; k++) {
        gradient[k] = -ridge * total * beta[k];
        curvature[k][k] = ridge * total;
      }
      groups.forEach(group -> accumulate(group, beta, gradient, curvature));
      var step =
          new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0)
              .getSolver()
              .solve(new ArrayRealVector(gradient, false));
      double damping = Math.min(1, LONGEST_STEP / step.getLInfNorm());
      Arrays.setAll(beta, k -> beta[k] + damping * step.getEntry(k));
      if (step.getLInfNorm() < SETTLED) {
        return Arrays.stream(beta).mapToObj(b -> Math.round(b * 1e4) / 1e4).toList();
      }
    }
    throw new IllegalStateException("the fit did not settle in " + MOST_STEPS + " steps");
  }

  private static void accumulate(
      Group group, double[] beta, double[] gradient, double[][] curvature) {
    double[] shares = new double[group.sizes.length];
    var coefficients = new ArrayRealVector(beta, false);
    Arrays.setAll(
        shares,
        i ->
            group.sizes[i]
                * Math.exp(coefficients.dotProduct(new ArrayRealVector(group.terms[i], false))));
    double weights = Arrays.stream(shares).sum();
    double total = Arrays.stream(group.observed).sum();
    double[] mean = new double[beta.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= weights;
      for (int k = 0; k < beta.length; k++) {
        mean[k] += shares[i] * group.terms[i][k];
      }
    }
    for (int i = 0; i < shares.length; i++) {
      for (int k = 0; k < beta.length; k++) {
        double centred = group.terms[i][k] - mean[k];
        gradient[k] += group.observed[i] * centred;
        for (int l = 0; l < beta.length; l++) {
          curvature[k][l] += total * shares[i] * centred * (group.terms[i][l] - mean[l]);
        }
      }
    }
  }
}
