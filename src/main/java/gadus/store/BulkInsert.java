package gadus.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** Sends many rows to one table in batches, inside the caller's transaction. */
final class BulkInsert {
  private static final int BATCH_ROWS = 2048;
  private static final long BATCH_BYTES = 8 << 20;

  private final Database database;
  private final PreparedStatement statement;
  private int waitingRows;
  private long waitingBytes;

  private BulkInsert(Database database, PreparedStatement statement) {
    this.database = database;
    this.statement = statement;
  }

  interface Rows<X extends Exception> {
    void addTo(BulkInsert insert) throws SQLException, X;
  }

  /** The table and the comma-separated columns go into the SQL as they are. */
  static <X extends Exception> void into(
      Database database, Handle transaction, String table, String columns, Rows<X> rows) throws X {
    String marks = String.join(", ", Collections.nCopies(columns.split(",", -1).length, "?"));
    String sql = "INSERT INTO " + table + " (" + columns + ") VALUES (" + marks + ")";
    try (PreparedStatement statement = transaction.getConnection().prepareStatement(sql)) {
      rows.addTo(new BulkInsert(database, statement));
      statement.executeBatch();
    } catch (SQLException e) {
      throw new UnableToExecuteStatementException("cannot write to " + table, e, null);
    }
  }

  void add(@Nullable Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      statement.setObject(i + 1, database.toSql(value));
      waitingBytes += value instanceof byte[] bytes ? bytes.length : 0;
      waitingBytes += value instanceof Object[] array ? 8L * array.length : 0;
      waitingBytes += value instanceof String text ? text.length() : 0;
    }
    statement.addBatch();
    if (++waitingRows == BATCH_ROWS || waitingBytes > BATCH_BYTES) {
      statement.executeBatch();
      waitingRows = 0;
      waitingBytes = 0;
    }
  }
}
