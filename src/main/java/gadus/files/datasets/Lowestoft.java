package gadus.files.datasets;

import com.google.common.base.Splitter;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.data.Assessment.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An assessment's input in the Lowestoft (VPA) format: a title, a line whose second number says
 * what the file holds, the years, the ages, a layout and a matrix. A file of survey indices has a
 * count of surveys over 100 in its second line, and then a block for each.
 */
final class Lowestoft {
  private static final int MOST_CHARS = 1 << 22;
  private static final int OLDEST = 99;
  private static final Splitter CELLS = Splitter.onPattern("[\\s\\x1A]+").omitEmptyStrings();

  /** One figure. The survey is empty except in a file of indices. */
  record Cell(String survey, int year, int age, double value) {}

  private final InputFile file;
  private final List<String> lines;
  private int next;

  private Lowestoft(InputFile file, List<String> lines) {
    this.file = file;
    this.lines = lines;
  }

  /** Empty when the file is of another format. */
  static Optional<Lowestoft> of(InputFile file, ImportOptions options) {
    try {
      var charset = Text.charset(file, options);
      List<String> lines =
          charset.isEmpty()
              ? List.of()
              : Text.start(file, charset.get(), MOST_CHARS).lines().toList();
      List<String> top =
          lines.stream().skip(1).map(String::strip).filter(l -> !l.isEmpty()).limit(3).toList();
      String years = "\\d{4}\\s+\\d{4}";
      boolean found =
          top.size() == 3
              && ((top.get(0).matches("\\d\\s+\\d\\d?") && top.get(1).matches(years))
                  || (top.get(0).matches("1\\d\\d") && top.get(2).matches(years)));
      return found ? Optional.of(new Lowestoft(file, lines)) : Optional.empty();
    } catch (IOException e) {
      throw file.unreadable("a Lowestoft file", e);
    }
  }

  InputFile file() {
    return file;
  }

  String title() {
    return lines.get(0).strip();
  }

  /** What its second line says that it holds. Several quantities share a code. */
  Optional<Quantity> declared() {
    next = 1;
    double[] codes = numbers();
    if (codes.length == 1) {
      return Optional.of(Quantity.SURVEY_INDEX);
    }
    return Optional.ofNullable(
        switch ((int) codes[1]) {
          case 2 -> Quantity.CATCH_THOUSANDS;
          case 3 -> Quantity.CATCH_WEIGHT_KG;
          case 4 -> Quantity.STOCK_WEIGHT_KG;
          case 5 -> Quantity.M;
          case 6 -> Quantity.MATURITY;
          case 7 -> Quantity.F_BEFORE_SPAWNING;
          case 8 -> Quantity.M_BEFORE_SPAWNING;
          default -> null;
        });
  }

  List<Cell> cells(Tally tally) {
    next = 1;
    double[] codes = numbers();
    List<Cell> cells = new ArrayList<>();
    if (codes.length > 1) {
      readMatrix(cells, tally);
    }
    for (int survey = 100; codes.length == 1 && survey < codes[0]; survey++) {
      readSurvey(cells, tally);
    }
    if (lines.stream().skip(next).anyMatch(line -> !Text.trim(line).isEmpty())) {
      line();
      throw problem("the file goes on after the last of the years that it declares");
    }
    return cells;
  }

  /** Layout 1 has a row for each year, 2 one row for all years, 3 one value, 5 a value a year. */
  private void readMatrix(List<Cell> cells, Tally tally) {
    int[] years = range(Limits.FIRST_YEAR, Limits.LAST_YEAR, "years");
    int[] ages = range(0, OLDEST, "ages");
    int layout = (int) numbers()[0];
    if (!List.of(1, 2, 3, 5).contains(layout)) {
      throw problem("the layout must be 1, 2, 3 or 5");
    }
    int width = layout <= 2 ? ages[1] - ages[0] + 1 : 1;
    double[] row = {};
    for (int year = years[0]; year <= years[1]; year++) {
      if (year == years[0] || layout == 1 || layout == 5) {
        row = row(width, tally);
      }
      for (int age = ages[0]; age <= ages[1]; age++) {
        cells.add(new Cell("", year, age, row[width == 1 ? 0 : age - ages[0]]));
      }
    }
  }

  /** Each row starts with the effort that its catches are divided by. */
  private void readSurvey(List<Cell> cells, Tally tally) {
    String name = Words.shorten(line(), 100);
    int[] years = range(Limits.FIRST_YEAR, Limits.LAST_YEAR, "years");
    line();
    int[] ages = range(0, OLDEST, "ages");
    for (int year = years[0]; year <= years[1]; year++) {
      double[] row = row(ages[1] - ages[0] + 2, tally);
      for (int age = ages[0]; age <= ages[1]; age++) {
        double index = row[0] > 0 ? row[1 + age - ages[0]] / row[0] : Double.NaN;
        cells.add(new Cell(name, year, age, index));
      }
    }
  }

  private double[] row(int width, Tally tally) {
    double[] row = numbers();
    if (row.length < width) {
      throw problem("the row has " + row.length + " values, and its ages need " + width);
    }
    tally.read(1);
    if (row.length > width) {
      tally.warnOfRow("Values beyond the last declared age were not used", this::where);
    }
    return row;
  }

  private int[] range(int least, int most, String what) {
    double[] ends = numbers();
    if (ends.length != 2 || !(least <= ends[0] && ends[0] <= ends[1] && ends[1] <= most)) {
      throw problem("the line must give the first and last of the " + what);
    }
    return new int[] {(int) ends[0], (int) ends[1]};
  }

  private double[] numbers() {
    return CELLS.splitToStream(line()).mapToDouble(this::number).toArray();
  }

  private double number(String cell) {
    double value = Numbers.plain(cell);
    if (Double.isNaN(value) && !cell.equalsIgnoreCase("NA")) {
      throw problem(Words.quote(cell) + " is not a number with a decimal point");
    }
    return value;
  }

  private String line() {
    while (next < lines.size()) {
      String line = Text.trim(lines.get(next++));
      if (!line.isEmpty()) {
        return line;
      }
    }
    throw problem("the file ends before the last of the years that it declares");
  }

  private String where() {
    return file.name() + ", line " + next;
  }

  private BadInputException problem(String cause) {
    return new BadInputException("bad-row", where() + ": " + cause);
  }
}
