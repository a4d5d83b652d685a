package gadus.files.areas;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.tables.Table;
import gadus.files.upload.Tally;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Areas in a table: a WKT column, a corner a row, or a rectangle a row. */
final class AreaTable {
  private static final Column WKT =
      new Column("wkt", "WKT, geometry, geom, the_geom, wkt_geom, shape");
  private static final Column NAME =
      new Column("name", "Name, area name, closure, zone, site, area");
  private static final Column LON = new Column("lon", "Longitude, long, lng, x");
  private static final Column LAT = new Column("lat", "Latitude, y");
  static final List<Column> COLUMNS = List.of(WKT, NAME, LON, LAT, Column.RECTANGLE);

  private AreaTable() {}

  /** Empty when the table has none of those columns. */
  static Optional<FeatureLayer> read(Table table, Tally tally) {
    Header header = table.header();
    if (header.has(WKT)) {
      return Optional.of(readWkt(table));
    }
    boolean rectangles = header.has(Column.RECTANGLE);
    if (!rectangles && !(header.has(LON) && header.has(LAT))) {
      return Optional.empty();
    }
    var outlines = new Outlines(tally);
    String[] name = {""};
    table.read(
        new Tally(),
        row -> {
          // A name is often written once, beside an area's first row.
          name[0] = row.text(NAME).isEmpty() ? name[0] : row.text(NAME);
          if (rectangles) {
            outlines.addRectangle(name[0], row.text(Column.RECTANGLE), row.where());
          } else {
            var corner = new Coordinate(angle(row, LON), angle(row, LAT));
            outlines.addCorner(name[0], corner, row.where());
          }
          return true;
        });
    return Optional.of(outlines.toLayer(table.name(), table.file().stem(), table.options()));
  }

  /** A header such as "Longitude (W)" gives the side of a bare number. */
  private static double angle(Row row, Column column) {
    double degrees = Corners.angle(row.text(column));
    if (Double.isNaN(degrees)) {
      throw row.badCell(row.header().index(column), "is not an angle such as 54.5 or 54°30'N");
    }
    boolean west = row.header().name(column).matches("(?i).*[(\\[]°? ?W(est)?[)\\]]");
    return west && !Words.fold(row.text(column)).contains("e") ? -Math.abs(degrees) : degrees;
  }

  private static FeatureLayer readWkt(Table table) {
    List<String> first = new ArrayList<>();
    var layer =
        new FeatureLayer(
            table.name(),
            table.file().stem(),
            () -> first.stream().findFirst().flatMap(AreaText::projectionOf));
    table.read(
        new Tally(),
        row -> {
          List<String> names = row.header().names();
          Map<String, String> attributes =
              Shapefile.byName(
                  names, IntStream.range(0, names.size()).mapToObj(row::text).toList());
          attributes.remove(row.header().name(WKT));
          if (first.isEmpty()) {
            first.add(row.text(WKT));
          }
          layer.add(row.where(), AreaText.geometry(row.text(WKT), row.where()), attributes);
          return true;
        });
    return layer;
  }
}
