package gadus.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import gadus.model.data.Raster;
import gadus.model.grid.Earth;
import gadus.model.grid.SeaGrid;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The built-in coast and sea bed, each loaded once. */
public final class BuiltInSea {
  public static final String LAND_FILE = "land.geojson";
  public static final String ELEVATION_FILE = "ocean/elevation.json.gz";

  private static final Supplier<Geometry> LAND = Suppliers.memoize(BuiltInSea::readLand);
  private static final Supplier<Raster> ELEVATION_M =
      Suppliers.memoize(() -> GisData.json(ELEVATION_FILE, RasterFile.class).band("elevation_m"));
  private static final Supplier<SeaGrid> GRID =
      Suppliers.memoize(() -> SeaGrid.of(land(), (lon, lat) -> -elevationM().sample(lon, lat)));

  private BuiltInSea() {}

  public static SeaGrid grid() {
    return GRID.get();
  }

  /** Natural Earth's 1:10m land, reaching a few degrees beyond the domain. */
  public static Geometry land() {
    return LAND.get();
  }

  /** ETOPO5, positive up, reaching a degree beyond the domain. */
  public static Raster elevationM() {
    return ELEVATION_M.get();
  }

  private static Geometry readLand() {
    JsonNode polygons = GisData.json(LAND_FILE, JsonNode.class).at("/geometry/coordinates");
    return Earth.GEOMETRY.createMultiPolygon(
        Streams.stream(polygons).map(BuiltInSea::polygon).toArray(Polygon[]::new));
  }

  private static Polygon polygon(JsonNode rings) {
    return Earth.GEOMETRY.createPolygon(
        ring(rings.get(0)),
        Streams.stream(rings).skip(1).map(BuiltInSea::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(JsonNode points) {
    return Earth.GEOMETRY.createLinearRing(
        Streams.stream(points)
            .map(point -> new Coordinate(point.get(0).asDouble(), point.get(1).asDouble()))
            .toArray(Coordinate[]::new));
  }
}
