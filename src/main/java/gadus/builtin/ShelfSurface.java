package gadus.builtin;

import com.google.common.collect.ImmutableList;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.List;
import java.util.SortedMap;

/**
 * A smooth function over the whole domain: linear in depth and nearness to land, plus Gaussian
 * bumps on some nodes of a fixed lattice. With each bump's node and height it has at most {@link
 * #MOST_NUMBERS} numbers.
 *
 * @param bumps their heights, by node
 */
public record ShelfSurface(List<Double> coefficients, SortedMap<Integer, Double> bumps) {
  public static final int MOST_NUMBERS = 120;

  /** One lattice for each of these widths, with its nodes as far apart as the bumps are wide. */
  private static final double[] SIGMA_KM = {320, 160, 80, 40};

  private static final double KM_PER_DEGREE = 111.2;

  /** A place for a bump. */
  public record Node(double lon, double lat, double sigmaKm) {
    public double at(IcesRectangle rectangle) {
      double z = Earth.distanceKm(rectangle.centreLon(), rectangle.centreLat(), lon, lat) / sigmaKm;
      return Math.exp(-z * z / 2);
    }
  }

  public static final ImmutableList<Node> NODES = lattice();

  /** What the coefficients multiply. */
  public static double[] terms(IcesRectangle rectangle) {
    SeaGrid grid = BuiltInSea.grid();
    double depth = StarterSurface.logDepth(rectangle);
    return new double[] {
      1,
      depth,
      depth * depth,
      1 - grid.seaKm2(rectangle) / rectangle.areaKm2(),
      BuiltInFleet.inshoreShare(rectangle),
      grid.shelfKm2(rectangle) / grid.seaKm2(rectangle)
    };
  }

  /** The exponential of the surface, in a rectangle with sea. */
  public double exp(IcesRectangle rectangle) {
    double sum = 0;
    for (var bump : bumps.entrySet()) {
      sum += bump.getValue() * NODES.get(bump.getKey()).at(rectangle);
    }
    return StarterSurface.weight(coefficients, terms(rectangle)) * Math.exp(sum);
  }

  private static ImmutableList<Node> lattice() {
    var nodes = ImmutableList.<Node>builder();
    for (double km : SIGMA_KM) {
      for (double lat = 48.6; lat < 62.2; lat += km / KM_PER_DEGREE) {
        double step = km / (KM_PER_DEGREE * Math.cos(Math.toRadians(lat)));
        for (double lon = -12; lon < 12.5; lon += step) {
          nodes.add(new Node(lon, lat, km));
        }
      }
    }
    return nodes.build();
  }
}
