package gadus.store;

import static gadus.store.RowTable.cells;

import gadus.json.Json;
import gadus.model.BadInputException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/** Stored closures. The built-in ones cannot be changed, since ready-made scenarios name them. */
public final class ClosureStore {
  private static final String ORDER = " ORDER BY built_in DESC, created_at, n, id";
  private static final String USERS =
      "id IN (SELECT scenario_id FROM scenario_closure_uses WHERE closure_id = ?)";

  @SuppressWarnings("serial")
  private static final class Attributes extends LinkedHashMap<String, Object> {}

  private final Database database;

  ClosureStore(Database database) {
    this.database = database;
  }

  /** Stores all of them or none, in no group. */
  public void add(List<StoredClosure> closures) {
    insert(closures, null);
  }

  /** Stores them as one group, whose name gets a number if it is taken. Returns them in it. */
  public List<StoredClosure> add(List<StoredClosure> closures, String name) {
    return database.inTransaction(
        transaction -> {
          Database.lock(transaction);
          List<String> taken =
              database.texts(
                  "SELECT DISTINCT group_name FROM closures WHERE group_name IS NOT NULL");
          String group = name;
          for (int n = 2; taken.contains(group); n++) {
            group = name + " (" + n + ")";
          }
          insert(closures, group);
          return inGroup(group);
        });
  }

  /** Adds the built-in closures that are new, and brings the others up to date. */
  public void refreshBuiltIn(List<StoredClosure> closures) {
    database.write(
        transaction -> {
          Database.lock(transaction);
          List<StoredClosure> added = new ArrayList<>();
          for (StoredClosure c : closures) {
            if (database.execute(
                    "UPDATE closures SET name = ?, area_km2 = ?, sea_km2 = ?, properties = ?, geom = ? WHERE id = ?",
                    c.name(),
                    c.areaKm2(),
                    c.seaKm2(),
                    Json.text(c.properties()),
                    c.geometry(),
                    c.id())
                == 0) {
              added.add(c);
            }
          }
          add(added);
        });
  }

  private void insert(List<StoredClosure> closures, @Nullable String group) {
    Instant now = Database.now();
    database.insert(
        "closures",
        "id, name, area_km2, sea_km2, built_in, revision, properties, created_at, n, geom, group_name",
        closures,
        (c, n) ->
            cells(
                c.id(),
                c.name(),
                c.areaKm2(),
                c.seaKm2(),
                c.builtIn(),
                c.revision(),
                Json.text(c.properties()),
                now,
                n,
                c.geometry(),
                group));
  }

  private List<StoredClosure> inGroup(String group) {
    return database.list(
        this::closure, "SELECT * FROM closures WHERE group_name = ?" + ORDER, group);
  }

  /** The built-in ones, then the rest from the oldest. */
  public List<StoredClosure> list() {
    return database.list(this::closure, "SELECT * FROM closures" + ORDER);
  }

  /** Those that touch an area, found through the spatial index. */
  public List<StoredClosure> intersecting(Geometry area) {
    return database.list(
        this::closure,
        "SELECT * FROM closures WHERE geom && ? AND ST_Intersects(geom, ?)" + ORDER,
        area,
        area);
  }

  public StoredClosure get(String id) {
    return database
        .find(this::closure, "SELECT * FROM closures WHERE id = ?", id)
        .orElseThrow(() -> Refusals.notFound("closure", id));
  }

  /** Those of the ids that exist. */
  public List<StoredClosure> find(Collection<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    return database.read(
        handle ->
            handle
                .createQuery("SELECT * FROM closures WHERE id IN (<ids>)" + ORDER)
                .bindList("ids", List.copyOf(ids))
                .map(this::closure)
                .list());
  }

  /** Stores an edit of the revision that {@code edited} carries, unless another came first. */
  public StoredClosure update(StoredClosure edited) {
    String id = edited.id();
    return database.inTransaction(
        transaction -> {
          int stored = editable(transaction, id).revision();
          if (stored != edited.revision()) {
            throw Refusals.editConflict("closure", id, edited.revision(), stored);
          }
          transaction.execute(
              "UPDATE closures SET name = ?, area_km2 = ?, sea_km2 = ?, geom = ?, revision = revision + 1 WHERE id = ?",
              edited.name(),
              edited.areaKm2(),
              edited.seaKm2(),
              edited.geometry(),
              id);
          ScenarioStore.outdate(transaction, USERS, id);
          return get(id);
        });
  }

  public void delete(String id) {
    database.write(
        transaction -> {
          editable(transaction, id);
          Refusals.requireUnused("closure", id, ScenarioStore.names(database, USERS, id));
          transaction.execute("DELETE FROM closures WHERE id = ?", id);
        });
  }

  /** Deletes all of a group's closures, or none. */
  public void deleteGroup(String group) {
    database.write(
        transaction -> {
          Database.lock(transaction);
          String users =
              "id IN (SELECT scenario_id FROM scenario_closure_uses JOIN closures c ON c.id = closure_id WHERE c.group_name = ?)";
          Refusals.requireUnused("the group", group, ScenarioStore.names(database, users, group));
          if (database.execute("DELETE FROM closures WHERE group_name = ?", group) == 0) {
            throw Refusals.notFound("group of closures", group);
          }
        });
  }

  private StoredClosure editable(Handle transaction, String id) {
    Database.lock(transaction);
    StoredClosure closure = get(id);
    if (closure.builtIn()) {
      throw new BadInputException(
          Refusals.READ_ONLY, "closure '" + id + "' is built in: store a copy, and change that");
    }
    return closure;
  }

  private StoredClosure closure(ResultSet row, StatementContext context) throws SQLException {
    return new StoredClosure(
        row.getString("id"),
        row.getString("name"),
        row.getDouble("area_km2"),
        row.getDouble("sea_km2"),
        row.getBoolean("built_in"),
        row.getInt("revision"),
        Json.read(row.getString("properties"), Attributes.class),
        (MultiPolygon) database.geometry(row, "geom"),
        row.getString("group_name"));
  }
}
