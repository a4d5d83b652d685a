package gadus.files.tables;

import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Finds the rows that only add up other rows, in a table whose rows are summed.
 *
 * <p>A row that says "All" or "Total" in some column, used or not, is a subtotal if other rows
 * agree with it elsewhere and name something in that column. With no such rows it is the only
 * record of its fishing, and counts. A blank or "EU" country, or a blank or zero quarter, may be
 * either, so it is a subtotal only if it equals the sum of two or more rows. Totals under any other
 * word, such as a region beside its countries, are not found.
 */
public final class Subtotals {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?is)(all(?![ _]other)|alle|(grand |sub-?)?totals?|sum|totaal|totalt|gesamt)([ _:(].*)?"
              + "|combined|overall|annual|whole year|i alt|\\(all\\)|.* (sub-?)?total");
  private static final Pattern MAYBE_TOTAL = Pattern.compile("(?i)|0|EU[ -]?\\d*|UK|GBR");
  private static final int MOST_LEVELS = 200;

  /** Published totals are rounded. */
  private static final double ROUNDING = 0.02;

  /** Which of a row's cells stand for everything, which may do so, and which are empty. */
  private record Level(BitSet marked, boolean sure, BitSet empty) {}

  /** The rows of one level that agree in every other column, and the finer rows beneath them. */
  private static final class Sums {
    final Map<BitSet, Double> parts = new HashMap<>();
    int partRows;
    double total;
  }

  private final Header header;
  private final int amount;
  private final int country;
  private final int quarter;
  private final BitSet keys = new BitSet();
  private final BitSet withParts = new BitSet();
  private final Map<String, Boolean> saysTotal = new HashMap<>();
  private final Map<Level, Map<List<String>, Sums>> levels = new HashMap<>();

  /** Rows are told apart by the given columns, and by any other that holds words. */
  public Subtotals(Header header, List<Column> keyColumns, int amount) {
    this.header = header;
    this.amount = amount;
    country = header.index(Column.COUNTRY);
    quarter = header.index(Column.QUARTER);
    keyColumns.stream().mapToInt(header::index).filter(i -> i >= 0).forEach(keys::set);
  }

  /** Whether a cell says "All", "Total" or the like. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Counts the row as skipped if it is a subtotal. */
  public boolean skips(Row row, Tally tally) {
    if (row.ragged() || marked(row).isEmpty()) {
      return false;
    }
    if (levels.isEmpty()) {
      addUp();
    }
    Level level = level(row);
    Sums sums = levels.getOrDefault(level, Map.of()).get(key(row, level));
    double parts = sums == null || sums.parts.isEmpty() ? 0 : Collections.max(sums.parts.values());
    if (sums == null || sums.parts.isEmpty() || sums.total < parts * (1 - ROUNDING) - 0.5) {
      if (level.sure && level.marked.intersects(withParts)) {
        tally.warnOfRow(
            "Rows that say All or Total were used, since they do not add up other rows",
            row::where);
      }
      return false;
    }
    if (!level.sure && !(sums.partRows > 1 && Math.abs(sums.total - parts) < 1e-6 * parts)) {
      return false;
    }
    if (sums.total > parts * (1 + ROUNDING) + 0.5) {
      tally.warnOfRow(
          "Subtotals are larger than the rows that they add up, and only those rows were used",
          row::where);
    }
    level.marked.stream().forEach(i -> header.markRead(i, null));
    tally.skip("a subtotal of other rows");
    return true;
  }

  private BitSet marked(Row row) {
    var marked = new BitSet();
    for (int i = 0; i < row.cells().size(); i++) {
      if (saysTotal(row, i)
          || ((i == country || i == quarter) && MAYBE_TOTAL.matcher(row.cell(i)).matches())) {
        marked.set(i);
      }
    }
    return marked;
  }

  private boolean saysTotal(Row row, int index) {
    String cell = row.cells().get(index);
    if (cell.length() < 3 || Character.isDigit(cell.charAt(cell.length() - 1))) {
      return false;
    }
    return saysTotal.size() < 10_000
        ? saysTotal.computeIfAbsent(cell, text -> isTotal(Row.unquote(text)))
        : isTotal(Row.unquote(cell));
  }

  private Level level(Row row) {
    BitSet marked = marked(row);
    boolean sure = marked.stream().anyMatch(i -> saysTotal(row, i));
    var empty = new BitSet();
    for (int i = 0; sure && i < row.cells().size(); i++) {
      empty.set(i, keys.get(i) && row.cell(i).isEmpty());
      // Beside a sure total, a country such as UK is only a country.
      marked.set(i, saysTotal(row, i));
    }
    return new Level(marked, sure, empty);
  }

  private List<String> key(Row row, Level level) {
    List<String> key = new ArrayList<>();
    keys.stream()
        .filter(i -> !level.marked.get(i) && !level.empty.get(i))
        .forEach(i -> key.add(row.cell(i).toUpperCase(Locale.ROOT)));
    return key;
  }

  /** Three more passes over the table, which only a table with such rows pays for. */
  private void addUp() {
    eachRow(
        row -> {
          BitSet marked = marked(row);
          for (int i = 0; i < row.cells().size(); i++) {
            if (!marked.get(i) && !row.cell(i).isEmpty()) {
              withParts.set(i);
              keys.set(i, keys.get(i) || (i != amount && isWord(row.cell(i))));
            }
          }
        });
    eachRow(
        row -> {
          Level level = level(row);
          if (!level.marked.isEmpty()) {
            levels
                    .computeIfAbsent(level, l -> new HashMap<>())
                    .computeIfAbsent(key(row, level), key -> new Sums())
                    .total +=
                amount(row);
            Limits.check(
                levels.size(),
                MOST_LEVELS,
                header.table().name(),
                "sorts of subtotal",
                "Remove them");
          }
        });
    eachRow(this::addAsPart);
  }

  private void addAsPart(Row row) {
    Level own = level(row);
    levels.forEach(
        (level, byKey) -> {
          BitSet shared = own.sure || !level.sure ? (BitSet) own.marked.clone() : new BitSet();
          boolean beyond = shared.stream().anyMatch(i -> !level.marked.get(i));
          boolean finer = !beyond && !shared.equals(level.marked);
          Sums sums = finer ? byKey.get(key(row, level)) : null;
          if (sums != null) {
            sums.parts.merge(shared, amount(row), Double::sum);
            sums.partRows++;
          }
        });
  }

  private void eachRow(Consumer<Row> visitor) {
    header
        .table()
        .peekUnder(
            header,
            row -> {
              visitor.accept(row);
              return true;
            });
  }

  private static boolean isWord(String cell) {
    return !Row.isMarker(cell)
        && Double.isNaN(Numbers.parse(cell, Numbers.Mark.POINT))
        && Double.isNaN(Numbers.parse(cell, Numbers.Mark.COMMA));
  }

  private double amount(Row row) {
    try {
      double value = row.number(amount, false);
      return value > 0 ? value : 0;
    } catch (BadInputException leftToTheImporter) {
      return 0;
    }
  }
}
