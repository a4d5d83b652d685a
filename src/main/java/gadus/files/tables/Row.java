package gadus.files.tables;

import gadus.files.upload.Numbers;
import gadus.files.upload.Text;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** One row of a table, read by the roles of its columns. */
public final class Row {

  private static final Set<String> MISSING =
      Set.of("NA", "N/A", "#N/A", "NAN", "NULL", "NONE", "NK", "N.A.", "-", "–", "—");

  /** What stands for no figure in a column of numbers, though elsewhere it could be a code. */
  private static final Pattern NO_FIGURE =
      Pattern.compile(
          "(?i)\\.{1,3}|…|:|\\?|--+|n\\.?[ad]\\.?|missing|unknown|not? (data|available)|\\[[xz]]");

  private static final Pattern WITHHELD =
      Pattern.compile("(?i)\\[?(c|conf\\.?|confidential|suppressed|withheld)]?|\\(c\\)|:c|x|\\*+");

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
    header.markRead(header.index(column), column);
    return cell(header.index(column));
  }

  /** The same row, for an importer that has made sure that its cells are in their columns. */
  public Row trusted() {
    return new Row(header, line, cells, false);
  }

  /** Empty when the column is absent or the cell is marked as missing. */
  public String text(Column column) {
    return text(use(column));
  }

  private int use(Column column) {
    int index = header.index(column);
    header.markRead(index, column);
    return index;
  }

  public String text(int index) {
    if (ragged) {
      throw problem(
          "ragged-row",
          "the row has %d cells and the header %d, so its values may be in the wrong columns. Look for a stray or missing separator"
              .formatted(cells.size(), header.names().size()));
    }
    header.markRead(index, null);
    return cell(index);
  }

  /** As {@link #text}, but neither checked nor counted as a use of the column. */
  String cell(int index) {
    String text = index < 0 || index >= cells.size() ? "" : unquote(cells.get(index));
    boolean missing = text.length() <= 4 && MISSING.contains(text.toUpperCase(Locale.ROOT));
    return missing ? "" : text;
  }

  /** NaN when missing or withheld. */
  public double number(Column column) {
    return number(use(column), false);
  }

  /** A quantity that is always under 1,000, so that 9,133 can only be a fraction. */
  public double smallNumber(Column column) {
    return number(use(column), true);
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
      if (isMarker(text)) {
        return Double.NaN;
      }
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

  /** A sum of money, with or without its sign. NaN for whatever is not plainly one. */
  public double money(int index) {
    List<String> bare = new ArrayList<>(cells);
    if (text(index).isEmpty()) {
      return Double.NaN;
    }
    bare.set(index, cell(index).replaceAll("^[€£$]\\h*|\\h*[€£$]$", ""));
    try {
      return new Row(header, line, bare, false).number(index, false);
    } catch (BadInputException notANumber) {
      return Double.NaN;
    }
  }

  /** Whether a number is one of those that databases write for a missing amount. */
  public static boolean isMissingCode(double number) {
    return number == -9 || number == -99 || number == -999 || number == -9999;
  }

  /** Whether the text stands in place of a number that is missing or withheld. */
  static boolean isMarker(String text) {
    return NO_FIGURE.matcher(text).matches() || WITHHELD.matcher(text).matches();
  }

  /** Why a cell holds no number, as the end of a sentence such as "effort not given". */
  public String whyMissing(int index) {
    return WITHHELD.matcher(cell(index)).matches() ? "withheld as confidential" : "not given";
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
