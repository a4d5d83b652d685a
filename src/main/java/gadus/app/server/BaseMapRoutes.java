package gadus.app.server;

import static gadus.app.server.http.Route.GEOJSON;

import com.google.common.base.Suppliers;
import gadus.app.server.http.Routes;
import gadus.app.server.ogc.Catalogue;
import gadus.builtin.BuiltInSea;
import gadus.json.GeoJsonShapes;
import gadus.json.GeoJsonShapes.Feature;
import gadus.json.Json;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.Contours;
import gadus.scenario.results.GeoJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
  private static final Supplier<Feature> BANKS = Suppliers.memoize(BaseMapRoutes::banks);
  private static final Supplier<Feature> LAND = Suppliers.memoize(BaseMapRoutes::land);

  private BaseMapRoutes() {}

  static void add(Routes routes) {
    routes
        .get("/api/land", "The domain's land, from Natural Earth")
        .json(GEOJSON, Feature.class, ctx -> LAND.get());
    routes
        .get("/api/depth-contour", "The 40 m depth contour of the built-in bathymetry")
        .json(GEOJSON, Feature.class, ctx -> BANKS.get());
    routes
        .get("/api/rectangles", "The ICES rectangles that have sea")
        .note(
            "Each has `rectangle`, `region`, `sea_km2`, `shelf_km2` (25 to 200 m deep) and `depth_m`.")
        .features(ctx -> GeoJson.bytes(Catalogue.rectangles()));
  }

  private static Feature land() {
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
    return new Feature(
        Map.of("source", "Natural Earth 1:10m, public domain"), GeoJson.geometry(polygons));
  }

  private static Feature banks() {
    Geometry contour =
        DouglasPeuckerSimplifier.simplify(
            Contours.at(BuiltInSea.elevationM(), -BANK_DEPTH_M), CONTOUR_TOLERANCE_DEGREES);
    List<List<double[]>> lines = new ArrayList<>();
    for (int i = 0; i < contour.getNumGeometries(); i++) {
      lines.add(
          Arrays.stream(contour.getGeometryN(i).getCoordinates())
              .map(p -> new double[] {Math.rint(1000 * p.x) / 1000, Math.rint(1000 * p.y) / 1000})
              .toList());
    }
    return new Feature(
        Map.of("depth_m", BANK_DEPTH_M),
        Json.text(new GeoJsonShapes.Geometry("MultiLineString", lines)));
  }
}
