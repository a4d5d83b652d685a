package gadus.model.grid;

import gadus.model.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * One of the 648 ICES statistical rectangles (1° by 30′) from 48.5 to 62 N and 12 W to 12 E.
 *
 * @param index its place in every by-rectangle array: west to east, then south to north
 */
public record IcesRectangle(int index) implements Comparable<IcesRectangle> {
  public static final int COLUMNS = 24;
  public static final int ROWS = 27;
  public static final int COUNT = COLUMNS * ROWS;
  public static final double WEST = -12;
  public static final double EAST = 12;
  public static final double SOUTH = 48.5;
  public static final double NORTH = 62;

  /** Row 01 starts at 36 N. */
  private static final int FIRST_ROW_NUMBER = 26;

  /** Column D0 starts at 20 W. */
  private static final int COLUMNS_FROM_D0 = 8;

  private static final Pattern CODE = Pattern.compile("\\d\\d[A-HJ-M]\\d");
  private static final List<IcesRectangle> ALL =
      IntStream.range(0, COUNT).mapToObj(IcesRectangle::new).toList();

  public IcesRectangle {
    if (index < 0 || index >= COUNT) {
      throw new IllegalArgumentException("no rectangle has index " + index);
    }
  }

  public static List<IcesRectangle> all() {
    return ALL;
  }

  public static IcesRectangle of(int index) {
    return ALL.get(index);
  }

  /** The rectangle that holds a position; a rectangle owns its south and west edges. */
  public static Optional<IcesRectangle> at(double lon, double lat) {
    if (!(lon >= WEST && lon < EAST && lat >= SOUTH && lat < NORTH)) {
      return Optional.empty();
    }
    return inGrid((int) ((lat - SOUTH) * 2), (int) (lon - WEST));
  }

  /** Whether the text has the form of a rectangle code, inside the domain or not. */
  public static boolean isCode(String text) {
    return CODE.matcher(text.strip().toUpperCase(Locale.ROOT)).matches();
  }

  /** Empty when the text is no code, or names a rectangle outside the domain. */
  public static Optional<IcesRectangle> find(String text) {
    String code = text.strip().toUpperCase(Locale.ROOT);
    if (!CODE.matcher(code).matches()) {
      return Optional.empty();
    }
    int row = Integer.parseInt(code.substring(0, 2)) - FIRST_ROW_NUMBER;
    return inGrid(row, (code.charAt(2) - 'D') * 10 + (code.charAt(3) - '0') - COLUMNS_FROM_D0);
  }

  public static IcesRectangle parse(String text) {
    String cause =
        isCode(text)
            ? "lies outside the domain, which runs from 26D8 to 52G1"
            : "is not an ICES rectangle code: write it like 37F4";
    return find(text)
        .orElseThrow(() -> new BadInputException("unknown-rectangle", "'" + text + "' " + cause));
  }

  private static Optional<IcesRectangle> inGrid(int row, int column) {
    boolean inside = row >= 0 && row < ROWS && column >= 0 && column < COLUMNS;
    return inside ? Optional.of(of(row * COLUMNS + column)) : Optional.empty();
  }

  public int row() {
    return index / COLUMNS;
  }

  public int column() {
    return index % COLUMNS;
  }

  public String code() {
    int fromD0 = column() + COLUMNS_FROM_D0;
    return Integer.toString(row() + FIRST_ROW_NUMBER) + (char) ('D' + fromD0 / 10) + fromD0 % 10;
  }

  public double west() {
    return WEST + column();
  }

  public double east() {
    return west() + 1;
  }

  public double south() {
    return SOUTH + row() / 2.0;
  }

  public double north() {
    return south() + 0.5;
  }

  public double centreLon() {
    return west() + 0.5;
  }

  public double centreLat() {
    return south() + 0.25;
  }

  public Envelope envelope() {
    return new Envelope(west(), east(), south(), north());
  }

  public Polygon polygon() {
    return (Polygon) Earth.GEOMETRY.toGeometry(envelope());
  }

  /** Land and sea together, on the WGS 84 ellipsoid. */
  public double areaKm2() {
    return Earth.areaKm2(envelope());
  }

  @Override
  public int compareTo(IcesRectangle other) {
    return Integer.compare(index, other.index);
  }

  @Override
  public String toString() {
    return code();
  }
}
