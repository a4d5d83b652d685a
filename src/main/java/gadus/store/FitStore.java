package gadus.store;

import java.util.List;
import java.util.Optional;

/** Fits of the cod model, each a JSON document under a name. */
public final class FitStore {
  private static final String USERS = "fit = ?";

  private final Database database;

  FitStore(Database database) {
    this.database = database;
  }

  /** Replaces any fit of that name; the scenarios that name it follow. */
  public void save(String name, String json) {
    database.write(
        transaction -> {
          Database.lock(transaction);
          transaction.execute("DELETE FROM fits WHERE name = ?", name);
          transaction.execute(
              "INSERT INTO fits (name, document, created_at) VALUES (?, ?, ?)",
              name,
              json,
              Database.now());
          ScenarioStore.outdate(transaction, USERS, name);
        });
  }

  public Optional<String> find(String name) {
    return database.text("SELECT document FROM fits WHERE name = ?", name);
  }

  /** Oldest first. */
  public List<String> names() {
    return database.texts("SELECT name FROM fits ORDER BY created_at");
  }

  public void delete(String name) {
    database.write(
        transaction -> {
          Database.lock(transaction);
          Refusals.requireUnused("fit", name, ScenarioStore.names(database, USERS, name));
          if (transaction.execute("DELETE FROM fits WHERE name = ?", name) == 0) {
            throw Refusals.notFound("stored fit", name);
          }
        });
  }
}
