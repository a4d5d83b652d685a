package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import gadus.app.server.TestServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh window, and fails it on a console error or a request to another host. */
abstract class BrowserTest {
  Session session;
  TestServer server;
  Workbench bench;
  @TempDir Path folder;

  /** The root store closes the session after the last test. */
  @RegisterExtension final BeforeEachCallback window = this::openWindow;

  private void openWindow(ExtensionContext context) {
    session =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .computeIfAbsent(Session.class, key -> start(), Session.class);
    server = session.server;
    bench = new Workbench(session, new Browser.NewContextOptions());
  }

  private static Session start() {
    try {
      return new Session(Files.createTempDirectory(Path.of("target"), "browser-store"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @AfterEach
  void closeWindow() {
    bench.close();
    for (String kind : new String[] {"jobs", "scenarios", "datasets"}) {
      server
          .get("/api/" + kind)
          .json()
          .get(kind)
          .forEach(
              made -> server.delete("/api/" + kind + "/" + made.get("id").asText()).expect(204));
    }
    for (JsonNode area : server.get("/api/closures").json().get("closures")) {
      if (!area.get("built_in").asBoolean()) {
        server.delete("/api/closures/" + area.get("id").asText()).expect(204);
      }
    }
    assertThat(bench.faults).isEmpty();
  }

  /** An assertion that waits until it holds. */
  static LocatorAssertions see(Locator locator) {
    return PlaywrightAssertions.assertThat(locator);
  }
}
