package gadus.store;

import static gadus.store.RowTable.cells;

import gadus.builtin.Fingerprints;
import gadus.builtin.Version;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Layer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Each stored scenario's latest results, for SQL and QGIS, and its summaries before upgrades. */
public final class ResultStore {
  private static final List<String> SSB =
      List.of("ssb_t", "ssb_baseline_t", "cod_f", "cod_f_baseline");
  private static final List<String> MORTALITY =
      List.of("f", "f_baseline", "removed_pct", "removed_baseline_pct");
  private static final List<String> EFFORT =
      List.of(
          "closed_fraction",
          "hours_beam",
          "hours_otter",
          "hours_beam_baseline",
          "hours_otter_baseline");

  /** The summary of one scenario that is still in results, and that this Gadus did not give. */
  private static final String SUPERSEDED =
      "SELECT scenario_id, generation, gadus_version, computed_at, summary FROM results"
          + " WHERE scenario_id = ? AND summary IS NOT NULL AND (gadus_version <> ? OR built_in_data_hash IS DISTINCT FROM ?)";

  private final Database database;

  ResultStore(Database database) {
    this.database = database;
  }

  /** What is kept of a run. The closures are names with their areas. */
  public record Results(
      String summary,
      List<Map.Entry<String, Geometry>> closures,
      Map<Integer, Layer> ssbByYear,
      Map<String, Layer> mortalityBySpecies,
      Layer effort) {}

  /**
   * A summary from before an upgrade.
   *
   * @param edited whether the scenario, its closures or its fit have changed since
   */
  public record Earlier(String version, Instant computedAt, boolean edited, String summary) {}

  /** Newest first, whether or not the scenario has been run again yet. */
  public List<Earlier> earlier(String id) {
    return database.list(
        (row, context) ->
            new Earlier(
                row.getString("gadus_version"),
                Database.instant(row, "computed_at"),
                row.getBoolean("edited"),
                row.getString("summary")),
        "SELECT e.*, e.generation <> s.generation AS edited FROM scenarios s JOIN ("
            + SUPERSEDED
            + " UNION SELECT * FROM earlier_results WHERE scenario_id = ?) e ON e.scenario_id = s.id ORDER BY e.computed_at DESC",
        id,
        Version.NUMBER,
        Fingerprints.builtInData(),
        id);
  }

  /** The newest scenario whose results are missing, out of date or from before an upgrade. */
  public Optional<String> nextPending() {
    return database.text(
        "SELECT s.id FROM scenarios s LEFT JOIN results r ON r.scenario_id = s.id"
            + " AND r.generation = s.generation AND r.gadus_version = ? AND r.built_in_data_hash = ?"
            + " WHERE r.scenario_id IS NULL ORDER BY s.updated_at DESC LIMIT 1",
        Version.NUMBER,
        Fingerprints.builtInData());
  }

  /** Empty while the scenario's results are pending, or when it could not be run. */
  public Optional<String> summary(String scenarioId) {
    return database.text(
        "SELECT summary FROM current_results WHERE scenario_id = ? AND error IS NULL", scenarioId);
  }

  /** Does nothing when the scenario has been changed or deleted since that generation. */
  public void save(String id, int generation, Results results) {
    database.write(
        transaction -> {
          if (!replace(id, generation, results.summary(), null)) {
            return;
          }
          database.insert(
              "result_closures",
              "scenario_id, n, name, geom",
              results.closures(),
              (closure, n) -> cells(id, n, closure.getKey(), multi(closure.getValue())));
          write(id, "result_ssb", "year", SSB, results.ssbByYear());
          write(id, "result_mortality", "species", MORTALITY, results.mortalityBySpecies());
          write(id, "result_effort", null, EFFORT, Map.of("", results.effort()));
        });
  }

  /** Records why a scenario cannot be run, so that it is not tried for ever. */
  public void saveFailure(String scenarioId, int generation, String error) {
    database.write(transaction -> replace(scenarioId, generation, null, error));
  }

  private boolean replace(
      String id, int generation, @Nullable String summary, @Nullable String error) {
    boolean current =
        database
            .text(
                "SELECT id FROM scenarios WHERE id = ? AND generation = ? FOR UPDATE",
                id,
                generation)
            .isPresent();
    if (current) {
      database.execute(
          "INSERT INTO earlier_results " + SUPERSEDED,
          id,
          Version.NUMBER,
          Fingerprints.builtInData());
      database.execute("DELETE FROM results WHERE scenario_id = ?", id);
      database.execute(
          "INSERT INTO results (scenario_id, generation, gadus_version, built_in_data_hash, computed_at, summary, error) VALUES (?, ?, ?, ?, ?, ?, ?)",
          id,
          generation,
          Version.NUMBER,
          Fingerprints.builtInData(),
          Database.now(),
          summary,
          error);
    }
    return current;
  }

  private void write(
      String id,
      String table,
      @Nullable String keyColumn,
      List<String> fields,
      Map<?, Layer> layers) {
    String columns =
        "scenario_id, notes, "
            + String.join(", ", fields)
            + (keyColumn == null ? "" : ", " + keyColumn);
    database.insert(
        table,
        columns,
        layers.entrySet(),
        (entry, n) -> {
          Layer layer = entry.getValue();
          List<Object> row = new ArrayList<>(List.of(id, String.join(" ", layer.notes())));
          fields.forEach(field -> row.add(values(layer, field)));
          if (keyColumn != null) {
            row.add(entry.getKey());
          }
          return row.toArray();
        });
  }

  private static Geometry multi(Geometry area) {
    return Earth.GEOMETRY.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(area)));
  }

  /** Null where there is no data, and for the rectangles that the layer leaves out. */
  private static Double[] values(Layer layer, String field) {
    Layer.Column column = layer.column(field);
    Double[] values = new Double[IcesRectangle.COUNT];
    for (IcesRectangle rectangle : layer.rectangles()) {
      if (Double.isFinite(column.at(rectangle))) {
        values[rectangle.index()] = column.at(rectangle);
      }
    }
    return values;
  }
}
