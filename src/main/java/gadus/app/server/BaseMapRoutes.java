package gadus.app.server;

import static gadus.app.server.http.Route.GEOJSON;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.google.common.base.Suppliers;
import gadus.app.server.http.Routes;
import gadus.builtin.BuiltInSea;
import gadus.json.Json;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import gadus.model.ocean.Contours;
import gadus.scenario.results.GeoJson;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** What the map draws under a scenario's layers. */
final class BaseMapRoutes {
  /** The clipped edge lies this far outside the domain, where the map does not show it. */
  private static final double LAND_MARGIN_DEGREES = 0.1;

  /** It outlines the Dogger Bank and the other banks that a planner steers by. */
  private static final double BANK_DEPTH_M = 40;

  private static final double CONTOUR_TOLERANCE_DEGREES = 0.01;
  private static final Supplier<ObjectNode> BANKS = Suppliers.memoize(BaseMapRoutes::banks);
  private static final Supplier<ObjectNode> LAND = Suppliers.memoize(BaseMapRoutes::land);

  private BaseMapRoutes() {}

  static void add(Routes routes) {
    routes
        .get("/api/land", "The domain's land, from Natural Earth")
        .produces(GEOJSON)
        .handle(ctx -> ctx.contentType(GEOJSON).result(Json.text(LAND.get())));
    routes
        .get("/api/depth-contour", "The 40 m depth contour of the built-in bathymetry")
        .produces(GEOJSON)
        .handle(ctx -> ctx.contentType(GEOJSON).result(Json.text(BANKS.get())));
    routes
        .get("/api/rectangles", "The ICES rectangles that have sea")
        .note(
            "Each has `rectangle`, `region`, `sea_km2`, `shelf_km2` (25 to 200 m deep) and `depth_m`.")
        .produces(GEOJSON, "FeatureCollection")
        .handle(
            ctx ->
                ctx.contentType(GEOJSON)
                    .result(Json.MAPPER.writeValueAsBytes(rectangles(BuiltInSea.grid()))));
  }

  private static ObjectNode land() {
    var box =
        new Envelope(
            IcesRectangle.WEST, IcesRectangle.EAST, IcesRectangle.SOUTH, IcesRectangle.NORTH);
    box.expandBy(LAND_MARGIN_DEGREES);
    Geometry land =
        OverlayNGRobust.overlay(
            BuiltInSea.land(), Earth.GEOMETRY.toGeometry(box), OverlayNG.INTERSECTION);
    // Land that only touches the box leaves a point.
    Geometry polygons =
        Earth.GEOMETRY.buildGeometry(GeometryExtracter.extract(land, Geometry.TYPENAME_POLYGON));
    ObjectNode feature = Json.object().put("type", "Feature");
    feature.putObject("properties").put("source", "Natural Earth 1:10m, public domain");
    return feature.putRawValue("geometry", new RawValue(GeoJson.geometry(polygons)));
  }

  private static ObjectNode rectangles(SeaGrid grid) {
    ObjectNode collection = Json.object().put("type", "FeatureCollection");
    ArrayNode features = collection.putArray("features");
    for (IcesRectangle rectangle : grid.rectangles()) {
      features
          .addObject()
          .put("type", "Feature")
          .put("id", rectangle.code())
          .putRawValue("geometry", new RawValue(GeoJson.geometry(rectangle.polygon())))
          .putObject("properties")
          .put("rectangle", rectangle.code())
          .put("region", Region.of(rectangle).map(Region::key).orElse(null))
          .put("sea_km2", grid.seaKm2(rectangle))
          .put("shelf_km2", grid.shelfKm2(rectangle))
          .put("depth_m", grid.meanDepthM(rectangle));
    }
    return collection;
  }

  private static ObjectNode banks() {
    Geometry contour =
        DouglasPeuckerSimplifier.simplify(
            Contours.at(BuiltInSea.elevationM(), -BANK_DEPTH_M), CONTOUR_TOLERANCE_DEGREES);
    ObjectNode feature = Json.object().put("type", "Feature");
    feature.putObject("properties").put("depth_m", BANK_DEPTH_M);
    ArrayNode lines =
        feature.putObject("geometry").put("type", "MultiLineString").putArray("coordinates");
    for (int i = 0; i < contour.getNumGeometries(); i++) {
      ArrayNode line = lines.addArray();
      for (Coordinate point : contour.getGeometryN(i).getCoordinates()) {
        line.addArray().add(Math.rint(1000 * point.x) / 1000).add(Math.rint(1000 * point.y) / 1000);
      }
    }
    return feature;
  }
}
