package gadus.app.cli.makedata;

import gadus.builtin.BuiltInSea;
import gadus.builtin.ShelfSurface;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/**
 * Fits a {@link ShelfSurface} by a generalised linear model with a ridge, adding one bump at a
 * time.
 *
 * <p>Fishing is patchy, so a few well-placed bumps of the right widths describe it better than an
 * even mesh of them. After each fit by Newton's method, every unused node is scored by the gain in
 * log likelihood that one Newton step would bring if its bump were added (Rao's score test), and
 * the best joins. The search is greedy, so it need not find the best set of bumps, and nothing
 * narrower than the narrowest bump can be shown.
 */
final class ShelfFit {
  /** The weight of half the sum of squared coefficients, against the mean log likelihood. */
  private static final double RIDGE = 1e-4;

  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-6;

  private final double[] sizes;
  private final double[] observed;
  private final boolean shares;
  private final double ridge;
  private final List<double[]> columns = new ArrayList<>();
  private final double[] residuals;
  private final double[] variances;
  private RealVector beta;

  private ShelfFit(List<IcesRectangle> places, double[] sizes, double[] observed, boolean shares) {
    this.sizes = sizes;
    this.observed = observed;
    this.shares = shares;
    ridge = RIDGE * Arrays.stream(shares ? sizes : observed).sum();
    residuals = new double[sizes.length];
    variances = new double[sizes.length];
    double[][] terms = places.stream().map(ShelfSurface::terms).toArray(double[][]::new);
    columns.addAll(List.of(new Array2DRowRealMatrix(terms).transpose().getData()));
    beta = new ArrayRealVector(columns.size());
  }

  /** The log of an amount per km² of sea, by Poisson regression. */
  static ShelfSurface ofDensity(
      List<IcesRectangle> places, ToDoubleFunction<IcesRectangle> amount) {
    double[] km2 = places.stream().mapToDouble(BuiltInSea.grid()::seaKm2).toArray();
    return new ShelfFit(places, km2, places.stream().mapToDouble(amount).toArray(), false)
        .surface(places, ShelfSurface.MOST_NUMBERS);
  }

  /** The log of an amount per hour, by Poisson regression. */
  static ShelfSurface ofRate(
      List<IcesRectangle> places,
      ToDoubleFunction<IcesRectangle> hours,
      ToDoubleFunction<IcesRectangle> amount,
      int numbers) {
    return new ShelfFit(
            places,
            places.stream().mapToDouble(hours).toArray(),
            places.stream().mapToDouble(amount).toArray(),
            false)
        .surface(places, numbers);
  }

  /** The log odds of a share, by weighted logistic regression. */
  static ShelfSurface ofShare(
      List<IcesRectangle> places,
      ToDoubleFunction<IcesRectangle> share,
      ToDoubleFunction<IcesRectangle> weight) {
    double[] parts =
        places.stream()
            .mapToDouble(r -> share.applyAsDouble(r) * weight.applyAsDouble(r))
            .toArray();
    return new ShelfFit(places, places.stream().mapToDouble(weight).toArray(), parts, true)
        .surface(places, ShelfSurface.MOST_NUMBERS);
  }

  private ShelfSurface surface(List<IcesRectangle> places, int numbers) {
    int terms = columns.size();
    List<double[]> candidates =
        ShelfSurface.NODES.stream()
            .map(node -> places.stream().mapToDouble(node::at).toArray())
            .toList();
    List<Integer> nodes = new ArrayList<>();
    RealMatrix inverse = settle();
    while (terms + 2 * (nodes.size() + 1) <= numbers) {
      int best = -1;
      double mostGain = -1;
      for (int node = 0; node < candidates.size(); node++) {
        double gain = nodes.contains(node) ? -1 : gain(candidates.get(node), inverse);
        if (gain > mostGain) {
          best = node;
          mostGain = gain;
        }
      }
      nodes.add(best);
      columns.add(candidates.get(best));
      beta = beta.append(0);
      inverse = settle();
    }
    List<Double> rounded =
        Arrays.stream(beta.toArray()).mapToObj(b -> Math.round(b * 1e3) / 1e3).toList();
    SortedMap<Integer, Double> bumps = new TreeMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      bumps.put(nodes.get(i), rounded.get(terms + i));
    }
    return new ShelfSurface(rounded.subList(0, terms), bumps);
  }

  /** Its slope squared, over the curvature that the columns in use leave unexplained. */
  private double gain(double[] bump, RealMatrix inverse) {
    double[] weighted = MathArrays.ebeMultiply(bump, variances);
    double[] overlap = columns.stream().mapToDouble(column -> dot(column, weighted)).toArray();
    double slope = dot(bump, residuals);
    return slope * slope / (dot(bump, weighted) + ridge - dot(overlap, inverse.operate(overlap)));
  }

  /** Runs Newton's method to the optimum, and returns the inverse of the curvature there. */
  private RealMatrix settle() {
    int count = columns.size();
    for (int i = 0; i < MOST_STEPS; i++) {
      predict();
      double[] gradient = new double[count];
      double[][] curvature = new double[count][];
      for (int k = 0; k < count; k++) {
        double[] weighted = MathArrays.ebeMultiply(columns.get(k), variances);
        // The constant has no ridge, so that the fitted total is the observed one.
        double penalty = k == 0 ? 0 : ridge;
        gradient[k] = dot(columns.get(k), residuals) - penalty * beta.getEntry(k);
        curvature[k] = columns.stream().mapToDouble(column -> dot(column, weighted)).toArray();
        curvature[k][k] += penalty;
      }
      var solver = new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0).getSolver();
      RealVector step = solver.solve(new ArrayRealVector(gradient, false));
      beta = beta.add(step.mapMultiply(Math.min(1, 1 / step.getLInfNorm())));
      if (step.getLInfNorm() < SETTLED) {
        return solver.getInverse();
      }
    }
    throw new IllegalStateException("the fit did not settle in " + MOST_STEPS + " steps");
  }

  private void predict() {
    for (int i = 0; i < sizes.length; i++) {
      double sum = 0;
      for (int k = 0; k < columns.size(); k++) {
        sum += beta.getEntry(k) * columns.get(k)[i];
      }
      double mean = shares ? 1 / (1 + Math.exp(-sum)) : Math.exp(sum);
      residuals[i] = observed[i] - sizes[i] * mean;
      variances[i] = sizes[i] * mean * (shares ? 1 - mean : 1);
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
