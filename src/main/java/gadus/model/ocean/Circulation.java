package gadus.model.ocean;

import gadus.model.data.Raster;
import gadus.model.grid.Earth;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A steady, depth-mean, schematic circulation: flow along f/H contours with bottom friction and
 * wind. With H u = ∂ψ/∂y and H v = −∂ψ/∂x, and q = f/H, it solves
 *
 * <pre>−div((r/H²) grad ψ) + (∂q/∂x)(∂ψ/∂y) − (∂q/∂y)(∂ψ/∂x) = curl(τ / ρH)</pre>
 *
 * by exponentially fitted finite volumes on the nodes of the bathymetry. Friction is weak beside
 * the pull of the contours, so central differences would oscillate. The fitted weights are exact
 * for one-dimensional advection with diffusion and are never negative, which is why Gauss-Seidel
 * converges. There are no tides and no density, so the result lacks the summer gyres and frontal
 * jets, and is only as good as the imposed transports in straits a few nodes wide.
 */
public final class Circulation {
  private static final double FRICTION_M_PER_S = 5e-4;
  private static final double TOLERANCE_M3_PER_S = 0.02;
  private static final int MOST_SWEEPS = 50_000;

  private final Raster.Nodes nodes;
  private final int columns;
  private final double[] depthM;
  private final double[] psiM3PerS;
  private final double dyM;

  /** Solves for one wind, on a bathymetry that reaches a degree beyond the domain. */
  public Circulation(Raster elevationM, Wind wind) {
    nodes = elevationM.nodes();
    columns = nodes.columns();
    dyM = nodes.latStep() * Earth.KM_PER_DEGREE * 1000;
    ShelfBoundaries boundaries = new ShelfBoundaries(elevationM);
    depthM = boundaries.smoothDepthM();
    psiM3PerS = boundaries.imposedM3PerS();
    Volume[] volumes =
        IntStream.range(0, nodes.count())
            .filter(node -> Double.isNaN(psiM3PerS[node]))
            .mapToObj(node -> volume(node, wind))
            .toArray(Volume[]::new);
    for (Volume volume : volumes) {
      psiM3PerS[volume.node] = 0;
    }
    solve(volumes);
  }

  /** The stream function, which rises to the left of the flow. */
  public Raster psiSv() {
    return raster(node -> psiM3PerS[node] / 1e6);
  }

  public Raster eastwardMPerS() {
    return raster(n -> (psiM3PerS[north(n)] - psiM3PerS[south(n)]) / (2 * dyM * depthM[n]));
  }

  public Raster northwardMPerS() {
    return raster(n -> (psiM3PerS[west(n)] - psiM3PerS[east(n)]) / (2 * dxM(lat(n)) * depthM[n]));
  }

  /** A node's balance, divided by the sum of its four coefficients. */
  private record Volume(
      int node, double east, double west, double north, double south, double source) {}

  /** Gauss-Seidel. Over-relaxation diverges here. */
  private void solve(Volume[] volumes) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double change = 0;
      for (Volume v : volumes) {
        double next =
            v.source
                + v.east * psiM3PerS[v.node + 1]
                + v.west * psiM3PerS[v.node - 1]
                + v.north * psiM3PerS[north(v.node)]
                + v.south * psiM3PerS[v.node - columns];
        change = Math.max(change, Math.abs(next - psiM3PerS[v.node]));
        psiM3PerS[v.node] = next;
      }
      if (change < TOLERANCE_M3_PER_S) {
        return;
      }
    }
    throw new IllegalStateException("the circulation did not converge");
  }

  private Volume volume(int n, Wind wind) {
    double lon = nodes.lon(n % columns);
    double lat = lat(n);
    double halfLon = nodes.lonStep() / 2;
    double above = lat + nodes.latStep() / 2;
    double below = lat - nodes.latStep() / 2;
    double qNe = cornerQ(above, n, east(n), north(n), north(east(n)));
    double qNw = cornerQ(above, n, west(n), north(n), north(west(n)));
    double qSe = cornerQ(below, n, east(n), south(n), south(east(n)));
    double qSw = cornerQ(below, n, west(n), south(n), south(west(n)));
    double east = coefficient(qSe - qNe, faceM(n, east(n)), dyM / dxM(lat));
    double west = coefficient(qNw - qSw, faceM(n, west(n)), dyM / dxM(lat));
    double north = coefficient(qNe - qNw, faceM(n, north(n)), dxM(above) / dyM);
    double south = coefficient(qSw - qSe, faceM(n, south(n)), dxM(below) / dyM);
    double windRoundCell =
        wind.northwardPa().sample(lon + halfLon, lat) / faceM(n, east(n)) * dyM
            - wind.northwardPa().sample(lon - halfLon, lat) / faceM(n, west(n)) * dyM
            - wind.eastwardPa().sample(lon, above) / faceM(n, north(n)) * dxM(above)
            + wind.eastwardPa().sample(lon, below) / faceM(n, south(n)) * dxM(below);
    double sum = east + west + north + south;
    double source = windRoundCell / Wind.SEA_WATER_KG_PER_M3;
    return new Volume(n, east / sum, west / sum, north / sum, south / sum, source / sum);
  }

  private static double coefficient(double outwardFlux, double faceM, double lengthOverDistance) {
    double diffusion = FRICTION_M_PER_S / (faceM * faceM) * lengthOverDistance;
    double peclet = outwardFlux / diffusion;
    return Math.abs(peclet) < 1e-9 ? diffusion : outwardFlux / Math.expm1(peclet);
  }

  private double cornerQ(double lat, int a, int b, int c, int d) {
    return Wind.coriolisPerS(lat) * 4 / (depthM[a] + depthM[b] + depthM[c] + depthM[d]);
  }

  private double faceM(int a, int b) {
    return (depthM[a] + depthM[b]) / 2;
  }

  private double lat(int node) {
    return nodes.lat(node / columns);
  }

  private double dxM(double lat) {
    return nodes.lonStep() * Earth.KM_PER_DEGREE * 1000 * Math.cos(Math.toRadians(lat));
  }

  /** The north row is its own neighbour, which gives it zero gradient. */
  private int north(int node) {
    return node + columns < depthM.length ? node + columns : node;
  }

  private int south(int node) {
    return node >= columns ? node - columns : node;
  }

  private int east(int node) {
    return node % columns < columns - 1 ? node + 1 : node;
  }

  private int west(int node) {
    return node % columns > 0 ? node - 1 : node;
  }

  private Raster raster(IntToDoubleFunction value) {
    float[] values = new float[nodes.count()];
    for (int node = 0; node < values.length; node++) {
      values[node] = (float) value.applyAsDouble(node);
    }
    return new Raster(nodes, values);
  }
}
