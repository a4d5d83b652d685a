package gadus.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import gadus.app.server.TestServer;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** A server on an empty store, and a Chromium. Both are slow to start, so all tests share them. */
final class Session implements AutoCloseable {
  /** Only a broken page waits this long. Lower it with -Dgadus.patience while mending a test. */
  static final double PATIENCE_MS = Integer.getInteger("gadus.patience", 300_000);

  final TestServer server;
  final Browser browser;
  private final Playwright playwright;

  Session(Path store) {
    server = TestServer.start(store);
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium()));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
  }

  private static Path chromium() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(n -> Path.of(folder, n)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("chromium is not on the PATH"));
  }

  @Override
  public void close() {
    playwright.close();
    server.close();
  }
}
