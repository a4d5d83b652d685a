package gadus.store;

import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.ds.PGSimpleDataSource;

/** The schema that holds a store, in a PostGIS database that other programs may use too. */
final class PostgisSchema {
  /** PostGIS's types and functions may be in a schema that currentSchema leaves out. */
  static final String ADD_POSTGIS_TO_PATH =
      "SELECT set_config('search_path', current_setting('search_path') || ', '"
          + " || extnamespace::regnamespace, false) FROM pg_extension WHERE extname = 'postgis'";

  /** The driver logs a URL that it cannot parse, password and all. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private final PGSimpleDataSource source = new PGSimpleDataSource();

  PostgisSchema(StoreLocation.Postgis location) throws SQLException {
    DRIVER_LOG.setLevel(Level.OFF);
    if (org.postgresql.Driver.parseURL(location.jdbcUrl(), null) == null) {
      throw new SQLException("its JDBC URL is not of the form " + StoreLocation.Postgis.FORM);
    }
    source.setApplicationName("gadus");
    source.setReWriteBatchedInserts(true);
    source.setTcpKeepAlive(true);
    source.setUrl(location.jdbcUrl());
  }

  DataSource source() {
    return source;
  }

  boolean holdsStore() {
    return Jdbi.create(source).withHandle(handle -> hasTable(handle, "store_marks"));
  }

  /**
   * Makes the schema if it is missing, and names the table that lists the store's migrations.
   * Flyway's usual name may be another program's, so only the stores of Gadus 0.1.0 keep it.
   */
  String prepare() {
    try (Handle handle = Jdbi.open(source)) {
      handle
          .select(
              "SELECT quote_ident((parse_ident(split_part(current_setting('search_path'), ',', 1)))[1])"
                  + " WHERE current_schema() IS NULL")
          .mapTo(String.class)
          .findOne()
          .ifPresent(schema -> handle.execute("CREATE SCHEMA IF NOT EXISTS " + schema));
      String own = "gadus_schema_history";
      return hasTable(handle, "store_marks") && !hasTable(handle, own) ? Database.HISTORY : own;
    }
  }

  private static boolean hasTable(Handle handle, String name) {
    return handle
        .select(
            "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = ?", name)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }
}
