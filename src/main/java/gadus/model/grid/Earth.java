package gadus.model.grid;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;

/**
 * Areas and distances for longitude and latitude on WGS 84. Edges are straight in those
 * coordinates. It needs no CRS database, whose first use takes seconds, so it suits the drawing
 * path.
 */
public final class Earth {
  /** Makes every geometry in Gadus: x is longitude and y latitude, EPSG:4326. */
  public static final GeometryFactory GEOMETRY = new GeometryFactory(new PrecisionModel(), 4326);

  public static final double KM_PER_DEGREE = 6371.0088 * Math.PI / 180;

  private static final double SEMI_MAJOR_KM = 6378.137;
  private static final double E2 = 0.00669437999014;
  private static final double E = Math.sqrt(E2);

  private Earth() {}

  public static double areaKm2(Envelope box) {
    return box.getWidth() * (zoneKm2(box.getMaxY()) - zoneKm2(box.getMinY()));
  }

  /** The area of a geometry's polygons; its points and lines add nothing. */
  public static double areaKm2(Geometry geometry) {
    double areaKm2 = 0;
    if (geometry instanceof Polygon polygon) {
      areaKm2 = ringKm2(polygon.getExteriorRing().getCoordinateSequence());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        areaKm2 -= ringKm2(polygon.getInteriorRingN(i).getCoordinateSequence());
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        areaKm2 += areaKm2(geometry.getGeometryN(i));
      }
    }
    return areaKm2;
  }

  /** Great-circle distance on the mean sphere. */
  public static double distanceKm(double lon1, double lat1, double lon2, double lat2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double shrink = Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2));
    double halfChord = Math.sqrt(north * north + shrink * east * east);
    return Math.toDegrees(2 * Math.asin(halfChord)) * KM_PER_DEGREE;
  }

  /** Green's theorem, with Simpson's rule along each edge. */
  private static double ringKm2(CoordinateSequence ring) {
    if (ring.size() == 0) {
      return 0;
    }
    double origin = zoneKm2(ring.getY(0));
    double sum = 0;
    double from = 0;
    for (int i = 1; i < ring.size(); i++) {
      double middle = zoneKm2((ring.getY(i - 1) + ring.getY(i)) / 2) - origin;
      double to = zoneKm2(ring.getY(i)) - origin;
      sum += (ring.getX(i) - ring.getX(i - 1)) * (from + 4 * middle + to) / 6;
      from = to;
    }
    return Math.abs(sum);
  }

  /** The area from the equator to a latitude, for one degree of longitude (Snyder 1987, 3-12). */
  private static double zoneKm2(double lat) {
    double sin = Math.sin(Math.toRadians(lat));
    double q = sin / (1 - E2 * sin * sin) + Math.log((1 + E * sin) / (1 - E * sin)) / (2 * E);
    return Math.toRadians(1) * SEMI_MAJOR_KM * SEMI_MAJOR_KM * (1 - E2) * q / 2;
  }
}
