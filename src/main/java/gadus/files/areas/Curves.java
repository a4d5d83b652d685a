package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.model.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.geotools.geometry.jts.CircularArc;
import org.geotools.geometry.jts.CurvedGeometry;
import org.geotools.geometry.jts.WKTReader2;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;

/**
 * Turns circular arcs into straight edges. GeoTools places the vertices; its WKB reader is not used
 * because it does not know the type codes that a GeoPackage gives to shapes with heights.
 */
final class Curves {
  /** As a share of an arc's size. A circle then keeps 99.99% of its area. */
  private static final double TOLERANCE = 2e-5;

  private static final int CIRCULAR_STRING = 8;

  private final ByteBuffer bytes;
  private final String where;
  private long vertices;

  private Curves(ByteBuffer bytes, String where) {
    this.bytes = bytes;
    this.where = where;
  }

  /** Each arc runs through three positions, the last of which starts the next. */
  static Coordinate[] arcs(Coordinate[] through, String where) {
    if (through.length < 3 || through.length % 2 == 0) {
      throw new IllegalArgumentException("an arc needs three positions");
    }
    var line = new CoordinateList();
    for (int i = 2; i < through.length; i += 2) {
      Coordinate from = through[i - 2];
      Coordinate via = through[i - 1];
      var arc = new CircularArc(from.x, from.y, via.x, via.y, through[i].x, through[i].y);
      double[] xy =
          arc.linearize(TOLERANCE * Math.max(from.distance(via), via.distance(through[i])));
      for (int at = 0; at < xy.length; at += 2) {
        line.add(new Coordinate(xy[at], xy[at + 1]), false);
      }
      Limits.check(line.size(), Limits.VERTICES_PER_AREA, where, "vertices", "Simplify it");
    }
    return line.toCoordinateArray();
  }

  /** The whole circle through three positions. */
  static Coordinate[] circle(Coordinate[] on, String where) {
    Coordinate centre =
        new CircularArc(on[0].x, on[0].y, on[1].x, on[1].y, on[2].x, on[2].y).getCenter();
    if (centre == null) {
      throw new IllegalArgumentException("a circle's positions are in line");
    }
    var opposite = new Coordinate(2 * centre.x - on[0].x, 2 * centre.y - on[0].y);
    return arcs(new Coordinate[] {on[0], opposite, on[0]}, where);
  }

  static Geometry ofWkt(String wkt) throws ParseException {
    Geometry curved = new WKTReader2().read(wkt);
    double size = curved.getEnvelopeInternal().getDiameter();
    return curved instanceof CurvedGeometry<?> curve ? curve.linearize(TOLERANCE * size) : curved;
  }

  /** Whether ISO well-known binary is of a type that may hold curves. */
  static boolean isCurved(byte[] wkb) {
    int type = type(ByteBuffer.wrap(wkb));
    return type >= 0 && type < 4000 && type % 1000 >= 7;
  }

  static Geometry ofWkb(byte[] wkb, String where) {
    return new Curves(ByteBuffer.wrap(wkb), where).next(0);
  }

  private static int type(ByteBuffer bytes) {
    return bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
  }

  /** The types are those of ISO 13249-3. Thousands add a height, a measure, or both. */
  private Geometry next(int depth) {
    Limits.check(depth, Limits.NESTING, where, "levels of nesting", "Flatten it");
    int code = type(bytes);
    int type = code % 1000;
    int extra = (code / 1000 + 1) / 2;
    if (type == 1) {
      return GEOMETRY.createPoint(positions(1, extra)[0]);
    }
    if (type == 2 || type == CIRCULAR_STRING) {
      Coordinate[] line = positions(bytes.getInt(), extra);
      line = type == 2 || line.length == 0 ? line : arcs(line, where);
      vertices += line.length;
      Limits.check(vertices, Limits.VERTICES_PER_AREA, where, "vertices", "Simplify it");
      return GEOMETRY.createLineString(line);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      parts.add(
          type == 3
              ? GEOMETRY.createLineString(positions(bytes.getInt(), extra))
              : next(depth + 1));
    }
    return switch (type) {
      case 3, 10 -> Rings.polygon(parts.stream().map(Geometry::getCoordinates).toList());
      case 9 -> GEOMETRY.createLineString(GEOMETRY.buildGeometry(parts).getCoordinates());
      case 4, 5, 6, 7, 11, 12 -> GEOMETRY.buildGeometry(parts);
      default -> throw new IllegalArgumentException("type " + code + " is not known");
    };
  }

  private Coordinate[] positions(int count, int extra) {
    if (count < 0 || count > bytes.remaining() / 16) {
      throw new IllegalArgumentException("a shape states more points than it has");
    }
    var positions = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      positions[i] = new Coordinate(bytes.getDouble(), bytes.getDouble());
      bytes.position(bytes.position() + extra * Double.BYTES);
    }
    return positions;
  }
}
