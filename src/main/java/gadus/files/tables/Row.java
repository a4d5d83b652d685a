package gadus.files.tables;

import gadus.files.upload.Numbers;
import gadus.files.upload.Text;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One row of a table, read by the roles of its columns. */
public final class Row {

  private static final Set<String> MISSING =
      Set.of("NA", "N/A", "#N/A", "NAN", "NULL", "NONE", "-", "–", "—");

  private final Header header;
  private final long line;
  private final List<String> cells;
  private final boolean ragged;

  /** A ragged row has more or fewer cells than its header, so any of them may be out of place. */
  Row(Header header, long line, List<String> cells, boolean ragged) {
    this.header = header;
    this.line = line;
    this.cells = cells;
    this.ragged = ragged;
  }

  /** Without padding, and without the second pair of quotes that some programs add. */
  public static String unquote(String cell) {
    String text = Text.trim(cell);
    if (text.startsWith("=\"")) {
      text = text.substring(1);
    }
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted && text.indexOf('"', 1) == text.length() - 1
        ? Text.trim(text.substring(1, text.length() - 1))
        : text;
  }

  public Header header() {
    return header;
  }

  public boolean ragged() {
    return ragged;
  }

  public List<String> cells() {
    return cells;
  }

  /** A cell even of a ragged row: only for deciding that the row is not needed. */
  public String peek(Column column) {
    return cell(header.index(column));
  }

  /** Empty when the column is absent or the cell is marked as missing. */
  public String text(Column column) {
    return text(header.index(column));
  }

  public String text(int index) {
    if (ragged) {
      throw problem(
          "ragged-row",
          "the row has %d cells and the header %d, so its values may be in the wrong columns. Look for a stray or missing separator"
              .formatted(cells.size(), header.names().size()));
    }
    return cell(index);
  }

  private String cell(int index) {
    String text = index < 0 || index >= cells.size() ? "" : unquote(cells.get(index));
    boolean missing = text.length() <= 4 && MISSING.contains(text.toUpperCase(Locale.ROOT));
    return missing ? "" : text;
  }

  /** NaN when missing. */
  public double number(Column column) {
    return number(header.index(column), false);
  }

  /** A quantity that is always under 1,000, so that 9,133 can only be a fraction. */
  public double smallNumber(Column column) {
    return number(header.index(column), true);
  }

  public double number(int index, boolean small) {
    String text = text(index);
    double simple = text.isEmpty() ? Double.NaN : Numbers.simple(text);
    if (text.isEmpty() || !Double.isNaN(simple)) {
      return simple;
    }
    double withPoint = Numbers.parse(text, Numbers.Mark.POINT);
    double withComma = Numbers.parse(text, Numbers.Mark.COMMA);
    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      throw badCell(index, "is not a number");
    }
    if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
      return Double.isNaN(withPoint) ? withComma : withPoint;
    }
    if (small) {
      return text.contains(",") ? withComma : withPoint;
    }
    return header
        .table()
        .decimalMark(index, text)
        .map(mark -> mark == Numbers.Mark.POINT ? withPoint : withComma)
        .orElseThrow(
            () ->
                problem(
                    "ambiguous-number",
                    "%s under %s is ambiguous: its mark may be a decimal one or set thousands apart. Give the option decimal as point or comma"
                        .formatted(Words.quote(text), Words.quote(header.names().get(index)))));
  }

  public int whole(Column column, int least, int most) {
    String text = text(column);
    // A whole number has no fraction, so the mark in 2,010 or 2.010 sets thousands apart.
    double value =
        least >= 1000 && text.length() == 5 && !Character.isDigit(text.charAt(1))
            ? Numbers.plain(text.replaceAll("[.,\\h]", ""))
            : number(column);
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw badCell(header.index(column), "is not a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** From the year column, or from the user's option where there is no such column. */
  public int year() {
    if (!header.has(Column.YEAR) && header.table().options().year().isPresent()) {
      return header.table().options().year().get();
    }
    header.require(Column.YEAR);
    return whole(Column.YEAR, Limits.FIRST_YEAR, Limits.LAST_YEAR);
  }

  public String where() {
    return header.table().where(line);
  }

  public BadInputException badCell(int index, String cause) {
    String text = cell(index);
    return problem(
        "bad-value",
        (text.isEmpty() ? "the empty cell" : Words.quote(text))
            + " under "
            + Words.quote(header.names().get(index))
            + " "
            + cause);
  }

  public BadInputException problem(String code, String cause) {
    return new BadInputException(code, where() + ": " + cause);
  }
}
