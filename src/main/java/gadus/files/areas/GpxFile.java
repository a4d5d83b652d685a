package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.json.GeoJsonGeometry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a chart plotter's GPX. It has no polygons, so a route or track that closes is an area. */
final class GpxFile {
  private GpxFile() {}

  /** The option rings=one closes open routes, and joins loose waypoints in their order. */
  static FeatureLayer read(InputFile file, XmlElement gpx, ImportOptions options) {
    var layer = FeatureLayer.inDegrees(file.name(), file.stem());
    boolean close = options.text("rings").orElse("").equals("one");
    for (XmlElement route : gpx.find("rte|trk").toList()) {
      List<Geometry> parts =
          route
              .find(route.name().equals("rte") ? "rte" : "trkseg")
              .map(part -> shape(positions(part, "rtept|trkpt", layer.next()), close))
              .toList();
      layer.add(layer.next(), GEOMETRY.buildGeometry(parts), attributes(route));
    }
    if (close && layer.features().isEmpty()) {
      layer.add(layer.next(), shape(positions(gpx, "wpt", layer.next()), true), Map.of());
      return layer;
    }
    for (XmlElement mark : gpx.find("wpt").toList()) {
      layer.add(layer.next(), shape(positions(mark, "wpt", layer.next()), false), attributes(mark));
    }
    return layer;
  }

  private static Geometry shape(Coordinate[] line, boolean close) {
    if (line.length < 2) {
      return GEOMETRY.createMultiPointFromCoords(line);
    }
    return line.length > 2 && (close || line[0].equals2D(line[line.length - 1]))
        ? GEOMETRY.createPolygon(Rings.closed(line))
        : GEOMETRY.createLineString(line);
  }

  private static Coordinate[] positions(XmlElement parent, String names, String where) {
    Coordinate[] positions =
        parent
            .find(names)
            .map(
                point ->
                    new Coordinate(
                        Numbers.plain(point.attribute("lon").strip()),
                        Numbers.plain(point.attribute("lat").strip())))
            .toArray(Coordinate[]::new);
    for (Coordinate position : positions) {
      if (!position.isValid()) {
        throw GeoJsonGeometry.bad(where, "has a point whose lat or lon is not a number");
      }
    }
    return positions;
  }

  private static Map<String, String> attributes(XmlElement element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    element.children().stream()
        .filter(child -> !child.text().isEmpty())
        .forEach(child -> attributes.putIfAbsent(child.name(), child.text()));
    return attributes;
  }
}
