package gadus.files.tables;

import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle that a cell names, or why it names none.
 *
 * @param restored whether a spreadsheet had read the code as a number, 37E5 as 3700000
 */
public record RectangleCell(@Nullable IcesRectangle rectangle, boolean restored, String reason) {
  public static final String OUTSIDE = "rectangle outside the domain";
  static final String MISSING = "rectangle missing or not an ICES code";
  static final String BARE =
      "a bare number for a rectangle, such as 37, which may be 37E0 or an area number";

  private static final Pattern ROW_AND_ZEROS = Pattern.compile("[1-9]\\d0{0,9}");
  private static final Pattern LARGE_CELL = Pattern.compile("[15] ?[*x] ?[15]");
  private static final Pattern WEST = Pattern.compile("(?i)(°|deg(rees)?)?[ _]?w(est)?");
  private static final int SAMPLED_ROWS = 200;

  /** Reads a code in any letter case, or restores one. */
  public static RectangleCell parse(String text) {
    return parse(text, false);
  }

  private static RectangleCell parse(String text, boolean bareIsE0) {
    String code = text.replace(" ", "").replace("'", "");
    if (code.length() == 4 && IcesRectangle.isCode(code)) {
      return new RectangleCell(IcesRectangle.find(code).orElse(null), false, OUTSIDE);
    }
    for (Numbers.Mark mark : Numbers.Mark.values()) {
      double number = Numbers.parse(text, mark);
      String digits =
          number >= 10 && number < 1e12
              ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
              : "";
      if (ROW_AND_ZEROS.matcher(digits).matches()) {
        if (digits.length() == 2 && !bareIsE0 && !text.contains("E+")) {
          return new RectangleCell(null, false, BARE);
        }
        String restored = digits.substring(0, 2) + "E" + (digits.length() - 2);
        return new RectangleCell(IcesRectangle.find(restored).orElse(null), true, OUTSIDE);
      }
    }
    return new RectangleCell(null, false, MISSING);
  }

  /** From the rectangle column, or from a c-square or a position where that gives no code. */
  public static RectangleCell of(Row row) {
    if (LARGE_CELL.matcher(row.text(Column.CELL_SIZE)).matches()) {
      return new RectangleCell(null, false, "a cell that is larger than a rectangle");
    }
    String code = row.text(Column.RECTANGLE);
    RectangleCell cell = parse(code);
    if (cell.reason.equals(OUTSIDE)) {
      return cell;
    }
    String square = finestIn(row.text(Column.C_SQUARE));
    if (code.isEmpty() && CSquare.isCode(square)) {
      return new RectangleCell(
          CSquare.find(square).map(CSquare::rectangle).orElse(null), false, OUTSIDE);
    }
    if (!hasPosition(row.header())) {
      return cell;
    }
    RectangleCell at = at(degrees(row, Column.LON), degrees(row, Column.LAT));
    if (code.isEmpty()) {
      return at;
    }
    // A position settles a bare number, but does not overrule a code that says "unknown".
    RectangleCell sure = parse(code, true);
    return at.rectangle != null && at.rectangle.equals(sure.rectangle) ? sure : cell;
  }

  /**
   * The code of a 0.05° c-square inside one of 0.1° or 0.5°, which lie within one rectangle too.
   * Any other text is returned as it is.
   */
  public static String finestIn(String code) {
    if (code.length() == 10 && code.matches(".*:[1-4]")) {
      return code + List.of("00", "05", "50", "55").get(code.charAt(9) - '1') + ":1";
    }
    return code.length() == 12 ? code + ":1" : code;
  }

  /** A header such as "Longitude (W)" gives the side of a bare number. */
  private static double degrees(Row row, Column column) {
    double degrees = row.smallNumber(column);
    return WEST.matcher(row.header().heading(column).unit()).matches()
        ? -Math.abs(degrees)
        : degrees;
  }

  private static RectangleCell at(double lon, double lat) {
    return new RectangleCell(
        IcesRectangle.at(lon, lat).orElse(null),
        false,
        Double.isNaN(lon + lat) ? MISSING : OUTSIDE);
  }

  /** Failing a known header, a single column that is full of rectangle codes will do. */
  public static void requireIn(Header header, Tally tally) {
    if (hasPosition(header) || header.has(Column.RECTANGLE) || header.has(Column.C_SQUARE)) {
      return;
    }
    int[] codes = new int[header.names().size()];
    int[] rows = {0};
    header
        .table()
        .peekUnder(
            header,
            row -> {
              Arrays.setAll(codes, i -> codes[i] + (IcesRectangle.isCode(row.cell(i)) ? 1 : 0));
              return ++rows[0] < SAMPLED_ROWS;
            });
    int[] full = IntStream.range(0, codes.length).filter(i -> codes[i] > 0.9 * rows[0]).toArray();
    if (full.length == 1 && Column.RECTANGLE.chosen(header.table().options()).isEmpty()) {
      header.assign(Column.RECTANGLE, full[0]);
      tally.warn(
          "The column "
              + Words.quote(header.name(Column.RECTANGLE))
              + " holds rectangle codes, and was read as the rectangle");
      return;
    }
    throw header.problem(
        "missing-column",
        "no column holds the rectangle, a c-square or a position, and totals for larger areas"
            + " cannot be placed. Head one 'ICES rectangle', or name it with the option column"
            + " rectangle=HEADER. "
            + header.list());
  }

  static boolean hasPosition(Header header) {
    return header.has(Column.LON) && header.has(Column.LAT);
  }

  /** The rectangle, with a warning where it was restored or is in doubt. */
  public Optional<IcesRectangle> find(Tally tally, Row row) {
    if (restored && rectangle != null) {
      tally.warnOfRow(
          "Rectangle codes that a spreadsheet had turned into numbers were restored",
          () -> row.where() + ", " + rectangle);
    } else if (reason.equals(BARE)) {
      tally.warnOfRow(
          "A bare number such as 37 may be rectangle 37E0 or an area number, so it was not placed."
              + " Write the code in full",
          row::where);
    }
    return Optional.ofNullable(rectangle);
  }

  /** As {@link #find}, and counts the row as skipped when there is none. */
  public Optional<IcesRectangle> orSkip(Tally tally, Row row) {
    if (rectangle == null) {
      tally.skip(reason);
    }
    return find(tally, row);
  }
}
