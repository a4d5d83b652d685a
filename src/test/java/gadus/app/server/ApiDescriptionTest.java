package gadus.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import gadus.app.server.ApiClient.Reply;
import gadus.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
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
  void theDescriptionListsExactlyTheServedRoutes() {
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
    assertThat(Json.read(Server.openApi())).isEqualTo(description);
    assertThat(description.findValuesAsText("operationId")).doesNotHaveDuplicates();
    assertThat(description.findValuesAsText("$ref"))
        .allMatch(ref -> description.at(ref.substring(1)).isObject());
  }

  @Test
  void thePageLoadsEverythingFromThisServer() {
    List<String> assets =
        Pattern.compile("(?:src|href)=\"([^\"]+)\"")
            .matcher(api.get("/api/docs").expect(200).text())
            .results()
            .map(found -> found.group(1))
            .filter(url -> !url.startsWith("data:"))
            .toList();
    assertThat(assets)
        .anyMatch(url -> url.endsWith("swagger-ui-bundle.js"))
        .allMatch(url -> url.startsWith("/"));
    assets.forEach(url -> api.get(url).expect(200));
  }

  @Test
  void aReplyThatDepartsFromItsSchemaIsCaught() {
    String health = "/components/schemas/Health";
    assertThat(faults(Json.read("{\"status\": null, \"version\": \"1\", \"extra\": 1}"), health))
        .hasSize(3);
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
              .replace("layers/{name}", "layers/ssb")
              .replace("{code}", "38F2")
              .replace("{collection}", stored + ".ssb");
      boolean needsSurvey = path.getKey().startsWith("/api/datasets/{id}/community");
      boolean slow = url.matches("/api/(community|size-spectrum)/(cut|yield|sweep|grid)");
      if (!url.contains("{")
          && !needsSurvey
          && !slow
          && path.getValue().at("/get/responses/200").findValue("$ref") != null) {
        check("get", path.getKey(), api.get(url));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(18);
    assertThat(faults(api.get("/api/nothing").json(), "/components/schemas/Problem")).isEmpty();
  }

  private static JsonNode check(String method, String path, Reply reply) {
    String schema =
        "/paths/%s/%s/responses/%d/content/%s/schema"
            .formatted(
                path.replace("/", "~1"),
                method,
                reply.status(),
                reply.header("Content-Type").replace("/", "~1"));
    assertThat(description.at(schema).isObject())
        .as("%s %s gave %d as %s", method, path, reply.status(), reply.header("Content-Type"))
        .isTrue();
    assertThat(faults(reply.json(), schema)).as(path).isEmpty();
    return reply.json();
  }

  /** Stricter than the description: a field that it does not name is a fault. */
  private static List<String> faults(JsonNode value, String pointer) {
    ObjectNode schema = description.at(pointer).deepCopy();
    schema.set("components", description.get("components").deepCopy());
    for (JsonNode record : schema.at("/components/schemas")) {
      if (record.has("properties") && !record.has("additionalProperties")) {
        ((ObjectNode) record).put("additionalProperties", false);
      }
    }
    if (schema.has("properties")) {
      schema.put("additionalProperties", false);
    }
    return SchemaRegistry.withDialect(Dialects.getOpenApi30())
        .getSchema(schema)
        .validate(value)
        .stream()
        .map(Object::toString)
        .toList();
  }
}
