package gadus.store;

import gadus.model.BadInputException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Scenarios as JSON documents, with the closures and datasets that each one keeps in use. */
public final class ScenarioStore {
  private final Database database;

  ScenarioStore(Database database) {
    this.database = database;
  }

  /** A scenario to store, with what it names. */
  public record Content(
      String name, String fit, String document, Set<String> closureIds, Set<String> datasetIds) {}

  /** A line of the list. */
  public record Entry(String id, String name, int revision, Instant createdAt, Instant updatedAt) {}

  /**
   * A stored scenario.
   *
   * @param generation rises with anything that changes its results
   */
  public record Stored(Entry entry, int generation, String document) {}

  public Stored add(Content content) {
    String id = Ids.next("scenario");
    Instant now = Database.now();
    database.write(
        transaction -> {
          transaction.execute(
              "INSERT INTO scenarios (id, name, fit, document, revision, generation, created_at, updated_at)"
                  + " VALUES (?, ?, ?, ?, 1, 1, ?, ?)",
              id,
              content.name(),
              content.fit(),
              content.document(),
              now,
              now);
          recordUses(transaction, id, content);
        });
    return new Stored(new Entry(id, content.name(), 1, now, now), 1, content.document());
  }

  /** Stores an edit of {@code revision}, unless another came first. */
  public Stored update(String id, int revision, Content content) {
    return database.inTransaction(
        transaction -> {
          Database.lock(transaction);
          int changed =
              transaction.execute(
                  "UPDATE scenarios SET name = ?, fit = ?, document = ?, updated_at = ?,"
                      + " revision = revision + 1, generation = generation + 1 WHERE id = ? AND revision = ?",
                  content.name(),
                  content.fit(),
                  content.document(),
                  Database.now(),
                  id,
                  revision);
          if (changed == 0) {
            throw Refusals.editConflict("scenario", id, revision, get(id).entry().revision());
          }
          transaction.execute("DELETE FROM scenario_closure_uses WHERE scenario_id = ?", id);
          transaction.execute("DELETE FROM scenario_dataset_uses WHERE scenario_id = ?", id);
          recordUses(transaction, id, content);
          return get(id);
        });
  }

  public Stored get(String id) {
    return database
        .find(
            (row, context) ->
                new Stored(
                    entry(row, context), row.getInt("generation"), row.getString("document")),
            "SELECT * FROM scenarios WHERE id = ?",
            id)
        .orElseThrow(() -> Refusals.notFound("stored scenario", id));
  }

  /** Enough to tell whether what was worked out from the scenario still holds. */
  public int generation(String id) {
    return database
        .find((row, context) -> row.getInt(1), "SELECT generation FROM scenarios WHERE id = ?", id)
        .orElseThrow(() -> Refusals.notFound("stored scenario", id));
  }

  /** Oldest first. */
  public List<Entry> list() {
    return database.list(
        ScenarioStore::entry,
        "SELECT id, name, revision, created_at, updated_at FROM scenarios ORDER BY created_at, id");
  }

  public void delete(String id) {
    if (database.execute("DELETE FROM scenarios WHERE id = ?", id) == 0) {
      throw Refusals.notFound("stored scenario", id);
    }
  }

  /** The names of the scenarios that meet a condition with one parameter. */
  static List<String> names(Database database, String condition, String parameter) {
    return database.texts(
        "SELECT name FROM scenarios WHERE " + condition + " ORDER BY created_at, id", parameter);
  }

  /** Marks their stored results as out of date. */
  static void outdate(Handle transaction, String condition, String parameter) {
    transaction.execute(
        "UPDATE scenarios SET generation = generation + 1 WHERE " + condition, parameter);
  }

  /** Under the lock that deletions take, so that nothing vanishes between check and commit. */
  private static void recordUses(Handle transaction, String id, Content content) {
    Database.lock(transaction);
    recordUses(transaction, id, "closure", content.closureIds());
    recordUses(transaction, id, "dataset", content.datasetIds());
  }

  private static void recordUses(Handle transaction, String id, String what, Set<String> used) {
    if (used.isEmpty()) {
      return;
    }
    String sql =
        "INSERT INTO scenario_%1$s_uses (scenario_id, %1$s_id) SELECT :id, id FROM %1$ss WHERE id IN (<used>)";
    int found =
        transaction
            .createUpdate(sql.formatted(what))
            .bind("id", id)
            .bindList("used", List.copyOf(used))
            .execute();
    if (found != used.size()) {
      throw new BadInputException(
          "unknown-" + what, "the scenario names a " + what + " that has just been deleted");
    }
  }

  private static Entry entry(ResultSet row, StatementContext context) throws SQLException {
    return new Entry(
        row.getString("id"),
        row.getString("name"),
        row.getInt("revision"),
        Database.instant(row, "created_at"),
        Database.instant(row, "updated_at"));
  }
}
