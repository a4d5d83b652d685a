package gadus.app.cli.makedata;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.builtin.BuiltInSea;
import gadus.builtin.GisData;
import gadus.model.grid.Earth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Cuts the map's land from world-atlas's land-10m.json, which is Natural Earth as TopoJSON. */
final class Coastline {
  /** Wider than the domain, so that the map has no bare margin. */
  private static final Envelope VIEW = new Envelope(-25, 25, 44, 66);

  private final List<List<Coordinate>> arcs = new ArrayList<>();

  private Coastline(JsonNode topology) {
    JsonNode scale = topology.at("/transform/scale");
    JsonNode origin = topology.at("/transform/translate");
    for (JsonNode steps : topology.get("arcs")) {
      List<Coordinate> arc = new ArrayList<>();
      double x = origin.get(0).asDouble();
      double y = origin.get(1).asDouble();
      for (JsonNode step : steps) {
        x += step.get(0).asDouble() * scale.get(0).asDouble();
        y += step.get(1).asDouble() * scale.get(1).asDouble();
        arc.add(new Coordinate(x, y));
      }
      arcs.add(arc);
    }
  }

  static void make(Path topoJson, Path folder) throws IOException {
    JsonNode topology = GisData.JSON.readTree(topoJson.toFile());
    Coastline coastline = new Coastline(topology);
    List<Geometry> parts = new ArrayList<>();
    for (JsonNode rings : topology.at("/objects/land/geometries/0/arcs")) {
      parts.add(coastline.clipped(rings.get(0)));
    }
    Geometry land =
        GeometryPrecisionReducer.reduce(OverlayNGRobust.union(parts), new PrecisionModel(1000));
    GisData.JSON.writeValue(folder.resolve(BuiltInSea.LAND_FILE).toFile(), feature(land));
  }

  /** Only outer rings are read: the holes are lakes, which are not sea either. */
  private Geometry clipped(JsonNode arcIndexes) {
    CoordinateList ring = new CoordinateList();
    for (JsonNode index : arcIndexes) {
      int i = index.asInt();
      ring.add(arcs.get(i < 0 ? ~i : i).toArray(Coordinate[]::new), false, i >= 0);
    }
    Coordinate[] points = ring.toCoordinateArray();
    // Eurasia crosses the date line; a jump there would cut across the view.
    for (int i = 0; i < points.length; i++) {
      if (points[i].x < -160) {
        points[i] = new Coordinate(points[i].x + 360, points[i].y);
      }
    }
    boolean inView = List.of(points).stream().anyMatch(VIEW::contains);
    Coordinate[] clipped = inView ? new RingClipper(VIEW).clip(points) : new Coordinate[0];
    return clipped.length < 4
        ? Earth.GEOMETRY.createPolygon()
        : GeometryFixer.fix(Earth.GEOMETRY.createPolygon(clipped));
  }

  private static ObjectNode feature(Geometry land) {
    ObjectNode feature = GisData.JSON.createObjectNode().put("type", "Feature");
    feature.putObject("properties").put("source", "Natural Earth 1:10m, public domain");
    ArrayNode polygons =
        feature.putObject("geometry").put("type", "MultiPolygon").putArray("coordinates");
    for (int i = 0; i < land.getNumGeometries(); i++) {
      LinearRing shell = ((Polygon) land.getGeometryN(i)).getExteriorRing();
      ArrayNode points = polygons.addArray().addArray();
      for (Coordinate point : shell.reverse().getCoordinates()) {
        points.addArray().add(point.x).add(point.y);
      }
    }
    return feature;
  }
}
