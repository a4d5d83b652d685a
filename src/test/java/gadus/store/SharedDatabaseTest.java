package gadus.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** A store in a PostGIS database that other programs use too. */
class SharedDatabaseTest {
  @Test
  void storesLiveInTheirOwnSchemasBesideAnotherProgramsMigrations() {
    String url = TestStores.postgis().jdbcUrl();
    Jdbi admin = Jdbi.create(url);
    admin.useHandle(handle -> handle.execute("CREATE EXTENSION postgis"));
    Flyway.configure().dataSource(url, null, null).baselineVersion("7").load().baseline();

    for (String schema : List.of("&currentSchema=gadus", "", "&currentSchema=%22Team%20B%22")) {
      var location = new StoreLocation.Postgis(url + schema);
      assertThat(Store.exists(location)).isFalse();
      StoredClosure closure = Samples.closure(2, 54);
      try (Store store = Store.open(location)) {
        store.closures().add(List.of(closure));
      }
      try (Store store = Store.open(location)) {
        assertThat(store.closures().intersecting(Samples.box(2, 54))).containsExactly(closure);
        assertThat(TestStores.count(store, "public.flyway_schema_history")).isEqualTo(1);
      }
    }
  }
}
