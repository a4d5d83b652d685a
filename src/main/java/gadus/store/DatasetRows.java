package gadus.store;

import static gadus.store.Database.real;
import static gadus.store.RowTable.cells;

import gadus.json.Json;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.FleetIds;
import gadus.model.data.Gear;
import gadus.model.data.Landings;
import gadus.model.data.OceanGrid;
import gadus.model.data.Raster;
import gadus.model.data.Seabed;
import gadus.model.data.Survey;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Writes each kind of dataset to its tables, and reads back an equal value. */
final class DatasetRows {
  static final List<String> TABLES =
      List.of(
          "effort_rows",
          "effort_squares",
          "survey_hauls",
          "survey_catches",
          "survey_ages",
          "survey_taxa",
          "landings_rows",
          "assessment_years",
          "assessment_ages",
          "assessment_reference_points",
          "assessment_inputs",
          "assessment_area_landings",
          "seabed_squares",
          "seabed_habitats",
          "temperature_years",
          "ocean_slices");

  private static final Map<String, IcesRectangle> RECTANGLES =
      IcesRectangle.all().stream().collect(Collectors.toMap(IcesRectangle::code, r -> r));

  private static final RowTable<EffortPattern.Square> SQUARES =
      new RowTable<>(
          "effort_squares",
          "lon, lat, gear, fleet_id, year, intensity",
          s ->
              cells(
                  s.lon(),
                  s.lat(),
                  FleetIds.listedAs(s.fleet()),
                  s.fleet(),
                  s.year(),
                  s.intensity()),
          row ->
              new EffortPattern.Square(
                  real(row, "lon"),
                  real(row, "lat"),
                  fleet(row, "gear", false),
                  row.getInt("year"),
                  real(row, "intensity")));

  private static final RowTable<Landings.Row> LANDINGS =
      new RowTable<>(
          "landings_rows",
          "year, quarter, rectangle, fleet_id, country, fao_code, landings_t, value_eur",
          l ->
              cells(
                  l.year(),
                  l.quarter(),
                  l.rectangle().code(),
                  l.fleet(),
                  l.country(),
                  l.faoCode(),
                  l.tonnes(),
                  l.valueEur()),
          row ->
              new Landings.Row(
                  row.getInt("year"),
                  row.getInt("quarter"),
                  rectangle(row),
                  label(row, "fleet_id"),
                  label(row, "country"),
                  label(row, "fao_code"),
                  real(row, "landings_t"),
                  real(row, "value_eur")));

  private static final RowTable<TemperatureSeries.Row> TEMPERATURES =
      new RowTable<>(
          "temperature_years",
          "region, year, temperature_c",
          t -> cells(key(t.region()), t.year(), t.celsius()),
          row ->
              new TemperatureSeries.Row(
                  named(Region.class, row, "region"),
                  row.getInt("year"),
                  real(row, "temperature_c")));

  private static final RowTable<OceanGrid.Slice> SLICES =
      new RowTable<>(
          "ocean_slices",
          "variable, first_day, last_day, depth_m, nodes, cells, geom",
          DatasetRows::sliceCells,
          DatasetRows::slice);

  private DatasetRows() {}

  /** What {@link #read} needs: the main table, and for effort what holds for every row. */
  record Content(String table, @Nullable String unit, boolean meshKnown, @Nullable Boolean byGear) {
    static Content in(String table) {
      return new Content(table, null, false, null);
    }
  }

  static Content write(Database database, String id, Dataset dataset) {

    if (dataset instanceof Effort effort) {
      effortTable(effort.unit(), effort.meshKnown()).write(database, id, effort.rows());
      return new Content("effort_rows", effort.unit(), effort.meshKnown(), null);
    } else if (dataset instanceof EffortPattern pattern) {
      SQUARES.write(database, id, pattern.squares());
      return new Content(SQUARES.name(), pattern.unit(), false, pattern.byGear());
    } else if (dataset instanceof Survey survey) {
      SurveyRows.write(database, id, survey);
      return Content.in(survey.allHauls().findAny().isEmpty() ? "survey_ages" : "survey_hauls");
    } else if (dataset instanceof Landings landings) {
      LANDINGS.write(database, id, landings.rows());
      return Content.in(LANDINGS.name());
    } else if (dataset instanceof Assessment assessment) {
      return Content.in(AssessmentRows.write(database, id, assessment));
    } else if (dataset instanceof Seabed seabed) {
      return Content.in(SeabedRows.write(database, id, seabed));
    } else if (dataset instanceof TemperatureSeries series) {
      TEMPERATURES.write(database, id, series.rows());
      return Content.in(TEMPERATURES.name());
    }
    SLICES.write(database, id, ((OceanGrid) dataset).slices());
    return Content.in(SLICES.name());
  }

  static Dataset read(Handle transaction, String id, Content content) {
    String unit = Objects.requireNonNullElse(content.unit(), "");
    return switch (content.table()) {
      case "effort_rows" ->
          new Effort(
              effortTable(unit, content.meshKnown()).read(transaction, id),
              unit,
              content.meshKnown());
      case "effort_squares" ->
          new EffortPattern(
              SQUARES.read(transaction, id), unit, !Boolean.FALSE.equals(content.byGear()));
      case "survey_hauls", "survey_ages" -> SurveyRows.read(transaction, id);
      case "landings_rows" -> new Landings(LANDINGS.read(transaction, id));
      case "assessment_years",
          "assessment_ages",
          "assessment_reference_points",
          "assessment_inputs",
          "assessment_area_landings" ->
          AssessmentRows.read(transaction, id);
      case "seabed_squares", "seabed_habitats" -> SeabedRows.read(transaction, id);
      case "temperature_years" -> new TemperatureSeries(TEMPERATURES.read(transaction, id));
      case "ocean_slices" -> new OceanGrid(SLICES.read(transaction, id));
      default ->
          throw new IllegalStateException("dataset " + id + " has unknown content " + content);
    };
  }

  private static RowTable<Effort.Row> effortTable(String unit, boolean meshKnown) {
    return new RowTable<>(
        "effort_rows",
        "year, quarter, rectangle, fleet, fleet_id, country, amount, unit",
        e ->
            cells(
                e.year(),
                e.quarter(),
                e.rectangle().code(),
                FleetIds.listedAs(e.fleet()),
                e.fleet(),
                e.country(),
                e.amount(),
                unit),
        row ->
            new Effort.Row(
                row.getInt("year"),
                row.getInt("quarter"),
                rectangle(row),
                fleet(row, "fleet", meshKnown),
                label(row, "country"),
                real(row, "amount")));
  }

  /**
   * Version 0.1.0 stored only the group, in which beam was without shrimpers if meshes were known.
   */
  private static String fleet(ResultSet row, String groupColumn, boolean meshKnown)
      throws SQLException {
    if (row.getString("fleet_id") != null) {
      return label(row, "fleet_id");
    }
    String group = label(row, groupColumn);
    if (group.equals(FleetIds.SHRIMP_BEAM)) {
      return FleetIds.BEAM_SHRIMP;
    }
    return meshKnown && group.equals(Gear.BEAM.key()) ? FleetIds.BEAM_FLATFISH : group;
  }

  private static Object[] sliceCells(OceanGrid.Slice slice) {
    Raster.Nodes nodes = slice.raster().nodes();
    ByteBuffer bytes = ByteBuffer.allocate(nodes.count() * Float.BYTES);
    bytes.asFloatBuffer().put(slice.raster().values());
    Envelope extent =
        new Envelope(
            nodes.west(),
            nodes.lon(nodes.columns() - 1),
            nodes.south(),
            nodes.lat(nodes.rows() - 1));
    extent.expandBy(nodes.lonStep() / 2, nodes.latStep() / 2);
    return cells(
        key(slice.variable()),
        slice.first().toString(),
        slice.last().toString(),
        slice.depthM(),
        Json.text(nodes),
        bytes.array(),
        Earth.GEOMETRY.toGeometry(extent));
  }

  private static OceanGrid.Slice slice(ResultSet row) throws SQLException {
    Raster.Nodes nodes = Json.read(row.getString("nodes"), Raster.Nodes.class);
    float[] values = new float[nodes.count()];
    ByteBuffer.wrap(row.getBytes("cells")).asFloatBuffer().get(values);
    return new OceanGrid.Slice(
        named(OceanGrid.Variable.class, row, "variable"),
        LocalDate.parse(row.getString("first_day")),
        LocalDate.parse(row.getString("last_day")),
        real(row, "depth_m"),
        new Raster(nodes, values));
  }

  static IcesRectangle rectangle(ResultSet row) throws SQLException {
    return Objects.requireNonNull(RECTANGLES.get(row.getString("rectangle")));
  }

  /** Text that repeats down a column, kept once in memory. NULL is read as empty. */
  static String label(ResultSet row, String column) throws SQLException {
    return Objects.requireNonNullElse(row.getString(column), "").intern();
  }

  static String key(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static <E extends Enum<E>> E named(Class<E> type, ResultSet row, String column)
      throws SQLException {
    return Enum.valueOf(type, row.getString(column).toUpperCase(Locale.ROOT));
  }
}
