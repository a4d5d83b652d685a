package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import gadus.app.server.ApiClient;
import gadus.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReadingTest extends BrowserTest {
  @Test
  void everyLayerDrawsAndTheYearSliderMakesNoNewRun() {
    bench.open("layer=ssb&mode=baseline&" + Workbench.link(Workbench.DOGGER));
    see(bench.legend()).containsText("2032: baseline");
    bench.settled();
    bench.requests.clear();
    String breaks = bench.legend().locator(".ramp").textContent();
    String late = bench.colourAt(3.5, 54.25);
    bench.field("Year").fill("1990");
    see(bench.legend()).containsText("1990: baseline");
    bench.page.waitForCondition(() -> !bench.colourAt(3.5, 54.25).equals(late));
    assertThat(bench.legend().locator(".ramp").textContent()).isEqualTo(breaks);
    bench.field("Difference").check();
    see(bench.legend()).containsText("No difference yet");
    bench.field("Baseline").check();

    List<String> layers = bench.field("Layer").locator("option").allTextContents();
    assertThat(layers).contains("Depth", "Currents", "Where the larvae settle");
    for (String layer : layers) {
      bench.field("Layer").selectOption(new SelectOption().setLabel(layer));
      see(bench.legend()).containsText(layer);
    }
    bench.field("Layer").selectOption("mortality");
    bench.field("Species").selectOption("elasmobranchs");
    bench.field("Gear").selectOption("beam");
    see(bench.legend()).containsText("Swept-area F, sharks, skates and rays, beam trawls");
    see(bench.legend()).containsText("modelled effort, modelled fish");
    assertThat(bench.requests)
        .allMatch(line -> line.matches("GET /(api/scenarios/.*/layers/.*|favicon.svg)"));
  }

  @Test
  void theSpeciesTableSortsAndTheSlidersMoveTheLfi() {
    bench.openScenario(Workbench.DOGGER);
    bench.settled();
    bench.tab("Species");
    bench
        .panel()
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName("Baseline, %"))
        .click();
    Locator column = bench.panel().locator("table").first().locator("tbody td:nth-child(2)");
    assertThat(column.allTextContents().stream().map(Double::valueOf).toList())
        .hasSizeGreaterThan(40)
        .isSorted();

    bench.tab("Community");
    see(bench.panel()).containsText("the target of 0.26");
    String usual = bench.panel().getByRole(AriaRole.STATUS).textContent();
    see(bench.panel()).containsText("not spatial");
    bench.field("Otter trawl").fill("0");
    see(bench.panel()).containsText("it meets the target");
    see(bench.panel()).containsText("spectrum flattens");
    bench.press("Reset");
    see(bench.panel()).containsText(usual);
  }

  @Test
  void aLinkRestoresTheScenarioAndTheView() {
    bench.openScenario(Workbench.DOGGER);
    bench.field("Year").fill("2030");
    bench.click(2.5, 54.75);
    bench.page.locator(".ol-zoom-in").click();
    bench.page.waitForCondition(() -> !bench.state("at").asText().isEmpty());
    double[] before = bench.pixel(2, 55);
    bench.press("Share");

    bench.visit(bench.field("Link").inputValue());
    see(bench.legend()).containsText("2030: scenario minus baseline");
    see(bench.panel()).containsText("Rectangle 38F2");
    assertThat(bench.state("scenario")).isEqualTo(Json.read(Workbench.DOGGER));
    assertThat(bench.pixel(2, 55)).containsExactly(before, within(1.0));

    bench.open(
        "layer=constructor&year=x&mode=y&tab=z&stock=q&references=%5B1%5D&at=1&page=p&scenario=%7B");
    see(bench.page.locator("#notices")).containsText("The link's scenario was not opened");
    see(bench.legend()).containsText("Cod spawning stock");
  }

  @Test
  void usersTextStaysTextOnThePageAndInAComparisonReport() {
    List<String> names = List.of("=1+1", "<img src=x onerror=alert(1)>", "Æbelø \"Süd\"");
    String closures =
        names.stream()
            .map(
                name ->
                    "{\"name\":%s,\"geometry\":%s}"
                        .formatted(Json.text(name), ApiClient.box(1, 54, 2, 55)))
            .collect(Collectors.joining(","));
    String hostile = "</title></style><img src=x onerror=alert(2)>";
    server.create(
        "/api/scenarios",
        "{\"name\":%s,\"years\":2,\"closures\":[%s]}".formatted(Json.text(hostile), closures));
    bench.open("");
    bench.press("Open…");
    bench.press(hostile);
    see(bench.role(AriaRole.LIST, "Closures").locator("strong"))
        .hasText(names.toArray(String[]::new));
    bench.field("Scenario name").fill("Effort removed");
    bench.field("The boats that fished there").selectOption("removed");
    bench.answered();

    bench.press("Compare");
    see(bench.field(hostile)).isChecked();
    Locator headings = bench.page.locator("#page-compare thead th");
    see(headings).hasText(new String[] {"Figure", "Do nothing", "Effort removed", hostile});
    see(bench.page.locator("#page-compare .still-map")).hasCount(2);
    see(bench.page.locator("img[src=x]")).hasCount(0);

    Path report = bench.download("Download comparison report", folder);
    bench.page.navigate(report.toUri().toString());
    assertThat(bench.page.locator("main").innerText())
        .contains(names)
        .contains(hostile, "against doing nothing");
    see(bench.page.locator("img[src=x], script")).hasCount(0);
  }

  @Test
  void axeFindsNothingSeriousAndNothingOverflowsANarrowWindow() throws IOException {
    bench.open("");
    assertThat(bench.accessibilityFaults()).as("the first view").isEmpty();
    bench.openScenario(Workbench.DOGGER);
    bench.field("All year").uncheck();
    bench.page.getByText("Model and data").click();
    bench.click(2.5, 54.75);
    String[][] tabs = {
      {"Rectangle", "Times swept"},
      {"Summary", "Value at risk"},
      {"Species", "By group"},
      {"Sites", "Cod caught"},
      {"Seabed", "Inside the sites"},
      {"Cod", "Survival alone"},
      {"History", "History needs"},
      {"Fleets", "Hours displaced"},
      {"Community", "Indicator is"},
      {"Search", "Largest area"}
    };
    for (String[] tab : tabs) {
      bench.tab(tab[0]);
      see(bench.panel()).containsText(tab[1]);
      assertThat(bench.accessibilityFaults()).as(tab[0]).isEmpty();
    }
    for (String opener : List.of("Export…", "Stored areas", "From a file")) {
      bench.press(opener);
      see(bench.dialog()).isVisible();
      assertThat(bench.accessibilityFaults()).as(opener).isEmpty();
      bench.page.keyboard().press("Escape");
    }
    bench.page.setViewportSize(390, 844);
    for (String[] page :
        new String[][] {
          {"Compare", "against doing nothing"}, {"Data", "Import data"}, {"Map", "Closures"}
        }) {
      bench.press(page[0]);
      see(bench
              .page
              .getByText(page[1])
              .filter(new Locator.FilterOptions().setVisible(true))
              .first())
          .isVisible();
      assertThat(bench.accessibilityFaults()).as(page[0]).isEmpty();
      assertThat(bench.page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
    }
  }
}
