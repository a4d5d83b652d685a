package gadus.browser;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import gadus.Child;
import gadus.json.Json;
import gadus.store.Store;
import gadus.store.TestStores;
import org.junit.jupiter.api.Test;

class UpgradeTest extends BrowserTest {
  @Test
  void aStoredScenarioShowsWhatItGaveBeforeAnUpgrade() throws InterruptedException {
    String id = server.create("/api/scenarios", Workbench.DOGGER);
    Store store = server.workspace().store();
    Child.await("its results are stored", () -> store.results().summary(id).isPresent());
    JsonNode summary = Json.read(store.results().summary(id).orElseThrow());
    ((ObjectNode) summary).remove("provenance");
    summary.withObject("/effort/beam").put("displaced_hours", 987_000.0);
    TestStores.execute(
        store,
        "UPDATE results SET gadus_version = '0.1.0', summary = ? WHERE scenario_id = ?",
        summary.toString(),
        id);

    bench.open("id=" + id);
    Locator notice = bench.page.locator(".upgrade");
    notice.getByText("These figures have changed since Gadus 0.1.0").click();
    see(bench.row("Beam trawls: hours displaced")).containsText("987,000");
    see(notice).containsText("Seven fleets replace the two trawls");
  }
}
