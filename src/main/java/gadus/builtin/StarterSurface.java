package gadus.builtin;

import gadus.model.fleet.ReportingArea;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A total spread smoothly over the North Sea. The log of its density is linear in depth, nearness
 * to land and 32 Gaussian bumps, so with the total it takes 37 numbers.
 */
public record StarterSurface(double total, List<Double> coefficients) {
  /** Each row is a latitude, then the longitudes of the bumps on it, about 135 km apart. */
  private static final double[][] BUMPS = {
    {51.5, 2.3},
    {52.6, 2, 4},
    {53.7, 0.8, 3, 5.2, 7.4},
    {54.8, -0.4, 1.8, 4, 6.2, 8.2},
    {56, -2, 0.4, 2.8, 5.2, 7.4},
    {57.2, -1, 1.5, 4, 6.5},
    {58.4, -2.6, 0, 2.6, 5.2},
    {59.7, -3, -0.4, 2.2, 4.4},
    {61.1, -2.5, 0.4, 3.3}
  };

  private static final double BUMP_SIGMA_KM = 100;

  /** A smooth surface is nowhere zero; a rectangle with less than this share gets nothing. */
  private static final double LEAST_SHARE = 1e-4;

  /**
   * Bottom trawl surveys sample the shelf and its edge, but not Norway's coast or the estuaries.
   */
  private static final double LEAST_KM2 = 400;

  private static final double TRENCH_LON = 4;

  public StarterSurface {
    coefficients = List.copyOf(coefficients);
  }

  /** ICES subarea 4, where the older cod fits' starter effort holds. */
  public static List<IcesRectangle> effortCoverage() {
    return BuiltInSea.grid().rectangles().stream()
        .filter(rectangle -> ReportingArea.of(rectangle) == ReportingArea.NORTH_SEA)
        .toList();
  }

  /** Where the starter fish hold. */
  public static List<IcesRectangle> fishCoverage() {
    SeaGrid grid = BuiltInSea.grid();
    return effortCoverage().stream()
        .filter(
            r ->
                grid.meanDepthM(r) < SeaGrid.SHELF_TO_M
                    ? grid.seaKm2(r) >= LEAST_KM2
                    : grid.shelfKm2(r) >= LEAST_KM2 && r.centreLon() < TRENCH_LON)
        .toList();
  }

  /** What the coefficients multiply. */
  public static double[] terms(IcesRectangle rectangle) {
    double depth = logDepth(rectangle);
    double landShare = 1 - BuiltInSea.grid().seaKm2(rectangle) / rectangle.areaKm2();
    DoubleStream bumps =
        Arrays.stream(BUMPS)
            .flatMapToDouble(
                row -> Arrays.stream(row).skip(1).map(lon -> bump(rectangle, lon, row[0])));
    return DoubleStream.concat(
            DoubleStream.of(depth, depth * depth, landShare, BuiltInFleet.inshoreShare(rectangle)),
            bumps)
        .toArray();
  }

  /** The total, shared over some rectangles; by rectangle index. */
  public double[] over(List<IcesRectangle> coverage) {
    double[] weights =
        coverage.stream()
            .mapToDouble(r -> BuiltInSea.grid().seaKm2(r) * weight(coefficients, terms(r)))
            .toArray();
    double least = LEAST_SHARE * Arrays.stream(weights).sum();
    double sum = Arrays.stream(weights).filter(weight -> weight >= least).sum();
    double[] values = new double[IcesRectangle.COUNT];
    for (int i = 0; i < weights.length; i++) {
      values[coverage.get(i).index()] = weights[i] < least ? 0 : total * weights[i] / sum;
    }
    return values;
  }

  static double weight(List<Double> coefficients, double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += coefficients.get(i) * terms[i];
    }
    return Math.exp(sum);
  }

  /** Zero at 60 m. */
  static double logDepth(IcesRectangle rectangle) {
    return Math.log(Math.max(10, BuiltInSea.grid().meanDepthM(rectangle)) / 60);
  }

  private static double bump(IcesRectangle rectangle, double lon, double lat) {
    double z =
        Earth.distanceKm(rectangle.centreLon(), rectangle.centreLat(), lon, lat) / BUMP_SIGMA_KM;
    return Math.exp(-z * z / 2);
  }
}
