package gadus.app.server.ogc;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.GEOJSON;
import static gadus.app.server.http.Route.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.primitives.Doubles;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.json.Finite;
import gadus.json.GeoJsonShapes;
import gadus.json.Json;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.GeoJson;
import gadus.store.Refusals;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.ArrayList;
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

  record Link(String href, String rel, String type) {}

  record OgcLanding(String title, String description, List<Link> links) {}

  record OgcConformance(@JsonProperty("conformsTo") List<String> conformsTo) {}

  record OgcCollections(List<Link> links, List<OgcCollection> collections) {}

  record OgcCollection(
      String id,
      String title,
      @JsonProperty("itemType") String itemType,
      List<String> crs,
      Extent extent,
      List<Link> links) {}

  record Extent(SpatialExtent spatial) {}

  @Finite
  record SpatialExtent(String crs, List<List<Double>> bbox) {}

  record OgcItems(
      @JsonUnwrapped GeoJsonShapes.FeatureCollection page,
      @JsonProperty("numberMatched") int numberMatched,
      @JsonProperty("numberReturned") int numberReturned,
      List<Link> links) {}

  private final Optional<String> publicOrigin;

  private OgcRoutes(Optional<String> publicOrigin) {
    this.publicOrigin = publicOrigin;
  }

  /**
   * Links start with the public origin where there is one, as behind a proxy, else the request's.
   */
  public static void add(Routes routes, Optional<String> publicOrigin) {
    new OgcRoutes(publicOrigin).addTo(routes);
  }

  /** Clients repeat the query of the address that they were given on every request. */
  private void addTo(Routes routes) {
    routes
        .get("/ogc", "The OGC API - Features landing page")
        .anyQuery()
        .json(OgcLanding.class, this::landing);
    routes
        .get("/ogc/api", "The service's own OpenAPI document, with a path for each collection")
        .anyQuery()
        .produces(OPENAPI)
        .handle(
            ctx ->
                ctx.json(ApiDefinition.openApi(base(ctx), new Catalogue(workspace(ctx)).list()))
                    .contentType(OPENAPI));
    List<String> classes =
        List.of(CONFORMANCE + "core", CONFORMANCE + "geojson", CONFORMANCE + "oas30");
    routes
        .get("/ogc/conformance", "The conformance classes")
        .anyQuery()
        .json(OgcConformance.class, ctx -> new OgcConformance(classes));
    routes
        .get("/ogc/collections", "Rectangles, closures, and each stored scenario's layers")
        .anyQuery()
        .json(OgcCollections.class, this::collections);
    routes
        .get(COLLECTION, "One collection: `rectangles`, `closures` or SCENARIO.LAYER")
        .anyQuery()
        .json(OgcCollection.class, ctx -> describe(ctx, collection(ctx)));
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
        .produces(GEOJSON, OgcItems.class)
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
    return new Catalogue(workspace(ctx)).get(ctx.pathParam("collection"));
  }

  private ItemQuery query(Context ctx) {
    return new ItemQuery(ctx, collection(ctx));
  }

  private OgcLanding landing(Context ctx) {
    return new OgcLanding(
        TITLE,
        "Model output on what fishery closures do, by ICES rectangle",
        List.of(
            new Link(base(ctx), "self", JSON),
            new Link(base(ctx) + "/api", "service-desc", OPENAPI),
            new Link(base(ctx) + "/conformance", "conformance", JSON),
            new Link(base(ctx) + "/collections", "data", JSON)));
  }

  private OgcCollections collections(Context ctx) {
    return new OgcCollections(
        List.of(new Link(base(ctx) + "/collections", "self", JSON)),
        new Catalogue(workspace(ctx)).list().stream().map(entry -> describe(ctx, entry)).toList());
  }

  private OgcCollection describe(Context ctx, Catalogue.Entry entry) {
    List<Double> box =
        Doubles.asList(
            IcesRectangle.WEST, IcesRectangle.SOUTH, IcesRectangle.EAST, IcesRectangle.NORTH);
    String url = base(ctx) + "/collections/" + entry.id();
    return new OgcCollection(
        entry.id(),
        entry.title(),
        "feature",
        List.of(CRS84),
        new Extent(new SpatialExtent(CRS84, List.of(box))),
        List.of(
            new Link(url, "self", JSON),
            new Link(url + "/items", "items", GEOJSON),
            // GDAL 3.6 knows only the first spelling, and later versions only the second.
            new Link(url + "/schema", "describedBy", SCHEMA),
            new Link(url + "/schema", "describedby", SCHEMA)));
  }

  private void items(Context ctx) {
    Catalogue.Entry collection = collection(ctx);
    var query = new ItemQuery(ctx, collection);
    FeatureTable table = query.table();
    List<Feature> matches = query.matches(table);
    List<Feature> page =
        matches.subList(
            Math.min(query.offset, matches.size()),
            (int) Math.min((long) query.offset + query.limit, matches.size()));
    String url = base(ctx) + "/collections/" + collection.id();
    List<Link> links = new ArrayList<>();
    links.add(new Link(page(url, query, query.offset), "self", GEOJSON));
    links.add(new Link(url, "collection", JSON));
    if ((long) query.offset + page.size() < matches.size()) {
      links.add(new Link(page(url, query, query.offset + page.size()), "next", GEOJSON));
    }
    Map<String, String> members = new LinkedHashMap<>();
    members.put("numberMatched", Integer.toString(matches.size()));
    members.put("numberReturned", Integer.toString(page.size()));
    members.put("links", Json.text(links));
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
    String self = url + "/items/" + id + (ctx.queryString() == null ? "" : "?" + ctx.queryString());
    List<Link> links = List.of(new Link(self, "self", GEOJSON), new Link(url, "collection", JSON));
    ctx.contentType(GEOJSON)
        .result(GeoJson.feature(table, feature, Map.of("links", Json.text(links))));
  }
}
