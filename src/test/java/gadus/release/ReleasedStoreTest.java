package gadus.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import gadus.app.server.Address;
import gadus.app.server.ApiClient;
import gadus.app.server.Server;
import gadus.app.service.Workspace;
import gadus.store.Store;
import gadus.store.StoreLocation;
import gadus.store.TestStores;
import java.io.IOException;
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
      workspace.store().backup().restore(release.backup(database));
      assertWhole(release, workspace, (api, headers) -> {});
    }
  }

  private interface ApiCheck {
    void run(ApiClient api, String[] headers) throws IOException;
  }

  private static void assertWhole(Release release, Workspace workspace, ApiCheck more)
      throws IOException {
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
      more.run(api, viewer);
    }
  }
}
