package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import gadus.app.server.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The map as a place to work: c-squares, outlines to snap to, history, and a phone. */
class MapTest extends BrowserTest {
  private static final String BLANK = Workbench.link("{\"years\": 1, \"closures\": []}");

  @Test
  void zoomedInTheSeabedShowsByCSquareUnderAScaleBarAndThePointersPosition() {
    String small =
        "{\"years\": 1, \"closures\": [{\"geometry\": %s}]}"
            .formatted(ApiClient.box(4.2, 54.1, 4.4, 54.2));
    bench.open("layer=impact&mode=scenario&at=4.4,54.2,5&" + Workbench.link(small));
    see(bench.legend()).containsText("even within each rectangle");
    // Both places are in 37F4, and only the first is closed.
    bench.page.waitForCondition(
        () -> !bench.colourAt(4.33, 54.17).equals(bench.colourAt(4.63, 54.17)));
    bench.moveTo(4.325, 54.175);
    see(bench.page.locator("#hover")).containsText(Pattern.compile("^37F4 0\\b(?!\\.)"));
    see(bench.page.locator(".ol-mouse-position"))
        .hasText(Pattern.compile("54°10\\.\\d′N 4°19\\.\\d′E"));

    Locator bar = bench.page.locator(".ol-scale-line-inner");
    double kmPerDegree = 111.2 * Math.cos(Math.toRadians(54.2));
    double pixelsPerKm = (bench.pixel(5, 54.2)[0] - bench.pixel(4, 54.2)[0]) / kmPerDegree;
    double km = Double.parseDouble(bar.textContent().replace(" km", ""));
    assertThat(bar.boundingBox().width).isCloseTo(km * pixelsPerKm, within(1.0));

    bench.page.waitForCondition(bench::isQuiet);
    bench.requests.clear();
    String at = bench.state("at").asText();
    bench.page.locator("#map").press("Shift+ArrowLeft");
    bench.page.waitForCondition(() -> !bench.state("at").asText().equals(at));
    assertThat(bench.requests).as("a small pan").noneMatch(line -> line.contains("bbox"));
  }

  @Test
  void cornersSnapToAnAreaThatIsShownForReference() {
    server.post("/api/closures?name=Reef", ApiClient.box(2.1234, 55.1234, 2.8, 55.6)).expect(201);
    bench.open(BLANK);
    bench.press("Stored areas");
    bench.press("Reef");
    bench.field("Use as").selectOption("reference");
    bench.press("Add");
    see(bench.closures()).containsText("Outlines only");

    bench.field("Snap corners to").selectOption("areas");
    bench.press("Polygon");
    bench.drawPolygon(new double[][] {{2.118, 55.12}, {2.5, 55.05}, {2.1, 55.02}});
    see(bench.closures()).hasCount(2);
    assertThat(bench.state("scenario.closures")).hasSize(1);
    assertThat(bench.state("scenario.closures[0].geometry.coordinates[0][0]"))
        .hasToString("[2.1234,55.1234]");
  }

  @Test
  void aRectanglesHistoryHasAChartTablesAMapOfEachYearAndAnExport() throws IOException {
    String effort =
        "year,gear,rectangle,hours\n1995,beam,37F4,25000\n1996,beam,37F4,12000\n1997,beam,37F4,3000\n";
    server.upload("/api/datasets/effort", Files.writeString(folder.resolve("e.csv"), effort));
    bench.open("tab=history&" + BLANK);
    bench.click(4.5, 54.25);
    bench.field("Species in the history").selectOption("Pleuronectes platessa");
    see(bench.panel()).containsText("History of 37F4");
    see(bench.panel().getByRole(AriaRole.IMG))
        .hasAccessibleName(Pattern.compile("F of .*plaice.*At 1997"));
    see(bench.panel()).containsText("F by length");
    assertThat(Files.readString(bench.download("Download as CSV", folder)))
        .contains("1995", "25000");

    bench.press("1995");
    see(bench.legend()).containsText(Pattern.compile("plaice, 1995: baseline"));
    bench.field("Layer").selectOption("effort");
    bench.field("Gear").selectOption("beam");
    see(bench.legend()).containsText("beam trawls, 1995");
    bench.moveTo(4.4, 54.3);
    see(bench.page.locator("#hover")).containsText("37F4 25,000");
  }

  @Test
  void onAPhoneTwoTapsMakeABoxAndItsAnswerIsInSight() {
    var options =
        new Browser.NewContextOptions()
            .setViewportSize(390, 844)
            .setHasTouch(true)
            .setIsMobile(true);
    try (Workbench phone = new Workbench(session, server.url(), options)) {
      phone.open(BLANK);
      phone.role(AriaRole.BUTTON, "Closures").tap();
      phone.role(AriaRole.BUTTON, "Box").tap();
      for (double[] corner : new double[][] {{0, 57}, {4, 55}}) {
        double[] at = phone.pixel(corner[0], corner[1]);
        phone.page.touchscreen().tap(at[0], at[1]);
      }

      for (String key : List.of("value", "seabed", "cod", "species")) {
        see(phone.figure(key).locator("strong")).isInViewport();
      }
      assertThat(phone.state("scenario.closures[0].geometry.coordinates[0]")).hasSize(5);
      assertThat(phone.state("tool").asText()).isEmpty();
      assertThat(phone.page.evaluate("[scrollY, document.documentElement.scrollWidth]"))
          .isEqualTo(List.of(0, 390));
      assertThat(phone.faults).isEmpty();
    }
  }
}
