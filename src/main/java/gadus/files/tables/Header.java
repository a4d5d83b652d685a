package gadus.files.tables;

import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The column names of one table. A DATRAS file has three, one after the other. */
public final class Header {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[].*");

  private final Table table;
  private final long line;
  private final List<String> names;
  private final Map<Column, Integer> indexes = new HashMap<>();

  Header(Table table, long line, List<String> cells) {
    Limits.check(cells.size(), Limits.COLUMNS, table.name(), "columns", "Remove those not needed");
    this.table = table;
    this.line = line;
    names = cells.stream().map(Row::unquote).toList();
  }

  /** A header without its unit, as "Hours" from "Hours (h)", folded. */
  public static String bareName(String name) {
    return Words.fold(BRACKETED.matcher(name).replaceFirst(""));
  }

  public Table table() {
    return table;
  }

  public List<String> names() {
    return names;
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

  private int find(Column column) {
    for (String wanted : column.foldedHeaders(table.options())) {
      List<Integer> exact = new ArrayList<>();
      List<Integer> withUnit = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        if (Words.fold(names.get(i)).equals(wanted)) {
          exact.add(i);
        } else if (bareName(names.get(i)).equals(wanted)) {
          withUnit.add(i);
        }
      }
      List<Integer> found = exact.isEmpty() ? withUnit : exact;
      if (found.size() > 1) {
        throw problem(
            "ambiguous-column",
            "columns %d and %d are both headed like %s. Rename or remove one"
                .formatted(
                    found.get(0) + 1, found.get(1) + 1, Words.quote(names.get(found.get(0)))));
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return -1;
  }

  public void require(Column... columns) {
    for (Column column : columns) {
      if (!has(column)) {
        throw problem(
            "missing-column",
            "no column holds the %s. Head one '%s', or name it with the option column %s=HEADER. The columns are: %s"
                .formatted(
                    column.role().replace('_', ' '),
                    column.usualHeader(),
                    column.role(),
                    Words.shorten(String.join(", ", names), 400)));
      }
    }
  }

  public BadInputException problem(String code, String cause) {
    return new BadInputException(code, table.where(line) + ": " + cause);
  }
}
