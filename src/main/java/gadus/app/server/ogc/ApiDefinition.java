package gadus.app.server.ogc;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Route;
import gadus.builtin.Version;
import gadus.files.exports.ScenarioExport;
import gadus.json.Json;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import java.util.List;

/**
 * The service's own OpenAPI 3.0 document, and its collections' schemas. Every collection has a path
 * of its own, because GDAL sends a filter to the server only when that path declares it.
 */
final class ApiDefinition {
  private ApiDefinition() {}

  static ObjectNode openApi(String base, List<Catalogue.Entry> collections) {
    ObjectNode api = Json.object().put("openapi", "3.0.3");
    api.putObject("info").put("title", OgcRoutes.TITLE).put("version", Version.NUMBER);
    api.putArray("servers").addObject().put("url", base);
    ObjectNode paths = api.putObject("paths");
    get(paths, "/", "The landing page", Route.JSON);
    get(paths, "/conformance", "The conformance classes", Route.JSON);
    get(paths, "/collections", "The collections", Route.JSON);
    ObjectNode shared = sharedParameters();
    for (Catalogue.Entry collection : collections) {
      String path = "/collections/" + collection.id();
      get(paths, path, collection.title(), Route.JSON);
      ArrayNode items = get(paths, path + "/items", "Its features", Route.GEOJSON);
      shared
          .fieldNames()
          .forEachRemaining(
              name -> items.addObject().put("$ref", "#/components/parameters/" + name));
      collection
          .filters()
          .forEach(name -> items.add(parameter(name, "string", "Only features with this value")));
      collection.choices().forEach(name -> items.add(choice(name)));
      get(paths, path + "/items/{featureId}", "One feature", Route.GEOJSON)
          .add(
              parameter("featureId", "string", "Its id")
                  .put("in", "path")
                  .put("style", "simple")
                  .put("required", true));
    }
    api.putObject("components").set("parameters", shared);
    return api;
  }

  private static ObjectNode choice(String name) {
    return switch (name) {
      case "year" -> parameter(name, "integer", "The layer's year");
      case "species" -> parameter(name, "string", "A species; cod by default");
      default -> parameter(name, "string", ScenarioExport.OPTIONS.getOrDefault(name, name));
    };
  }

  /** QGIS takes its page size from the schema of the limit. */
  private static ObjectNode sharedParameters() {
    ObjectNode shared = Json.object();
    shared.set("limit", parameter("limit", "integer", "The most features on a page"));
    shared
        .withObject("/limit/schema")
        .put("minimum", 1)
        .put("maximum", ItemQuery.LARGEST_LIMIT)
        .put("default", ItemQuery.DEFAULT_LIMIT);
    shared.set("offset", parameter("offset", "integer", "The features to skip"));
    shared.set("bbox", parameter("bbox", "array", "West, south, east and north, in degrees"));
    shared
        .withObject("/bbox/schema")
        .put("minItems", 4)
        .put("maxItems", 6)
        .putObject("items")
        .put("type", "number");
    shared.set("datetime", parameter("datetime", "string", "Features have no time, so all match"));
    shared.set(
        "fields",
        parameter("fields", "object", "FIELD=VALUE, for any other field").put("explode", true));
    shared.withObject("/fields/schema").put("additionalProperties", true);
    return shared;
  }

  private static ObjectNode parameter(String name, String type, String description) {
    ObjectNode parameter = Json.object().put("name", name).put("in", "query");
    parameter.put("description", description).put("required", false);
    parameter.put("style", "form").put("explode", false).putObject("schema").put("type", type);
    return parameter;
  }

  /** Returns the operation's list of parameters. */
  private static ArrayNode get(ObjectNode paths, String path, String summary, String mediaType) {
    ObjectNode operation = paths.putObject(path).putObject("get").put("summary", summary);
    ObjectNode responses = operation.putObject("responses");
    responses
        .putObject("200")
        .put("description", "Success")
        .putObject("content")
        .putObject(mediaType);
    responses
        .putObject("default")
        .put("description", "An error")
        .putObject("content")
        .putObject("application/problem+json");
    return operation.putArray("parameters");
  }

  /** A JSON Schema of one feature. GDAL needs each type as one word, so nullable stands apart. */
  static ObjectNode schema(FeatureTable table) {
    ObjectNode schema = Json.object().put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", table.title()).put("type", "object");
    ObjectNode fields =
        schema
            .putObject("properties")
            .putObject("properties")
            .put("type", "object")
            .putObject("properties");
    for (Field field : table.fields()) {
      String type =
          switch (field.type()) {
            case TEXT -> "string";
            case WHOLE -> "integer";
            case REAL, COMPANION -> "number";
          };
      fields
          .putObject(field.name())
          .put("type", type)
          .put("nullable", true)
          .put("description", field.description())
          .put("x-ogc-unit", field.unit());
    }
    return schema;
  }
}
