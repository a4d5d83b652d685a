package gadus.json;

import static gadus.model.grid.Earth.GEOMETRY;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Parses RFC 7946 geometries, with errors that give the path to the fault. */
public final class GeoJsonGeometry {
  private GeoJsonGeometry() {}

  /** A feature gives its geometry, and a collection all of its members together. */
  public static Geometry parse(JsonNode node, String path) {
    return parse(node, path, 0);
  }

  private static Geometry parse(JsonNode node, String path, int depth) {
    Limits.check(
        depth, Limits.NESTING, Words.shorten(path, 100), "levels of nesting", "Flatten it");
    JsonNode coordinates = node.path("coordinates");
    String at = path + ".coordinates";
    BiFunction<JsonNode, String, Geometry> member = (n, p) -> parse(n, p, depth + 1);
    return switch (Words.fold(node.path("type").asText())) {
      case "point" -> point(coordinates, at);
      case "linestring" -> line(coordinates, at);
      case "polygon" -> polygon(coordinates, at);
      case "multipoint" -> collect(coordinates, at, GeoJsonGeometry::point);
      case "multilinestring" -> collect(coordinates, at, GeoJsonGeometry::line);
      case "multipolygon" -> collect(coordinates, at, GeoJsonGeometry::polygon);
      case "geometrycollection" -> collect(node.path("geometries"), path + ".geometries", member);
      case "featurecollection" -> collect(node.path("features"), path + ".features", member);
      case "feature" ->
          node.hasNonNull("geometry")
              ? member.apply(node.path("geometry"), path + ".geometry")
              : GEOMETRY.createGeometryCollection();
      default -> throw bad(path, "is not GeoJSON: its \"type\" must be Polygon or MultiPolygon");
    };
  }

  private static Geometry collect(
      JsonNode array, String path, BiFunction<JsonNode, String, Geometry> parser) {
    return GEOMETRY.buildGeometry(each(array, path, parser));
  }

  private static <T> List<T> each(
      JsonNode array, String path, BiFunction<JsonNode, String, T> parser) {
    if (!array.isArray()) {
      throw bad(path, "must be an array");
    }
    List<T> parsed = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      parsed.add(parser.apply(array.get(i), path + "[" + i + "]"));
    }
    return parsed;
  }

  private static Geometry point(JsonNode node, String path) {
    return GEOMETRY.createPoint(position(node, path));
  }

  private static Geometry line(JsonNode node, String path) {
    List<Coordinate> corners = each(node, path, GeoJsonGeometry::position);
    if (corners.size() == 1) {
      throw bad(path, "has one position, and a line needs two");
    }
    return GEOMETRY.createLineString(corners.toArray(Coordinate[]::new));
  }

  private static Geometry polygon(JsonNode node, String path) {
    List<LinearRing> rings = each(node, path, GeoJsonGeometry::ring);
    return rings.isEmpty()
        ? GEOMETRY.createPolygon()
        : GEOMETRY.createPolygon(
            rings.get(0), GeometryFactory.toLinearRingArray(rings.subList(1, rings.size())));
  }

  private static LinearRing ring(JsonNode node, String path) {
    List<Coordinate> corners = each(node, path, GeoJsonGeometry::position);
    if (corners.size() < 4) {
      throw bad(
          path,
          "has "
              + corners.size()
              + " positions. A ring needs at least 4, the last repeating the first");
    }
    if (!corners.get(0).equals2D(corners.get(corners.size() - 1))) {
      throw bad(path, "is not closed: a ring's last position must repeat its first");
    }
    return GEOMETRY.createLinearRing(corners.toArray(Coordinate[]::new));
  }

  private static Coordinate position(JsonNode node, String path) {
    if (!node.path(0).isNumber()
        || !node.path(1).isNumber()
        || !Double.isFinite(node.path(0).asDouble() + node.path(1).asDouble())) {
      throw bad(path, "must be a position: [longitude, latitude], both numbers");
    }
    return new Coordinate(node.path(0).asDouble(), node.path(1).asDouble());
  }

  public static BadInputException bad(String path, String cause) {
    return new BadInputException("bad-geometry", path + " " + cause);
  }
}
