package gadus.model.cod;

import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.Collections;
import java.util.List;

/**
 * A smooth positive factor over the shelf, of which only the ratios within a stock's area matter.
 * Its logarithm is a parabola in log depth, plus bumps on a lattice about 140 km apart.
 */
public record Surface(List<Double> coefficients) {
  private static final int DEPTH_TERMS = 2;
  private static final int COLUMNS = 11;
  private static final int ROWS = 10;
  private static final double BUMP_KM = 95;
  public static final int TERMS = DEPTH_TERMS + COLUMNS * ROWS;
  public static final Surface EVEN = new Surface(Collections.nCopies(TERMS, 0.0));

  /** By rectangle index. */
  private static final double[][] BUMPS =
      IcesRectangle.all().stream().map(Surface::bumps).toArray(double[][]::new);

  public Surface {
    coefficients = List.copyOf(coefficients);
  }

  /** The terms whose weighted sum is the logarithm, for a rectangle that has sea. */
  public static double[] terms(SeaGrid grid, IcesRectangle rectangle) {
    double[] terms = BUMPS[rectangle.index()].clone();
    terms[0] =
        Math.log(
            Math.max(SeaGrid.SHELF_FROM_M, Math.min(SeaGrid.SHELF_TO_M, grid.meanDepthM(rectangle)))
                / 80);
    terms[1] = terms[0] * terms[0];
    return terms;
  }

  public double at(SeaGrid grid, IcesRectangle rectangle) {
    double[] terms = terms(grid, rectangle);
    double log = 0;
    for (int i = 0; i < TERMS; i++) {
      log += terms[i] * coefficients.get(i);
    }
    return Math.exp(log);
  }

  private static double[] bumps(IcesRectangle r) {
    double[] terms = new double[TERMS];
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        double away =
            Earth.distanceKm(r.centreLon(), r.centreLat(), -11 + 2.2 * column, 50 + 1.3 * row)
                / BUMP_KM;
        terms[DEPTH_TERMS + row * COLUMNS + column] = Math.exp(-away * away / 2);
      }
    }
    return terms;
  }
}
