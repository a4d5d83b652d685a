package gadus.store;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import gadus.model.grid.Earth;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import javax.sql.DataSource;
import net.postgis.jdbc.jts.JtsGeometry;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.argument.Arguments;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A migrated database, and the little that differs between H2GIS and PostGIS. */
final class Database implements AutoCloseable {
  static final String HISTORY = "flyway_schema_history";

  private static final Logger LOG = LoggerFactory.getLogger(Database.class);
  private static final int TIDY_SECONDS = 2;

  private final EmbeddedFile file = new EmbeddedFile();
  private final ScheduledExecutorService tidier =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("store").setDaemon(true).build());
  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final boolean postgis;
  private final int schema;

  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
  private Database(boolean postgis, DataSource source, String history, MigrationVersion target) {
    this.postgis = postgis;
    HikariConfig config = new HikariConfig();
    config.setPoolName("store");
    config.setDataSource(source);
    config.setConnectionInitSql(postgis ? PostgisSchema.ADD_POSTGIS_TO_PATH : null);
    config.setExceptionOverride(new DeadStore());
    config.setMinimumIdle(2);
    config.setMaximumPoolSize(10);
    config.setConnectionTimeout(10_000);
    // An embedded store closes with its last connection.
    config.setMaxLifetime(postgis ? config.getMaxLifetime() : 0);
    pool = new HikariDataSource(config);
    jdbi = Jdbi.create(pool);
    // Prepared arguments would go to Jdbi's own factories first.
    jdbi.getConfig(Arguments.class).setPreparedArgumentsEnabled(false);
    jdbi.registerArgument(
        (ArgumentFactory)
            (type, value, registry) ->
                value instanceof String || value instanceof Geometry || value instanceof Instant
                    ? Optional.of((at, statement, context) -> statement.setObject(at, toSql(value)))
                    : Optional.empty());
    try {
      Flyway flyway =
          Flyway.configure()
              .dataSource(pool)
              .table(history)
              .target(target)
              .locations("classpath:sql/common", "classpath:sql/" + (postgis ? "postgis" : "h2gis"))
              .failOnMissingLocations(true)
              // A team's database may hold tables of its own.
              .baselineOnMigrate(true)
              .baselineVersion("0")
              // A store from a newer Gadus is refused.
              .ignoreMigrationPatterns(new String[0])
              .load();
      flyway.migrate();
      schema = flyway.info().current().getVersion().getMajor().intValue();
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
    if (!postgis) {
      tidier.scheduleWithFixedDelay(
          () -> reclaimSpace(true), TIDY_SECONDS, TIDY_SECONDS, TimeUnit.SECONDS);
    }
  }

  static Database open(StoreLocation location, MigrationVersion target) {
    try {
      if (location instanceof StoreLocation.Embedded embedded) {
        return EmbeddedFile.open(
            embedded.folder(), source -> new Database(false, source, HISTORY, target));
      }
      var schema = new PostgisSchema((StoreLocation.Postgis) location);
      return new Database(true, schema.source(), schema.prepare(), target);
    } catch (IOException | SQLException | RuntimeException e) {
      throw new StoreUnavailableException(location, e);
    }
  }

  static boolean exists(StoreLocation location) {
    try {
      return location instanceof StoreLocation.Embedded embedded
          ? EmbeddedFile.exists(embedded.folder())
          : new PostgisSchema((StoreLocation.Postgis) location).holdsStore();
    } catch (SQLException | RuntimeException e) {
      throw new StoreUnavailableException(location, e);
    }
  }

  /** Shrinks an embedded store's file, if it is worth it. PostgreSQL sees to its own. */
  void reclaimSpace(boolean onlyIfIdle) {
    if (!postgis) {
      try (var connection = pool.getConnection()) {
        file.reclaim(connection, onlyIfIdle);
      } catch (SQLException | RuntimeException | OutOfMemoryError e) {
        LOG.debug("The store's file could not be compacted", e);
      }
    }
  }

  /** The number of the last migration. */
  int schema() {
    return schema;
  }

  DataSource dataSource() {
    return pool;
  }

  <T> T read(HandleCallback<T, RuntimeException> query) {
    return jdbi.withHandle(query);
  }

  <T> List<T> list(RowMapper<T> mapper, String sql, Object... parameters) {
    return read(handle -> handle.select(sql, parameters).map(mapper).list());
  }

  <T> Optional<T> find(RowMapper<T> mapper, String sql, Object... parameters) {
    return list(mapper, sql, parameters).stream().findFirst();
  }

  /** The first column of each row. */
  List<String> texts(String sql, Object... parameters) {
    return list((row, context) -> row.getString(1), sql, parameters);
  }

  Optional<String> text(String sql, Object... parameters) {
    return texts(sql, parameters).stream().findFirst();
  }

  /** Returns how many rows it changed. Like a query, it joins this thread's transaction. */
  int execute(String sql, @Nullable Object... parameters) {
    return inTransaction(transaction -> transaction.execute(sql, parameters));
  }

  /** Inserts a row for each item, which {@code cells} gets with its place in the order. */
  <T> void insert(
      String table, String columns, Iterable<T> items, BiFunction<T, Integer, Object[]> cells) {
    write(
        transaction ->
            BulkInsert.<RuntimeException>into(
                this,
                transaction,
                table,
                columns,
                insert -> {
                  int n = 0;
                  for (T item : items) {
                    insert.add(cells.apply(item, n++));
                  }
                }));
  }

  <T, X extends Exception> T inTransaction(HandleCallback<T, X> work) throws X {
    return jdbi.inTransaction(work);
  }

  <X extends Exception> void write(HandleConsumer<X> work) throws X {
    jdbi.useTransaction(work);
  }

  /** Every query of {@code work} sees the store as the first one did. */
  <X extends Exception> void inSnapshot(HandleConsumer<X> work) throws X {
    // H2's repeatable read takes each table's snapshot only when the table is first read.
    jdbi.useTransaction(
        postgis
            ? TransactionIsolationLevel.REPEATABLE_READ
            : TransactionIsolationLevel.SERIALIZABLE,
        work);
  }

  /** Makes every other transaction that calls this wait until this one ends. */
  static void lock(Handle transaction) {
    transaction.execute("UPDATE store_marks SET name = name WHERE name = 'lock'");
  }

  /** The present, to the precision that both databases keep. */
  static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }

  /** A value as the JDBC driver takes it. NaN becomes null. */
  @Nullable Object toSql(@Nullable Object value) {
    if (value instanceof String text) {
      // PostgreSQL cannot keep this character.
      return text.replace('\0', '\uFFFD');
    } else if (value instanceof Double number && number.isNaN()) {
      return null;
    } else if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    } else if (value instanceof Geometry geometry) {
      Geometry flat = Earth.GEOMETRY.createGeometry(geometry);
      flat.apply((CoordinateFilter) point -> point.z = Double.NaN);
      return postgis ? new JtsGeometry(flat) : flat;
    }
    return value;
  }

  Geometry geometry(ResultSet row, String column) throws SQLException {
    return Earth.GEOMETRY.createGeometry(
        postgis
            ? JtsGeometry.geomFromString(row.getString(column))
            : row.getObject(column, Geometry.class));
  }

  static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  /** NaN for null. */
  static double real(ResultSet row, String column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? Double.NaN : value;
  }

  static Object[] array(ResultSet row, String column) throws SQLException {
    return (Object[]) row.getArray(column).getArray();
  }

  @Override
  public void close() {
    // An interrupt would close H2's file.
    tidier.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(tidier);
    pool.close();
  }

  /**
   * H2 closes its file when a write fails or the heap runs out, but its connections stay in the
   * pool and fail for ever. With them gone, the next one opens the file again, at its last commit.
   */
  private final class DeadStore implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
      if (postgis || !EmbeddedFile.isClosedBy(failure)) {
        return SQLExceptionOverride.Override.CONTINUE_EVICT;
      }
      pool.getHikariPoolMXBean().softEvictConnections();
      return SQLExceptionOverride.Override.MUST_EVICT;
    }
  }
}
