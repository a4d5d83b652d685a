package gadus.files.areas;

import gadus.files.areas.ListedRings.Corner;
import gadus.files.areas.Outlines.Outline;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.tables.Table;
import gadus.files.upload.Tally;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.grid.IcesRectangle;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A table with a corner or a rectangle in each row. Any other column that has one value for each
 * area becomes an attribute. One that changes in long runs may part two areas, and the rest are
 * reported as unused.
 */
final class ListTable {
  static final Column NAME =
      new Column("name", "Name, area name, site name, closure, zone, site, area, navn, naam, nom");
  static final Column AREA =
      new Column(
          "area",
          "Polygon, poly no, polygon no, polygon number, polygon id, poly id, poly, PID, area no, area id,"
              + " area number, site no, site id, site code, zone no, zone id, box no, box, shape id, feature id");
  static final Column ORDER =
      new Column(
          "order",
          "Order, coord order, point, point no, point number, point id, vertex, vertex no, vertex index,"
              + " corner, corner no, waypoint, seq, sequence, POS, punkt, no, nr");

  private final Header header;
  private final Tally tally;
  private final List<Row> rows = new ArrayList<>();
  private final Set<Integer> used = new HashSet<>();
  private final Map<List<String>, List<Row>> areas = new LinkedHashMap<>();
  private final Map<Row, String> gaps = new HashMap<>();

  private ListTable(Table table, Tally tally) {
    this.tally = tally;
    header = table.header();
    var notRows = new Tally();
    long[] skipped = {0};
    table.read(
        notRows,
        row -> {
          Limits.check(rows.size(), Limits.VERTICES_PER_AREA, table.name(), "rows", "Split it");
          long skippedNow = notRows.rowsRead() - rows.size() - 1;
          if (skippedNow > skipped[0]) {
            gaps.put(row, "a note");
          } else if (!rows.isEmpty() && line(row) > line(rows.get(rows.size() - 1)) + 1) {
            gaps.put(row, "an empty row");
          }
          skipped[0] = skippedNow;
          return rows.add(row);
        });
    Unused.rows(tally, table.name(), notRows);
  }

  private static long line(Row row) {
    return Long.parseLong(row.where().replaceFirst("(?s).* ", ""));
  }

  static boolean reads(Header header) {
    return header.has(Column.RECTANGLE) || hasPositions(header);
  }

  private static boolean hasPositions(Header header) {
    return header.has(PositionColumns.LAT) && header.has(PositionColumns.LON);
  }

  static FeatureLayer read(Table table, FeatureLayer layer, Tally tally) {
    var list = new ListTable(table, tally);
    list.group();
    PositionColumns positions = list.corners();
    if (positions == null) {
      list.used.add(list.header.index(Column.RECTANGLE));
    } else {
      list.used.addAll(positions.indexes());
      list.used.add(list.header.index(ORDER));
    }
    List<Integer> attributes = list.sortOtherColumns(positions != null);
    var outlines = new Outlines(table.options(), tally);
    list.areas.forEach((key, rows) -> list.add(key, rows, positions, attributes, outlines));
    return outlines.addTo(layer, list.header.has(AREA) && list.areas.size() > 1);
  }

  /** A name or number is often written once, beside an area's first row. */
  private void group() {
    List<Integer> keys = new ArrayList<>(List.of(header.index(NAME), header.index(AREA)));
    // A column with a new value at every corner labels the corners, whatever its heading.
    keys.replaceAll(column -> labelsCorners(column) ? -1 : column);
    Set<String> filtered = new HashSet<>();
    header.table().options().pairs("filter").forEach(f -> filtered.add(Words.fold(f.getKey())));
    int carried = keys.size();
    IntStream.range(0, header.names().size())
        .filter(i -> filtered.contains(Words.fold(header.names().get(i))) && !keys.contains(i))
        .forEach(keys::add);
    used.add(keys.get(0));
    Map<List<?>, String> spellings = new HashMap<>();
    List<String> key = keys.stream().map(i -> "").toList();
    for (Row row : rows) {
      List<String> next = new ArrayList<>();
      for (int k = 0; k < keys.size(); k++) {
        String cell = row.text(keys.get(k));
        next.add(
            cell.isEmpty() && k < carried
                ? key.get(k)
                : spellings.computeIfAbsent(List.of(k, plain(cell)), same -> cell));
      }
      key = next;
      areas.computeIfAbsent(key, k -> new ArrayList<>()).add(row);
    }
  }

  private boolean labelsCorners(int column) {
    return !header.has(Column.RECTANGLE)
        && header.table().options().bufferM().isEmpty()
        && rows.size() > 2
        && rows.stream().map(row -> row.text(column)).distinct().count()
            >= Math.max(3, rows.size() - 1);
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.$", "");
  }

  /** Null when the rows are rectangles. Beside codes, positions may only be their centres. */
  private @Nullable PositionColumns corners() {
    if (!hasPositions(header) || chosen("rectangle")) {
      return null;
    }
    var positions = new PositionColumns(header, rows, tally);
    if (!header.has(Column.RECTANGLE) || chosen("lat") || chosen("lon")) {
      return positions;
    }
    boolean corners =
        rows.stream().allMatch(positions::isGiven)
            && !rows.stream().allMatch(row -> isCentre(row, positions.position(row)))
            && areas.values().stream().allMatch(area -> isOutline(area, positions));
    tally.warn(
        header.table().name()
            + " has both positions and rectangles. "
            + (corners
                ? "The positions were read as corners; for whole rectangles give the option column rectangle="
                    + header.name(Column.RECTANGLE)
                : "The rectangles were read; for corners give the option column lat="
                    + header.name(PositionColumns.LAT)));
    return corners ? positions : null;
  }

  private boolean chosen(String role) {
    return header.table().options().pairs("column").stream()
        .anyMatch(pair -> pair.getKey().equalsIgnoreCase(role));
  }

  private static boolean isCentre(Row row, Coordinate at) {
    IcesRectangle rectangle = RectangleCell.parse(row.text(Column.RECTANGLE)).rectangle();
    return rectangle == null
        || at.distance(new Coordinate(rectangle.centreLon(), rectangle.centreLat())) < 0.06;
  }

  /** Two positions in one rectangle, or a ring that does not cross itself. */
  private static boolean isOutline(List<Row> area, PositionColumns positions) {
    List<Corner> corners =
        area.stream().map(row -> new Corner(positions.position(row), "", "", "")).toList();
    return area.size() > 2
        && (!ListedRings.crosses(corners)
            || corners.stream().map(Corner::at).distinct().count()
                > area.stream().map(row -> row.text(Column.RECTANGLE)).distinct().count());
  }

  /** Returns the columns that are attributes. */
  private List<Integer> sortOtherColumns(boolean corners) {
    List<Integer> attributes = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      int column = i;
      if (used.contains(i) || rows.stream().allMatch(row -> row.text(column).isEmpty())) {
        continue;
      }
      if (areas.values().stream().allMatch(area -> runs(area, column).size() == 1)) {
        attributes.add(i);
      } else if (!corners || !markRuns(i)) {
        tally.unused("Columns", header.names().get(i));
      }
    }
    return attributes;
  }

  /** The rows at which a column takes a new value, the first included. */
  private static List<Integer> runs(List<Row> area, int column) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    String value = area.get(0).text(column);
    for (int i = 1; i < area.size(); i++) {
      String cell = area.get(i).text(column);
      if (!cell.isEmpty() && !cell.equals(value)) {
        starts.add(i);
        value = cell;
      }
    }
    return starts;
  }

  /** Marks a gap at each change of a column, if every run is long enough to be an area. */
  private boolean markRuns(int column) {
    Map<Row, String> found = new HashMap<>();
    for (List<Row> area : areas.values()) {
      List<Integer> starts = runs(area, column);
      starts.add(area.size());
      for (int i = 1; i < starts.size(); i++) {
        if (starts.get(i) - starts.get(i - 1) < 3) {
          return false;
        }
        if (i < starts.size() - 1) {
          found.put(
              area.get(starts.get(i)), "a change under " + Words.quote(header.names().get(column)));
        }
      }
    }
    gaps.putAll(found);
    return true;
  }

  private void add(
      List<String> key,
      List<Row> area,
      @Nullable PositionColumns positions,
      List<Integer> attributes,
      Outlines outlines) {
    Row first = area.get(0);
    boolean numbered = header.index(AREA) != header.index(NAME) && !key.get(1).isEmpty();
    boolean shared =
        key.get(0).isEmpty()
            || areas.keySet().stream().filter(k -> k.get(0).equals(key.get(0))).limit(2).count()
                > 1;
    String prefix = key.get(0).isEmpty() ? header.table().file().stem() : key.get(0);
    String name = numbered && shared ? prefix + " " + key.get(1) : key.get(0);
    boolean excepted =
        !outlines.isEmpty()
            && first.cells().stream()
                .anyMatch(
                    cell ->
                        cell.length() < 20
                            && !cell.matches("(?is)excep.* .*")
                            && Wording.excepts(cell));
    Outline outline = outlines.start(name, first.where(), excepted);
    attributes.forEach(i -> outline.attributes.putIfAbsent(header.names().get(i), first.text(i)));
    if (header.has(NAME) && !Words.fold(header.name(NAME)).equals("name")) {
      outline.attributes.put(header.name(NAME), key.get(0));
    }
    for (Row row : area) {
      if (positions == null) {
        RectangleList.read(row.text(Column.RECTANGLE), row.where(), outline, tally);
      } else {
        String gap = gaps.getOrDefault(row, "");
        outline.add(new Corner(positions.position(row), row.text(ORDER), gap, row.where()));
      }
    }
  }
}
