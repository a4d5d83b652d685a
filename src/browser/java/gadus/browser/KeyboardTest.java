package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The workbench with no mouse. */
class KeyboardTest extends BrowserTest {
  /** Notes each element that is given something to do on a click, and each that takes the focus. */
  private static final String WATCH =
      """
      window.clickable = new Set();
      window.reached = new Set();
      const listen = EventTarget.prototype.addEventListener;
      EventTarget.prototype.addEventListener = function (type, ...rest) {
        if (type === 'click' && this instanceof Element) clickable.add(this);
        return listen.call(this, type, ...rest);
      };
      addEventListener('focusin', ({ target }) => reached.add(target));
      window.controls = () => {
        const scope = document.querySelector('dialog') ?? document;
        const native = scope.querySelectorAll('a, button, input, select, textarea, summary');
        return [...new Set([...native, ...[...clickable].filter((one) => scope.contains(one))])]
          .filter((one) => one.checkVisibility({ visibilityProperty: true }) && !one.disabled)
          // A chart listens only to swallow the click that ends a drag.
          .filter((one) => !one.closest('.plot'));
      };""";

  /** Tab stops once in a group of radio buttons or of tabs, and the arrow keys do the rest. */
  private static final String MISSED =
      """
      () => {
        const groupOf = (one) => one.closest('[role=radiogroup], [role=tablist]') ?? one;
        const groups = new Set([...reached].map(groupOf));
        const takesKeys = (one) => one.matches('a[href], button, input, select, textarea, summary');
        return controls().filter((one) => !takesKeys(one) || !groups.has(groupOf(one)))
          .map((one) => one.outerHTML.slice(0, 120));
      }""";

  @Test
  void tabReachesEveryControlAndEachIsOneThatTheBrowserWorksByKey() throws IOException {
    String effort = "year,gear,rectangle,hours\n2020,beam,37F2,900\n2020,otter,38F2,400\n";
    server.upload("/api/datasets/effort", Files.writeString(folder.resolve("e.csv"), effort));
    server.create("/api/scenarios", Workbench.DOGGER);
    bench.page.addInitScript(WATCH);
    bench.open("layer=mortality&rectangle=38F2&" + Workbench.link(Workbench.DOGGER));
    bench.field("All year").press("Space");
    bench.settled();
    assertAllReached("the summary");

    String[][] tabs = {
      {"Sites", "Cod caught"},
      {"Fleets", "Hours displaced"},
      {"Seabed", "Inside the sites"},
      {"Cod", "Survival alone"},
      {"Species", "By group"},
      {"Community", "Indicator is"},
      {"Rectangle", "Times swept"},
      {"History", "F by length"},
      {"Search", "Largest area"}
    };
    for (String[] tab : tabs) {
      bench.page.locator("[role=tab][aria-selected=true]").press("ArrowRight");
      see(bench.role(AriaRole.TAB, tab[0])).isFocused();
      see(bench.panel()).containsText(tab[1]);
      assertAllReached(tab[0]);
    }
    for (String opener :
        List.of(
            "Open…",
            "Paste corners",
            "From a file",
            "Stored areas",
            "Edit corners…",
            "Share",
            "Export…")) {
      assertDialogWorks(opener);
    }
    String[][] pages = {{"Compare", "Download comparison report"}, {"Data", "Report and preview"}};
    for (String[] page : pages) {
      bench.role(AriaRole.BUTTON, page[0]).press("Enter");
      see(bench.role(AriaRole.BUTTON, page[1])).isVisible();
      assertAllReached(page[0]);
    }
    assertDialogWorks("Report and preview");
    assertDialogWorks("Delete");
  }

  @Test
  void aControlThatOnlyAMouseCanWorkIsFound() {
    bench.page.addInitScript(WATCH);
    bench.open("");
    bench.page.evaluate("document.querySelector('h1').addEventListener('click', () => {})");

    assertThat(missed()).singleElement().asString().startsWith("<h1>");
  }

  @Test
  void aSmallAreaIsDrawnAndRead() {
    bench.open("at=2,54.5,7");
    Keyboard keys = bench.page.keyboard();
    tabTo(bench.role(AriaRole.BUTTON, "Polygon"));
    keys.press("Enter");
    see(bench.page.getByText("Arrow keys move the map")).isVisible();
    for (String key : "Enter Shift+ArrowRight Enter ArrowUp ArrowUp Enter Enter".split(" ", -1)) {
      keys.press(key);
    }
    see(bench.page.locator("#closure-editor [type=checkbox]").first()).isFocused();
    keys.press("Space");
    see(bench.closures()).not().containsText("Bottom-towed");
    see(bench.panel()).containsText("Area 1");
    bench.answered();
    assertThat(bench.state("scenario.closures[0].geometry.coordinates[0]")).hasSize(4);
    assertThat(bench.state("run.results.closures[0].sea_km2").asDouble()).isBetween(1.0, 3500.0);

    tabTo(bench.field("Difference"));
    keys.press("ArrowLeft");
    see(bench.legend()).containsText("2027: scenario");
    tabTo(bench.field("Year"));
    keys.press("ArrowRight");
    see(bench.legend()).containsText("2028");
    tabTo(bench.field("Find rectangle"));
    keys.type("37f4\n");
    see(bench.panel()).containsText("Rectangle 37F4");
  }

  @Test
  void boxesAndRectanglesArePlacedAtTheMapsCentre() {
    bench.open("at=2.5,54.25,6");
    Keyboard keys = bench.page.keyboard();
    bench.role(AriaRole.BUTTON, "Rectangles").press("Enter");
    keys.press("Enter");
    tabTo(bench.role(AriaRole.BUTTON, "Done"));
    keys.press("Enter");
    see(bench.page.locator("#closure-editor [type=checkbox]").first()).isFocused();
    assertThat(bench.state("scenario.closures[0].rectangles")).hasToString("[\"37F2\"]");

    bench.role(AriaRole.BUTTON, "Box").press("Enter");
    for (String key : "Enter + Shift+ArrowLeft Shift+ArrowDown Enter".split(" ", -1)) {
      keys.press(key);
    }
    assertThat(bench.state("scenario.closures[1].geometry.coordinates[0][2]"))
        .hasToString("[2.5,54.25]");
  }

  private void assertDialogWorks(String opener) {
    Locator button = bench.role(AriaRole.BUTTON, opener);
    button.press("Enter");
    see(bench.dialog()).isVisible();
    assertAllReached(opener);
    bench.page.keyboard().press("Escape");
    see(bench.dialog()).hasCount(0);
    see(button).isFocused();
  }

  private void assertAllReached(String view) {
    assertThat(missed()).as(view).isEmpty();
  }

  /**
   * The controls that keys could not work. A late reply may redraw some, so it goes round again.
   */
  private List<?> missed() {
    bench.page.evaluate("() => { reached.clear(); reached.add(document.activeElement); }");
    List<?> missed = tabRound();
    return missed.isEmpty() ? missed : tabRound();
  }

  private List<?> tabRound() {
    bench.page.waitForCondition(bench::isQuiet);
    bench.page.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))");
    int count = (int) bench.page.evaluate("controls().length");
    assertThat(count).isPositive();
    // The map, scrolling panels and the browser itself are stops too.
    for (int i = 0; i < count + 8; i++) {
      bench.page.keyboard().press("Tab");
    }
    return (List<?>) bench.page.evaluate(MISSED);
  }

  private void tabTo(Locator control) {
    for (int i = 0;
        i < 60 && !(Boolean) control.evaluate("(e) => e === document.activeElement");
        i++) {
      bench.page.keyboard().press("Tab");
    }
    see(control).isFocused();
  }
}
