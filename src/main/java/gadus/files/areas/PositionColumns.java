package gadus.files.areas;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The columns that give a table's positions. An angle may be spread over degrees, minutes, seconds
 * and a side, and the side may stand in its heading.
 */
final class PositionColumns {
  static final Column LAT =
      new Column("lat", headings("Latitude lat Breite bredde breedte", "N north") + ", y");
  static final Column LON =
      new Column(
          "lon",
          headings("Longitude long lon lng Länge længde lengde lengte", "E W east west") + ", x");

  private static final String AXIS = "(lat(itude)?|lon(g|gitude)?)?";
  private static final List<String> SMALLER_UNITS =
      List.of(
          AXIS + "(dec(imal)?)?(m|mins?|minutes?)\\d?", AXIS + "(secs?|seconds?)\\d?|(lat|long?)s");

  private final Header header;
  private final List<Integer> lat;
  private final List<Integer> lon;
  private final Corners.Sides sides;

  PositionColumns(Header header, List<Row> rows, Tally tally) {
    this.header = header;
    lat = parts(LAT, rows, "N|S|NORTH|SOUTH|NORD");
    lon = parts(LON, rows, "[EWOØÖV]|EAST|WEST|ØST|VEST|OST|OUEST");
    List<String> lines = new ArrayList<>(List.of(String.join(" ", header.names())));
    rows.forEach(row -> lines.add(text(row, lat) + " " + text(row, lon)));
    sides =
        new Corners.Sides(
            Hemispheres.inHeading(header.name(LON)),
            Hemispheres.ofLetterO(lines, header.table().name(), tally));
  }

  /** Each name alone, then with each notation or side. Decimal degrees are the most exact. */
  private static String headings(String names, String sides) {
    List<String> endings = new ArrayList<>(List.of(""));
    for (String notation :
        List.of(
            "",
            "dd",
            "dec",
            "decimal",
            "decimal degrees",
            "wgs84",
            "etrs89",
            "ddm",
            "dm",
            "dms",
            "deg",
            "degrees",
            "d")) {
      Stream.concat(Stream.of(""), Stream.of(sides.split(" ", -1)))
          .forEach(side -> endings.add(" " + notation + " " + side));
    }
    return endings.stream()
        .flatMap(ending -> Stream.of(names.split(" ", -1)).map(name -> name + ending))
        .collect(Collectors.joining(", "));
  }

  private List<Integer> parts(Column degrees, List<Row> rows, String side) {
    List<Integer> parts = new ArrayList<>(List.of(header.index(degrees)));
    for (String unit : SMALLER_UNITS) {
      int next = parts.get(parts.size() - 1) + 1;
      if (next < header.names().size() && Header.bareName(header.names().get(next)).matches(unit)) {
        parts.add(next);
      }
    }
    IntStream.range(0, header.names().size())
        .filter(i -> rows.stream().allMatch(row -> row.text(i).matches("(?iu)(" + side + ")?")))
        .filter(i -> rows.stream().anyMatch(row -> !row.text(i).isEmpty()))
        .filter(i -> Math.abs(i - parts.get(0)) <= parts.size() || isSideHeading(i))
        .findFirst()
        .ifPresent(parts::add);
    return parts;
  }

  private boolean isSideHeading(int index) {
    return Words.fold(header.names().get(index))
        .matches(AXIS + "(ns|ew|we|hem\\w*|side|dir\\w*|northsouth|eastwest)\\d?");
  }

  List<Integer> indexes() {
    return Stream.concat(lat.stream(), lon.stream()).toList();
  }

  boolean isGiven(Row row) {
    return !row.text(LAT).isEmpty() && !row.text(LON).isEmpty();
  }

  Coordinate position(Row row) {
    return new Coordinate(
        angle(row, lon, sides), angle(row, lat, new Corners.Sides(0, sides.letterO())));
  }

  private static double angle(Row row, List<Integer> parts, Corners.Sides sides) {
    // A sign beside a W says the same thing twice, and so does a second letter.
    String text =
        text(row, parts)
            .replaceFirst("(?i)^-(.* [WS])$", "$1")
            .replaceFirst("(?i)(\\p{L}) \\1$", "$1");
    double first = Numbers.plain(row.text(parts.get(0)).replace(',', '.'));
    boolean decimal = parts.size() == 2 && !Double.isNaN(first) && text.matches(".* \\p{L}+");
    double degrees =
        decimal
            ? Math.abs(first) * Corners.angle("1 " + row.text(parts.get(1)), sides)
            : Corners.angle(text, sides);
    if (decimal && first < 0 && degrees > 0) {
      throw row.badCell(parts.get(0), "is negative, though its side is east or north");
    }
    if (Double.isNaN(degrees)) {
      throw row.badCell(parts.get(0), "is not an angle such as 54.5 or 54°30'N");
    }
    return degrees;
  }

  private static String text(Row row, List<Integer> parts) {
    return parts.stream().map(row::text).collect(Collectors.joining(" ")).strip();
  }
}
