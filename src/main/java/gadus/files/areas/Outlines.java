package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.files.areas.ListedRings.Corner;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Limits;
import gadus.scenario.question.ClosureShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes areas of the corners and rectangles that a text or a table lists. */
final class Outlines {
  /** What is listed under one name, or as an exception to what came before. */
  static final class Outline {
    final String where;
    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<Geometry> rectangles = new ArrayList<>();
    final List<Geometry> exceptedRectangles = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();
    private final boolean excepted;

    private Outline(String name, String where, boolean excepted) {
      this.where = where;
      this.excepted = excepted;
      attributes.put("name", name);
    }

    void add(Corner corner) {
      corners.add(corner);
      Limits.check(
          corners.size(), Limits.VERTICES_PER_AREA, corner.where(), "corners", "Simplify the area");
    }
  }

  private static final class Area {
    final String where;
    final Map<String, String> attributes;
    Geometry shape;

    Area(String where, Map<String, String> attributes, Geometry shape) {
      this.where = where;
      this.attributes = new LinkedHashMap<>(attributes);
      this.shape = shape;
    }
  }

  private final List<Outline> outlines = new ArrayList<>();
  private final ImportOptions options;
  private final Tally tally;

  Outlines(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  boolean isEmpty() {
    return outlines.isEmpty();
  }

  /** An excepted outline is cut out of the areas of the last outline that is not. */
  Outline start(String name, String where, boolean excepted) {
    Limits.check(outlines.size(), Limits.FEATURES, where, "areas", "Split the list");
    var outline = new Outline(name, where, excepted);
    outlines.add(outline);
    return outline;
  }

  /**
   * Adds the areas to a layer.
   *
   * @param told whether a column of the file tells the areas apart
   */
  FeatureLayer addTo(FeatureLayer layer, boolean told) {
    var rings = new ListedRings(options, tally);
    List<Area> all = new ArrayList<>();
    List<Area> last = List.of();
    for (Outline outline : outlines) {
      List<Area> areas = areas(outline, rings, told);
      if (outline.excepted) {
        List<Area> hosts = last;
        areas.removeIf(area -> cutOut(area, hosts));
      } else {
        last = areas;
      }
      all.addAll(areas);
    }
    all.forEach(area -> layer.add(area.where, area.shape, area.attributes));
    return layer;
  }

  private List<Area> areas(Outline outline, ListedRings listed, boolean told) {
    List<Area> areas = new ArrayList<>();
    if (!outline.corners.isEmpty() && options.bufferM().isPresent()) {
      // With a buffer distance the positions are points, such as turbines, and not corners.
      Coordinate[] points = outline.corners.stream().map(Corner::at).toArray(Coordinate[]::new);
      areas.add(
          new Area(outline.where, outline.attributes, GEOMETRY.createMultiPointFromCoords(points)));
    } else if (!outline.corners.isEmpty()) {
      for (List<ListedRings.Ring> rings : byArea(listed.of(outline.corners, told))) {
        String where = rings.get(0).where();
        Geometry shape = Rings.nest(rings.stream().map(ListedRings.Ring::corners).toList(), where);
        if (shape.getNumGeometries() < rings.size()) {
          tally.warn(where + ": an outline that lies inside this one was read as a hole in it");
        }
        areas.add(new Area(where, outline.attributes, shape));
      }
    }
    if (!outline.rectangles.isEmpty()) {
      Geometry block = OverlayNGRobust.union(outline.rectangles);
      if (!outline.exceptedRectangles.isEmpty()) {
        block = without(block, OverlayNGRobust.union(outline.exceptedRectangles));
      }
      if (areas.size() == 1 && areas.get(0).shape.getDimension() == 2) {
        areas.get(0).shape = GEOMETRY.buildGeometry(List.of(block, areas.get(0).shape));
      } else {
        areas.add(new Area(outline.where, outline.attributes, block));
      }
    }
    for (int i = 0; areas.size() > 1 && i < areas.size(); i++) {
      String number = " " + (i + 1);
      areas.get(i).attributes.computeIfPresent("name", (k, v) -> v.isEmpty() ? v : v + number);
    }
    return areas;
  }

  /** A ring that is set apart starts an area, unless it lies in the one before. */
  private static List<List<ListedRings.Ring>> byArea(List<ListedRings.Ring> rings) {
    List<List<ListedRings.Ring>> areas = new ArrayList<>();
    for (ListedRings.Ring ring : rings) {
      if (areas.isEmpty()
          || (ring.apart()
              && !Rings.holds(areas.get(areas.size() - 1).get(0).corners(), ring.corners()))) {
        areas.add(new ArrayList<>());
      }
      areas.get(areas.size() - 1).add(ring);
    }
    return areas;
  }

  /** False, with a warning, when the exception touches none of them. */
  private boolean cutOut(Area exception, List<Area> areas) {
    Geometry hole = valid(exception);
    boolean cut = false;
    for (Area area : areas) {
      if (area.shape.getDimension() == 2
          && OverlayNGRobust.overlay(valid(area), hole, OverlayNG.INTERSECTION).getArea() > 0) {
        area.shape = without(area.shape, hole);
        cut = true;
      }
    }
    tally.warn(
        exception.where
            + (cut
                ? ": this was read as an exception, and cut out of the area before it"
                : ": this reads like an exception, but lies outside the area before it, so it was read as an area of its own"));
    return cut;
  }

  private Geometry valid(Area area) {
    ClosureShape.checkDegrees(area.shape, area.where);
    if (area.shape.getDimension() == 2) {
      ClosureShape shape = ClosureShape.repair(area.shape, area.where);
      shape.warnings().forEach(tally::warn);
      area.shape = shape.geometry();
    }
    return area.shape;
  }

  private static Geometry without(Geometry area, Geometry hole) {
    List<Polygon> parts = new ArrayList<>();
    PolygonExtracter.getPolygons(OverlayNGRobust.overlay(area, hole, OverlayNG.DIFFERENCE), parts);
    return GEOMETRY.createMultiPolygon(parts.toArray(Polygon[]::new));
  }
}
