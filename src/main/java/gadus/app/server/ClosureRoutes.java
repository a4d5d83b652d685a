package gadus.app.server;

import static gadus.app.server.http.Route.GEOJSON;
import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Closures;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.grid.Earth;
import gadus.scenario.results.GeoJson;
import gadus.store.ClosureStore;
import gadus.store.StoredClosure;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Imports, lists, changes and deletes closures. */
final class ClosureRoutes {
  private static final String BODY_NAME = "Closure.geojson";

  private final Closures closures;
  private final ClosureStore store;

  private ClosureRoutes(Workspace workspace) {
    closures = workspace.closures();
    store = workspace.store().closures();
  }

  static void add(Routes routes, Workspace workspace) {
    new ClosureRoutes(workspace).addTo(routes);
  }

  private void addTo(Routes routes) {
    Upload.describe(
            routes
                .post("/api/closures", "Store the areas of GeoJSON or of uploaded files")
                .accepts(GEOJSON))
        .status(201)
        .produces(JSON, "ClosureImport")
        .handle(this::create);
    Upload.describe(
            routes
                .post("/api/closures/preview", "Read areas without storing them")
                .accepts(GEOJSON))
        .note("The collection also has the fields of an import report.")
        .produces(GEOJSON, "FeatureCollection")
        .handle(this::preview);
    routes
        .get("/api/closures", "List the closures, the built-in ones first")
        .query("geometry", Route.Type.BOOLEAN, "Whether to include each geometry")
        .query("bbox", Route.Type.STRING, "Only those that touch WEST,SOUTH,EAST,NORTH")
        .produces(JSON, "ClosureList")
        .handle(this::list);
    routes
        .get("/api/closures/{id}", "Read a closure with its geometry")
        .produces(JSON, "Closure")
        .handle(
            ctx -> {
              StoredClosure closure = store.get(ctx.pathParam("id"));
              Revisions.tag(ctx, closure.revision());
              ctx.json(withGeometry(Closures.describe(closure), closure));
            });
    routes
        .put("/api/closures/{id}", "Change a closure's name or geometry")
        .note("Scenarios that name it follow the change. " + Revisions.HOW)
        .accepts(JSON, "Closure")
        .accepts(GEOJSON)
        .produces(JSON, "Closure")
        .handle(this::update);
    routes
        .delete("/api/closures/{id}", "Delete a closure")
        .note("409 for a built-in one, and while a stored scenario names it.")
        .handle(
            ctx -> {
              Revisions.checkIfMatch(ctx, store.get(ctx.pathParam("id")).revision());
              store.delete(ctx.pathParam("id"));
            });
  }

  private void create(Context ctx) throws IOException {
    try (Upload upload = Upload.receive(ctx, BODY_NAME)) {
      ctx.json(closures.importFiles(upload.files(), upload.options(), upload.name()).json());
    }
  }

  private void preview(Context ctx) throws IOException {
    try (Upload upload = Upload.receive(ctx, BODY_NAME)) {
      Closures.Batch batch = closures.read(upload.files(), upload.options(), upload.name());
      ObjectNode collection = Json.object().put("type", "FeatureCollection").setAll(batch.report());
      ArrayNode features = collection.putArray("features");
      for (StoredClosure closure : batch.closures()) {
        ObjectNode properties =
            Closures.describe(closure).retain("name", "area_km2", "sea_km2", "properties");
        withGeometry(
            features.addObject().put("type", "Feature").set("properties", properties), closure);
      }
      ctx.contentType(GEOJSON).result(Json.MAPPER.writeValueAsBytes(collection));
    }
  }

  private void list(Context ctx) {
    String bbox = Requests.text(ctx, "bbox");
    boolean geometry = Requests.flag(ctx, "geometry");
    List<StoredClosure> found = bbox == null ? store.list() : store.intersecting(box(bbox));
    ctx.json(
        Map.of(
            "closures",
            found.stream()
                .map(c -> geometry ? withGeometry(Closures.describe(c), c) : Closures.describe(c))
                .toList()));
  }

  private void update(Context ctx) {
    String id = ctx.pathParam("id");
    int current = store.get(id).revision();
    ObjectNode body = Requests.jsonBody(ctx);
    boolean isGeoJson = body.has("type");
    JsonNode geometry = isGeoJson ? body : body.get("geometry");
    JsonNode name =
        isGeoJson && !body.has("name") ? body.at("/properties/name") : body.path("name");
    if ((name.isMissingNode() && geometry == null) || !(name.isMissingNode() || name.isTextual())) {
      throw new BadInputException(
          "invalid-closure", "give `name` as text, `geometry` as GeoJSON, or both");
    }
    ObjectNode updated =
        Revisions.edit(
            ctx, body, current, seen -> closures.update(id, seen, name.textValue(), geometry));
    Revisions.tag(ctx, updated.path("revision").asInt());
    ctx.json(updated);
  }

  private static ObjectNode withGeometry(ObjectNode json, StoredClosure closure) {
    return json.putRawValue("geometry", new RawValue(GeoJson.geometry(closure.geometry())));
  }

  private static Geometry box(String bbox) {
    if (!bbox.matches("(-?\\d{1,3}(\\.\\d+)?,){3}-?\\d{1,3}(\\.\\d+)?")) {
      throw new BadInputException(
          Requests.INVALID_PARAMETER,
          "write bbox in degrees as WEST,SOUTH,EAST,NORTH, not '" + bbox + "'");
    }
    double[] edges = Arrays.stream(bbox.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return Earth.GEOMETRY.toGeometry(new Envelope(edges[0], edges[2], edges[1], edges[3]));
  }
}
