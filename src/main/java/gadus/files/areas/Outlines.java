package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.files.tables.RectangleCell;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Gathers listed corners and rectangle codes into one area for each name. */
final class Outlines {
  private static final class Outline {
    final String where;
    final Set<IcesRectangle> rectangles = new TreeSet<>();
    final List<Coordinate> corners = new ArrayList<>();

    Outline(String where) {
      this.where = where;
    }
  }

  private final Map<String, Outline> byName = new LinkedHashMap<>();
  private final Tally tally;

  Outlines(Tally tally) {
    this.tally = tally;
  }

  boolean isEmpty() {
    return byName.isEmpty();
  }

  void addCorner(String name, Coordinate corner, String where) {
    List<Coordinate> corners = outline(name, where).corners;
    corners.add(corner);
    Limits.check(corners.size(), Limits.VERTICES_PER_AREA, where, "corners", "Simplify the area");
  }

  void addRectangle(String name, String code, String where) {
    RectangleCell cell = RectangleCell.parse(code);
    Outline outline = outline(name, where);
    if (cell.rectangle() != null) {
      outline.rectangles.add(cell.rectangle());
      if (cell.restored()) {
        tally.warn(
            where + ": " + Words.quote(code) + " was restored to rectangle " + cell.rectangle());
      }
    } else if (cell.reason().equals(RectangleCell.OUTSIDE)) {
      tally.warn(
          where + ": rectangle " + Words.quote(code) + " is outside the domain, and was left out");
    } else {
      throw new BadInputException(
          "unknown-rectangle",
          where + ": " + Words.quote(code) + " cannot be used: " + cell.reason());
    }
  }

  private Outline outline(String name, String where) {
    Limits.check(byName.size(), Limits.FEATURES, where, "areas", "Split the list");
    return byName.computeIfAbsent(name, n -> new Outline(where));
  }

  /** With a buffer distance the positions are points, such as turbines, and not corners. */
  FeatureLayer toLayer(String where, String layerName, ImportOptions options) {
    var layer = FeatureLayer.inDegrees(where, layerName);
    byName.forEach(
        (name, outline) -> {
          List<Geometry> parts = new ArrayList<>();
          if (!outline.rectangles.isEmpty()) {
            parts.add(
                OverlayNGRobust.union(
                    outline.rectangles.stream().<Geometry>map(IcesRectangle::polygon).toList()));
          }
          Coordinate[] corners = outline.corners.toArray(Coordinate[]::new);
          if (corners.length > 0) {
            parts.add(
                options.bufferM().isPresent()
                    ? GEOMETRY.createMultiPointFromCoords(corners)
                    : Rings.nest(rings(outline), outline.where));
          }
          layer.add(outline.where, GEOMETRY.buildGeometry(parts), Map.of("name", name));
        });
    return layer;
  }

  /** A return to the first corner ends a ring, and the next corner starts another. */
  private static List<Coordinate[]> rings(Outline outline) {
    List<Coordinate> corners = outline.corners;
    List<Coordinate[]> rings = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < corners.size(); i++) {
      if (i == corners.size() - 1
          || (i > start + 2 && corners.get(i).equals2D(corners.get(start)))) {
        if (i < start + 2) {
          throw new BadInputException(
              "not-an-area",
              outline.where
                  + ": an area needs three corners, and this one has or ends with fewer. Check its name on every row, or give the option buffer_m if these are points");
        }
        rings.add(corners.subList(start, i + 1).toArray(Coordinate[]::new));
        start = i + 1;
      }
    }
    return rings;
  }
}
