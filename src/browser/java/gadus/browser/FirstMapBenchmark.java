package gadus.browser;

import com.microsoft.playwright.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times a browser with an empty cache, from the start of loading to the first coloured map. */
public final class FirstMapBenchmark {
  private static final int WARM_UP_LOADS = 2;
  private static final int LOADS = 5;

  private FirstMapBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (Session session = new Session(Files.createTempDirectory(Path.of("target"), "first-map"))) {
      for (int load = -WARM_UP_LOADS; load < LOADS; load++) {
        try (Workbench bench = new Workbench(session, new Browser.NewContextOptions())) {
          // The legend is filled as the rectangles get their colours; the next frame draws them.
          bench.page.addInitScript(
              """
              window.firstMap = new Promise((resolve) => new MutationObserver(() => {
                if (document.querySelector('#legend .legend')) {
                  requestAnimationFrame(() => setTimeout(() => resolve(Math.round(performance.now()))));
                }
              }).observe(document, { childList: true, subtree: true }));""");
          bench.page.navigate(session.server.url());
          Object ms =
              bench.page.evaluate(
                  "Promise.race([firstMap, new Promise((_, fail) => setTimeout(fail, 60_000, 'no map'))])");
          if (load >= 0) {
            System.out.println("First map: " + ms + " ms");
          }
        }
      }
    }
  }
}
