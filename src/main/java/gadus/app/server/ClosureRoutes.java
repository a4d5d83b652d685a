package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.GEOJSON;
import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Closures;
import gadus.json.Finite;
import gadus.json.GeoJsonShapes;
import gadus.json.Given;
import gadus.json.RawJson;
import gadus.json.Shape;
import gadus.model.BadInputException;
import gadus.model.data.ImportReport;
import gadus.model.grid.Earth;
import gadus.scenario.results.GeoJson;
import gadus.store.ClosureStore;
import gadus.store.StoredClosure;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Imports, lists, changes and deletes closures. */
final class ClosureRoutes {
  private static final String BODY_NAME = "Closure.geojson";

  private ClosureRoutes() {}

  record ClosureList(List<Closures.Described> closures) {}

  @Given
  @JsonClassDescription("Give `name`, `geometry` or both.")
  record ClosureEdit(String name, GeoJsonShapes.Geometry geometry, int revision) {}

  record ClosurePreview(
      String type, @JsonUnwrapped ImportReport report, List<PreviewedArea> features) {}

  record PreviewedArea(
      String type, AreaFacts properties, @Shape(GeoJsonShapes.Geometry.class) RawJson geometry) {}

  @Finite
  record AreaFacts(
      String name, double areaKm2, double seaKm2, Map<String, @Nullable Object> properties) {}

  static void add(Routes routes) {
    Upload.describe(
            routes
                .post("/api/closures", "Store the areas of GeoJSON or of uploaded files")
                .accepts(GEOJSON))
        .status(201)
        .json(Closures.Imported.class, ClosureRoutes::create);
    Upload.describe(
            routes
                .post("/api/closures/preview", "Read areas without storing them")
                .accepts(GEOJSON))
        .note("The collection also has the fields of an import report.")
        .json(GEOJSON, ClosurePreview.class, ClosureRoutes::preview);
    routes
        .get("/api/closures", "List the closures, the built-in ones first")
        .query("geometry", Route.Type.BOOLEAN, "Whether to include each geometry")
        .query("bbox", Route.Type.STRING, "Only those that touch WEST,SOUTH,EAST,NORTH")
        .json(ClosureList.class, ClosureRoutes::list);
    routes
        .get("/api/closures/{id}", "Read a closure with its geometry")
        .json(
            Closures.Described.class,
            ctx -> {
              StoredClosure closure = store(ctx).get(ctx.pathParam("id"));
              Revisions.tag(ctx, closure.revision());
              return Closures.describe(closure, true);
            });
    routes
        .put("/api/closures/{id}", "Change a closure's name or geometry")
        .note("Scenarios that name it follow the change. " + Revisions.HOW)
        .accepts(JSON, ClosureEdit.class)
        .accepts(GEOJSON)
        .json(Closures.Described.class, ClosureRoutes::update);
    routes
        .delete("/api/closures", "Delete a group of closures, wholly or not at all")
        .query("group", Route.Type.STRING, "The group's name")
        .note("409 while a stored scenario names one of them.")
        .handle(
            ctx -> {
              String group = Requests.text(ctx, "group");
              if (group == null) {
                throw new BadInputException(
                    Requests.INVALID_PARAMETER, "name the closures to delete with ?group=NAME");
              }
              store(ctx).deleteGroup(group);
            });
    routes
        .delete("/api/closures/{id}", "Delete a closure")
        .note("409 for a built-in one, and while a stored scenario names it.")
        .handle(
            ctx -> {
              Revisions.checkIfMatch(ctx, store(ctx).get(ctx.pathParam("id")).revision());
              store(ctx).delete(ctx.pathParam("id"));
            });
  }

  private static ClosureStore store(Context ctx) {
    return workspace(ctx).store().closures();
  }

  private static Closures.Imported create(Context ctx) throws IOException {
    try (Upload upload = Upload.receive(ctx, BODY_NAME)) {
      return workspace(ctx)
          .closures()
          .importFiles(upload.files(), upload.options(), upload.name())
          .described();
    }
  }

  private static ClosurePreview preview(Context ctx) throws IOException {
    try (Upload upload = Upload.receive(ctx, BODY_NAME)) {
      Closures.Batch batch =
          workspace(ctx).closures().read(upload.files(), upload.options(), upload.name());
      return new ClosurePreview(
          "FeatureCollection",
          batch.report(),
          batch.closures().stream().map(ClosureRoutes::previewed).toList());
    }
  }

  private static PreviewedArea previewed(StoredClosure closure) {
    var facts =
        new AreaFacts(
            closure.name(),
            closure.areaKm2(),
            closure.seaKm2(),
            Closures.describe(closure, false).properties());
    return new PreviewedArea("Feature", facts, new RawJson(GeoJson.geometry(closure.geometry())));
  }

  private static ClosureList list(Context ctx) {
    String bbox = Requests.text(ctx, "bbox");
    boolean geometry = Requests.flag(ctx, "geometry");
    List<StoredClosure> found =
        bbox == null ? store(ctx).list() : store(ctx).intersecting(box(bbox));
    return new ClosureList(found.stream().map(c -> Closures.describe(c, geometry)).toList());
  }

  private static Closures.Described update(Context ctx) {
    String id = ctx.pathParam("id");
    int current = store(ctx).get(id).revision();
    ObjectNode body = Requests.jsonBody(ctx);
    boolean isGeoJson = body.has("type");
    JsonNode geometry = isGeoJson ? body : body.get("geometry");
    JsonNode name =
        isGeoJson && !body.has("name") ? body.at("/properties/name") : body.path("name");
    if ((name.isMissingNode() && geometry == null) || !(name.isMissingNode() || name.isTextual())) {
      throw new BadInputException(
          "invalid-closure", "give `name` as text, `geometry` as GeoJSON, or both");
    }
    Closures.Described updated =
        Revisions.edit(
            ctx,
            Requests.revision(body),
            current,
            seen -> workspace(ctx).closures().update(id, seen, name.textValue(), geometry));
    Revisions.tag(ctx, updated.revision());
    return updated;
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
