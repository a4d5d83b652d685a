package gadus.scenario.question;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.json.GeoJsonGeometry;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * An area fit to be a closure: valid, two-dimensional, in WGS 84, and reaching into the domain.
 * Nothing here touches GeoTools, whose first use takes seconds, because this runs on every drawing.
 *
 * @param warnings what was repaired
 */
public record ClosureShape(MultiPolygon geometry, List<String> warnings) {
  public static final Envelope DOMAIN =
      new Envelope(
          IcesRectangle.WEST, IcesRectangle.EAST, IcesRectangle.SOUTH, IcesRectangle.NORTH);

  public ClosureShape {
    warnings = List.copyOf(warnings);
  }

  /**
   * From a GeoJSON geometry, feature or feature collection in longitude and latitude.
   *
   * @param label starts every message, such as "closures[0].geometry"
   */
  public static ClosureShape of(JsonNode geoJson, String label) {
    return of(GeoJsonGeometry.parse(geoJson, label), label);
  }

  public static ClosureShape of(Geometry geometry, String label) {
    checkDegrees(geometry, label);
    if (geometry.getDimension() < 2 && !geometry.isEmpty()) {
      throw notAnArea(label);
    }
    ClosureShape shape = repair(geometry, label);
    if (shape.geometry.isEmpty()) {
      throw new BadInputException(
          "empty-area", label + " encloses no area: it needs three corners that are not in line");
    }
    if (!inDomain(shape.geometry)) {
      throw outsideDomain(shape.geometry.getEnvelopeInternal(), label);
    }
    return shape;
  }

  public static void checkDegrees(Geometry geometry, String label) {
    Limits.check(
        geometry.getNumPoints(), Limits.VERTICES_PER_AREA, label, "vertices", "Simplify it");
    for (Coordinate corner : geometry.getCoordinates()) {
      // The margin lets a world-wide layer's rounding pass.
      if (!(Math.abs(corner.x) <= 180.001 && Math.abs(corner.y) <= 90.001)) {
        throw new BadInputException(
            "not-degrees",
            "%s has the position %s, %s, which is not a longitude and latitude. Import projected coordinates as a file, with the option epsg"
                .formatted(label, corner.x, corner.y));
      }
    }
  }

  /** The result is empty when the geometry encloses nothing. */
  public static ClosureShape repair(Geometry geometry, String label) {
    MultiPolygon area = polygons(geometry);
    TopologyValidationError error = new IsValidOp(area).getValidationError();
    if (error == null) {
      return new ClosureShape(area, List.of());
    }
    limitCrossings(area, label);
    String fault =
        switch (error.getErrorType()) {
          case TopologyValidationError.SELF_INTERSECTION,
              TopologyValidationError.RING_SELF_INTERSECTION ->
              "crosses itself";
          default -> "is not a valid polygon (" + error.getMessage().toLowerCase(Locale.ROOT) + ")";
        };
    String position = Words.position(error.getCoordinate().x, error.getCoordinate().y);
    // A zero buffer, the usual repair, would drop half of a bow tie.
    return new ClosureShape(
        polygons(GeometryFixer.fix(area)),
        List.of(
            label + " " + fault + " near " + position + ". It was repaired, keeping every part"));
  }

  /** A scribble of n corners can cross itself n² times, and its repair would take for ever. */
  private static void limitCrossings(MultiPolygon area, String label) {
    var counter =
        new NodingIntersectionFinder(new RobustLineIntersector()) {
          @Override
          public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            super.processIntersections(a, i, b, j);
            Limits.check(
                count(),
                Limits.SELF_CROSSINGS,
                label,
                "self-crossings",
                "Check the corners' order");
          }
        };
    counter.setFindAllIntersections(true);
    counter.setKeepIntersections(false);
    counter.setInteriorIntersectionsOnly(true);
    new MCIndexNoder(counter).computeNodes(SegmentStringUtil.extractNodedSegmentStrings(area));
  }

  /** A copy of the polygons alone, without heights. */
  private static MultiPolygon polygons(Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    PolygonExtracter.getPolygons(Earth.GEOMETRY.createGeometry(geometry), parts);
    parts.removeIf(Polygon::isEmpty);
    var area = Earth.GEOMETRY.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
    for (Coordinate corner : area.getCoordinates()) {
      if (!Double.isNaN(corner.getZ())) {
        corner.setZ(Double.NaN);
      }
    }
    return area;
  }

  /** Sharing an edge with the domain is not enough. */
  public static boolean inDomain(Geometry valid) {
    var inner = new Envelope(DOMAIN);
    inner.expandBy(-1e-6);
    return Earth.GEOMETRY.toGeometry(inner).intersects(valid);
  }

  public static BadInputException notAnArea(String label) {
    return new BadInputException(
        "not-an-area",
        label
            + " has points or lines and no polygon. Import it as a file with the option buffer_m,"
            + " the distance in metres to close around them");
  }

  public static BadInputException outsideDomain(Envelope box, String label) {
    boolean swapped =
        DOMAIN.intersects(new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX()));
    return new BadInputException(
        swapped ? "swapped-coordinates" : "outside-domain",
        outside(box, label)
            + (swapped ? ". Latitude and longitude look swapped: longitude comes first" : ""));
  }

  public static String outside(Envelope box, String label) {
    return "%s lies outside the domain (12 W to 12 E, 48.5 to 62 N): it runs from %s to %s"
        .formatted(
            label,
            Words.position(box.getMinX(), box.getMinY()),
            Words.position(box.getMaxX(), box.getMaxY()));
  }
}
