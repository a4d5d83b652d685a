package gadus.model.ocean;

import gadus.model.data.Raster;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/** The depths and the imposed stream function that {@link Circulation} solves between. */
final class ShelfBoundaries {
  private static final double LEAST_DEPTH_M = 10;
  private static final double GREATEST_DEPTH_M = 1000;
  private static final double SHELF_EDGE_M = 600;
  private static final double SOUTHERN_INFLOW_SV = 0.7;

  private record Land(double lon, double lat, double psiSv) {}

  /**
   * The differences set the straits' transports: Dover 0.11 Sv, the North Channel 0.10, the Minch
   * 0.19 and Fair Isle 0.39. Smaller islands stay as shallow water.
   */
  private static final List<Land> LANDS =
      List.of(
          new Land(6, 49, 0), // the continent
          new Land(9, 61, 0), // Scandinavia
          new Land(-1.5, 52.5, 0.11), // Britain
          new Land(-3.1, 59.05, 0.11), // Orkney
          new Land(-8, 53, 0.21), // Ireland
          new Land(-6.65, 58.15, 0.30), // the Outer Hebrides
          new Land(-1.3, 60.3, 0.50)); // Shetland

  /** The slope current, which gains northwards. */
  private static final UnivariateFunction OCEAN_SV =
      new LinearInterpolator()
          .interpolate(
              new double[] {47, 47.5, 54, 58, 61, 64},
              new double[] {SOUTHERN_INFLOW_SV, SOUTHERN_INFLOW_SV, 1.5, 2.0, 3.5, 3.5});

  private final Raster.Nodes nodes;
  private final BitSet sea;
  private final double[] depthM;

  ShelfBoundaries(Raster elevationM) {
    nodes = elevationM.nodes();
    float[] z = elevationM.values();
    // ETOPO5 stores much land as -1 or -2 m. The Belts are shut, so that the Baltic is land.
    IntPredicate belts = n -> lon(n) > 9.3 && lat(n) > 53 && lat(n) < 56.5;
    sea = flood(node(3, 56), n -> z[n] < -2 && !belts.test(n), false);
    double[] raw = new double[z.length];
    Arrays.setAll(
        raw,
        n ->
            sea.get(n)
                ? Math.min(GREATEST_DEPTH_M, Math.max(LEAST_DEPTH_M, -z[n]))
                : LEAST_DEPTH_M);
    depthM = blurred(blurred(raw, 1, 0), 0, 1);
  }

  double[] smoothDepthM() {
    return depthM.clone();
  }

  /** NaN at the nodes to solve for. */
  double[] imposedM3PerS() {
    double[] psiSv = new double[nodes.count()];
    Arrays.fill(psiSv, Double.NaN);
    IntPredicate faroese = n -> lon(n) < -4 && lat(n) > 59.9 + 0.3 * (lon(n) + 7);
    BitSet shelf = flood(node(3, 56), n -> depthM[n] < SHELF_EDGE_M && !faroese.test(n), false);
    BitSet ocean = flood(node(-13, 62), n -> !shelf.get(n), false);
    ocean.or(flood(node(-13, 48), n -> !shelf.get(n), false));
    for (int n = 0; n < psiSv.length; n++) {
      int column = n % nodes.columns();
      // A free west column, where it cuts Porcupine Bank, gives speeds of metres a second.
      if (ocean.get(n) || column == 0) {
        psiSv[n] = OCEAN_SV.value(lat(n));
      } else if (n < nodes.columns()) {
        psiSv[n] = SOUTHERN_INFLOW_SV * Math.min(1, Math.max(0, (depthM[n] - 100) / 500));
      } else if (column == nodes.columns() - 1) {
        psiSv[n] = 0;
      }
    }
    for (Land land : LANDS) {
      flood(node(land.lon, land.lat), n -> !sea.get(n), true).stream()
          .forEach(n -> psiSv[n] = land.psiSv);
    }
    return Arrays.stream(psiSv).map(sv -> sv * 1e6).toArray();
  }

  private BitSet flood(int seed, IntPredicate inside, boolean diagonals) {
    BitSet reached = new BitSet();
    Deque<Integer> front = new ArrayDeque<>(List.of(seed));
    while (!front.isEmpty()) {
      int node = front.pop();
      if (reached.get(node) || !inside.test(node)) {
        continue;
      }
      reached.set(node);
      for (int east = -1; east <= 1; east++) {
        for (int north = -1; north <= 1; north++) {
          if (diagonals || east * north == 0) {
            front.push(shifted(node, east, north));
          }
        }
      }
    }
    return reached;
  }

  /** A Gaussian with a standard deviation of one node, along one axis. */
  private double[] blurred(double[] values, int east, int north) {
    double[] smooth = new double[values.length];
    for (int node = 0; node < values.length; node++) {
      double weights = 0;
      for (int k = -4; k <= 4; k++) {
        double weight = Math.exp(-k * k / 2.0);
        smooth[node] += weight * values[shifted(node, k * east, k * north)];
        weights += weight;
      }
      smooth[node] /= weights;
    }
    return smooth;
  }

  private int shifted(int node, int east, int north) {
    int column = Math.min(nodes.columns() - 1, Math.max(0, node % nodes.columns() + east));
    int row = Math.min(nodes.rows() - 1, Math.max(0, node / nodes.columns() + north));
    return row * nodes.columns() + column;
  }

  private int node(double lon, double lat) {
    return (int) Math.round((lat - nodes.south()) / nodes.latStep()) * nodes.columns()
        + (int) Math.round((lon - nodes.west()) / nodes.lonStep());
  }

  private double lon(int node) {
    return nodes.lon(node % nodes.columns());
  }

  private double lat(int node) {
    return nodes.lat(node / nodes.columns());
  }
}
