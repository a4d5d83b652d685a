package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import com.microsoft.playwright.options.AriaRole;
import gadus.app.server.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A ban in some protected areas, from a file of them to the report. */
class AssessmentTest extends BrowserTest {
  private static final int FARMS = 180;

  @Test
  void aBanInThreeSitesIsAssessedComparedAndReported() throws IOException {
    bench.open("");
    readFile(
        "zones.geojson",
        zone("\"site\": \"Ling Hole\"", 0.2, 58.2, 0.4),
        zone("\"site\": \"Ling Hole\"", 0.8, 58.2, 0.2),
        zone("\"site\": \"Gannet Deep\"", 1.1, 57.1, 0.3),
        zone("\"site\": \"Shelf Edge\"", -1.0, 61.7, 0.6),
        zone("\"site\": \"Left Open\"", 3, 56, 0.3));
    bench.field("Left Open (1)").uncheck();
    see(bench.dialog()).containsText("4 of 5 areas");
    bench.press("Add");
    bench.enter("First year", "2029");
    see(bench.closures()).containsText("4 areas · Bottom-towed gears, all year, from 2029");
    bench.settled();
    see(bench.figure("cod")).containsText("in 2048");
    assertThat(bench.state("run.results.warnings").toString()).doesNotContain("between years");
    for (String key : List.of("value", "seabed", "cod", "species")) {
      see(bench.figure(key)).containsText("Range");
      see(bench.figure(key)).isInViewport(new IsInViewportOptions().setRatio(1));
    }

    bench.tab("Sites");
    see(bench.row("Shelf Edge")).containsText(Pattern.compile("\\d+% outside the map"));
    double eur = bench.state("run.results.sites_total.value_at_risk_eur").asDouble();
    bench.press("Rate and currency…");
    bench.field("Discount rate, %").fill("0");
    bench.field("Years counted").fill("10");
    bench.field("Currency").selectOption("GBP");
    bench.field("One euro is worth").fill("0.5");
    bench.press("Apply");
    see(bench.panel()).containsText("10 years at 0%, with 0.5 GBP to the euro");
    List<String> total = bench.row("All sites").getByRole(AriaRole.CELL).allTextContents();
    assertThat(pounds(total.get(0))).isPositive().isCloseTo(0.5 * eur, within(0.005 * eur));
    assertThat(pounds(total.get(1))).isCloseTo(5 * eur, within(0.05 * eur));
    bench.press("Ling Hole");
    see(bench.panel().locator(".card"))
        .containsText(Pattern.compile("Ling Hole.*Cod caught.* ray .*By fleet"));

    bench.field("Scenario name").fill("Trawls");
    bench.press("Save");
    see(bench.role(AriaRole.BUTTON, "Saved")).isVisible();
    Path report = bench.download("Report", folder);
    bench.field("Scenario name").fill("Everything");
    bench.press("All gears");
    bench.answered();
    bench.press("Compare");
    see(bench.page.locator("#page-compare thead th"))
        .hasText(new String[] {"Figure", "Do nothing", "Everything", "Trawls"});
    List<String> costs =
        bench.row("Value at risk a year").getByRole(AriaRole.CELL).allTextContents();
    assertThat(costs.get(0)).isEqualTo("£0");
    assertThat(pounds(costs.get(1))).isGreaterThan(pounds(costs.get(2)));
    see(bench.row("Sea closed, km²")).isVisible();
    see(bench.row("Not made up elsewhere").locator("small").first()).containsText(" to ");

    bench.requests.clear();
    bench.page.navigate(report.toUri().toString());
    Locator first = bench.page.locator(".summary");
    see(first.locator("[data-figure]")).hasCount(4);
    see(first.locator(".still-map .marks text")).hasText(new String[] {"1", "2", "3"});
    see(first).containsText(total.get(2));
    assertThat(bench.page.locator("main").innerText())
        .contains("Ling Hole", "Survival alone", "Sources", "ICES", "Cautions", "Method")
        .doesNotContainPattern("gadus [a-z]+|JSON|undefined|NaN|null");
    assertThat(bench.requests).noneMatch(line -> line.startsWith("GET /"));
    assertThat(bench.accessibilityFaults()).isEmpty();
  }

  @Test
  void manyWindFarmsAreOneGroupThatIsPickedByValueAndPutInTheBaseline() throws IOException {
    List<String> statuses = List.of("Production", "Approved", "Planned");
    String[] farms = new String[FARMS];
    for (int i = 0; i < FARMS; i++) {
      String properties =
          "\"NAME\": \"Farm %d\", \"STATUS\": \"%s\"".formatted(i, statuses.get(i % 3));
      farms[i] = zone(properties, 1 + 0.2 * (i % 20), 54 + 0.15 * Math.floorDiv(i, 20), 0.05);
    }
    bench.openScenario("{\"years\": 1, \"displacement\": \"nearby\", \"closures\": []}");
    readFile("farms.geojson", farms);
    see(bench.field("Pick by")).hasValue("STATUS");
    bench.field("Planned (60)").uncheck();
    bench.field("Use as").selectOption("baseline");
    bench.press("Add");

    bench.press("Stored areas");
    bench.field("Find by name").fill("farm");
    see(bench.dialog().getByRole(AriaRole.LISTITEM)).hasCount(1);
    bench.dialog().getByRole(AriaRole.LISTITEM).getByRole(AriaRole.BUTTON).first().click();
    bench.press("None");
    bench.field("Planned (60)").check();
    bench.press("Add");

    see(bench.closures()).containsText(new String[] {"60 areas", "Baseline · 120 areas"});
    see(bench.panel()).containsText("On top of 120 closed areas");
    assertThat(bench.state("run.results.sites.length").asInt()).isEqualTo(60);
    see(bench.figure("species")).isInViewport(new IsInViewportOptions().setRatio(1));
    see(bench.panel().locator(".cautions summary")).containsText(Pattern.compile("\\d+ caution"));
    see(bench.panel().locator(".cautions li").first()).isHidden();
  }

  @Test
  void aClosureInTheCelticSeaLeadsWithItsOwnStockAndHasACost() {
    bench.openScenario(
        "{\"years\": 5, \"displacement\": \"nearby\", \"closures\": [{\"geometry\": %s}]}"
            .formatted(ApiClient.box(-8, 50.5, -6, 51.5)));

    see(bench.figure("cod")).containsText("Celtic Sea");
    see(bench.figure("value").locator("strong")).hasText(Pattern.compile("€[1-9].*M"));
  }

  @Test
  void aRuleForAnotherFisheryIsCalledANewBanBesideTheFigures() {
    bench.openScenario("{\"years\": 1, \"closures\": [{\"id\": \"norway-pout-box\"}]}");

    see(bench.panel().getByText("those of a new ban")).isInViewport();
  }

  @Test
  void whatTheDataDoNotCoverIsNoDataAndNeverZero() throws IOException {
    String effort = "year,gear,rectangle,hours\n2020,beam,37F2,900\n2020,otter,38F2,400\n";
    server.upload("/api/datasets/effort", Files.writeString(folder.resolve("e.csv"), effort));
    bench.openScenario(
        "{\"years\": 1, \"closures\": [{\"rectangles\": [\"31E3\"], \"gears\": [\"beam\", \"otter\"]}]}");

    see(bench.figure("species").locator("strong")).hasText("no data");
    bench.tab("Sites");
    see(bench.row(Workbench.WHITEFISH).getByRole(AriaRole.CELL).first()).hasText("no data");
  }

  private void readFile(String name, String... features) throws IOException {
    String collection =
        "{\"type\": \"FeatureCollection\", \"features\": [%s]}"
            .formatted(String.join(",", features));
    bench.press("From a file");
    bench.field("Files").setInputFiles(Files.writeString(folder.resolve(name), collection));
    bench.press("Read the file");
  }

  private static String zone(String properties, double west, double south, double degrees) {
    return "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": %s}"
        .formatted(properties, ApiClient.box(west, south, west + degrees, south + degrees));
  }

  /** From text such as £1.2M. */
  private static double pounds(String text) {
    assertThat(text).startsWith("£");
    return Double.parseDouble(text.substring(1).replace("k", "e3").replace("M", "e6"));
  }
}
