package gadus.files.tables;

import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.model.grid.IcesRectangle;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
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

  /** From the rectangle column, or from longitude and latitude where that gives no code. */
  public static RectangleCell of(Row row) {
    RectangleCell cell = parse(row.text(Column.RECTANGLE));
    if (cell.reason.equals(OUTSIDE) || !hasPosition(row.header())) {
      return cell;
    }
    double lon = row.smallNumber(Column.LON);
    double lat = row.smallNumber(Column.LAT);
    Optional<IcesRectangle> at = IcesRectangle.at(lon, lat);
    if (!row.header().has(Column.RECTANGLE)) {
      return new RectangleCell(at.orElse(null), false, Double.isNaN(lon + lat) ? MISSING : OUTSIDE);
    }
    // A position settles a bare number, but does not overrule a code that says "unknown".
    RectangleCell sure = parse(row.text(Column.RECTANGLE), true);
    return at.isPresent() && at.get().equals(sure.rectangle) ? sure : cell;
  }

  public static void requireIn(Header header) {
    if (!hasPosition(header)) {
      header.require(Column.RECTANGLE);
    }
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
