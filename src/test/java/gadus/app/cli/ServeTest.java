package gadus.app.cli;

import static gadus.app.server.ApiClient.box;
import static gadus.app.server.ApiClient.closing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.Child;
import gadus.Main;
import gadus.app.server.ApiClient;
import gadus.app.server.TestServer;
import gadus.json.Json;
import gadus.store.StoreLocation;
import gadus.store.TestStores;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code gadus serve} as a process: killed, stopped, and sharing its store. */
class ServeTest {
  @TempDir Path folder;

  @Test
  void whatWasAcknowledgedSurvivesKill9WithEqualResultsOnBothDatabases() throws Exception {
    JsonNode embedded = killAndReopen(new StoreLocation.Embedded(folder.resolve("store")));
    assertThat(killAndReopen(TestStores.postgis())).isEqualTo(embedded);
  }

  /** Returns the results, with the dataset's random id taken out. */
  private JsonNode killAndReopen(StoreLocation location) throws Exception {
    Path effort =
        Files.writeString(
            folder.resolve("effort.csv"),
            "Gear,Year,ICESrect,Hours\nBeam,2010,38F2,1000\nBeam,2010,37F2,0.3\n");
    String dataset;
    String scenario;
    List<String> closures = new ArrayList<>();
    try (Child server = serve(location)) {
      ApiClient api = client(server);
      // This JVM imports into the store that the server holds.
      dataset =
          CliTest.run(
                  0, "import", "effort", effort.toString(), "--json", TestStores.option(location))
              .json()
              .path("id")
              .asText();
      assertThat(api.get("/api/datasets/" + dataset).expect(200).json().path("chosen").asBoolean())
          .isTrue();
      if (location instanceof StoreLocation.Embedded store) {
        assertThat(Files.readString(store.folder().resolve("gadus.lock.db")))
            .containsPattern("server=(localhost|127\\.0\\.0\\.1)\\\\:");
      }
      scenario = api.create("/api/scenarios", closing(box(2, 54.5, 3, 55)));
      for (int i = 1; i <= 10; i++) {
        closures.add(
            api.post("/api/closures", box(1, 55, 1 + i / 10.0, 56))
                .expect(201)
                .json()
                .at("/closures/0/id")
                .asText());
      }
      server.kill();
    }
    try (TestServer api = TestServer.start(location)) {
      assertThat(api.get("/api/closures").json().findValuesAsText("id"))
          .endsWith(closures.toArray(String[]::new));
      assertThat(TestStores.count(api.workspace().store(), "bathymetry")).isGreaterThan(20_000);
      var results = api.workspace().store().results();
      Child.await("the results are stored", () -> results.summary(scenario).isPresent());
      JsonNode summary = Json.read(results.summary(scenario).orElseThrow());
      assertThat(summary.at("/effort/beam/baseline_hours").asDouble()).isBetween(1000.29, 1000.31);
      return Json.read(summary.toString().replace(dataset, "effort"));
    }
  }

  @Test
  void aStopLetsTheRequestInHandFinish() throws Exception {
    StoreLocation location = new StoreLocation.Embedded(folder);
    byte[] body = box(2, 54, 3, 55).getBytes(UTF_8);
    try (Child server = serve(location);
        Socket socket =
            new Socket(
                InetAddress.getLoopbackAddress(), URI.create(client(server).url()).getPort())) {
      String head =
          "POST /api/closures?name=Late HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
              + body.length;
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 100");
      server.terminate();
      Child.await("it stops listening", () -> !listens(socket.getPort()));
      socket.getOutputStream().write(body);
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains("HTTP/1.1 201");
      assertThat(server.exitStatus()).isZero();
    }
    assertThat(CliTest.run(0, "closures", TestStores.option(location)).out()).contains("Late");
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }

  private static Child serve(StoreLocation location) throws IOException {
    return Child.start(Main.class, "serve", "--port", "0", "--json", TestStores.option(location));
  }

  private static ApiClient client(Child server) {
    return new ApiClient(Json.read(server.readLine()).path("url").asText());
  }
}
