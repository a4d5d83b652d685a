package gadus.files.areas;

import gadus.files.upload.CoordinateSystem;
import gadus.model.Limits;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;

/** The area within a distance of points or lines. */
final class Buffer {
  /** A circle of 128 sides has 99.96% of the true area. */
  private static final int QUADRANT_SEGMENTS = 32;

  private static final double LONGEST_EDGE_DEGREES = 0.1;
  private static final int MOST_VERTICES = 20_000;
  private static final Map<Long, CoordinateSystem> BY_MERIDIAN = new ConcurrentHashMap<>();

  private Buffer() {}

  /** On a transverse Mercator through the geometry, true to 0.1% for 280 km to either side. */
  static Geometry around(Geometry geometry, double metres, String where) {
    Limits.check(
        geometry.getNumPoints(), MOST_VERTICES, where, "vertices to buffer", "Simplify it");
    long meridian = Math.round(geometry.getEnvelopeInternal().centre().x);
    CoordinateSystem local = BY_MERIDIAN.computeIfAbsent(meridian, Buffer::transverseMercator);
    Geometry projected = local.fromWgs84(Densifier.densify(geometry, LONGEST_EDGE_DEGREES));
    return local.toWgs84(projected.buffer(metres, QUADRANT_SEGMENTS), where);
  }

  private static CoordinateSystem transverseMercator(long meridian) {
    return CoordinateSystem.ofWkt(
        "PROJCS[\"local\","
            + CoordinateSystem.WGS84.wkt()
            + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"central_meridian\","
            + meridian
            + "],PARAMETER[\"scale_factor\",1],UNIT[\"metre\",1]]",
        "the buffer");
  }
}
