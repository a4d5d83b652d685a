package gadus.store;

import com.google.common.collect.ObjectArrays;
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

  @SuppressWarnings("NullAway") // A null cell is SQL's NULL.
  static Object[] cells(@Nullable Object... values) {
    return values;
  }

  void write(Database database, String datasetId, Iterable<T> values) {
    database.insert(
        name,
        "dataset_id, n, " + columns,
        values,
        (value, n) -> ObjectArrays.concat(cells(datasetId, n), cells.apply(value), Object.class));
  }

  /** Ordered by the whole key, or H2 would sort what its index already has in order. */
  List<T> read(Handle transaction, String datasetId) {
    String sql =
        "SELECT " + columns + " FROM " + name + " WHERE dataset_id = ? ORDER BY dataset_id, n";
    return transaction
        .select(sql, datasetId)
        .setFetchSize(4096)
        .map((row, context) -> reader.read(row))
        .list();
  }
}
