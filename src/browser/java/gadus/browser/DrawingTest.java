package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import gadus.app.server.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DrawingTest extends BrowserTest {
  private static final String RING = "scenario.closures[0].geometry.coordinates[0]";

  private static final String SHORT = "{\"years\": 5, \"closures\": []}";

  @Test
  void aBoxSnapsToTheGridAndItsCornersCanBeDraggedAndUndone() {
    bench.openScenario(SHORT);
    bench.field("Snap corners to").selectOption("rectangles");
    bench.press("Box");
    bench.moveTo(1.2, 54.1);
    bench.page.mouse().down();
    bench.moveTo(2.9, 55.4);
    bench.page.mouse().up();
    see(bench.closures()).hasCount(1);
    String box = "[[1,54],[3,54],[3,55.5],[1,55.5],[1,54]]";
    assertThat(bench.state(RING)).hasToString(box);
    bench.answered();
    double boxKm2 = bench.state("run.results.closures[0].sea_km2").asDouble();

    String before = bench.figure("value").locator("strong").textContent();
    bench.moveTo(3, 55.5);
    bench.page.mouse().down();
    bench.moveTo(5.1, 56.4);
    // The answer follows while the button is still down.
    bench.page.waitForCondition(
        () -> bench.state("run.results.closures[0].sea_km2").asDouble() > boxKm2);
    see(bench.figure("value").locator("strong")).not().hasText(before);
    bench.page.mouse().up();
    assertThat(bench.state(RING + "[2]")).hasToString("[5,56.5]");

    bench.page.keyboard().press("Control+z");
    assertThat(bench.state(RING)).hasToString(box);
    bench.press("Undo");
    see(bench.closures()).hasCount(0);
    bench.press("Redo");
    see(bench.closures()).hasCount(1);
  }

  @Test
  void aScenarioHoldsPickedPastedDroppedAndBuiltInClosures() throws IOException {
    bench.openScenario(SHORT);
    bench.press("Rectangles");
    bench.click(2.5, 54.25);
    bench.click(3.5, 54.25);
    bench.click(0.5, 57.25);
    bench.click(3.5, 54.25);
    bench.press("Done");
    assertThat(bench.state("scenario.closures[0].rectangles")).hasToString("[\"37F2\",\"43F0\"]");
    bench.field("All year").uncheck();
    bench.field("From month").selectOption("11");
    bench.field("First year").fill("2030");
    bench.field("First year").blur();

    bench.press("Paste corners");
    bench.field("Corners").fill("58°30'N 1°00'E\n58°30'N 2°00'E\n59°00'N 2°00'E");
    bench.press("Add area");
    see(bench.closures()).hasCount(2);
    bench.press("Edit corners…");
    assertThat(bench.field("Corners").inputValue()).contains("58.5°N 1°E");
    bench.field("Corners").fill(bench.field("Corners").inputValue().replace("59°N", "60°N"));
    bench.press("Apply");
    see(bench.dialog()).hasCount(0);
    assertThat(bench.state("scenario.closures[1].geometry").toString()).contains("[2,60]");

    drop("Dropped.geojson", ApiClient.box(5, 55, 6, 56));
    bench.press("Add");
    see(bench.closures()).hasCount(3);
    Path wkt = Files.writeString(folder.resolve("a.wkt"), "POLYGON((0 56,1 56,1 56.5,0 56))");
    bench.press("From a file");
    bench.field("Files").setInputFiles(wkt);
    bench.press("Read the file");
    bench.press("Add");
    see(bench.closures()).hasCount(4);

    bench.press("Stored areas");
    bench.field("Find by name").fill("plaice");
    bench.dialog().getByRole(AriaRole.LISTITEM).getByRole(AriaRole.BUTTON).first().click();
    bench.press("Add");
    bench.answered();
    assertThat(bench.state("run.results.closures.length").asInt()).isEqualTo(5);
    assertThat(bench.state("run.results.closures[0]").toString())
        .contains("\"from\":\"11-14\"", "\"first_year\":2030");
    see(bench.closures().last()).containsText("Plaice box");
    see(bench.panel()).containsText("new");
  }

  @Test
  void aNarrowWindowBringsTheGearsIntoViewAfterDrawing() {
    bench.page.setViewportSize(768, 1024);
    bench.open("");
    bench.press("Box");
    bench.click(1, 54);
    bench.click(3, 55);
    see(bench.field(Workbench.WHITEFISH)).isInViewport();
    see(bench.figure("value")).isInViewport();
  }

  @Test
  void aStaleRequestIsGivenUpAndNeverReplacesANewerOne() {
    bench.openScenario(Workbench.DOGGER);
    List<Route> held = new ArrayList<>();
    bench.page.route(
        "**/results",
        route -> {
          if (held.isEmpty()) {
            held.add(route);
          } else {
            route.resume();
          }
        });
    bench.field(Workbench.WHITEFISH).uncheck();
    bench.page.waitForCondition(() -> !held.isEmpty());
    bench.field("The boats that fished there").selectOption("removed");

    bench.page.waitForCondition(() -> held.get(0).request().failure() != null);
    assertThat(held.get(0).request().failure()).contains("ABORTED");
    see(bench.panel()).containsText("Stop fishing those hours (used)");
  }

  @Test
  void aRefusedScenarioSaysWhyAndHidesTheOldAnswer() {
    bench.openScenario(Workbench.DOGGER);
    bench.field("First year").fill("1");
    bench.field("First year").blur();
    see(bench.page.locator("#answer")).containsText("_year");
    see(bench.panel()).hasCount(0);
    bench.press("Undo");
    see(bench.panel()).containsText("Value at risk");

    bench.press("Paste corners");
    bench.field("Corners").fill("the Dogger Bank");
    bench.press("Add area");
    see(bench.dialog().getByRole(AriaRole.ALERT)).containsText("Corners");
    see(bench.field("Corners")).hasValue("the Dogger Bank");
    bench.excuse(422);
  }

  private void drop(String name, String text) {
    bench.page.evaluate(
        """
        ([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.getElementById('map').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        }""",
        List.of(name, text));
  }
}
