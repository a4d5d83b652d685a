package gadus.browser;

import org.junit.jupiter.api.Test;

/** The base class also holds it to the content policy, and to this one host. */
class ApiPageTest extends BrowserTest {
  @Test
  void thePageListsTheRoutesAndCanTryOne() {
    bench.page.navigate(server.url() + "/api/docs");
    see(bench.page.locator("#operations-Results-get_scenarios_by_id_results")).isVisible();
    var health = bench.page.locator("#operations-Server-get_health");
    health.locator(".opblock-summary-control").click();
    health.getByText("Try it out").click();
    health.getByText("Execute").click();
    see(health.locator(".live-responses-table")).containsText("embedded");
  }
}
