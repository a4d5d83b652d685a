package gadus.browser;

import static gadus.browser.BrowserTest.see;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import gadus.RealData;
import gadus.app.server.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Follows docs/tutorial.md and takes its pictures. scripts/screenshots runs it. */
public final class Screenshots {
  private static final Path IMAGES = Path.of("docs/images");
  private static final List<String> SITES =
      List.of(
          "Central Fladen (2)",
          "East of Gannet and Montrose Fields (1)",
          "Firth of Forth Banks Complex (3)");

  private Screenshots() {}

  /** The argument is a folder for the store and the report. */
  public static void main(String[] args) throws IOException {
    Path work = Path.of(args[0]);
    Path zones =
        Files.copy(
            RealData.path("polygons/closures_2025/scotland_offshore_mpa_zones_2025.geojson"),
            work.resolve("Scottish zones.geojson"));
    try (Session session = new Session(work.resolve("store"));
        Workbench bench = new Workbench(session, new Browser.NewContextOptions())) {
      importVms(session.server);
      bench.open("mode=baseline");
      bench.field("Scenario name").fill("Ban bottom trawling");
      bench.press("From a file");
      bench.field("Files").setInputFiles(zones);
      bench.press("Read the file");
      bench.press("None");
      SITES.forEach(site -> bench.field(site).check());
      bench
          .dialog()
          .screenshot(new Locator.ScreenshotOptions().setPath(IMAGES.resolve("tutorial-pick.png")));

      bench.press("Add");
      bench.settled();
      shoot(bench, "workbench.png");

      bench.tab("Sites");
      bench.field("Layer").selectOption("seabed_mean");
      bench.field("Difference").check();
      bench.press("Firth of Forth Banks Complex");
      shoot(bench, "tutorial-sites.png");

      bench.press("Save");
      see(bench.role(AriaRole.BUTTON, "Saved")).isVisible();
      Path report = bench.download("Report", work);
      bench.field("Scenario name").fill("Ban all gears");
      bench.press("All gears");
      bench.press("Save a copy");
      see(bench.role(AriaRole.BUTTON, "Saved")).isVisible();
      bench.press("Compare");
      see(bench.row("Do nothing")).isVisible();
      see(bench.page.locator(".notice")).hasCount(0);
      shoot(bench, "tutorial-compare.png");

      bench.page.navigate(report.toUri().toString());
      bench.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      bench.page.addStyleTag(
          new Page.AddStyleTagOptions()
              .setContent(
                  "body { padding: 30px } article, article ~ * { display: none !important }"));
      bench.page.setViewportSize(740, 400);
      bench.page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(IMAGES.resolve("tutorial-report.png")));
    }
  }

  static void importVms(TestServer server) throws IOException {
    for (String layer :
        List.of("ices_vms/vms_effort_NrS.zip", "ices_vms_celtic_seas/vms_effort_CS.zip")) {
      String id =
          server
              .upload("/api/datasets/effort", RealData.path("effort/" + layer))
              .json()
              .get("id")
              .asText();
      server.put("/api/datasets/" + id + "/chosen?add=true", "").expect(200);
    }
  }

  private static void shoot(Workbench bench, String name) {
    bench.page.mouse().move(0, 0);
    // A move of the map asks for its c-squares a moment later.
    for (int round = 0; round < 3; round++) {
      bench.page.waitForTimeout(500);
      bench.page.waitForCondition(bench::isQuiet);
    }
    bench.page.screenshot(new Page.ScreenshotOptions().setPath(IMAGES.resolve(name)));
  }
}
