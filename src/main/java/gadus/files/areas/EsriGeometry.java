package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import gadus.json.GeoJsonGeometry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A geometry in Esri JSON, as an ArcGIS service answers a query. One of its fields is set. */
@JsonIgnoreProperties(ignoreUnknown = true)
record EsriGeometry(
    @Nullable List<List<List<Double>>> rings,
    @Nullable List<List<List<Double>>> paths,
    @Nullable List<List<Double>> points,
    @Nullable Double x,
    @Nullable Double y,
    @Nullable Object curveRings,
    @Nullable Object curvePaths) {

  Geometry toGeometry(String where) {
    if (curveRings != null || curvePaths != null) {
      throw GeoJsonGeometry.bad(
          where, "has Esri curves. Ask the service again with returnTrueCurves=false");
    }
    if (rings != null) {
      return Rings.nest(rings.stream().map(ring -> positions(ring, where)).toList(), where);
    }
    if (paths != null) {
      return GEOMETRY.buildGeometry(
          paths.stream().map(path -> GEOMETRY.createLineString(positions(path, where))).toList());
    }
    if (points != null) {
      return GEOMETRY.createMultiPointFromCoords(positions(points, where));
    }
    return x == null || y == null
        ? GEOMETRY.createPolygon()
        : GEOMETRY.createPoint(new Coordinate(x, y));
  }

  private static Coordinate[] positions(@Nullable List<List<Double>> line, String where) {
    if (line == null
        || line.stream()
            .anyMatch(p -> p == null || p.size() < 2 || p.get(0) == null || p.get(1) == null)) {
      throw GeoJsonGeometry.bad(where, "has a position that is not two numbers");
    }
    return line.stream().map(p -> new Coordinate(p.get(0), p.get(1))).toArray(Coordinate[]::new);
  }
}
