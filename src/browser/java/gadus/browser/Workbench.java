package gadus.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import gadus.json.Json;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One browser window on the workbench, worked as a user would work it. */
final class Workbench implements AutoCloseable {
  /** A box on the Dogger Bank, closed to both trawls. */
  static final String DOGGER =
      """
      {"name": "Dogger", "displacement": "nearby", "start_year": 2027, "years": 6,
       "closures": [{"name": "Bank", "gears": ["beam", "otter"], "geometry":
        {"type": "Polygon", "coordinates": [[[1,54],[4,54],[4,55.5],[1,55.5],[1,54]]]}}]}""";

  static final String WHITEFISH = "Whitefish otter trawls";

  final Page page;

  /** Console errors, uncaught exceptions and requests to other hosts. */
  final List<String> faults = new ArrayList<>();

  final List<String> requests = new ArrayList<>();
  private final String url;
  private int ended;
  private int started;

  Workbench(Session session, Browser.NewContextOptions options) {
    this(session, session.server.url(), options.setViewportSize(1440, 900));
  }

  Workbench(Session session, String url, Browser.NewContextOptions options) {
    this.url = url;
    page = session.browser.newContext(options).newPage();
    page.setDefaultTimeout(Session.PATIENCE_MS);
    page.onPageError(faults::add);
    // The page starts its projections next year.
    page.addInitScript("Date.prototype.getFullYear = () => 2026");
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(message.text() + " at " + message.location());
          }
        });
    page.onRequestFinished(request -> ended++);
    page.onRequestFailed(request -> ended++);
    page.onRequest(
        request -> {
          started++;
          requests.add(request.method() + " " + request.url().replace(url, ""));
          if (request.url().startsWith("http") && !request.url().startsWith(url + "/")) {
            faults.add("a request to another host: " + request.url());
          }
        });
  }

  /** Opens a link, with the uncertainty left until it is asked for. */
  void open(String link) {
    visit(url + "/#bands=off&" + link);
  }

  void visit(String address) {
    page.navigate("about:blank");
    page.navigate(address);
    answered();
  }

  void openScenario(String json) {
    open(link(json));
  }

  static String link(String scenarioJson) {
    return "scenario=" + URLEncoder.encode(scenarioJson, StandardCharsets.UTF_8);
  }

  /** Waits for the answer under the other displacement rules too, which comes after a pause. */
  void settled() {
    answered();
    assertThat(page.locator("#panel-summary .rules")).isAttached();
  }

  /** Waits for the answer to the scenario as it now stands. */
  void answered() {
    assertThat(page.locator("#answer")).hasAttribute("aria-busy", "false");
  }

  /** Whether every request has had its reply. */
  boolean isQuiet() {
    return ended >= started;
  }

  Locator role(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  void press(String button) {
    role(AriaRole.BUTTON, button).click();
  }

  void tab(String name) {
    role(AriaRole.TAB, name).click();
    // A tab's code is loaded when it is first opened.
    page.waitForSelector(
        "[role=tabpanel]:not([hidden]) > *",
        new Page.WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .filter(new Locator.FilterOptions().setVisible(true));
  }

  Locator panel() {
    return page.getByRole(AriaRole.TABPANEL);
  }

  /** One of the summary's four: value, seabed, cod or species. */
  Locator figure(String key) {
    return page.locator("[data-figure=" + key + "]");
  }

  Locator row(String text) {
    return page.getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHasText(text));
  }

  /** The rows of the list of closures. */
  Locator closures() {
    return role(AriaRole.LIST, "Closures").getByRole(AriaRole.LISTITEM);
  }

  /** Types in a field and leaves it. */
  void enter(String label, String text) {
    field(label).fill(text);
    field(label).blur();
  }

  Locator legend() {
    return page.locator("#legend .legend");
  }

  Locator dialog() {
    return page.getByRole(AriaRole.DIALOG);
  }

  /** A part of the page's state, such as {@code scenario} or {@code run.results}. */
  JsonNode state(String path) {
    return Json.read(
        (String)
            page.evaluate(
                "async () => JSON.stringify((await import('/js/state.js')).state." + path + ")"));
  }

  /** Where a place is in the window. */
  double[] pixel(double lon, double lat) {
    List<?> xy =
        (List<?>)
            page.evaluate(
                """
                async (lonLat) => {
                  const { map } = await import('/js/map/view.js');
                  const { project } = await import('/js/map/geography.js');
                  map.renderSync();
                  const [x, y] = map.getPixelFromCoordinate(project(lonLat));
                  const box = map.getViewport().getBoundingClientRect();
                  return [box.left + x, box.top + y];
                }""",
                List.of(lon, lat));
    return xy.stream().mapToDouble(n -> ((Number) n).doubleValue()).toArray();
  }

  void moveTo(double lon, double lat) {
    double[] at = pixel(lon, lat);
    page.mouse().move(at[0], at[1], new Mouse.MoveOptions().setSteps(3));
  }

  void click(double lon, double lat) {
    moveTo(lon, lat);
    page.mouse().down();
    page.mouse().up();
  }

  /** Clicks each corner, and the last one twice. */
  void drawPolygon(double[]... corners) {
    for (double[] corner : corners) {
      click(corner[0], corner[1]);
    }
    page.mouse().down();
    page.mouse().up();
  }

  /** The colour that the lowest layer, the rectangles' or the c-squares', has at a place. */
  String colourAt(double lon, double lat) {
    double[] at = pixel(lon, lat);
    return (String)
        page.evaluate(
            """
            ([x, y]) => {
              const canvas = document.querySelector('#map canvas');
              const box = canvas.getBoundingClientRect();
              const scale = canvas.width / box.width;
              return String(canvas.getContext('2d').getImageData((x - box.left) * scale, (y - box.top) * scale, 1, 1).data);
            }""",
            List.of(at[0], at[1]));
  }

  Path download(String button, Path folder) {
    Download download = page.waitForDownload(() -> press(button));
    Path file = folder.resolve(download.suggestedFilename());
    download.saveAs(file);
    return file;
  }

  /** Excuses the browser's console line for a refusal that the test asked for. */
  void excuse(int status) {
    faults.removeIf(fault -> fault.contains("the server responded with a status of " + status));
  }

  /** What axe-core finds that is serious or critical. */
  List<?> accessibilityFaults() throws IOException {
    if (!(Boolean) page.evaluate("'axe' in window")) {
      page.evaluate(Files.readString(Path.of("node_modules/axe-core/axe.min.js")));
    }
    return (List<?>)
        page.evaluate(
            """
            async () => (await axe.run({ resultTypes: ['violations'], preload: false })).violations
              .filter(({ impact }) => impact === 'serious' || impact === 'critical')
              .map(({ id, nodes }) => id + ': ' + nodes.map(({ html }) => html.slice(0, 160)).join(' | '))""");
  }

  @Override
  public void close() {
    page.context().close();
  }
}
