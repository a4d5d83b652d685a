package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import gadus.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The jobs are real, but are made small: short projections, few members and few evaluations. */
class JobsTest extends BrowserTest {
  private static final String SHORT = Workbench.DOGGER.replace("\"years\": 6", "\"years\": 3");

  @Test
  void bandsAndChancesArriveAfterTheAnswerAndGoWhenItChanges() throws IOException {
    shrinkJobs("{\"members\": 6}");
    bench.openScenario(SHORT);
    bench.press("Cod");
    see(bench.panel()).containsText("Survival alone");
    see(bench.panel()).not().containsText("Chance that");
    bench.field("Always show uncertainty").check();
    see(bench.panel()).containsText("Chance that the measures raise the stock");
    see(bench.panel()).containsText("90% interval");
    see(bench.legend()).containsText("gain or loss is uncertain");
    assertThat(Files.readString(bench.download("Report", folder)))
        .contains("Chance that the measures", "Under each change is its 90% interval")
        .doesNotContain("have no interval");

    bench.field("Always show uncertainty").uncheck();
    bench.field(Workbench.WHITEFISH).uncheck();
    bench.answered();
    see(bench.panel()).not().containsText("Chance that");
    see(bench.legend()).not().containsText("uncertain");
  }

  @Test
  void aJobShowsProgressAndCanBeCancelled() {
    shrinkJobs("{\"members\": 1000}");
    bench.openScenario(Workbench.DOGGER);
    bench.tab("Cod");
    bench.press("Work out the uncertainty");
    see(bench.panel().getByRole(AriaRole.PROGRESSBAR)).isVisible();
    bench.press("Cancel");
    see(bench.panel()).containsText("Cancelled.");
    bench.page.waitForCondition(() -> server.get("/api/jobs").text().contains("\"cancelled\""));
  }

  @Test
  void theValueOfClosingBecomesALayer() {
    bench.openScenario("{\"years\": 2, \"closures\": []}");
    bench.tab("Search");
    bench.press("All gears");
    bench.press("Map the value of closing");
    see(bench.legend()).containsText("Cod gained for each hour displaced: all gears, all year");
    bench.field("Layer").selectOption("ssb_gain_kg_per_eur");
    see(bench.legend()).containsText("kg of SSB a euro");
  }

  @Test
  void aPointOfTheSearchOpensAsAScenario() throws IOException {
    shrinkJobs(
        "{\"evaluations\": 12, \"points\": 4, \"within\": [\"48F1\", \"48F2\", \"49F1\", \"49F2\", \"50F1\"]}");
    bench.openScenario("{\"years\": 3, \"displacement\": \"removed\", \"closures\": []}");
    bench.tab("Search");
    bench.press("Must be closed (0)");
    bench.click(1.5, 59.75);
    bench.press("Must stay open (0)");
    bench.click(2.5, 59.75);
    bench.press("Search for closures");
    bench.press("Option 2");
    assertThat(bench.accessibilityFaults()).isEmpty();
    bench.answered();
    assertThat(bench.state("run.scenario.closures[0].rectangles").toString())
        .contains("48F1")
        .doesNotContain("48F2");
    bench.tab("Summary");
    see(bench.figure("cod").locator("strong")).containsText("+");
  }

  /** Adds to the settings of each job that the page starts. */
  private void shrinkJobs(String settings) {
    bench.page.route(
        "**/api/jobs",
        route -> {
          JsonNode job = Json.read(route.request().postData());
          ((ObjectNode) job.get("settings")).setAll((ObjectNode) Json.read(settings));
          route.resume(new Route.ResumeOptions().setPostData(job.toString()));
        });
  }
}
