package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Region;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Annual temperature by region: a column for each region, or a region and a temperature column. */
public final class TemperatureImporter implements TableImporter {

  private static final Column REGION = new Column("region", "Region, area");
  private static final Column VALUE =
      new Column("temperature", "Temperature, sst, temp, temperature c, celsius");
  private static final Map<Region, Column> REGIONS =
      new EnumMap<>(
          Map.of(
              Region.NORTH_SEA, new Column("north_sea", "North Sea"),
              Region.WEST_OF_SCOTLAND, new Column("west_of_scotland", "West Scotland"),
              Region.IRISH_SEA, new Column("irish_sea", "Irish Sea"),
              Region.CELTIC_SEA, new Column("celtic_sea", "Celtic Sea")));

  private final Tally tally;
  private final Map<Region, TreeMap<Integer, Double>> celsius = new EnumMap<>(Region.class);

  TemperatureImporter(Tally tally) {
    this.tally = tally;
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(Column.YEAR, REGION, VALUE));
    columns.addAll(REGIONS.values());
    return columns;
  }

  @Override
  public Consumer<Row> start(Header header) {
    if (REGIONS.values().stream().noneMatch(header::has)) {
      header.require(REGION, VALUE);
    }
    return this::add;
  }

  private void add(Row row) {
    boolean used = false;
    for (var entry : REGIONS.entrySet()) {
      Column own = entry.getValue();
      if (row.header().has(own)) {
        used |= add(row, entry.getKey(), own);
      } else if (own.foldedHeaders(ImportOptions.NONE).contains(Words.fold(row.text(REGION)))) {
        used |= add(row, entry.getKey(), VALUE);
      }
    }
    if (!used) {
      tally.skip("no temperature for a cod region");
    }
  }

  private boolean add(Row row, Region region, Column column) {
    double value = row.smallNumber(column);
    if (Double.isNaN(value) || value <= -9) {
      return false;
    }
    double degrees = value > 200 ? value - TemperatureSeries.KELVIN_AT_ZERO_C : value;
    row.header().readAs(column, value > 200 ? "kelvin" : "°C");
    if (degrees < 3 || degrees > 25) {
      throw row.badCell(
          row.header().index(column),
          "is not an annual mean sea temperature here, in Celsius or kelvin. Anomalies cannot be used");
    }
    Double earlier = celsius.computeIfAbsent(region, r -> new TreeMap<>()).put(row.year(), degrees);
    if (earlier != null && Math.abs(earlier - degrees) > 1e-9) {
      throw row.problem(
          "duplicate-row",
          region.title() + " has a second temperature for " + row.year() + ". Give annual means");
    }
    return true;
  }

  @Override
  public Optional<Dataset> finish() {
    List<TemperatureSeries.Row> rows = new ArrayList<>();
    celsius.forEach(
        (region, years) ->
            years.forEach(
                (year, value) -> rows.add(new TemperatureSeries.Row(region, year, value))));
    return rows.isEmpty() ? Optional.empty() : Optional.of(new TemperatureSeries(rows));
  }
}
