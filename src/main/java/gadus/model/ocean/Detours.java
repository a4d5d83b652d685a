package gadus.model.ocean;

import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * How much further apart rectangles are by sea than as the crow flies.
 *
 * <p>Each rectangle has a port in its water. Ports in sight of each other are joined by straight
 * legs, and the shortest paths over those legs give the distance by sea. Only the excess over the
 * straight line is kept, so that any position can borrow it from the ports nearby. A way round a
 * headland is too long by up to a rectangle, and land under two squares wide is not seen.
 */
public final class Detours {
  /** Rectangles this near, with open water between them, are joined by a straight leg. */
  private static final double LONGEST_LEG_KM = 220;

  /** Stands for no way by sea: longer than any real way, yet finite. */
  private static final float UNREACHABLE_KM = 5000;

  private static final double BLEND_KM = 10;

  private final List<IcesRectangle> rectangles;
  private final double[] lon;
  private final double[] lat;
  private final float[][] detourKm;

  public Detours(Soundings soundings, List<IcesRectangle> rectangles) {
    this.rectangles = List.copyOf(rectangles);
    int[] ports = rectangles.stream().mapToInt(r -> port(soundings, r)).toArray();
    lon = Arrays.stream(ports).mapToDouble(Soundings::lon).toArray();
    lat = Arrays.stream(ports).mapToDouble(Soundings::lat).toArray();
    int count = ports.length;
    float[][] straightKm = new float[count][count];
    detourKm = new float[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        float km = (float) Earth.distanceKm(lon[a], lat[a], lon[b], lat[b]);
        straightKm[a][b] = km;
        boolean joined = km < LONGEST_LEG_KM && inSight(soundings, ports[a], ports[b]);
        detourKm[a][b] = joined ? km : UNREACHABLE_KM;
      }
    }
    // Floyd-Warshall.
    for (int via = 0; via < count; via++) {
      float[] onward = detourKm[via];
      for (float[] row : detourKm) {
        float toVia = row[via];
        for (int b = 0; b < count; b++) {
          row[b] = Math.min(row[b], toVia + onward[b]);
        }
      }
    }
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        detourKm[a][b] -= straightKm[a][b];
      }
    }
  }

  public List<IcesRectangle> rectangles() {
    return rectangles;
  }

  /** The distance by sea from a position to each of {@link #rectangles}. */
  public double[] distancesKm(double fromLon, double fromLat) {
    double[] km = new double[lon.length];
    Arrays.setAll(km, i -> Earth.distanceKm(fromLon, fromLat, lon[i], lat[i]));
    double nearestKm = Arrays.stream(km).min().orElseThrow();
    // Blending the nearest ports' detours keeps the distances smooth in the position.
    double[] weights = Arrays.stream(km).map(d -> Math.exp((nearestKm - d) / BLEND_KM)).toArray();
    double sum = Arrays.stream(weights).sum();
    for (int port = 0; port < km.length; port++) {
      for (int i = 0; weights[port] > 1e-6 && i < km.length; i++) {
        km[i] += weights[port] / sum * detourKm[port][i];
      }
    }
    return km;
  }

  /** The wet square nearest to the middle of a rectangle's water. */
  private static int port(Soundings soundings, IcesRectangle rectangle) {
    int[] all = Soundings.squares(rectangle);
    int[] wet = Arrays.stream(all).filter(square -> soundings.depthM(square) > 0).toArray();
    double lon = Arrays.stream(wet).mapToDouble(Soundings::lon).sum() / wet.length;
    double lat = Arrays.stream(wet).mapToDouble(Soundings::lat).sum() / wet.length;
    return Arrays.stream(wet)
        .boxed()
        .min(
            Comparator.comparingDouble(
                square -> Earth.distanceKm(lon, lat, Soundings.lon(square), Soundings.lat(square))))
        .orElse(all[all.length / 2]);
  }

  /** An island or a headland up to two squares wide is no obstacle. */
  private static boolean inSight(Soundings soundings, int from, int to) {
    int east = to % Soundings.COLUMNS - from % Soundings.COLUMNS;
    int north = to / Soundings.COLUMNS - from / Soundings.COLUMNS;
    int steps = Math.max(Math.abs(east), Math.abs(north));
    int dry = 0;
    for (int step = 1; step < steps; step++) {
      int square =
          from
              + Math.round((float) east * step / steps)
              + Math.round((float) north * step / steps) * Soundings.COLUMNS;
      dry += soundings.depthM(square) > 0 ? 0 : 1;
    }
    return dry <= 2;
  }
}
