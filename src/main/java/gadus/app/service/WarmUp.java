package gadus.app.service;

import gadus.json.Json;
import gadus.model.grid.Cells;
import gadus.scenario.Engine;
import gadus.scenario.Outcome;
import gadus.scenario.engine.CodOcean;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import gadus.scenario.results.GeoJson;
import gadus.scenario.work.Foreground;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Computes the baseline and has the JVM compile the models before the first user draws. */
public final class WarmUp {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
  private static final int RUNS = 3;
  private static final String TRIANGLE =
      """
      {"closures": [{"geometry": {"type": "Polygon", "coordinates": [[[1, 54], [4.%d, 54], [2, 56], [1, 54]]]}}]}
      """;

  private WarmUp() {}

  /**
   * Makes the built-in baseline while the store opens. A store with data of its own still shares
   * its coast, drift and compiled code. Returns at once.
   */
  public static void startBeforeStore(Engine engine) {
    Scenario builtIn = Scenario.DEFAULT.withDefaultData(Map.of());
    inBackground(() -> engine.run(builtIn, Inputs.BUILT_IN).summary());
    inBackground(() -> new CodOcean(builtIn, Inputs.BUILT_IN).sea(Cells.Size.RECTANGLES).detours());
  }

  /** Returns at once. Once the server is stopping, a failure is only the store's closing. */
  public static void start(Workspace workspace, BooleanSupplier stopping) {
    inBackground(() -> run(workspace.scenarios(), stopping));
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run(Scenarios scenarios, BooleanSupplier stopping) {
    try {
      scenarios.run(scenarios.resolve(Scenario.DEFAULT));
      for (int i = 0; i < RUNS; i++) {
        Foreground.giveWay();
        Scenario drawn = ScenarioJson.read(TRIANGLE.formatted(i));
        Outcome outcome = scenarios.runAside(scenarios.resolve(drawn));
        Json.text(outcome.summary());
        GeoJson.bytes(outcome.layer("ssb", LayerQuery.DEFAULT));
      }
    } catch (RuntimeException e) {
      if (!stopping.getAsBoolean()) {
        LOG.warn("The default scenario does not run: {}", e.toString());
      }
    }
  }
}
