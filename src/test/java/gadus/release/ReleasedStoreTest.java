package gadus.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.common.collect.Streams;
import gadus.Child;
import gadus.app.server.Address;
import gadus.app.server.ApiClient;
import gadus.app.server.Server;
import gadus.app.service.Workspace;
import gadus.builtin.BuiltInClosures;
import gadus.json.Json;
import gadus.scenario.question.ClosureShape;
import gadus.store.Store;
import gadus.store.StoreLocation;
import gadus.store.TestStores;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with a release opens whole, from the store itself and from a backup. */
class ReleasedStoreTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(Release.ON_EACH_DATABASE)
  void itsStoreOpens(Release release, String database) throws Exception {
    try (Workspace workspace = Workspace.open(release.store(database, folder))) {
      ApiCheck fitsKeepTheirFigures =
          (api, headers) -> {
            for (var cod : release.stored().get("cod").properties()) {
              String path = "/api/scenarios/" + cod.getKey() + "/results";
              JsonNode now = api.get(path, headers).expect(200).json().at("/cod/regions");
              assertThat(Promises.changedValues(path, cod.getValue(), now, 0.005)).isEmpty();
            }
          };
      assertWhole(release, workspace, fitsKeepTheirFigures);
    }
  }

  /** Into the other database, which is the harder way. */
  @ParameterizedTest
  @MethodSource(Release.ON_EACH_DATABASE)
  void itsBackupRestores(Release release, String database) throws Exception {
    StoreLocation other =
        TestStores.create(database.equals("embedded") ? "postgis" : "embedded", folder);
    try (Workspace workspace = Workspace.open(other)) {
      workspace.restore(release.backup(database));
      assertWhole(
          release,
          workspace,
          (api, headers) -> {
            Child.await(
                "all is run again", () -> workspace.store().results().nextPending().isEmpty());
            assertKeepsSummaries(release, api, headers);
            assertNamesWhatGaveIt(release.stored().at("/ids/imported").asText(), api, headers);
            assertSaysWhatChanged(
                release.stored().at("/ids/starter").asText(), workspace.store(), api, headers);
          });
    }
  }

  private interface ApiCheck {
    void run(ApiClient api, String[] headers) throws Exception;
  }

  private static void assertWhole(Release release, Workspace workspace, ApiCheck more)
      throws Exception {
    JsonNode stored = release.stored();
    Store store = workspace.store();
    for (var table : stored.get("rows").properties()) {
      assertThat(TestStores.count(store, table.getKey()))
          .as(table.getKey())
          .isGreaterThanOrEqualTo(table.getValue().asLong());
    }
    for (var view : stored.get("views").properties()) {
      List<String> columns = Streams.stream(view.getValue()).map(JsonNode::asText).toList();
      String query = "SELECT %s FROM %s WHERE 1 = 0";
      assertThat(
              TestStores.query(store, query.formatted(String.join(", ", columns), view.getKey())))
          .isEmpty();
    }
    assertThat(store.datasets().list())
        .allSatisfy(dataset -> assertThat(store.datasets().load(dataset.id())).isNotNull());
    assertThat(BuiltInClosures.all())
        .as("the built-in closures are today's")
        .allSatisfy(
            entry ->
                assertThat(store.closures().get(entry.id()).geometry())
                    .isEqualTo(ClosureShape.of(entry.geometry(), entry.id()).geometry()));
    assertThat(TestStores.count(store, "scheduled_tasks")).as("the unfinished job").isPositive();

    try (Server server = Server.start(workspace, new Address("127.0.0.1", 0, null))) {
      ApiClient api = new ApiClient(server.url());
      String[] viewer = {"Authorization", "Bearer " + stored.at("/tokens/viewer").asText()};
      api.get("/api/scenarios").expect(401);
      api.post("/api/drafts", "{\"closures\": []}", viewer).expect(403);
      List<String> changed = new ArrayList<>();
      for (var reply : stored.get("replies").properties()) {
        JsonNode now = api.get(reply.getKey(), viewer).expect(200).json();
        changed.addAll(Promises.changedValues(reply.getKey(), reply.getValue(), now, 0));
      }
      assertThat(String.join("\n", changed)).isEmpty();
      assertKeepsSummaries(release, api, viewer);
      more.run(api, viewer);
    }
  }

  /** Both before and after the server has stored its own results over them. */
  private static void assertKeepsSummaries(Release release, ApiClient api, String[] headers)
      throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(release.backup("embedded"))) {
      List<JsonNode> rows =
          Files.readAllLines(zip.getPath("results.jsonl")).stream().map(Json::read).toList();
      int summary = Streams.stream(rows.get(0)).map(JsonNode::asText).toList().indexOf("summary");
      assertThat(rows).hasSizeGreaterThan(1);
      for (JsonNode row : rows.subList(1, rows.size())) {
        String path = "/api/scenarios/" + row.get(0).asText() + "/earlier";
        JsonNode earlier = api.get(path, headers).expect(200).json().get("earlier");
        assertThat(earlier).hasSize(1);
        assertThat(earlier.at("/0/provenance/version").asText()).isEqualTo(release.toString());
        assertThat(earlier.at("/0/summary")).isEqualTo(Json.read(row.get(summary).asText()));
      }
    }
  }

  /**
   * Plants an earlier summary that is today's but for one figure, and then one that is the same.
   */
  private static void assertSaysWhatChanged(
      String id, Store store, ApiClient api, String[] headers) {
    String path = "/api/scenarios/" + id + "/results";
    String plant = "UPDATE earlier_results SET summary = ? WHERE scenario_id = ?";
    String today = store.results().summary(id).orElseThrow();
    JsonNode planted = Json.read(today.replaceFirst("(\"fit_hash\":\")\\w+", "$1other"));
    ArrayNode ssb = planted.withArray("/cod/regions/north_sea/ssb_t");
    ssb.set(ssb.size() - 1, ssb.get(ssb.size() - 1).asDouble() + 617);
    TestStores.execute(store, plant, planted.toString(), id);

    JsonNode upgrade = api.get(path, headers).expect(200).json().get("upgrade");
    assertThat(upgrade.get("figures_changed").asInt()).isEqualTo(1);
    assertThat(upgrade.get("reasons").toString()).contains("fit 'current' has been replaced");
    assertThat(upgrade.get("changes"))
        .singleElement()
        .satisfies(
            change -> {
              assertThat(change.get("title").asText()).contains("North Sea", "change in SSB");
              assertThat(change.get("earlier").asDouble() - change.get("now").asDouble())
                  .isCloseTo(617, within(1e-6));
            });

    TestStores.execute(store, plant, today, id);
    assertThat(api.get(path, headers).expect(200).json().has("upgrade")).isFalse();
  }

  private static void assertNamesWhatGaveIt(String id, ApiClient api, String[] headers) {
    String scenario = "/api/scenarios/" + id;
    JsonNode provenance = api.get(scenario + "/results", headers).json().get("provenance");
    for (String part : List.of("/layers/ssb", "/export?format=csv", "/history?format=csv")) {
      assertThat(api.get(scenario + part, headers).expect(200).text())
          .as(part)
          .contains(
              provenance.get("fit_hash").asText(), provenance.get("built_in_data_hash").asText());
    }
  }
}
