package gadus.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import gadus.app.server.ApiClient.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the OpenAPI description, and the page made from it, to what the server does. */
class ApiDescriptionTest {
  @TempDir static Path folder;
  private static TestServer api;
  private static JsonNode description;

  @BeforeAll
  static void start() {
    api = TestServer.start(folder.resolve("store"));
    description = api.get("/api/openapi.json").expect(200).json();
  }

  @AfterAll
  static void stop() {
    api.close();
  }

  @Test
  void theDescriptionAndThePageListExactlyTheServedRoutes() {
    List<String> served =
        api.server().endpoints().stream()
            .map(e -> e.method.name() + " " + e.path)
            .filter(route -> !route.startsWith("HEAD"))
            .toList();
    List<String> described = new ArrayList<>();
    for (var path : description.path("paths").properties()) {
      path.getValue()
          .fieldNames()
          .forEachRemaining(
              method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
    }
    assertThat(described).containsExactlyInAnyOrderElementsOf(served);
    assertThat(api.get("/api/docs").expect(200).text())
        .contains(served.stream().map(route -> "<code>" + route + "</code>").toList());
    assertThat(description.findValuesAsText("operationId")).doesNotHaveDuplicates();
    assertThat(description.findValuesAsText("$ref"))
        .allMatch(ref -> description.at(ref.substring(1)).isObject());
  }

  @Test
  void repliesHaveTheDescribedShapes() throws IOException {
    Path effort =
        Files.writeString(
            folder.resolve("effort.csv"),
            "Gear,Year,ICESrect,Hours\nBeam,2010,38F2,1000\nBeam,2010,-9,1\n");
    String box = ApiClient.box(2, 54, 3, 55);
    String scenario = ApiClient.closing(box);
    check(
        "post", "/api/datasets/{kind}/columns", api.upload("/api/datasets/effort/columns", effort));
    check("post", "/api/closures/preview", api.post("/api/closures/preview", box));
    check("post", "/api/drafts", api.post("/api/drafts", scenario));
    String dataset =
        check("post", "/api/datasets/{kind}", api.upload("/api/datasets/effort", effort))
            .path("id")
            .asText();
    String closure =
        check("post", "/api/closures", api.post("/api/closures", box))
            .at("/closures/0/id")
            .asText();
    String stored =
        check("post", "/api/scenarios", api.post("/api/scenarios", scenario)).path("id").asText();
    check("put", "/api/closures/{id}", api.put("/api/closures/" + closure, "{\"name\": \"New\"}"));

    int checked = 0;
    for (var path : description.path("paths").properties()) {
      String url =
          path.getKey()
              .replace("datasets/{id}", "datasets/" + dataset)
              .replace("closures/{id}", "closures/" + closure)
              .replace("scenarios/{id}", "scenarios/" + stored)
              .replace("layers/{name}", "layers/ssb");
      boolean needsSurvey = path.getKey().startsWith("/api/datasets/{id}/community");
      if (!url.contains("{")
          && !needsSurvey
          && path.getValue().at("/get/responses/200").findValue("$ref") != null) {
        check("get", path.getKey(), api.get(url));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(18);
    assertThat(
            faults(
                "problem",
                api.get("/api/nothing").json(),
                description.at("/components/schemas/Problem")))
        .isEmpty();
  }

  private static JsonNode check(String method, String path, Reply reply) {
    JsonNode content =
        description
            .path("paths")
            .path(path)
            .path(method)
            .at("/responses/" + reply.status() + "/content");
    JsonNode schema = content.path(reply.header("Content-Type")).path("schema");
    assertThat(schema.isObject())
        .as("%s %s gave %d as %s", method, path, reply.status(), reply.header("Content-Type"))
        .isTrue();
    assertThat(faults(path, reply.json(), schema)).isEmpty();
    return reply.json();
  }

  /** Stricter than JSON Schema: an undescribed field is a fault unless the schema allows more. */
  private static List<String> faults(String at, JsonNode value, JsonNode schema) {
    if (schema.has("$ref")) {
      return faults(at, value, description.at(schema.path("$ref").asText().substring(1)));
    }
    if (schema.has("oneOf")) {
      return Streams.stream(schema.path("oneOf")).anyMatch(one -> faults(at, value, one).isEmpty())
          ? List.of()
          : List.of(at);
    }
    if (!fits(value, schema)) {
      return List.of(at + " is " + value.getNodeType() + ", not " + schema);
    }
    List<String> faults = new ArrayList<>();
    if (value.isArray()) {
      value.forEach(item -> faults.addAll(faults(at + "[]", item, schema.path("items"))));
    }
    Streams.stream(schema.path("required"))
        .filter(name -> !value.has(name.asText()))
        .forEach(name -> faults.add(at + " lacks " + name));
    for (var field : value.properties()) {
      JsonNode described = schema.path("properties").path(field.getKey());
      if (described.isMissingNode()
          && schema.has("properties")
          && !schema.has("additionalProperties")) {
        faults.add(at + "." + field.getKey() + " is not described");
      }
      faults.addAll(
          faults(
              at + "." + field.getKey(),
              field.getValue(),
              described.isObject() ? described : schema.path("additionalProperties")));
    }
    return faults;
  }

  private static boolean fits(JsonNode value, JsonNode schema) {
    if (value.isNull() && schema.path("nullable").asBoolean()) {
      return true;
    }
    return (!schema.has("enum") || Streams.stream(schema.path("enum")).anyMatch(value::equals))
        && switch (schema.path("type").asText()) {
          case "object" -> value.isObject();
          case "array" -> value.isArray();
          case "string" -> value.isTextual();
          case "integer" -> value.isIntegralNumber();
          case "number" -> value.isFloatingPointNumber();
          case "boolean" -> value.isBoolean();
          default -> true;
        };
  }
}
