package gadus.app.service;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.data.Species;
import gadus.scenario.Outcome;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Layer;
import gadus.store.Refusals;
import gadus.store.ResultStore;
import gadus.store.Store;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.locationtech.jts.geom.Geometry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes stored scenarios' results to the result tables, in pauses between users' requests. What is
 * pending is read from the store, so a crash only delays it.
 */
public final class ResultKeeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ResultKeeper.class);
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final Store store;
  private final Scenarios scenarios;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("results").setDaemon(true).build());
  private long lastLookedNanos = System.nanoTime();

  private ResultKeeper(Workspace workspace) {
    store = workspace.store();
    scenarios = workspace.scenarios();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
  public static ResultKeeper start(Workspace workspace) {
    ResultKeeper keeper = new ResultKeeper(workspace);
    keeper.thread.scheduleWithFixedDelay(
        keeper::catchUp, 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    return keeper;
  }

  private void catchUp() {
    try {
      while (!thread.isShutdown() && mayWork()) {
        Optional<String> pending = store.results().nextPending();
        pending.ifPresent(this::keep);
        lastLookedNanos = System.nanoTime();
        if (pending.isEmpty()) {
          return;
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!(e instanceof BadInputException deleted && deleted.code().equals(Refusals.NOT_FOUND))) {
        LOG.warn("Results could not be stored, and will be tried again: {}", e.toString());
      }
    }
  }

  private boolean mayWork() {
    return scenarios.idleNanos() > PAUSE.toNanos()
        || System.nanoTime() - lastLookedNanos > LONGEST_WAIT.toNanos();
  }

  private void keep(String id) {
    int generation = store.scenarios().generation(id);
    try {
      store
          .results()
          .save(id, generation, results(scenarios.runAside(scenarios.question(id, generation))));
    } catch (RuntimeException e) {
      if (Store.isTemporary(e)) {
        throw e;
      }
      LOG.warn("Scenario {} has no results", id, e);
      store.results().saveFailure(id, generation, e.toString());
    }
  }

  private static ResultStore.Results results(Outcome outcome) {

    Map<Integer, Layer> ssb = new LinkedHashMap<>();
    for (int year = outcome.firstYear(); year <= outcome.lastYear(); year++) {
      ssb.put(year, outcome.layer("ssb", new LayerQuery(null, year, null, null)));
    }
    Map<String, Layer> mortality = new LinkedHashMap<>();
    for (Species species : outcome.species()) {
      String name = species.name();
      mortality.put(name, outcome.layer("mortality", new LayerQuery(name, null, null, null)));
    }
    List<Map.Entry<String, Geometry>> closures =
        outcome.closures().stream()
            .map(c -> Map.<String, Geometry>entry(c.name(), c.geometry()))
            .toList();
    return new ResultStore.Results(
        Json.text(outcome.summary()),
        closures,
        ssb,
        mortality,
        outcome.layer("effort", LayerQuery.DEFAULT));
  }

  /** Finishes the scenario in hand. It never interrupts, since that would close H2's file. */
  @Override
  public void close() {
    thread.shutdown();
    if (!Uninterruptibles.awaitTerminationUninterruptibly(thread, Duration.ofSeconds(10))) {
      LOG.warn("Some results are left to be stored at the next start");
    }
  }
}
