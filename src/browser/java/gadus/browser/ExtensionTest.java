package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.SelectOption;
import gadus.AddedFleet;
import gadus.Child;
import gadus.Main;
import gadus.scenario.layers.Layers;
import gadus.scenario.layers.ShelfShareLayer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is added to the server reaches the page, which names no fleet and no layer of its own. */
class ExtensionTest extends BrowserTest {
  @Test
  void aLayerOfOneClassIsOfferedAndDrawnTheRightWayRound() throws Exception {
    try (var unused = Layers.add(new ShelfShareLayer())) {
      bench.openScenario(Workbench.DOGGER);
      bench.field("Layer").selectOption(new SelectOption().setLabel("Share that is shelf"));

      see(bench.legend()).containsText("Share that is shelf");
      see(bench.legend()).containsText("percentage points");
      // The layer says that more is better, so its fall inside the closure is the darkest orange.
      bench.page.waitForCondition(() -> bench.colourAt(3.5, 54.25).equals("179,88,6,255"));
    }
  }

  @Test
  void aFleetOfOneRowCanBeClosedOut() throws IOException {
    var options = List.of(AddedFleet.javaOption(folder), "-XX:TieredStopAtLevel=1", "-Xmx1g");
    String data = folder.resolve("store").toString();
    try (Child child = new Child(options, Main.class, "serve", "--port", "0", "--data", data)) {
      String url = child.readLine().replaceAll(".*(http://[\\d.:]+).*", "$1");
      try (Workbench other =
          new Workbench(session, url, new Browser.NewContextOptions().setViewportSize(1440, 900))) {
        other.openScenario(
            """
            {"years": 1, "closures": [{"rectangles": ["38F2"], "gears": ["beam"]}]}""");
        other.field(AddedFleet.TITLE).check();
        other.answered();

        assertThat(other.state("run.results.closures[0].gears").toString()).contains(AddedFleet.ID);
        assertThat(other.faults).isEmpty();
      }
    }
  }
}
