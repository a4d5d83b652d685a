package gadus.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A table that holds one list of a dataset: how a value becomes a row, and comes back. */
record RowTable<T>(String name, String columns, Function<T, Object[]> cells, Reader<T> reader) {
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  static Object[] cells(Object... values) {
    return values;
  }

  void write(Database database, Handle transaction, String datasetId, Iterable<T> values) {
    BulkInsert.<RuntimeException>into(
        database,
        transaction,
        name,
        "dataset_id, n, " + columns,
        insert -> {
          int n = 0;
          for (T value : values) {
            Object[] own = cells.apply(value);
            @Nullable Object[] row = new Object[own.length + 2];
            row[0] = datasetId;
            row[1] = n++;
            System.arraycopy(own, 0, row, 2, own.length);
            insert.add(row);
          }
        });
  }

  List<T> read(Handle transaction, String datasetId) {
    return transaction
        .select(select(), datasetId)
        .setFetchSize(4096)
        .map((row, context) -> reader.read(row))
        .list();
  }

  /** Ordered by the whole key, or H2 would sort what its index already has in order. */
  String select() {
    return "SELECT " + columns + " FROM " + name + " WHERE dataset_id = ? ORDER BY dataset_id, n";
  }
}
