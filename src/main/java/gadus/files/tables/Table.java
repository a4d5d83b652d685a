package gadus.files.tables;

import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.files.upload.Unpacked;
import gadus.model.Limits;
import gadus.model.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table reader that every importer shares: finds the header, then streams the rows. */
public final class Table {
  static final int HEADER_WITHIN_ROWS = 100;

  /** The score of a row with three known column names, after which the search for a header ends. */
  static final int CERTAIN = 3 * (Limits.COLUMNS + 1);

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum):?");
  private static final String UNIT =
      "(?:(?:thousands?|millions?|['’]?1?000s?)(?: of)? ?)?"
          + "(?:tonnes|tons|k?t|kg|kilograms|(?:[km]w|gt)?[- ]?(?:fishing )?(?:hours|days)|euros?|eur|gbp|[£€])";
  private static final Pattern UNIT_IN_TITLE =
      Pattern.compile("(?i)(?:\\bin |[(\\[]|[:,] ?)(" + UNIT + ")(?![\\w/]| per )");
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "(?i)[(\\[]?(?:in )?(?:"
              + UNIT
              + "|thousands?|millions?|billions?|['’]?000s?|numbers|h|hrs|[km]wh|mm|cm|%|°c|degrees?[ _]?\\w*"
              + "|lbs?|relative|ratio|index|(?:per |1?/)(?:year|yr))[)\\]]?");

  private final InputFile file;
  private final Sheet sheet;
  private final ImportOptions options;
  private final Set<String> vocabulary;
  private long headerLine;
  private List<String> headerCells = List.of();
  private @Nullable Map<Integer, Set<Numbers.Mark>> marksByColumn;

  private Table(InputFile file, Sheet sheet, ImportOptions options, Set<String> vocabulary) {
    this.file = file;
    this.sheet = sheet;
    this.options = options;
    this.vocabulary = vocabulary;
    int[] best = {0};
    scan(
        (line, cells) -> {
          int score = score(cells, vocabulary);
          if (score > best[0]) {
            best[0] = score;
            headerLine = line;
            headerCells = cells;
          }
          return !sheet.delimited() && best[0] < CERTAIN && line < HEADER_WITHIN_ROWS;
        });
  }

  /** A file's tables: one for each sheet of a workbook, and none when it is not a table at all. */
  public static List<Table> in(
      InputFile file, Unpacked source, List<Column> columns, ImportOptions options) {
    Set<String> vocabulary =
        columns.stream()
            .flatMap(column -> column.foldedHeaders(options).stream())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    try {
      List<Sheet> sheets = new ArrayList<>();
      if (source.isWorkbook(file)) {
        sheets.addAll(Worksheet.all(file, true));
      } else if (file.extension().equals("dbf")) {
        sheets.add(new DbaseTable(file, options.encoding()));
      } else {
        var charset = Text.charset(file, options);
        if (charset.isPresent()) {
          sheets.add(DelimitedText.sniff(file, charset.get(), row -> score(row, vocabulary)));
        }
      }
      return sheets.stream().map(sheet -> new Table(file, sheet, options, vocabulary)).toList();
    } catch (IOException e) {
      throw file.unreadable("a table", e);
    }
  }

  /** The names of a workbook's hidden sheets, which are not read. */
  public static List<String> hiddenIn(InputFile workbook) {
    try {
      return Worksheet.all(workbook, false).stream().map(Sheet::name).toList();
    } catch (IOException e) {
      throw workbook.unreadable("a table", e);
    }
  }

  /** Known column names count most; among equals, the row with the most words wins. */
  private static int score(List<String> cells, Set<String> vocabulary) {
    long words = cells.stream().filter(cell -> cell.chars().anyMatch(Character::isLetter)).count();
    return known(cells, vocabulary) * (Limits.COLUMNS + 1) + (int) Math.min(words, Limits.COLUMNS);
  }

  private static int known(List<String> cells, Set<String> vocabulary) {
    return (int)
        cells.stream()
            .limit(Limits.COLUMNS)
            .filter(cell -> cell.length() < 100)
            .filter(cell -> cell.chars().anyMatch(Character::isLetter))
            .map(Heading::of)
            .filter(h -> Stream.of(h.folded(), h.bare(), h.core()).anyMatch(vocabulary::contains))
            .count();
  }

  public int knownColumns() {
    return known(headerCells, vocabulary);
  }

  public InputFile file() {
    return file;
  }

  public String name() {
    return sheet.name();
  }

  public ImportOptions options() {
    return options;
  }

  public Header header() {
    return new Header(this, headerLine, headerCells);
  }

  String where(long line) {
    return line == 0 ? name() : name() + (sheet.delimited() ? ", line " : ", row ") + line;
  }

  /** The lines above the header, such as a title. */
  public List<String> title() {
    List<String> lines = new ArrayList<>();
    try {
      lines.addAll(sheet.linesAbove());
    } catch (IOException e) {
      throw file.unreadable("a table", e);
    }
    scan((line, cells) -> line < headerLine && lines.add(String.join(" ", cells)));
    return lines.stream()
        .map(line -> line.replaceAll("^[\\s\",;|]+|(?<![\\s\",;|])[\\s\",;|]+$", ""))
        .filter(line -> !line.isEmpty() && !line.matches("(?i)sep=?"))
        .toList();
  }

  /**
   * The unit that the title gives, as in "Landings in kg", if it gives just one of those wanted.
   */
  public Optional<String> unitInTitle(Predicate<String> wanted) {
    List<String> units =
        UNIT_IN_TITLE
            .matcher(String.join("\n", title()))
            .results()
            .map(found -> found.group(1).toLowerCase(Locale.ROOT))
            .filter(wanted)
            .distinct()
            .toList();
    return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
  }

  /**
   * Gives each data row, until the visitor returns false. Notes and totals are counted apart, and
   * the tally is told of the lines and columns that were not used.
   */
  public void read(Tally tally, Predicate<Row> visitor) {
    title().forEach(line -> tally.unused("Lines", line));
    var reading = new Reading(header(), tally, visitor, true);
    scan(reading::next);
    reading.header.report(tally);
  }

  /** Looks ahead at the rows under one header, which counts as no use of them. */
  public void peekUnder(Header header, Predicate<Row> visitor) {
    var copy = new Header(this, header.line(), header.names());
    scan(new Reading(copy, new Tally(), visitor, false)::next);
  }

  /** The state of one pass over the rows. */
  private final class Reading {
    private final Tally tally;
    private final Predicate<Row> visitor;
    private final boolean toTheEnd;
    private Header header;

    /** The width of the first row under the header, where that row only ends in empty cells. */
    private int paddedWidth = -1;

    Reading(Header header, Tally tally, Predicate<Row> visitor, boolean toTheEnd) {
      this.header = header;
      this.tally = tally;
      this.visitor = visitor;
      this.toTheEnd = toTheEnd;
    }

    boolean next(long line, List<String> cells) {
      int filled = cells.size();
      while (filled > 0 && Text.trim(cells.get(filled - 1)).isEmpty()) {
        filled--;
      }
      if (line <= header.line() || filled == 0) {
        return true;
      }
      String first = Text.trim(cells.get(0));
      if (paddedWidth < 0 && isRowOfUnits(cells)) {
        header.addUnits(cells);
        return true;
      }
      if (startsAnotherTable(first, cells)) {
        header.report(tally);
        header = new Header(Table.this, line, cells);
        paddedWidth = -1;
        return toTheEnd;
      }
      tally.read(1);
      Limits.check(tally.rowsRead(), Limits.ROWS, "The import", "rows", "Split it");
      if (filled == 1 && header.namedWidth() > 1 && first.matches("(?s)[#`].*|.*\\w:? .*")) {
        tally.skip("a note, not a row of data");
        tally.unused("Lines", first);
        return true;
      }
      if (TOTAL.matcher(first).matches()) {
        tally.skip("a row of totals or subtotals");
        return true;
      }
      if (paddedWidth < 0) {
        if (vocabulary.contains("year")
            && cells.stream().noneMatch(cell -> cell.matches("(?s).*\\d.*"))) {
          tally.skip("a note, not a row of data");
          tally.unused("Lines", String.join(" ", cells).strip());
          return true;
        }
        int named = header.namedWidth();
        paddedWidth = filled <= named && cells.size() >= named ? cells.size() : 0;
      }
      boolean fits =
          cells.size() == header.names().size()
              || (cells.size() == paddedWidth && filled <= header.namedWidth());
      header.noteUnnamedCells(cells, filled);
      return visitor.test(new Row(header, line, cells, sheet.delimited() && !fits));
    }

    /** It holds no number, and is mostly units. */
    private boolean isRowOfUnits(List<String> cells) {
      List<String> filled =
          cells.stream()
              .map(Row::unquote)
              .filter(cell -> cell.length() > 0 && !cell.equals("-"))
              .toList();
      long units = filled.stream().filter(cell -> UNIT_CELL.matcher(cell).matches()).count();
      return units > 0
          && 2 * units >= filled.size()
          && filled.stream().noneMatch(cell -> Numbers.plain(cell) > 0 && !cell.equals("1000"))
          && cells.size() <= header.names().size() + 1;
    }

    private boolean startsAnotherTable(String first, List<String> cells) {
      // The first three tests are quick, and spare nearly every row the last.
      return ((first.length() < 100 && vocabulary.contains(Words.fold(first)))
              || first.equals(header.names().get(0))
              || cells.contains("RecordType"))
          && known(cells, vocabulary) >= Math.max(2, Math.min(4, knownColumns()));
    }
  }

  /**
   * The decimal mark for a value such as 1,234: the user's, else the one that the other cells of
   * its column prove, else the one that the rest of the table proves.
   */
  Optional<Numbers.Mark> decimalMark(int column, String value) {
    Optional<String> given = options.text("decimal");
    if (given.isPresent()) {
      return Optional.of(given.get().equals("point") ? Numbers.Mark.POINT : Numbers.Mark.COMMA);
    }
    Set<Numbers.Mark> marks = Set.of();
    if (sheet.delimited()) {
      Map<Integer, Set<Numbers.Mark>> proved = marksByColumn();
      marks = proved.getOrDefault(column, proved.getOrDefault(-1, Set.of()));
    }
    if (marks.size() == 1) {
      return marks.stream().findFirst();
    }
    return value.contains(".") && sheet.pointIsUsual() && marks.isEmpty()
        ? Optional.of(Numbers.Mark.POINT)
        : Optional.empty();
  }

  /**
   * Column -1 stands for the whole table. It takes a pass over the file, so it waits for a need.
   */
  private Map<Integer, Set<Numbers.Mark>> marksByColumn() {
    if (marksByColumn == null) {
      Map<Integer, Set<Numbers.Mark>> found = new HashMap<>();
      scan(
          (line, cells) -> {
            for (int i = 0; i < cells.size(); i++) {
              Optional<Numbers.Mark> mark = Numbers.evidence(Row.unquote(cells.get(i)));
              for (int column : mark.isPresent() ? List.of(i, -1) : List.<Integer>of()) {
                found
                    .computeIfAbsent(column, c -> EnumSet.noneOf(Numbers.Mark.class))
                    .add(mark.get());
              }
            }
            // A few thousand rows settle it, unless they hold no fraction at all.
            return line < 5_000 || found.isEmpty();
          });
      marksByColumn = found;
    }
    return marksByColumn;
  }

  private void scan(BiPredicate<Long, List<String>> visitor) {
    try {
      sheet.scan(visitor);
    } catch (IOException e) {
      throw file.unreadable("a table", e);
    }
  }
}
