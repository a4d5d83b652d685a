package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No control of the page may ask the server for something that it refuses. */
class ControlsTest extends BrowserTest {
  /** Changes the first control in sight that has not been changed yet, and gives its name. */
  private static final String CHANGE_NEXT =
      """
      () => {
        window.changed ??= new Set();
        document.querySelectorAll('details').forEach((one) => (one.open = true));
        const nameOf = (one) => one.ariaLabel ?? one.labels[0].textContent;
        const control = [...(document.querySelector('dialog') ?? document).querySelectorAll('input, select')]
          .find((one) => one.checkVisibility() && !one.disabled && !changed.has(nameOf(one)));
        if (!control) return null;
        const name = nameOf(control);
        changed.add(name);
        const typed = { 'First year': 2028, 'Last year': 2029, 'Years ahead': 2, 'Warming, °C a decade': 0.2,
          'EPSG code': 3035, 'Find rectangle': '38F2', 'Discount rate, %': 5, 'Years counted': 10 };
        if (control.matches('[type=checkbox], [type=radio]')) {
          control.click();
          // The last gear cannot be left out, and the uncertainty has a test of its own.
          if (control.matches('.gears *, .uncertainty *') && !control.closest('.gears')?.querySelector(':checked')) control.click();
          return name;
        }
        if (control.options) control.selectedIndex = (control.selectedIndex + 1) % control.length;
        else if (control.type === 'range') control.stepUp();
        else control.value = typed[name] ?? (control.type === 'number' ? 90 : 'ray');
        for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
        if (name === 'Find rectangle') control.form.requestSubmit();
        return name;
      }""";

  private final List<String> changed = new ArrayList<>();

  @Test
  void everyControlIsChangedOnceAndNoRequestIsRefused() {
    List<String> refused = new ArrayList<>();
    bench.page.onResponse(
        reply -> {
          if (reply.status() >= 400) {
            refused.add(
                reply.url() + " after " + changed.get(changed.size() - 1) + ": " + reply.text());
          }
        });
    // With the other rules left out, each change costs one short run.
    bench.page.route(
        "**/rules", route -> route.fulfill(new Route.FulfillOptions().setBody("{\"rules\": []}")));
    bench.open(
        "layer=landings&"
            + Workbench.link(Workbench.DOGGER.replace("\"years\": 6", "\"years\": 2")));
    changeAll();
    bench.field("Closed already (baseline)").uncheck();
    bench.field("Layer").selectOption("mortality");
    for (String tab : bench.page.getByRole(AriaRole.TAB).allTextContents()) {
      bench.tab(tab);
      changeAll();
    }
    bench.tab("Sites");
    bench.press("Rate and currency…");
    changeAll();
    bench.press("Apply");
    bench.answered();
    bench.press("Export…");
    see(bench.dialog()).isVisible();
    changeAll();
    assertThat(bench.download("Download", folder)).isNotEmptyFile();
    bench.press("Compare");
    see(bench.field("Map the change in")).isVisible();
    bench.field("Map the change in").selectOption("ssb");
    see(bench.page.locator("#page-compare .legend")).containsText("spawning stock");

    assertThat(refused).isEmpty();
    assertThat(changed)
        .hasSizeGreaterThan(55)
        .contains(
            "Beam mesh, mm", "Cod fit", "From month", "Gear", "Cod stock", "Currency", "Format");
    assertThat(bench.state("run.scenario.mesh_mm.beam").asInt()).isEqualTo(90);
  }

  private void changeAll() {
    while (true) {
      bench.answered();
      bench.page.waitForCondition(bench::isQuiet);
      see(bench.page.locator("#page-map.failed")).hasCount(0);
      if (!(bench.page.evaluate(CHANGE_NEXT) instanceof String name)) {
        return;
      }
      changed.add(name);
    }
  }
}
