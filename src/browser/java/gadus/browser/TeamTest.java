package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.AriaRole;
import gadus.store.TokenStore;
import org.junit.jupiter.api.Test;

class TeamTest extends BrowserTest {
  @Test
  void twoPeopleEditingOneScenarioLoseNothing() {
    bench.openScenario(Workbench.DOGGER);
    bench.press("Save");
    see(bench.role(AriaRole.BUTTON, "Saved")).isVisible();
    String path = "/api/scenarios/" + bench.state("saved.id").asText();
    bench.field("Scenario name").fill("Mine");
    ObjectNode theirs = ((ObjectNode) server.get(path).json()).put("name", "Theirs");
    server.put(path, theirs.toString()).expect(200);

    // The conflict must outlive a reload, which fetches their revision.
    bench.page.waitForCondition(() -> bench.page.url().contains("Mine"));
    bench.page.reload();
    see(bench.field("Scenario name")).hasValue("Mine");
    bench.press("Save");
    bench.press("Save mine as a copy");
    see(bench.role(AriaRole.BUTTON, "Saved")).isVisible();
    assertThat(server.get("/api/scenarios").json().findValuesAsText("name"))
        .containsExactlyInAnyOrder("Mine", "Theirs");
    bench.excuse(409);
  }

  @Test
  void aViewerSignsInWithATokenAndCanReadButNotEdit() {
    server.create("/api/scenarios", Workbench.DOGGER);
    TokenStore tokens = server.workspace().store().tokens();
    String token = tokens.create("reader", TokenStore.Role.VIEWER);
    try (Workbench viewer =
        new Workbench(session, new Browser.NewContextOptions().setHttpCredentials("any", token))) {
      viewer.visit(server.url());
      see(viewer.panel()).containsText("Value at risk");
      see(viewer.role(AriaRole.BUTTON, "Polygon")).isDisabled();
      see(viewer.role(AriaRole.BUTTON, "Save")).hasCount(0);
      assertThat(viewer.download("Report", folder)).isNotEmptyFile();
      assertThat(viewer.requests).allMatch(line -> line.startsWith("GET "));
      assertThat(viewer.faults).isEmpty();
    } finally {
      tokens.revoke("reader");
    }
  }
}
