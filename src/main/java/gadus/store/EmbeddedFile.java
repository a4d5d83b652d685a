package gadus.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.function.Function;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;

/** The embedded store's H2 file: how it is opened, and how its dead space is won back. */
final class EmbeddedFile {
  /**
   * WRITE_DELAY=0 puts a commit in the file before it returns. AUTO_SERVER lets a second process
   * reach the store through the first, with a key that only the folder's readers know.
   */
  private static final String SETTINGS =
      ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;NON_KEYWORDS=YEAR,MONTH,VALUE;WRITE_DELAY=0"
          + ";AUTO_SERVER=TRUE;LOCK_TIMEOUT=120000;TRACE_LEVEL_FILE=0";

  private static final Set<Integer> CLOSED =
      Set.of(
          ErrorCode.DATABASE_IS_CLOSED,
          ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
          ErrorCode.OUT_OF_MEMORY,
          ErrorCode.IO_EXCEPTION_1,
          ErrorCode.CONNECTION_BROKEN_1);

  private static final long TOLERATED_WASTE_BYTES = 4 << 20;
  private static final long MOST_MOVED_BYTES = 32 << 20;
  private static final int LONGEST_COMPACTION_MILLIS = 500;

  static {
    // Without this H2 would serve those other processes on every interface.
    System.setProperty("h2.bindAddress", "127.0.0.1");
  }

  private long versionSeen = -1;
  private long versionCompacted = -1;

  static boolean exists(Path folder) {
    return Files.exists(folder.resolve("gadus.mv.db"));
  }

  static boolean isClosedBy(SQLException failure) {
    return CLOSED.contains(failure.getErrorCode())
        || (failure.getCause() instanceof MVStoreException e
            && e.getErrorCode() < DataUtils.ERROR_TRANSACTION_CORRUPT);
  }

  /** One process opens at a time, because Flyway has no lock that works on a new H2 store. */
  static synchronized Database open(Path folder, Function<DataSource, Database> migrate)
      throws IOException {
    Path lock = Files.createDirectories(folder).resolve("open.lock");
    try (var turn = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      turn.lock();
      JdbcDataSource source = new JdbcDataSource();
      source.setURL("jdbc:h2:file:" + folder.resolve("gadus") + SETTINGS);
      source.setUser("gadus");
      return migrate.apply(source);
    }
  }

  /**
   * H2 never writes in place, and WRITE_DELAY=0 stops the thread that would gather the live pages
   * of old chunks. This does that thread's work, in the process that holds the file, once a third
   * of the file is dead. H2 flushes to disk before it overwrites a chunk here, so that is safe.
   *
   * @param onlyIfIdle whether to wait for a call with no write since the last
   */
  synchronized void reclaim(Connection connection, boolean onlyIfIdle) throws SQLException {
    if (!(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
      return;
    }
    MVStore store = session.getDatabase().getStore().getMvStore();
    long version = store.getCurrentVersion();
    boolean idle = version == versionSeen;
    versionSeen = version;
    if (version == versionCompacted || (onlyIfIdle && !idle)) {
      return;
    }
    versionCompacted = version;
    long bytes = store.getFileStore().size();
    long live = bytes * store.getFillRate() / 100 * store.getFileStore().getChunksFillRate() / 100;
    if (bytes - live > Math.max(TOLERATED_WASTE_BYTES, bytes / 3)) {
      int retentionMillis = store.getRetentionTime();
      store.sync();
      try {
        store.compactFile(LONGEST_COMPACTION_MILLIS);
        // That stops as soon as the chunks are full, and leaves the gaps between them.
        store.sync();
        ((RandomAccessStore) store.getFileStore()).compactMoveChunks(100, MOST_MOVED_BYTES, store);
      } finally {
        store.setRetentionTime(retentionMillis);
      }
      // A pass that won nothing is not repeated until something else is written.
      if (store.getFileStore().size() >= bytes) {
        versionCompacted = store.getCurrentVersion();
      }
    }
  }
}
