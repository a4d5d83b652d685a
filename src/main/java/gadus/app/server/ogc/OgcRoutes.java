package gadus.app.server.ogc;

import static gadus.app.server.http.Route.GEOJSON;
import static gadus.app.server.http.Route.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.GeoJson;
import gadus.store.Refusals;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** OGC API - Features, part 1: the core, GeoJSON and OpenAPI 3.0 classes. */
public final class OgcRoutes {
  static final String TITLE = "Gadus";

  private static final String OPENAPI = "application/vnd.oai.openapi+json;version=3.0";
  private static final String SCHEMA = "application/schema+json";
  private static final String CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
  private static final String CONFORMANCE =
      "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/";
  private static final String COLLECTION = "/ogc/collections/{collection}";

  private final Catalogue catalogue;
  private final Optional<String> publicOrigin;

  private OgcRoutes(Catalogue catalogue, Optional<String> publicOrigin) {
    this.catalogue = catalogue;
    this.publicOrigin = publicOrigin;
  }

  /**
   * Links start with the public origin where there is one, as behind a proxy, else the request's.
   */
  public static void add(Routes routes, Workspace workspace, Optional<String> publicOrigin) {
    new OgcRoutes(new Catalogue(workspace), publicOrigin).addTo(routes);
  }

  /** Clients repeat the query of the address that they were given on every request. */
  private void addTo(Routes routes) {
    routes.get("/ogc", "The OGC API - Features landing page").anyQuery().handle(this::landing);
    routes
        .get("/ogc/api", "The service's own OpenAPI document, with a path for each collection")
        .anyQuery()
        .produces(OPENAPI)
        .handle(
            ctx ->
                ctx.json(ApiDefinition.openApi(base(ctx), catalogue.list())).contentType(OPENAPI));
    List<String> classes =
        List.of(CONFORMANCE + "core", CONFORMANCE + "geojson", CONFORMANCE + "oas30");
    routes
        .get("/ogc/conformance", "The conformance classes")
        .anyQuery()
        .handle(ctx -> ctx.json(Map.of("conformsTo", classes)));
    routes
        .get("/ogc/collections", "Rectangles, closures, and each stored scenario's layers")
        .anyQuery()
        .handle(this::collections);
    routes
        .get(COLLECTION, "One collection: `rectangles`, `closures` or SCENARIO.LAYER")
        .anyQuery()
        .handle(ctx -> ctx.json(describe(ctx, collection(ctx))));
    routes
        .get(COLLECTION + "/schema", "The JSON Schema of a collection's features")
        .anyQuery()
        .produces(SCHEMA)
        .handle(ctx -> ctx.json(ApiDefinition.schema(query(ctx).table())).contentType(SCHEMA));
    routes
        .get(COLLECTION + "/items", "A page of features")
        .note(
            "It also takes the layer's `year`, `species`, `group` and `gear`, and FIELD=VALUE filters.")
        .query("bbox", Route.Type.STRING, "West, south, east and north, in degrees")
        .query("limit", Route.Type.INTEGER, "The most features on a page")
        .query("offset", Route.Type.INTEGER, "The features to skip")
        .anyQuery()
        .produces(GEOJSON, "FeatureCollection")
        .handle(this::items);
    routes
        .get(COLLECTION + "/items/{feature}", "One feature")
        .anyQuery()
        .produces(GEOJSON)
        .handle(this::item);
  }

  private String base(Context ctx) {
    return publicOrigin.orElseGet(() -> ctx.scheme() + "://" + ctx.host()) + "/ogc";
  }

  private Catalogue.Entry collection(Context ctx) {
    return catalogue.get(ctx.pathParam("collection"));
  }

  private ItemQuery query(Context ctx) {
    return new ItemQuery(ctx, collection(ctx));
  }

  private void landing(Context ctx) {
    ObjectNode page = Json.object().put("title", TITLE);
    page.put("description", "Model output on what fishery closures do, by ICES rectangle");
    ArrayNode links = page.putArray("links");
    link(links, "self", JSON, base(ctx));
    link(links, "service-desc", OPENAPI, base(ctx) + "/api");
    link(links, "conformance", JSON, base(ctx) + "/conformance");
    link(links, "data", JSON, base(ctx) + "/collections");
    ctx.json(page);
  }

  private void collections(Context ctx) {
    ObjectNode page = Json.object();
    link(page.putArray("links"), "self", JSON, base(ctx) + "/collections");
    ArrayNode list = page.putArray("collections");
    catalogue.list().forEach(entry -> list.add(describe(ctx, entry)));
    ctx.json(page);
  }

  private ObjectNode describe(Context ctx, Catalogue.Entry entry) {
    ObjectNode json = Json.object().put("id", entry.id()).put("title", entry.title());
    json.put("itemType", "feature").putArray("crs").add(CRS84);
    json.putObject("extent")
        .putObject("spatial")
        .put("crs", CRS84)
        .putArray("bbox")
        .addArray()
        .add(IcesRectangle.WEST)
        .add(IcesRectangle.SOUTH)
        .add(IcesRectangle.EAST)
        .add(IcesRectangle.NORTH);
    String url = base(ctx) + "/collections/" + entry.id();
    ArrayNode links = json.putArray("links");
    link(links, "self", JSON, url);
    link(links, "items", GEOJSON, url + "/items");
    // GDAL 3.6 knows only the first spelling, and later versions only the second.
    link(links, "describedBy", SCHEMA, url + "/schema");
    link(links, "describedby", SCHEMA, url + "/schema");
    return json;
  }

  private void items(Context ctx) {
    Catalogue.Entry collection = collection(ctx);
    var query = new ItemQuery(ctx, collection);
    FeatureTable table = query.table();
    List<Feature> matches = query.matches(table);
    List<Feature> page = matches.stream().skip(query.offset).limit(query.limit).toList();
    String url = base(ctx) + "/collections/" + collection.id();
    ArrayNode links = Json.MAPPER.createArrayNode();
    link(links, "self", GEOJSON, page(url, query, query.offset));
    link(links, "collection", JSON, url);
    if ((long) query.offset + page.size() < matches.size()) {
      link(links, "next", GEOJSON, page(url, query, query.offset + page.size()));
    }
    Map<String, String> members = new LinkedHashMap<>();
    members.put("numberMatched", Integer.toString(matches.size()));
    members.put("numberReturned", Integer.toString(page.size()));
    members.put("links", links.toString());
    ctx.contentType(GEOJSON).result(GeoJson.collection(table, page, members));
  }

  private static String page(String collectionUrl, ItemQuery query, int offset) {
    Map<String, String> parameters = new LinkedHashMap<>(query.parameters());
    parameters.put("limit", Integer.toString(query.limit));
    parameters.put("offset", Integer.toString(offset));
    return parameters.entrySet().stream()
        .map(
            p ->
                URLEncoder.encode(p.getKey(), UTF_8) + "=" + URLEncoder.encode(p.getValue(), UTF_8))
        .collect(Collectors.joining("&", collectionUrl + "/items?", ""));
  }

  private void item(Context ctx) {
    Catalogue.Entry collection = collection(ctx);
    var query = new ItemQuery(ctx, collection);
    FeatureTable table = query.table();
    String id = ctx.pathParam("feature");
    Feature feature =
        query.matches(table).stream()
            .filter(candidate -> candidate.id().equals(id))
            .findFirst()
            .orElseThrow(() -> Refusals.notFound("feature", id));
    String url = base(ctx) + "/collections/" + collection.id();
    ArrayNode links = Json.MAPPER.createArrayNode();
    link(
        links,
        "self",
        GEOJSON,
        url + "/items/" + id + (ctx.queryString() == null ? "" : "?" + ctx.queryString()));
    link(links, "collection", JSON, url);
    ctx.contentType(GEOJSON)
        .result(GeoJson.feature(table, feature, Map.of("links", links.toString())));
  }

  private static void link(ArrayNode links, String rel, String type, String href) {
    links.addObject().put("href", href).put("rel", rel).put("type", type);
  }
}
