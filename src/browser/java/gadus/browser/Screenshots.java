package gadus.browser;

import static gadus.browser.BrowserTest.see;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Follows docs/tutorial.md and takes its pictures. scripts/screenshots runs it. */
public final class Screenshots {
  private static final Path IMAGES = Path.of("docs/images");
  private static final double ENSEMBLE_MS = 600_000;

  private Screenshots() {}

  /** The argument is a folder for the store and for the exported dogger.gpkg. */
  public static void main(String[] args) throws IOException {
    Path work = Path.of(args[0]);
    Files.createDirectories(IMAGES);
    try (Session session = new Session(work.resolve("store"));
        Workbench bench = new Workbench(session, new Browser.NewContextOptions())) {
      bench.open("");
      bench.field("Scenario name").fill("Dogger Bank");
      bench.press("Draw an area");
      bench.drawPolygon(
          new double[][] {{0.9, 54.4}, {2.7, 54.2}, {4.4, 55.3}, {3.4, 55.8}, {1.1, 55.3}});
      bench.field("Closure name").fill("Dogger Bank");
      bench.settled();
      bench.press("Work out the uncertainty");
      see(bench.legend())
          .containsText("uncertain", new ContainsTextOptions().setTimeout(ENSEMBLE_MS));
      shoot(bench, "workbench.png");

      bench.field("Otter trawls").uncheck();
      bench.field("Seines, nets and lines").uncheck();
      bench.settled();
      see(bench.legend()).not().containsText("uncertain");
      bench.page.waitForCondition(bench::isQuiet);
      shoot(bench, "tutorial-answer.png");

      bench.tab("Species");
      bench.field("Find a species").fill("ray");
      bench.press("Starry ray");
      see(bench.legend()).containsText("starry ray");
      shoot(bench, "tutorial-species.png");

      bench.press("Export…");
      bench.field("Format").selectOption("gpkg");
      bench.field("Layers").selectOption("mortality");
      shoot(bench, "tutorial-export.png");
      Path export = bench.download("Download", work);
      Files.move(export, work.resolve("dogger.gpkg"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static void shoot(Workbench bench, String name) {
    bench.page.mouse().move(0, 0);
    bench.page.evaluate("async () => (await import('/js/map/view.js')).map.renderSync()");
    bench.page.screenshot(new Page.ScreenshotOptions().setPath(IMAGES.resolve(name)));
  }
}
