package gadus.store;

import static gadus.store.TestStores.count;
import static gadus.store.TestStores.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gadus.builtin.BuiltInSea;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.data.Dataset;
import gadus.model.data.Raster;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One set of tests, with one set of expected values, for both databases. */
class StoreTest {
  @Nested
  class OnH2gis extends Contract {
    OnH2gis() {
      super("embedded");
    }
  }

  @Nested
  class OnPostgis extends Contract {
    OnPostgis() {
      super("postgis");
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Contract {
    private final String kind;
    private Store store;

    Contract(String kind) {
      this.kind = kind;
    }

    @BeforeAll
    void open(@TempDir Path folder) {
      store = Store.open(TestStores.create(kind, folder));
      store.sea().addRectangles(BuiltInSea.grid());
    }

    @AfterAll
    void close() {
      if (store != null) {
        store.close();
      }
    }

    @Test
    void everyKindOfDatasetComesBackEqual() {
      for (Dataset dataset : Samples.DATASETS) {
        DatasetInfo info = Samples.add(store, "round trip", false, dataset);
        assertThat(store.datasets().load(info.id())).isEqualTo(dataset);
        assertThat(info.report()).isEqualTo(Samples.REPORT);
        assertThat(info.years()).containsExactly(2009, 2010);
        assertThat(store.datasets().preview(info.id(), 1).rows()).hasSize(1);
        store.datasets().delete(info.id());
        DatasetRows.TABLES.forEach(
            table ->
                assertThat(count(store, table + " WHERE dataset_id = '" + info.id() + "'"))
                    .isZero());
        assertRefused("not-found", () -> store.datasets().load(info.id()));
      }
    }

    @Test
    void aGroupOfClosuresHasItsOwnNameAndGoesWhollyOrNotAtAll() {
      List<StoredClosure> first =
          store.closures().add(List.of(Samples.closure(-9, 49), Samples.closure(-8, 49)), "farms");
      List<StoredClosure> second = store.closures().add(List.of(Samples.closure(-7, 49)), "farms");
      assertThat(first).extracting(StoredClosure::group).containsExactly("farms", "farms");
      assertThat(second).extracting(StoredClosure::group).containsExactly("farms (2)");
      String user =
          store
              .scenarios()
              .add(Samples.scenario("user", Set.of(first.get(1).id()), Set.of()))
              .entry()
              .id();
      assertRefused("in-use", () -> store.closures().deleteGroup("farms"));
      assertThat(store.closures().list()).containsAll(first);
      store.scenarios().delete(user);
      store.closures().deleteGroup("farms");
      assertThat(store.closures().list()).containsAll(second).doesNotContainAnyElementsOf(first);
      store.closures().deleteGroup("farms (2)");
      assertRefused("not-found", () -> store.closures().deleteGroup("farms"));
    }

    @Test
    void anImportThatFailsAtTheEndStoresNothing() {
      long before = count(store, "survey_catches");
      var arrival =
          new DatasetStore.Arrival("survey", "failing", "x", List.of(), true, Samples.SURVEY);
      assertThatThrownBy(
              () ->
                  store
                      .datasets()
                      .add(
                          arrival,
                          (id, chosen) -> {
                            throw new IllegalStateException("late");
                          }))
          .hasMessage("late");
      assertThat(count(store, "survey_catches")).isEqualTo(before);
      assertThat(store.datasets().chosen()).doesNotContainKey("failing");
    }

    @Test
    void onlyTheFirstWholeDatasetIsChosenUnasked() {
      DatasetStore datasets = store.datasets();
      DatasetInfo partial = Samples.add(store, "choice", false, Samples.EFFORT);
      DatasetInfo first = Samples.add(store, "choice", true, Samples.EFFORT);
      DatasetInfo later = Samples.add(store, "choice", true, Samples.EFFORT);
      assertThat(datasets.chosen().get("choice")).containsExactly(first.id());
      datasets.choose(partial.id(), true);
      assertThat(datasets.chosen().get("choice")).containsExactly(partial.id(), first.id());
      datasets.choose(later.id(), false);
      assertThat(datasets.chosen().get("choice")).containsExactly(later.id());
      datasets.unchoose(later.id());
      assertThat(Samples.add(store, "choice", true, Samples.EFFORT).chosen()).isFalse();
    }

    @Test
    void ofSimultaneousFirstImportsOneIsChosen() {
      atOnce(4, () -> Samples.add(store, "race", true, Samples.EFFORT));
      assertThat(store.datasets().chosen().get("race")).hasSize(1);
    }

    @Test
    void datasetViewsSumQuartersAndCountEmptyHauls() {
      String effort = Samples.add(store, "views", false, Samples.EFFORT).id();
      assertThat(
              query(
                  store,
                  "SELECT amount, unit FROM dataset_effort WHERE dataset_id = ? AND year = 2010",
                  effort))
          .containsExactly(Map.of("amount", 0.1 + 0.2 + 10, "unit", "kW-days"));
      String survey = Samples.add(store, "views", false, Samples.SURVEY).id();
      assertThat(
              query(
                  store,
                  "SELECT hauls, cpue_n_per_hour FROM dataset_catch_rates WHERE dataset_id = ? AND aphia_id = 126436",
                  survey))
          .containsExactly(Map.of("hauls", 3L, "cpue_n_per_hour", 3.0));
    }

    @Test
    void rectanglesAndSeaBedAnswerSpatialQueries() {
      store
          .sea()
          .addBathymetry(
              new Raster(new Raster.Nodes(2.5, 54.75, 1, 1, 2, 1), new float[] {-21, 4}));
      assertThat(count(store, "rectangles")).isEqualTo(648);
      assertThat(count(store, "rectangles WHERE sea IS NULL AND depth_m IS NULL"))
          .isEqualTo(648 - BuiltInSea.grid().rectangles().size());
      assertThat(
              query(
                  store,
                  "SELECT r.code, r.region, b.depth_m, ST_SRID(r.sea) AS srid FROM bathymetry b JOIN rectangles r ON r.geom && b.geom"))
          .containsExactly(
              Map.of("code", "38F2", "region", "north_sea", "depth_m", 21.0, "srid", 4326));
    }

    @Test
    void closuresKeepTheirTextAndEveryCoordinate() {
      List<StoredClosure> closures = List.of(Samples.closure(-9, 49), Samples.closure(-9, 59));
      store.closures().add(closures);
      assertThat(store.closures().list()).containsSubsequence(closures);
      assertThat(store.closures().intersecting(Samples.box(-8.9, 58.5)))
          .containsExactly(closures.get(1));
    }

    @Test
    void aNulInAUsersTextIsReplacedAlike() {
      var stored = store.scenarios().add(Samples.scenario("a\0b", Set.of(), Set.of()));
      assertThat(store.scenarios().get(stored.entry().id()).entry().name()).isEqualTo("a\uFFFDb");
      assertRefused("not-found", () -> store.scenarios().get("a\0b"));
    }

    @Test
    void whatAScenarioNamesCannotBeDeleted() {
      StoredClosure closure = Samples.closure(2, 54);
      store.closures().add(List.of(closure));
      String dataset = Samples.add(store, "used", false, Samples.EFFORT).id();
      store.fits().save("mine", "{}");
      String id =
          store
              .scenarios()
              .add(Samples.scenario("Keeper", Set.of(closure.id()), Set.of(dataset)))
              .entry()
              .id();
      assertThatThrownBy(() -> store.closures().delete(closure.id()))
          .hasMessageContaining("'Keeper'");
      assertRefused("in-use", () -> store.datasets().delete(dataset));
      assertRefused("in-use", () -> store.fits().delete("mine"));
      assertThat(store.datasets().load(dataset)).isEqualTo(Samples.EFFORT);
      store.scenarios().delete(id);
      store.closures().delete(closure.id());
      store.datasets().delete(dataset);
      assertRefused(
          "unknown-dataset",
          () -> store.scenarios().add(Samples.scenario("Late", Set.of(), Set.of(dataset))));
      assertThat(store.scenarios().list()).noneMatch(entry -> entry.name().equals("Late"));
    }

    @Test
    void ofSimultaneousEditsOneWins() {
      var content = Samples.scenario("Shared", Set.of(), Set.of());
      String id = store.scenarios().add(content).entry().id();
      AtomicInteger conflicts = new AtomicInteger();
      atOnce(
          4,
          () -> {
            try {
              store.scenarios().update(id, 1, content);
            } catch (BadInputException e) {
              conflicts.addAndGet(e.code().equals("edit-conflict") ? 1 : 0);
            }
          });
      assertThat(conflicts).hasValue(3);
      assertThat(store.scenarios().get(id).entry().revision()).isEqualTo(2);
    }

    @Test
    void resultViewsUnfoldByRectangleAndHideWhatAnEditOvertook() {
      StoredClosure closure = Samples.closure(2, 54);
      store.closures().add(List.of(closure));
      String id =
          store
              .scenarios()
              .add(Samples.scenario("Views", Set.of(closure.id()), Set.of()))
              .entry()
              .id();
      assertThat(store.results().nextPending()).contains(id);
      store.results().save(id, 1, Samples.results(10));
      String mine = " WHERE scenario_id = '" + id + "'";
      assertThat(
              query(
                  store,
                  "SELECT rectangle, ssb_t, cod_f_baseline FROM scenario_ssb"
                      + mine
                      + " AND year = 2031 AND ssb_t IS NOT NULL"))
          .containsExactly(Map.of("rectangle", "38F2", "ssb_t", -10.0, "cod_f_baseline", -7.0));
      assertThat(
              query(
                  store,
                  "SELECT species, removed_pct FROM scenario_mortality" + mine + " AND f > 0"))
          .containsExactly(Map.of("species", "Gadus morhua", "removed_pct", 12.0));
      assertThat(
              query(
                  store,
                  "SELECT hours_otter_baseline, notes FROM scenario_effort"
                      + mine
                      + " AND hours_beam > 0"))
          .containsExactly(Map.of("hours_otter_baseline", 14.0, "notes", "Modelled."));
      assertThat(count(store, "scenario_effort" + mine))
          .isEqualTo(BuiltInSea.grid().rectangles().size());
      assertThat(count(store, "scenario_closures" + mine)).isOne();

      store.closures().update(closure);
      assertRefused("edit-conflict", () -> store.closures().update(closure));
      store.results().save(id, 1, Samples.results(20));
      assertThat(count(store, "scenario_ssb" + mine)).isZero();
      store.results().save(id, 2, Samples.results(30));
      assertThat(store.results().summary(id)).contains(Json.object().put("base", 30.0).toString());
      store.fits().save("mine", "{}");
      assertThat(store.results().summary(id)).isEmpty();
    }

    @Test
    void tokensAreKeptOnlyAsHashes() {
      String token = store.tokens().create("analyst", TokenStore.Role.VIEWER);
      assertThat(store.tokens().holder(token).orElseThrow().role())
          .isEqualTo(TokenStore.Role.VIEWER);
      assertThat(query(store, "SELECT * FROM tokens").toString())
          .doesNotContain(token.substring(6));
      assertRefused("in-use", () -> store.tokens().create("analyst", TokenStore.Role.EDITOR));
      store.tokens().revoke("analyst");
      assertThat(store.tokens().holder(token)).isEmpty();
    }

    @Test
    void aLoadRunsOnceAndAFailedOneAgain() {
      AtomicInteger runs = new AtomicInteger();
      assertThatThrownBy(
              () ->
                  store.once(
                      "mark",
                      () -> {
                        throw new IllegalStateException();
                      }))
          .isInstanceOf(IllegalStateException.class);
      atOnce(3, () -> store.once("mark", runs::incrementAndGet));
      assertThat(runs).hasValue(1);
    }
  }

  private static void atOnce(int threads, Runnable work) {
    IntStream.range(0, threads)
        .mapToObj(i -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }

  static void assertRefused(String code, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(BadInputException.class, e -> assertThat(e.code()).isEqualTo(code));
  }
}
