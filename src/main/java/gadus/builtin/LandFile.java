package gadus.builtin;

import gadus.model.grid.Earth;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The built-in land, as a GeoJSON feature. Its polygons have no holes, as lakes are not sea. */
public record LandFile(String type, Map<String, String> properties, Shores geometry) {
  /** By polygon, ring and corner. */
  public record Shores(String type, List<List<List<double[]>>> coordinates) {}

  Geometry land() {
    return Earth.GEOMETRY.createMultiPolygon(
        geometry.coordinates.stream().map(rings -> polygon(rings.get(0))).toArray(Polygon[]::new));
  }

  private static Polygon polygon(List<double[]> shore) {
    return Earth.GEOMETRY.createPolygon(
        shore.stream().map(at -> new Coordinate(at[0], at[1])).toArray(Coordinate[]::new));
  }
}
