package gadus.app.cli.makedata;

import com.fasterxml.jackson.databind.DeserializationFeature;
import gadus.builtin.BuiltInSea;
import gadus.builtin.GisData;
import gadus.builtin.LandFile;
import gadus.model.grid.Earth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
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

  /** The parts of TopoJSON that this file uses. An arc is steps from the origin, in whole units. */
  private record Topology(
      Transform transform, List<List<double[]>> arcs, Map<String, Layer> objects) {}

  private record Transform(List<Double> scale, List<Double> translate) {}

  private record Layer(List<MultiPolygon> geometries) {}

  private record MultiPolygon(List<List<List<Integer>>> arcs) {}

  private Coastline(Topology topology) {
    for (List<double[]> steps : topology.arcs) {
      List<Coordinate> arc = new ArrayList<>();
      double x = topology.transform.translate.get(0);
      double y = topology.transform.translate.get(1);
      for (double[] step : steps) {
        x += step[0] * topology.transform.scale.get(0);
        y += step[1] * topology.transform.scale.get(1);
        arc.add(new Coordinate(x, y));
      }
      arcs.add(arc);
    }
  }

  static void make(Path topoJson, Path folder) throws IOException {
    var reader = GisData.JSON.reader().without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    Topology topology = reader.readValue(topoJson.toFile(), Topology.class);
    Coastline coastline = new Coastline(topology);
    MultiPolygon world = topology.objects.values().iterator().next().geometries.get(0);
    List<Geometry> parts =
        world.arcs.stream().map(rings -> coastline.clipped(rings.get(0))).toList();
    Geometry land =
        GeometryPrecisionReducer.reduce(OverlayNGRobust.union(parts), new PrecisionModel(1000));
    GisData.JSON.writeValue(folder.resolve(BuiltInSea.LAND_FILE).toFile(), feature(land));
  }

  /** Only outer rings are read: the holes are lakes, which are not sea either. */
  private Geometry clipped(List<Integer> arcIndexes) {
    CoordinateList ring = new CoordinateList();
    for (int i : arcIndexes) {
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

  private static LandFile feature(Geometry land) {
    List<List<List<double[]>>> polygons = new ArrayList<>();
    for (int i = 0; i < land.getNumGeometries(); i++) {
      Coordinate[] shore =
          ((Polygon) land.getGeometryN(i)).getExteriorRing().reverse().getCoordinates();
      polygons.add(List.of(Stream.of(shore).map(at -> new double[] {at.x, at.y}).toList()));
    }
    var source = Map.of("source", "Natural Earth 1:10m, public domain");
    return new LandFile("Feature", source, new LandFile.Shores("MultiPolygon", polygons));
  }
}
