package gadus.app.server.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.builtin.Version;
import gadus.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes routes as OpenAPI 3.0. */
final class OpenApi {
  private static final Pattern PATH_PARAMETER = Pattern.compile("\\{(\\w+)}");

  private final Schemas schemas = new Schemas();

  String describe(List<Route> routes) {
    ObjectNode api = Json.object().put("openapi", "3.0.3");
    api.putObject("info")
        .put("title", "Gadus")
        .put("version", Version.NUMBER)
        .put("description", "What a fishery closure does to cod, to other fish and to the fleets.");
    ArrayNode tags = api.putArray("tags");
    routes.stream()
        .map(route -> route.group)
        .distinct()
        .forEach(group -> tags.addObject().put("name", group));
    ObjectNode paths = api.putObject("paths");
    for (Route route : routes) {
      paths
          .withObjectProperty(route.path)
          .set(route.method.toLowerCase(Locale.ROOT), operation(route));
    }
    ObjectNode components = api.putObject("components");
    components.set("schemas", schemas.definitions());
    ArrayNode security = api.putArray("security");
    security.addObject();
    for (String scheme : List.of("bearer", "basic")) {
      components
          .withObjectProperty("securitySchemes")
          .putObject(scheme)
          .put("type", "http")
          .put("scheme", scheme);
      security.addObject().putArray(scheme);
    }
    return api.toString();
  }

  private ObjectNode operation(Route route) {
    String id = (route.method + route.path.replaceFirst("^/api", "")).toLowerCase(Locale.ROOT);
    ObjectNode operation =
        Json.object()
            .put("operationId", id.replace("{", "by_").replace("}", "").replaceAll("\\W+", "_"))
            .put("summary", route.summary);
    if (route.description != null) {
      operation.put("description", route.description);
    }
    operation.putArray("tags").add(route.group);
    ArrayNode parameters = operation.putArray("parameters");
    PATH_PARAMETER
        .matcher(route.path)
        .results()
        .forEach(
            name ->
                parameter(parameters, name.group(1), "path", Route.Type.STRING)
                    .put("required", true));
    route.query.forEach(
        query ->
            parameter(parameters, query.name(), "query", query.type())
                .put("description", query.description()));
    if (!route.accepts.isEmpty()) {
      content(operation.putObject("requestBody").put("required", true), route.accepts);
    }
    ObjectNode responses = operation.putObject("responses");
    content(
        responses.putObject(Integer.toString(route.status)).put("description", "Success"),
        route.produces);
    content(
        responses.putObject("default").put("description", "An error"),
        Map.of("application/problem+json", Problem.class));
    return operation;
  }

  private static ObjectNode parameter(
      ArrayNode parameters, String name, String in, Route.Type type) {
    ObjectNode parameter = parameters.addObject().put("name", name).put("in", in);
    parameter.putObject("schema").put("type", type.name().toLowerCase(Locale.ROOT));
    return parameter;
  }

  private void content(ObjectNode body, Map<String, Class<?>> typeByMediaType) {
    typeByMediaType.forEach(
        (mediaType, type) ->
            body.withObjectProperty("content")
                .putObject(mediaType)
                .set("schema", schema(mediaType, type)));
  }

  private ObjectNode schema(String mediaType, Class<?> type) {
    if (type != Object.class) {
      return schemas.reference(type);
    }
    ObjectNode file = Json.object().put("type", "string").put("format", "binary");
    if (mediaType.equals(Route.MULTIPART)) {
      ObjectNode form = Json.object().put("type", "object").put("additionalProperties", true);
      form.put("description", "The route's query parameters may be form fields too.");
      form.putArray("required").add("file");
      form.putObject("properties").putObject("file").put("type", "array").set("items", file);
      return form;
    }
    return mediaType.contains("json")
        ? Json.object().put("type", "object").put("additionalProperties", true)
        : file;
  }
}
