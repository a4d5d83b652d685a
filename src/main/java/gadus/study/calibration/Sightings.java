package gadus.study.calibration;

import gadus.model.cod.CodYear;
import gadus.model.cod.Surface;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What was seen of one map: catch rates of hauls, or landings of rectangles. It is taken in samples
 * that each have their own level, such as one stock's area in one quarter of one year, so that only
 * the pattern within a sample bears on a {@link Surface}.
 *
 * <p>The fit is a Poisson regression with a ridge. Its offset is the model's own map without the
 * surface, so it is exact where a map is proportional to its surface. Elsewhere the response is
 * weaker, and repeating the run and the fit closes the rest of the gap.
 */
final class Sightings {

  /** One huge haul counts as this many of its sample's mean, and no more. */
  private static final double LARGEST_OF_MEAN = 10;

  private static final int NEWTON_STEPS = 4;

  record Seen(IcesRectangle rectangle, double amount) {}

  /**
   * @param weight how many Poisson counts each of its figures is worth, on average
   * @param modelled by rectangle index, in the same units but for a factor
   */
  record Sample(int year, double weight, List<Seen> seen, Function<CodYear, double[]> modelled) {}

  private final List<Sample> samples = new ArrayList<>();
  private final double priorSd;

  /** The prior standard deviation is that of each coefficient. */
  Sightings(double priorSd) {
    this.priorSd = priorSd;
  }

  /** A sample with nothing in it says nothing of the pattern, and is left out. */
  void add(Sample sample, boolean ofHauls) {
    double mean = sample.seen.stream().mapToDouble(Seen::amount).average().orElse(0);
    double largest = ofHauls ? LARGEST_OF_MEAN * mean : Double.POSITIVE_INFINITY;
    if (mean > 0) {
      samples.add(
          new Sample(
              sample.year,
              sample.weight,
              sample.seen.stream()
                  .map(s -> new Seen(s.rectangle, Math.min(s.amount, largest)))
                  .toList(),
              sample.modelled));
    }
  }

  IntStream years() {
    return samples.stream().mapToInt(Sample::year);
  }

  /**
   * Goes {@code share} of the way from a surface to the one that fits, given the run that it gave.
   */
  Surface improved(Surface surface, SeaGrid grid, IntFunction<CodYear> run, double share) {
    double[][] terms = new double[IcesRectangle.COUNT][Surface.TERMS];
    grid.rectangles().forEach(r -> terms[r.index()] = Surface.terms(grid, r));
    RealMatrix x = MatrixUtils.createRealMatrix(terms);
    List<double[]> maps =
        samples.stream().map(sample -> sample.modelled.apply(run.apply(sample.year))).toList();
    RealVector start = new ArrayRealVector(Search.array(surface.coefficients()));
    RealVector change = new ArrayRealVector(Surface.TERMS);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[] factor = x.operate(change).map(Math::exp).toArray();
      double[] observed = new double[factor.length];
      double[] expected = new double[factor.length];
      for (int i = 0; i < maps.size(); i++) {
        count(samples.get(i), maps.get(i), factor, observed, expected);
      }
      RealVector next = newtonStep(x, observed, expected, start.add(change));
      change = change.add(next.mapDivide(Math.max(1, x.operate(next).getLInfNorm())));
    }
    // Four decimals are more than the data hold, and keep a stored fit short.
    return new Surface(
        Arrays.stream(start.add(change.mapMultiply(share)).toArray())
            .mapToObj(c -> Math.round(c * 1e4) / 1e4)
            .toList());
  }

  /**
   * Adds a sample to the counts by rectangle, leaving out the places where the model has no cod.
   */
  private static void count(
      Sample sample, double[] map, double[] factor, double[] observed, double[] expected) {
    List<Seen> seen = sample.seen.stream().filter(s -> map[s.rectangle.index()] > 0).toList();
    double counts = sample.weight * seen.size();
    double allSeen = seen.stream().mapToDouble(Seen::amount).sum();
    double allModelled =
        seen.stream().mapToInt(s -> s.rectangle.index()).mapToDouble(i -> map[i] * factor[i]).sum();
    for (int k = 0; allSeen > 0 && k < seen.size(); k++) {
      int i = seen.get(k).rectangle.index();
      observed[i] += counts * seen.get(k).amount / allSeen;
      expected[i] += counts * map[i] * factor[i] / allModelled;
    }
  }

  private RealVector newtonStep(
      RealMatrix x, double[] observed, double[] expected, RealVector coefficients) {
    double ridge = 1 / (priorSd * priorSd);
    double[][] weighted = new double[expected.length][];
    Arrays.setAll(weighted, i -> x.getRowVector(i).mapMultiply(Math.sqrt(expected[i])).toArray());
    RealMatrix root = MatrixUtils.createRealMatrix(weighted);
    RealMatrix curvature =
        root.transposeMultiply(root)
            .add(MatrixUtils.createRealIdentityMatrix(Surface.TERMS).scalarMultiply(ridge));
    RealVector uphill =
        x.preMultiply(new ArrayRealVector(observed).subtract(new ArrayRealVector(expected)))
            .subtract(coefficients.mapMultiply(ridge));
    return new CholeskyDecomposition(curvature, 1e-9, 1e-12).getSolver().solve(uphill);
  }
}
