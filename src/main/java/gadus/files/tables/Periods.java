package gadus.files.tables;

import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The year and quarter of the rows under a header, from their own columns or from a date. */
public final class Periods {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String TIME = "(?:[T ]\\d\\d?:.*)?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.]?(0[1-9]|1[0-2]|(?<=\\D)[1-9])(?:[-/.]?\\d\\d?)?)?" + TIME);
  private static final Pattern QUARTER = Pattern.compile("(?i)(\\d{4})[- ]?Q([1-4])");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})" + TIME);
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:\\d\\d?[- ])?([A-Za-z]{3})[a-z]*[- ](?:\\d\\d?, )?(\\d{4}|\\d\\d)" + TIME);
  private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** The month is 0 when it is not known. */
  private record Date(int year, int month) {}

  private enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNPROVED
  }

  private final Header header;
  private final Tally tally;
  private @Nullable Order order;

  public Periods(Header header, Tally tally) {
    this.header = header;
    this.tally = tally;
  }

  /** Zero unless the row gives one plain year, or the user does. */
  public int yearIfAny(Row row) {
    if (header.has(Column.YEAR)) {
      return row.text(Column.YEAR).matches("\\d{4}(\\.0*)?") ? row.year() : 0;
    }
    return date(row).map(Date::year).or(header.table().options()::year).orElse(0);
  }

  public int year(Row row) {
    if (header.has(Column.YEAR) || !header.has(Column.DATE)) {
      return row.year();
    }
    return date(row)
        .map(Date::year)
        .or(header.table().options()::year)
        .orElseThrow(
            () ->
                row.badCell(
                    header.index(Column.DATE),
                    "is not a date such as 2020-03-31. Correct it, or give the option year"));
  }

  /** 1 to 4, or 0 for the whole year. */
  public int quarter(Row row) {
    String quarter = row.text(Column.QUARTER);
    if (quarter.matches("[Qq] ?[1-4]")) {
      return quarter.charAt(quarter.length() - 1) - '0';
    }
    if (isGiven(quarter)) {
      return row.whole(Column.QUARTER, 0, 4);
    }
    String month = row.text(Column.MONTH);
    if (isGiven(month)) {
      int named = month.matches("[A-Za-z]{3,9}") ? monthNamed(month.substring(0, 3)) : 0;
      return ((named > 0 ? named : row.whole(Column.MONTH, 1, 12)) + 2) / 3;
    }
    if (!header.has(Column.DATE)) {
      return 0;
    }
    Optional<Date> date = date(row);
    if (date.isEmpty()) {
      tally.warnOfRow("Rows whose date could not be read count for the whole year", row::where);
    }
    return date.map(day -> (day.month + 2) / 3).orElse(0);
  }

  /** For figures that stand without their quarter: one that cannot be read is the whole year. */
  public int quarterIfClear(Row row) {
    try {
      return quarter(row);
    } catch (BadInputException unreadable) {
      tally.warnOfRow(
          "Rows whose quarter or month could not be read count for the whole year", row::where);
      return 0;
    }
  }

  private static boolean isGiven(String cell) {
    return !cell.isEmpty()
        && !cell.equals("-1")
        && !cell.equals("-9")
        && (cell.length() < 3 || !Subtotals.isTotal(cell));
  }

  private static int monthNamed(String letters) {
    return MONTHS.indexOf(letters.toLowerCase(Locale.ROOT)) + 1;
  }

  private Optional<Date> date(Row row) {
    return Optional.ofNullable(parse(row.text(Column.DATE)))
        .filter(date -> date.year >= Limits.FIRST_YEAR && date.year <= Limits.LAST_YEAR)
        .filter(date -> date.month <= 12);
  }

  private @Nullable Date parse(String text) {
    if (text.matches("\\d{5}(\\.\\d+)?")) {
      LocalDate day = SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(text.substring(0, 5)));
      return new Date(day.getYear(), day.getMonthValue());
    }
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return new Date(number(date, 1), date.group(2) == null ? 0 : number(date, 2));
    } else if (date.usePattern(QUARTER).matches()) {
      return new Date(number(date, 1), 3 * number(date, 2));
    } else if (date.usePattern(NAMED).matches() && monthNamed(date.group(1)) > 0) {
      int year = number(date, 2);
      return new Date(year + (year < 50 ? 2000 : year < 100 ? 1900 : 0), monthNamed(date.group(1)));
    } else if (date.usePattern(YEAR_LAST).matches()) {
      return new Date(number(date, 4), month(date));
    }
    return null;
  }

  /** Dots are written day first everywhere. Otherwise the column's other dates must prove it. */
  private int month(Matcher date) {
    int first = number(date, 1);
    int second = number(date, 3);
    Order proved = date.group(2).equals(".") ? Order.DAY_FIRST : order();
    if (proved == Order.UNPROVED && (first + 2) / 3 != (second + 2) / 3) {
      tally.warn(
          "Dates such as 01/08/2020 may be day or month first, so those rows count for the whole"
              + " year. Write them as 2020-08-01");
      return 0;
    }
    return proved == Order.MONTH_FIRST ? first : second;
  }

  private Order order() {
    if (order == null) {
      boolean[] over12 = new boolean[2];
      header
          .table()
          .peekUnder(
              header,
              row -> {
                Matcher date = YEAR_LAST.matcher(row.cell(header.index(Column.DATE)));
                if (date.matches()) {
                  over12[0] |= number(date, 1) > 12;
                  over12[1] |= number(date, 3) > 12;
                }
                return true;
              });
      order =
          over12[0] == over12[1] ? Order.UNPROVED : over12[0] ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }
    return order;
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }
}
