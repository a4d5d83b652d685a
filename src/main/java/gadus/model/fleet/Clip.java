package gadus.model.fleet;

import gadus.model.grid.Earth;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** Intersections that keep only what has area. */
final class Clip {
  private Clip() {}

  static Geometry intersection(Geometry one, Geometry other) {
    List<?> polygons =
        PolygonExtracter.getPolygons(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION));
    return Earth.GEOMETRY.createMultiPolygon(
        polygons.stream().map(Polygon.class::cast).toArray(Polygon[]::new));
  }

  /** The area of a polygonal geometry inside a box. It builds no topology, so it is quick. */
  static double areaKm2(Geometry polygons, Envelope box) {
    RingClipper clipper = new RingClipper(box);
    double areaKm2 = 0;
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      if (polygons.getGeometryN(i) instanceof Polygon polygon
          && polygon.getEnvelopeInternal().intersects(box)) {
        areaKm2 += areaKm2(polygon.getExteriorRing(), clipper);
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          areaKm2 -= areaKm2(polygon.getInteriorRingN(hole), clipper);
        }
      }
    }
    return areaKm2;
  }

  private static double areaKm2(LinearRing ring, RingClipper clipper) {
    Coordinate[] clipped = clipper.clip(ring.getCoordinates());
    return clipped.length < 4 ? 0 : Earth.areaKm2(Earth.GEOMETRY.createPolygon(clipped));
  }
}
