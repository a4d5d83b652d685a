package gadus.files.areas;

import gadus.files.tables.Column;
import gadus.files.tables.Table;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Areas in a table: a WKT column, a corner a row, or a rectangle a row. */
final class AreaTable {
  private static final Column WKT =
      new Column("wkt", "WKT, geometry, geom, the_geom, wkt_geom, shape");

  /** Those that mark a heading. "Area 1" and "Point" alone are also found in plain lists. */
  static final List<Column> COLUMNS =
      List.of(WKT, ListTable.NAME, PositionColumns.LON, PositionColumns.LAT, Column.RECTANGLE);

  private AreaTable() {}

  /**
   * Empty when the table has none of those columns.
   *
   * @param beside the coordinate system of a .prj file beside the table
   */
  static Optional<FeatureLayer> read(
      Table table, Supplier<Optional<CoordinateSystem>> beside, Tally tally) {
    if (table.header().has(WKT)) {
      return Optional.of(readWkt(table, beside, tally));
    }
    if (!ListTable.reads(table.header())) {
      return Optional.empty();
    }
    var layer =
        new FeatureLayer(
            table.name(),
            table.file().stem(),
            () -> beside.get().or(() -> Optional.of(CoordinateSystem.WGS84)));
    return Optional.of(ListTable.read(table, layer, tally));
  }

  private static FeatureLayer readWkt(
      Table table, Supplier<Optional<CoordinateSystem>> beside, Tally tally) {
    List<String> first = new ArrayList<>();
    var layer =
        new FeatureLayer(
            table.name(),
            table.file().stem(),
            () -> first.stream().findFirst().flatMap(AreaText::projectionOf).or(beside));
    var notRows = new Tally();
    table.read(
        notRows,
        row -> {
          List<String> names = row.header().names();
          Map<String, String> attributes =
              Shapefile.byName(
                  names, IntStream.range(0, names.size()).mapToObj(row::text).toList());
          attributes.remove(row.header().name(WKT));
          if (first.isEmpty()) {
            first.add(row.text(WKT));
          }
          AreaText.requireOneSystem(first.get(0), row.text(WKT), row.where());
          layer.add(row.where(), AreaText.geometry(row.text(WKT), row.where()), attributes);
          return true;
        });
    Unused.rows(tally, table.name(), notRows);
    return layer;
  }
}
