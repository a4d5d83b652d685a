package gadus.app.server;

import static gadus.app.server.ServerTest.assertProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gadus.app.server.ApiClient.Reply;
import gadus.store.TokenStore;
import io.javalin.router.Endpoint;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every server here listens on loopback; the foreign names are only ever header text. */
class AccessTest {
  private static final String AUTHORIZATION = "Authorization";
  private static final Address PROXIED =
      new Address("127.0.0.1", 0, URI.create("https://gadus.example:443/"));

  private static TestServer api;
  private static TokenStore tokens;

  @BeforeAll
  static void start(@TempDir Path folder) {
    api = TestServer.start(folder);
    tokens = api.workspace().store().tokens();
  }

  @AfterEach
  void revoke() {
    tokens.list().forEach(holder -> tokens.revoke(holder.name()));
  }

  @AfterAll
  static void stop() {
    api.close();
  }

  @Test
  void foreignHostsAndOriginsAreRefused() throws IOException {
    for (String host :
        List.of(
            "other.example", "localhost.other.example", "127.0.0.1.other.example", "192.0.2.1")) {
      assertThat(RawHttp.send(api, "GET /api/closures", "Host: " + host))
          .startsWith("HTTP/1.1 403");
    }
    for (String host : List.of("localhost:7070", "LOCALHOST", "127.0.0.1:1", "[::1]:7070")) {
      assertThat(RawHttp.send(api, "GET /api/health", "Host: " + host)).startsWith("HTTP/1.1 200");
    }
    for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
      assertProblem(
          api.post("/api/closures", ApiClient.box(2, 54, 3, 55), "Origin", origin), 403, origin);
    }
    Reply own = api.get("/api/closures", "Origin", api.url()).expect(200);
    assertThat(own.header("Content-Security-Policy"))
        .contains("default-src 'self'", "frame-ancestors 'none'");
    assertThat(own.header("X-Content-Type-Options")).isEqualTo("nosniff");
  }

  @Test
  void aServerThatOthersCouldReachDoesNotStartWithoutTokens() {
    // Access alone, so that nothing is bound even if the check were to break.
    for (Address address : List.of(new Address("0.0.0.0", 0, null), PROXIED)) {
      assertThatThrownBy(() -> new Access(address, tokens))
          .hasMessageContaining("gadus token create");
    }
    assertThatThrownBy(() -> Server.start(api.workspace(), PROXIED))
        .hasMessageContaining("gadus token create");
  }

  @Test
  void everyRouteRefusesNoTokenAndEveryWriteAViewer() {
    String viewer = "Bearer " + tokens.create("viewer", TokenStore.Role.VIEWER);
    String editor = "Bearer " + tokens.create("editor", TokenStore.Role.EDITOR);
    assertThat(api.server().endpoints()).hasSizeGreaterThan(40);
    for (Endpoint route : api.server().endpoints()) {
      String method = route.method.name();
      String path = route.path.replaceAll("\\{\\w+}", "x");
      if (!path.equals("/api/health")) {
        api.send(method, path, new byte[0]).expect(401);
        api.send(method, path, new byte[0], AUTHORIZATION, viewer + "x").expect(401);
      }
      boolean reads = method.matches("GET|HEAD");
      if (!reads) {
        api.send(method, path, new byte[0], AUTHORIZATION, viewer).expect(403);
      }
      assertThat(
              api.send(method, path, new byte[0], AUTHORIZATION, reads ? viewer : editor).status())
          .as(method + " " + path)
          .isNotIn(401, 403)
          .isLessThan(500);
    }
    assertThat(api.get("/").expect(401).header("WWW-Authenticate")).startsWith("Basic");
    api.get("/webjars/ol/10.7.0/ol.css").expect(401);
    api.get("/api/health").expect(200);
  }

  @Test
  void aTokenServesAsAPasswordAndEditsMustNameTheirRevision() {
    String path = "/api/scenarios/" + api.create("/api/scenarios", "{\"closures\": []}");
    String token = tokens.create("planner", TokenStore.Role.EDITOR);
    String basic =
        "Basic " + Base64.getEncoder().encodeToString(("anyone:" + token).getBytes(UTF_8));
    assertThat(api.get("/api/me", AUTHORIZATION, basic).json().path("name").asText())
        .isEqualTo("planner");
    api.get("/api/me", AUTHORIZATION, "Basic ???").expect(401);
    assertProblem(api.put(path, "{\"closures\": []}", AUTHORIZATION, basic), 428, "revision");
    api.put(path, "{\"closures\": [], \"revision\": 1}", AUTHORIZATION, basic).expect(200);
  }

  @Test
  void behindAProxyThePublicNameIsOursAndRevokingOpensNothing() throws IOException {
    String bearer = "Bearer " + tokens.create("only", TokenStore.Role.VIEWER);
    try (Server server = Server.start(api.workspace(), PROXIED)) {
      ApiClient proxied = new ApiClient(server.url());
      String headers = "Host: gadus.example\r\nAuthorization: " + bearer + "\r\nOrigin: ";
      assertThat(RawHttp.send(proxied, "GET /api/me", headers + "https://gadus.example"))
          .startsWith("HTTP/1.1 200")
          .contains("Strict-Transport-Security");
      assertThat(RawHttp.send(proxied, "GET /api/me", headers + "https://other.example"))
          .startsWith("HTTP/1.1 403");
      tokens.revoke("only");
      proxied.get("/api/me", AUTHORIZATION, bearer).expect(401);
      proxied.get("/api/me").expect(401);
    }
  }
}
