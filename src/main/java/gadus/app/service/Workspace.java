package gadus.app.service;

import gadus.builtin.BuiltInSea;
import gadus.builtin.Fingerprints;
import gadus.scenario.Engine;
import gadus.store.Store;
import gadus.store.StoreLocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** An open store and the engine that answers its scenarios. Every part is wired here, by hand. */
public final class Workspace implements AutoCloseable {
  private final Store store;
  private final Engine engine;
  private final Datasets datasets;
  private final Closures closures;
  private final Fits fits;
  private final Scenarios scenarios;
  private final Jobs jobs;
  private final Upgrades upgrades;

  private Workspace(Store store, Engine engine) {
    this.engine = engine;
    this.store = store;
    datasets = new Datasets(store.datasets());
    closures = new Closures(store.closures());
    fits = new Fits(store.fits());
    scenarios = new Scenarios(store, datasets, fits, engine);
    upgrades = new Upgrades(store.results(), scenarios);
    jobs = new Jobs(store.jobs(), datasets, fits, engine);
  }

  /**
   * Opens and migrates a store, and gives it its rectangles and this version's built-in closures.
   */
  public static Workspace open(StoreLocation location) {
    return open(location, Engine.onTwoCores());
  }

  public static Workspace open(StoreLocation location, Engine engine) {
    Store store = Store.open(location);
    try {
      Workspace workspace = new Workspace(store, engine);
      store.once("rectangles", () -> store.sea().addRectangles(BuiltInSea.grid()));
      store.once("closures " + Fingerprints.builtInData(), workspace.closures::refreshBuiltIn);
      return workspace;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** Gives a new store its table of depths. It takes seconds, and only SQL users need it. */
  public void loadBathymetry() {
    store.once("bathymetry", () -> store.sea().addBathymetry(BuiltInSea.elevationM()));
  }

  /** Fills a new store from a backup of any version. Returns rows by table. */
  public Map<String, Long> restore(Path backup) throws IOException {
    Map<String, Long> rows = store.backup().restore(backup);
    closures.refreshBuiltIn();
    return rows;
  }

  public Upgrades upgrades() {
    return upgrades;
  }

  public Store store() {
    return store;
  }

  public Engine engine() {
    return engine;
  }

  public Datasets datasets() {
    return datasets;
  }

  public Closures closures() {
    return closures;
  }

  public Fits fits() {
    return fits;
  }

  public Scenarios scenarios() {
    return scenarios;
  }

  public Jobs jobs() {
    return jobs;
  }

  @Override
  public void close() {
    store.close();
  }
}
