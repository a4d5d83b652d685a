package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.model.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Makes polygons of loose rings. A ring is a hole by where it lies, whichever way it runs. */
final class Rings {
  private static final class Ring {
    final LinearRing line;
    final double area;
    final IndexedPointInAreaLocator locator;
    final List<LinearRing> holes = new ArrayList<>();
    boolean isHole;

    Ring(LinearRing line) {
      this.line = line;
      area = Area.ofRing(line.getCoordinateSequence());
      locator = new IndexedPointInAreaLocator(line);
    }

    /** A hole may touch its shell, and rounding may put a few of its vertices just outside. */
    boolean holds(Ring other) {
      if (!line.getEnvelopeInternal().covers(other.line.getEnvelopeInternal())) {
        return false;
      }
      int inside = 0;
      int outside = 0;
      for (Coordinate vertex : other.line.getCoordinates()) {
        int location = locator.locate(vertex);
        inside += location == Location.INTERIOR ? 1 : 0;
        outside += location == Location.EXTERIOR ? 1 : 0;
      }
      return inside > 2 * outside;
    }
  }

  private Rings() {}

  /** Closes the ring when its last corner is not its first; empty when it has under three. */
  static LinearRing closed(Coordinate[] corners) {
    var ring = new CoordinateList(corners);
    ring.closeRing();
    return ring.size() < 4
        ? GEOMETRY.createLinearRing()
        : GEOMETRY.createLinearRing(ring.toCoordinateArray());
  }

  /** The first ring is the shell, and the others its holes. */
  static Geometry polygon(List<Coordinate[]> rings) {
    LinearRing shell = rings.isEmpty() ? GEOMETRY.createLinearRing() : closed(rings.get(0));
    return shell.isEmpty()
        ? GEOMETRY.createPolygon()
        : GEOMETRY.createPolygon(
            shell, rings.stream().skip(1).map(Rings::closed).toArray(LinearRing[]::new));
  }

  static boolean holds(Coordinate[] outer, Coordinate[] inner) {
    return new Ring(closed(outer)).holds(new Ring(closed(inner)));
  }

  static Geometry nest(List<Coordinate[]> parts, String where) {
    if (parts.size() == 1) {
      return GEOMETRY.createPolygon(closed(parts.get(0)));
    }
    List<Ring> rings =
        parts.stream()
            .map(Rings::closed)
            .filter(line -> !line.isEmpty())
            .map(Ring::new)
            .sorted(Comparator.comparingDouble(ring -> -ring.area))
            .toList();
    var larger = new Quadtree();
    for (Ring ring : rings) {
      List<?> near = larger.query(ring.line.getEnvelopeInternal());
      List<Ring> around =
          near.stream()
              .map(Ring.class::cast)
              .filter(
                  other -> other.line.getEnvelopeInternal().covers(ring.line.getEnvelopeInternal()))
              .sorted(Comparator.comparingDouble(other -> other.area))
              .toList();
      Limits.check(around.size(), Limits.NESTING, where, "rings inside each other", "Simplify it");
      Optional<Ring> parent = around.stream().filter(other -> other.holds(ring)).findFirst();
      if (parent.isPresent() && !parent.get().isHole) {
        ring.isHole = true;
        parent.get().holes.add(ring.line);
      }
      larger.insert(ring.line.getEnvelopeInternal(), ring);
    }
    return GEOMETRY.buildGeometry(
        rings.stream()
            .filter(ring -> !ring.isHole)
            .map(
                ring ->
                    GEOMETRY.createPolygon(
                        ring.line, GeometryFactory.toLinearRingArray(ring.holes)))
            .toList());
  }
}
