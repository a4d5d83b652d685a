package gadus.model.grid;

import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/**
 * A 0.05° c-square of the domain (Rees 2003), on which ICES maps fishing and the seabed. The index
 * runs through the 200 squares of each rectangle in turn, row by row from its south-west corner.
 */
public record CSquare(int index) implements Comparable<CSquare> {
  public static final int PER_DEGREE = 20;
  public static final int PER_RECTANGLE = PER_DEGREE * PER_DEGREE / 2;
  public static final int COUNT = IcesRectangle.COUNT * PER_RECTANGLE;

  /** Quadrant, tens of degrees, then units, tenths, and a quadrant of the tenth. */
  private static final Pattern CODE = Pattern.compile("[1357]\\d{3}:[1-4]\\d\\d:[1-4]\\d\\d:[1-4]");

  public CSquare {
    if (index < 0 || index >= COUNT) {
      throw new IllegalArgumentException("no c-square has the index " + index);
    }
  }

  /** The first index of a rectangle's squares. */
  public static int first(IcesRectangle rectangle) {
    return rectangle.index() * PER_RECTANGLE;
  }

  /** Empty outside the domain. */
  public static Optional<CSquare> at(double lon, double lat) {
    return IcesRectangle.at(lon, lat)
        .map(
            r -> {
              int row = Math.min(PER_DEGREE / 2 - 1, (int) ((lat - r.south()) * PER_DEGREE));
              int column = Math.min(PER_DEGREE - 1, (int) ((lon - r.west()) * PER_DEGREE));
              return new CSquare(first(r) + row * PER_DEGREE + column);
            });
  }

  public static boolean isCode(String text) {
    return CODE.matcher(text).matches();
  }

  /** From a code such as 1500:247:370:2. Empty for any other text, and outside the domain. */
  public static Optional<CSquare> find(String code) {
    if (!isCode(code)) {
      return Optional.empty();
    }
    int quadrant = digit(code, 13) - 1;
    int north = digit(code, 1) * 200 + digit(code, 6) * 20 + digit(code, 10) * 2 + quadrant / 2;
    int east =
        Integer.parseInt(code.substring(2, 4)) * 200
            + digit(code, 7) * 20
            + digit(code, 11) * 2
            + quadrant % 2;
    int globe = digit(code, 0);
    return at(
        (globe <= 3 ? 1 : -1) * (east + 0.5) / PER_DEGREE,
        (globe == 1 || globe == 7 ? 1 : -1) * (north + 0.5) / PER_DEGREE);
  }

  private static int digit(String code, int index) {
    return code.charAt(index) - '0';
  }

  public IcesRectangle rectangle() {
    return IcesRectangle.of(index / PER_RECTANGLE);
  }

  public double centreLon() {
    return (column() + 0.5) / PER_DEGREE;
  }

  public double centreLat() {
    return (row() + 0.5) / PER_DEGREE;
  }

  public Envelope envelope() {
    double per = PER_DEGREE;
    return new Envelope(column() / per, (column() + 1) / per, row() / per, (row() + 1) / per);
  }

  public String code() {
    int north = row();
    int east = column() < 0 ? -column() - 1 : column();
    int tens = (column() < 0 ? 7000 : 1000) + north / 200 * 100 + east / 200;
    return tens
        + ":"
        + cycle(north / 20 % 10, east / 20 % 10)
        + ":"
        + cycle(north / 2 % 10, east / 2 % 10)
        + ":"
        + (1 + north % 2 * 2 + east % 2);
  }

  private static int cycle(int north, int east) {
    return (1 + north / 5 * 2 + east / 5) * 100 + north * 10 + east;
  }

  /** In twentieths of a degree from the equator. */
  private int row() {
    return (int) (rectangle().south() * PER_DEGREE) + index % PER_RECTANGLE / PER_DEGREE;
  }

  /** In twentieths of a degree from Greenwich. */
  private int column() {
    return (int) (rectangle().west() * PER_DEGREE) + index % PER_DEGREE;
  }

  @Override
  public int compareTo(CSquare other) {
    return Integer.compare(index, other.index);
  }

  @Override
  public String toString() {
    return code();
  }
}
