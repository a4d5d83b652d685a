package gadus.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import com.sun.net.httpserver.HttpServer;
import gadus.RealData;
import gadus.app.server.ApiClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DataPageTest extends BrowserTest {
  @Test
  void anEffortTableIsMappedImportedPreviewedChosenAndDeleted() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("effort.csv"),
            "year,gear,rectangle,Timer\n2020,beam,37F2,900\n2020,otter,38F2,400\n2020,beam,-9,5\n");
    bench.open("page=data");
    bench.field("Data files").setInputFiles(table);
    bench.press("Import");
    see(data().getByRole(AriaRole.ALERT)).containsText("effort.csv");
    bench.excuse(422);

    bench.press("Check the columns");
    see(bench.field("Rectangle column")).hasValue("rectangle");
    bench.field("Effort column").selectOption("Timer");
    see(data()
            .getByRole(AriaRole.ROW)
            .filter(new Locator.FilterOptions().setHasText("Timer"))
            .first())
        .containsText(Pattern.compile("Effort\\s*hours"));
    assertThat(server.get("/api/datasets").json().path("datasets")).isEmpty();
    bench.field("Name").fill("Logbooks");
    bench.press("Import");
    see(data()).containsText("2 of 3 rows were used");
    see(data()).containsText("Rows that were skipped");
    assertThat(bench.accessibilityFaults()).isEmpty();

    bench.press("Report and preview");
    see(bench.dialog()).containsText("37F2");
    see(bench.dialog().getByRole(AriaRole.IMG)).isVisible();
    bench.press("Close");

    Locator origins = bench.page.locator("#sources");
    if (!server.get("/api/datasets").json().at("/datasets/0/chosen").asBoolean()) {
      bench.press("Use");
    }
    see(origins).containsText("Effort: imported");
    bench.press("Stop using");
    see(origins).containsText("Effort: modelled");
    bench.press("Delete");
    bench.dialog().getByText("Delete", new Locator.GetByTextOptions().setExact(true)).click();
    see(data()).containsText("Nothing has been imported");
  }

  @Test
  void aRealSurveyShowsItsProgressAndItsObservedIndicator() {
    bench.open("page=data");
    bench.field("Kind of data").selectOption("survey");
    bench.field("Name").fill("IBTS");
    bench
        .field("Data files")
        .setInputFiles(RealData.path("surveys/ns_ibts_exchange/NS-IBTS_2004.csv.gz"));
    // The bar comes and goes at the server's pace, so it is watched for rather than waited on.
    bench.page.evaluate(
        """
        () => new MutationObserver(() => (window.sawProgress ||= !!document.querySelector('#page-data progress')))
          .observe(document.body, { childList: true, subtree: true })""");
    bench.press("Import");
    see(bench.page.locator("#sources")).containsText("Fish: imported");
    assertThat(bench.page.evaluate("window.sawProgress")).isEqualTo(true);

    bench.press("Map");
    bench.field("Layer").selectOption(new SelectOption().setLabel("Observed LFI, IBTS"));
    see(bench.legend()).containsText("Observed Large Fish Indicator");
    bench.tab("Community");
    see(bench.panel()).containsText("Observed LFI of all bottom fish, quarter 1 of IBTS");
  }

  @Test
  void aTemperatureGridIsPreviewedOnAMap() throws IOException {
    server.upload(
        "/api/datasets/temperature", RealData.path("ocean/ahoi_sst_monthly_1990_2014.nc"));
    bench.open("page=data");
    bench.press("Report and preview");
    see(bench.dialog().getByRole(AriaRole.IMG))
        .hasAccessibleName("Map: Mean temperature of the top level");
    see(bench.dialog().locator(".ramp-breaks")).containsText("10");
  }

  @Test
  void aVmsLayerIsPreviewedOnAMap() throws IOException {
    String layer =
        "c_square,gear,mw_fishinghours\n1500:144:122:1,Beam,12\n1500:145:122:1,Otter,300\n";
    server.upload("/api/datasets/effort", Files.writeString(folder.resolve("vms.csv"), layer));
    bench.open("page=data");
    bench.press("Report and preview");
    see(bench.dialog().getByRole(AriaRole.IMG)).hasAccessibleName("Map: Effort of all gears");
    see(bench.dialog()).containsText("MW-hours");
  }

  @Test
  void aLayerIsUsedAtOnceAndALaterTableGivesOnlyTheHistoryThatIsAskedFor() throws IOException {
    String layer =
        "c_square,gear,mw_fishinghours\n1500:144:122:1,Beam,12\n1500:145:122:1,Otter,300\n";
    String table = "year,gear,rectangle,hours\n1995,beam,37F4,25000\n1996,beam,37F4,12000\n";
    String closure =
        "{\"years\": 1, \"closures\": [{\"geometry\": %s}]}"
            .formatted(ApiClient.box(4, 54, 5, 54.5));
    bench.open("page=data&tab=history&" + Workbench.link(closure));
    bench.field("Data files").setInputFiles(Files.writeString(folder.resolve("vms.csv"), layer));
    bench.press("Import");
    see(data()).containsText("New scenarios use it.");
    see(bench.page.locator("#sources")).containsText("Effort: imported");

    bench.field("Data files").setInputFiles(Files.writeString(folder.resolve("old.csv"), table));
    bench.press("Import");
    see(data()).containsText("It is stored, and not yet in use.");
    assertThat(server.get("/api/datasets").json().findValuesAsText("chosen"))
        .containsExactly("true", "false");

    bench.press("Map");
    bench.press("Use “old.csv” in this scenario");
    see(bench.panel()).containsText("F by length");
    see(bench.panel()).containsText("jump from 25,000 in 1995 to 12,000 in 1996");
    assertThat(Files.readString(bench.download("Download as CSV", folder)))
        .contains("effort old.csv; survey modelled");
    bench.tab("Summary");
    see(bench.page.locator("[data-figure=value]")).containsText("The hours are those of 1995-1996");
  }

  @Test
  void anAssessmentIsDownloadedFromAMirror() throws IOException {
    var mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mirror.createContext(
        "/",
        exchange -> {
          String reply =
              exchange.getRequestURI().getPath().endsWith("StockList")
                  ? "[{\"AssessmentKey\":1,\"StockKeyLabel\":\"cod.27.7a\",\"Purpose\":\"Advice\"}]"
                  : "[{\"Year\":2020,\"StockSize\":4000}]";
          exchange.sendResponseHeaders(200, reply.length());
          exchange.getResponseBody().write(reply.getBytes(UTF_8));
          exchange.close();
        });
    mirror.start();
    System.setProperty("gadus.fetch.server", "http://localhost:" + mirror.getAddress().getPort());
    System.setProperty("gadus.fetch.cache", folder.resolve("cache").toString());
    try {
      bench.open("page=data");
      bench.field("Source").selectOption("assessment");
      bench.field("Years").fill("2022");
      bench.press("Download");
      see(data()).containsText("1 of 1 rows were used");
      assertThat(server.get("/api/datasets").json().at("/datasets/0/kind").asText())
          .isEqualTo("assessment");
    } finally {
      System.clearProperty("gadus.fetch.server");
      System.clearProperty("gadus.fetch.cache");
      mirror.stop(0);
    }
  }

  private Locator data() {
    return bench.page.locator("#page-data");
  }
}
