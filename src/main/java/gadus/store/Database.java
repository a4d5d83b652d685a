package gadus.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import gadus.model.grid.Earth;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.sql.DataSource;
import net.postgis.jdbc.jts.JtsGeometry;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.h2.jdbcx.JdbcDataSource;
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
import org.postgresql.ds.PGSimpleDataSource;

/** A migrated database, and the little that differs between H2GIS and PostGIS. */
final class Database implements AutoCloseable {
  /**
   * WRITE_DELAY=0 puts a commit in the file before it returns. AUTO_SERVER lets a second process
   * reach the store through the first, with a key that only the folder's readers know.
   */
  private static final String H2_SETTINGS =
      ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;NON_KEYWORDS=YEAR,MONTH,VALUE;WRITE_DELAY=0"
          + ";AUTO_SERVER=TRUE;LOCK_TIMEOUT=120000;TRACE_LEVEL_FILE=0";

  static {
    // Without this H2 would serve those other processes on every interface.
    System.setProperty("h2.bindAddress", "127.0.0.1");
  }

  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final boolean postgis;
  private final int schema;

  private Database(StoreLocation location, DataSource source, MigrationVersion target) {
    postgis = location instanceof StoreLocation.Postgis;
    HikariConfig config = new HikariConfig();
    config.setPoolName("store");
    config.setDataSource(source);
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
  }

  static Database open(StoreLocation location, MigrationVersion target) {
    try {
      if (location instanceof StoreLocation.Embedded embedded) {
        return openEmbedded(embedded, target);
      }
      PGSimpleDataSource source = new PGSimpleDataSource();
      source.setApplicationName("gadus");
      source.setReWriteBatchedInserts(true);
      source.setTcpKeepAlive(true);
      String url = ((StoreLocation.Postgis) location).jdbcUrl();
      if (org.postgresql.Driver.parseURL(url, null) == null) {
        throw new SQLException("its JDBC URL is malformed");
      }
      source.setUrl(url);
      return new Database(location, source, target);
    } catch (IOException | SQLException | RuntimeException e) {
      throw new StoreUnavailableException(location, e);
    }
  }

  /** One process opens at a time, because Flyway has no lock that works on a new H2 store. */
  private static synchronized Database openEmbedded(
      StoreLocation.Embedded location, MigrationVersion target) throws IOException {
    Path folder = Files.createDirectories(location.folder());
    try (FileChannel turn =
        FileChannel.open(
            folder.resolve("open.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      turn.lock();
      JdbcDataSource source = new JdbcDataSource();
      source.setURL("jdbc:h2:file:" + folder.resolve("gadus") + H2_SETTINGS);
      source.setUser("gadus");
      return new Database(location, source, target);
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
    pool.close();
  }
}
