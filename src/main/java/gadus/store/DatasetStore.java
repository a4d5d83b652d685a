package gadus.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import gadus.json.Json;
import gadus.model.data.Dataset;
import gadus.model.data.ImportReport;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.mapper.MapMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Imported datasets, which never change, and which of them are chosen. */
public final class DatasetStore {
  private static final Set<String> NOT_PREVIEWED = Set.of("dataset_id", "n", "cells", "geom");

  /** Datasets of version 0.1.0 have nothing in these, and are previewed without them. */
  private static final List<String> LATER_COLUMNS =
      List.of(
          "fleet_id",
          "year",
          "quarter",
          "value_eur",
          "unmeasured",
          "unrecorded_aphia_ids",
          "component",
          "assessment_year");

  private final Database database;

  DatasetStore(Database database) {
    this.database = database;
  }

  /**
   * A dataset to store.
   *
   * @param replacesBuiltIn whether it is whole enough to serve in place of the built-in data
   */
  public record Arrival(
      String kind,
      String servesAs,
      String name,
      List<Integer> years,
      boolean replacesBuiltIn,
      Dataset dataset) {}

  /** Makes the report, once it is known whether the dataset became the chosen one. */
  public interface Reporter {
    ImportReport report(String id, boolean chosen);
  }

  /** The first stored rows of a dataset. */
  public record Preview(List<String> columns, List<List<@Nullable Object>> rows) {}

  /**
   * Stores all of it or nothing. The first of its sort that can replace built-in data is chosen.
   */
  public DatasetInfo add(Arrival arrival, Reporter reporter) {
    String id = Ids.next(arrival.kind());
    return database.inTransaction(
        transaction -> {
          var content = DatasetRows.write(database, id, arrival.dataset());
          Database.lock(transaction);
          boolean chosen =
              arrival.replacesBuiltIn()
                  && database
                      .texts(
                          "SELECT id FROM datasets WHERE serves_as = ? AND (chosen OR replaces_built_in)",
                          arrival.servesAs())
                      .isEmpty();
          transaction.execute(
              "INSERT INTO datasets (id, kind, serves_as, name, created_at, replaces_built_in, chosen, years, report, content)"
                  + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
              id,
              arrival.kind(),
              arrival.servesAs(),
              arrival.name(),
              Database.now(),
              arrival.replacesBuiltIn(),
              chosen,
              arrival.years().toArray(Integer[]::new),
              Json.text(reporter.report(id, chosen)),
              Json.text(content));
          return get(id);
        });
  }

  /** Oldest first. */
  public List<DatasetInfo> list() {
    return database.list(DatasetStore::info, "SELECT * FROM datasets ORDER BY created_at, id");
  }

  public Optional<DatasetInfo> find(String id) {
    return database.find(DatasetStore::info, "SELECT * FROM datasets WHERE id = ?", id);
  }

  public DatasetInfo get(String id) {
    return find(id).orElseThrow(() -> Refusals.notFound("dataset", id));
  }

  /** The chosen ids, oldest first, by what they serve as. */
  public Map<String, List<String>> chosen() {
    return database
        .list(
            (row, context) -> Map.entry(row.getString(1), row.getString(2)),
            "SELECT serves_as, id FROM datasets WHERE chosen ORDER BY created_at, id")
        .stream()
        .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
  }

  public Dataset load(String id) {
    return database.inTransaction(
        transaction -> {
          Dataset dataset = DatasetRows.read(transaction, id, content(id));
          // Had it been deleted meanwhile, some of its tables would have come back empty.
          get(id);
          return dataset;
        });
  }

  public Preview preview(String id, int rows) {
    String table = DatasetRows.TABLES.get(DatasetRows.TABLES.indexOf(content(id).table()));
    String sql = "SELECT * FROM " + table + " WHERE dataset_id = ? AND n < ? ORDER BY n";
    List<Map<String, Object>> found = database.list(new MapMapper(), sql, id, rows);
    found.forEach(row -> row.keySet().removeAll(NOT_PREVIEWED));
    for (String column : LATER_COLUMNS) {
      if (found.stream().allMatch(row -> row.get(column) == null)) {
        found.forEach(row -> row.remove(column));
      }
    }
    return new Preview(
        found.isEmpty() ? List.of() : List.copyOf(found.get(0).keySet()),
        found.stream().<List<@Nullable Object>>map(row -> new ArrayList<>(row.values())).toList());
  }

  /** Chooses a dataset in place of the others of its sort, or beside them. */
  public DatasetInfo choose(String id, boolean besideOthers) {
    return database.inTransaction(
        transaction -> {
          Database.lock(transaction);
          transaction.execute(
              "UPDATE datasets SET chosen = (id = ? OR (chosen AND ?)) WHERE serves_as = ?",
              id,
              besideOthers,
              get(id).servesAs());
          return get(id);
        });
  }

  public DatasetInfo unchoose(String id) {
    database.execute("UPDATE datasets SET chosen = FALSE WHERE id = ?", id);
    return get(id);
  }

  public void delete(String id) {
    database.write(
        transaction -> {
          // The rows go first, so that the lock is held only for a moment.
          requireUnused(id);
          DatasetRows.TABLES.forEach(
              table -> transaction.execute("DELETE FROM " + table + " WHERE dataset_id = ?", id));
          Database.lock(transaction);
          requireUnused(id);
          if (transaction.execute("DELETE FROM datasets WHERE id = ?", id) == 0) {
            throw Refusals.notFound("dataset", id);
          }
        });
    database.reclaimSpace(false);
  }

  private void requireUnused(String id) {
    String users = "id IN (SELECT scenario_id FROM scenario_dataset_uses WHERE dataset_id = ?)";
    Refusals.requireUnused("dataset", id, ScenarioStore.names(database, users, id));
  }

  private DatasetRows.Content content(String id) {
    return database
        .text("SELECT content FROM datasets WHERE id = ?", id)
        .map(text -> Json.read(text, DatasetRows.Content.class))
        .orElseThrow(() -> Refusals.notFound("dataset", id));
  }

  private static DatasetInfo info(ResultSet row, StatementContext context) throws SQLException {
    return new DatasetInfo(
        row.getString("id"),
        row.getString("kind"),
        row.getString("serves_as"),
        row.getString("name"),
        Database.instant(row, "created_at"),
        row.getBoolean("chosen"),
        Arrays.stream(Database.array(row, "years")).map(Integer.class::cast).toList(),
        Json.read(row.getString("report"), ImportReport.class));
  }
}
