package gadus.server;

import static gadus.http.Route.GEOJSON;
import static gadus.http.Route.JSON;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.google.common.base.Suppliers;
import gadus.Json;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInSpecies;
import gadus.builtin.GisData;
import gadus.data.Species;
import gadus.exports.GeoJson;
import gadus.grid.IcesRectangle;
import gadus.grid.Region;
import gadus.grid.SeaGrid;
import gadus.http.Routes;
import gadus.ocean.Contours;
import gadus.scenario.Outcome;
import gadus.scenario.ReadyMade;
import gadus.scenario.ScenarioJson;
import gadus.service.Fits;
import gadus.service.Workspace;
import gadus.store.Refusals;
import java.io.InputStream;
import java.util.Map;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** What there is to choose from, and the base map. */
final class CatalogueRoutes {
  /** It outlines the Dogger Bank and the other banks that a planner steers by. */
  private static final double BANK_DEPTH_M = 40;

  private static final double CONTOUR_TOLERANCE_DEGREES = 0.01;
  private static final Supplier<ObjectNode> BANKS = Suppliers.memoize(CatalogueRoutes::banks);

  private CatalogueRoutes() {}

  static void add(Routes routes, Workspace workspace) {
    routes
        .get("/api/land", "The land, from Natural Earth")
        .produces(GEOJSON)
        .handle(
            ctx -> {
              try (InputStream land = GisData.open(BuiltInSea.LAND_FILE)) {
                ctx.contentType(GEOJSON).result(land.readAllBytes());
              }
            });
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
    routes
        .get("/api/species", "The species that Gadus knows by name")
        .produces(JSON, "SpeciesList")
        .handle(
            ctx ->
                ctx.json(
                    Map.of(
                        "species",
                        BuiltInSpecies.catalogue().all().stream()
                            .map(CatalogueRoutes::species)
                            .toList())));
    routes
        .get("/api/layers", "The layers that a scenario has")
        .produces(JSON, "LayerList")
        .handle(ctx -> ctx.json(Map.of("layers", Outcome.LAYERS)));
    routes
        .get("/api/ready-made", "Ready-made scenarios")
        .note("Their ids read like a stored scenario's.")
        .produces(JSON, "ReadyMadeList")
        .handle(ctx -> ctx.json(readyMade()));
    addFits(routes, workspace.fits());
  }

  private static void addFits(Routes routes, Fits fits) {
    routes
        .get("/api/fits", "The cod fits that a scenario can name")
        .produces(JSON, "FitList")
        .handle(ctx -> ctx.json(Map.of("fits", fits.list())));
    routes
        .get("/api/fits/{name}", "Read a calibrated fit")
        .handle(
            ctx -> {
              String name = ctx.pathParam("name");
              ctx.json(
                  Json.read(
                      fits.find(name)
                          .orElseThrow(() -> Refusals.notFound("calibrated fit", name))));
            });
    routes
        .delete("/api/fits/{name}", "Delete a calibrated fit")
        .note("409 while a stored scenario uses it.")
        .handle(ctx -> fits.delete(ctx.pathParam("name")));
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

  private static ObjectNode species(Species species) {
    return Json.object()
        .put("name", species.name())
        .put("english_name", species.englishName())
        .put("fao_code", species.faoCode().isEmpty() ? null : species.faoCode())
        .put("aphia_id", species.aphiaId())
        .put("group", species.group().key());
  }

  private static ObjectNode readyMade() {
    ObjectNode reply = Json.object();
    ArrayNode list = reply.putArray("scenarios");
    ReadyMade.all()
        .forEach(
            (id, scenario) ->
                list.addObject()
                    .put("id", id)
                    .put("name", scenario.name())
                    .set("scenario", ScenarioJson.write(scenario)));
    return reply;
  }
}
