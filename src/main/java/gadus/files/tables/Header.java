package gadus.files.tables;

import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The column names of one table. A DATRAS file has three, one after the other.
 *
 * <p>It gives each role to the most exact column, and notes which columns the rows were then read
 * from. So the report can name the rest, whatever the importer, with no list to keep up to date.
 */
public final class Header {
  private final Table table;
  private final long line;
  private final List<String> names;
  private final List<Heading> headings;
  private final Map<Column, Integer> indexes = new HashMap<>();
  private final Map<Column, List<Integer>> rivals = new LinkedHashMap<>();
  private final BitSet read = new BitSet();
  private final BitSet unnamedWithCells = new BitSet();
  private final int[] unnamed;
  private final @Nullable String[] roles;
  private final @Nullable String[] units;

  Header(Table table, long line, List<String> cells) {
    Limits.check(cells.size(), Limits.COLUMNS, table.name(), "columns", "Remove those not needed");
    this.table = table;
    this.line = line;
    names = cells.stream().map(Row::unquote).toList();
    headings = new ArrayList<>(names.stream().map(Heading::of).toList());
    unnamed = IntStream.range(0, names.size()).filter(i -> names.get(i).isEmpty()).toArray();
    roles = new String[names.size()];
    units = new String[names.size()];
  }

  /** A header without its unit, as "Hours" from "Hours (h)", folded. */
  public static String bareName(String name) {
    return Heading.bareName(name);
  }

  public Table table() {
    return table;
  }

  long line() {
    return line;
  }

  public List<String> names() {
    return names;
  }

  public Heading heading(int index) {
    return headings.get(index);
  }

  /** Of a column that the table has. */
  public Heading heading(Column column) {
    return headings.get(index(column));
  }

  void addUnits(List<String> cells) {
    for (int i = 0; i < Math.min(cells.size(), names.size()); i++) {
      String unit = Row.unquote(cells.get(i)).replaceAll("^[(\\[]|[)\\]]$|^-$", "");
      headings.set(i, headings.get(i).over(unit));
    }
  }

  /** The width without the unnamed columns that a spreadsheet pads a header with. */
  int namedWidth() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public boolean has(Column column) {
    return index(column) >= 0;
  }

  /** The file's own name for a column that it has. */
  public String name(Column column) {
    return names.get(index(column));
  }

  /** Negative when no column plays the role. */
  public int index(Column column) {
    return indexes.computeIfAbsent(column, this::find);
  }

  /** Gives a role to a column that was told by its cells, not by its name. */
  void assign(Column column, int index) {
    indexes.put(column, index);
  }

  private int find(Column column) {
    TreeMap<Integer, List<Integer>> byRank = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      int rank = column.rank(headings.get(i), table.options());
      if (rank >= 0) {
        byRank.computeIfAbsent(rank, r -> new ArrayList<>()).add(i);
      }
    }
    if (byRank.isEmpty()) {
      return -1;
    }
    List<Integer> best = byRank.pollFirstEntry().getValue();
    if (column.chosen(table.options()).isEmpty()) {
      rivals.put(column, byRank.values().stream().flatMap(List::stream).toList());
    }
    return best.size() == 1 ? best.get(0) : fullestOfEquals(column, best);
  }

  /** Columns that are equally exact will do if one of them holds all that the others hold. */
  private int fullestOfEquals(Column column, List<Integer> equals) {
    List<Integer> fullest = new ArrayList<>(equals);
    boolean[] anyRow = {false};
    table.peekUnder(
        this,
        row -> {
          anyRow[0] = true;
          fullest.removeIf(
              i ->
                  equals.stream()
                      .map(row::cell)
                      .anyMatch(other -> !other.isEmpty() && !other.equals(row.cell(i))));
          return !fullest.isEmpty();
        });
    if (fullest.isEmpty() || !anyRow[0]) {
      String first = names.get(equals.get(0));
      String second = names.get(equals.get(1));
      throw problem(
          "ambiguous-column",
          "columns %d and %d, %s and %s, could both hold the %s. %s"
              .formatted(
                  equals.get(0) + 1,
                  equals.get(1) + 1,
                  Words.quote(first),
                  Words.quote(second),
                  column.role().replace('_', ' '),
                  first.equalsIgnoreCase(second)
                      ? "Rename or remove one"
                      : "Choose one with the option column " + column.role() + "=HEADER"));
    }
    return fullest.get(0);
  }

  public void require(Column... columns) {
    for (Column column : columns) {
      if (!has(column)) {
        throw problem(
            "missing-column",
            "no column holds the %s. Head one '%s', or name it with the option column %s=HEADER. %s"
                .formatted(
                    column.role().replace('_', ' '), column.usualHeader(), column.role(), list()));
      }
    }
  }

  /** A sentence that lists the columns, for an error. */
  public String list() {
    String list = "The columns are: " + Words.shorten(String.join(", ", names), 400);
    return names.size() == 1 ? list + ". Set columns apart by commas, semicolons or tabs" : list;
  }

  /** Notes that a cell of a column was read, in a role or by its place alone. */
  void markRead(int index, @Nullable Column column) {
    if (index >= 0 && index < roles.length) {
      read.set(index);
      if (column != null && roles[index] == null) {
        roles[index] = column.role();
      }
    }
  }

  void noteUnnamedCells(List<String> cells, int filled) {
    for (int i : unnamed) {
      if (i < filled && !cells.get(i).isBlank()) {
        unnamedWithCells.set(i);
      }
    }
    if (filled > names.size()) {
      unnamedWithCells.set(Math.min(filled, Limits.COLUMNS) - 1);
    }
  }

  /** Says what a column was taken for, and in which unit, for the preview. */
  public void readAs(int index, String role, String unit) {
    if (index >= 0) {
      roles[index] = role;
      units[index] = unit.isEmpty() ? null : unit;
    }
  }

  public void readAs(Column column, String unit) {
    readAs(index(column), column.role(), unit);
  }

  /**
   * Does without the roles that several columns could play, where the figures stand without them.
   */
  public void leaveOutIfUnclear(List<Column> extras, Tally tally) {
    for (Column column : extras) {
      try {
        index(column);
      } catch (BadInputException ambiguous) {
        indexes.put(column, -1);
        rivals.remove(column);
        tally.warn("Two columns were left out. " + ambiguous.getMessage());
      }
    }
  }

  /** Null when no column plays the role, or several might. */
  public @Nullable String nameIfSettled(Column column) {
    try {
      return has(column) ? name(column) : null;
    } catch (BadInputException ambiguous) {
      return null;
    }
  }

  /**
   * Each named column, with no role if nothing was read from it. For an import that stopped early,
   * the roles that it would have read can be given.
   */
  public TablePreview.Columns describe(List<Column> expected) {
    expected.stream()
        .filter(column -> nameIfSettled(column) != null)
        .forEach(column -> markRead(index(column), column));
    return new TablePreview.Columns(
        table.where(line),
        IntStream.range(0, names.size())
            .filter(i -> !names.get(i).isEmpty())
            .mapToObj(
                i ->
                    read.get(i)
                        ? new TablePreview.Use(names.get(i), roles[i], units[i])
                        : new TablePreview.Use(names.get(i), null, null))
            .toList());
  }

  /** Names the columns that lost a role to another, and those that nothing was read from. */
  void report(Tally tally) {
    rivals.forEach(
        (column, others) -> {
          String losers =
              others.stream()
                  .filter(i -> !read.get(i))
                  .map(i -> Words.quote(names.get(i)))
                  .collect(Collectors.joining(", "));
          if (!losers.isEmpty() && read.get(index(column))) {
            tally.warn(
                "%s was read as the %s, in place of %s. To choose another, give the option column %s=HEADER"
                    .formatted(
                        Words.quote(name(column)),
                        column.role().replace('_', ' '),
                        losers,
                        column.role()));
          }
        });
    for (int i = read.nextClearBit(0); i < names.size(); i = read.nextClearBit(i + 1)) {
      if (!names.get(i).isEmpty()) {
        tally.unused("Columns", names.get(i));
      }
    }
    unnamedWithCells.stream()
        .filter(i -> !read.get(i))
        .forEach(i -> tally.unused("Columns", "column " + (i + 1) + ", with no header"));
  }

  public BadInputException problem(String code, String cause) {
    return new BadInputException(code, table.where(line) + ": " + cause);
  }
}
