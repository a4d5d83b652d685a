package gadus.store;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.regex.Pattern;
import org.flywaydb.core.api.MigrationVersion;

/** An open store. Several threads, and several processes, may use one at a time. */
public final class Store implements AutoCloseable {
  /** Java has no type for it, so these are the words of Unix, Windows and SQLite. */
  private static final Pattern DISK_FULL =
      Pattern.compile(
          "No space left on device|quota exceeded|File too large|not enough space on the disk|disk is full");

  private final StoreLocation location;
  private final Database database;

  private Store(StoreLocation location) {
    this.location = location;
    database = Database.open(location, MigrationVersion.LATEST);
  }

  /** Creates the store if need be, and migrates it. */
  public static Store open(StoreLocation location) {
    return new Store(location);
  }

  /** Whether a store has been made there. It makes and changes nothing. */
  public static boolean exists(StoreLocation location) {
    return Database.exists(location);
  }

  public StoreLocation location() {
    return location;
  }

  public SeaStore sea() {
    return new SeaStore(database);
  }

  public DatasetStore datasets() {
    return new DatasetStore(database);
  }

  public ClosureStore closures() {
    return new ClosureStore(database);
  }

  public ScenarioStore scenarios() {
    return new ScenarioStore(database);
  }

  public FitStore fits() {
    return new FitStore(database);
  }

  public ResultStore results() {
    return new ResultStore(database);
  }

  public JobStore jobs() {
    return new JobStore(database);
  }

  public TokenStore tokens() {
    return new TokenStore(database);
  }

  public Backup backup() {
    return new Backup(database);
  }

  /** Runs {@code load} in one transaction, unless it has run on this store under that mark. */
  public void once(String mark, Runnable load) {
    if (!marked(mark)) {
      database.write(
          transaction -> {
            Database.lock(transaction);
            if (!marked(mark)) {
              load.run();
              transaction.execute("INSERT INTO store_marks VALUES (?)", mark);
            }
          });
    }
  }

  /** Throws when the database does not answer. */
  public void ping() {
    marked("lock");
  }

  /**
   * Whether a failure came from a database that is away, busy or full, so that a retry may succeed.
   */
  public static boolean isTemporary(Throwable failure) {
    return isDiskFull(failure)
        || Throwables.getCausalChain(failure).stream()
            .anyMatch(
                cause ->
                    cause instanceof SQLTransientException
                        || cause instanceof SQLRecoverableException
                        || cause instanceof SQLNonTransientConnectionException
                        // Connection lost, transaction rolled back, out of resources, shutting
                        // down.
                        || (cause instanceof SQLException e
                            && (String.valueOf(e.getSQLState()).matches("(08|40|53|57).*")
                                // Hikari's word for a connection that it has found dead.
                                || "Connection is closed".equals(e.getMessage()))));
  }

  /** Whether a failure came from a full disk or quota: this machine's, or the database server's. */
  public static boolean isDiskFull(Throwable failure) {
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      boolean saysSo = DISK_FULL.matcher(String.valueOf(cause.getMessage())).find();
      if (cause instanceof SQLException e) {
        // A batch keeps its reason in the next exception, not in its cause.
        SQLException next = e.getNextException();
        if (saysSo || "53100".equals(e.getSQLState()) || (next != null && isDiskFull(next))) {
          return true;
        }
      } else if (saysSo && cause instanceof IOException) {
        return true;
      }
    }
    return false;
  }

  Database database() {
    return database;
  }

  private boolean marked(String mark) {
    return database.text("SELECT name FROM store_marks WHERE name = ?", mark).isPresent();
  }

  @Override
  public void close() {
    database.close();
  }
}
