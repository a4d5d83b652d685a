package gadus.files.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** CSV and xlsx. In both, text stays text: it never becomes a formula. */
final class Spreadsheets {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.MINIMAL).get();
  private static final int LONGEST_CELL = 32_000;
  private static final int LONGEST_SHEET_NAME = 31;
  private static final int ROWS_HELD = 500;

  private Spreadsheets() {}

  /** The last column is the outline, which GIS programs recognise by the name WKT. */
  static void csv(FeatureTable table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    // Excel needs the byte-order mark to see UTF-8, and some scripts trip on it: so only on need.
    if (table.features().stream().anyMatch(Spreadsheets::goesBeyondAscii)) {
      text.write(0xFEFF);
    }
    List<String> header = new ArrayList<>(names(table));
    header.add("WKT");
    FORMAT.printRecord(text, header.toArray());
    for (Feature feature : table.features()) {
      List<@Nullable Object> cells = new ArrayList<>();
      feature.values().forEach(v -> cells.add(v instanceof String words ? inert(words) : v));
      cells.add(feature.geometry().toText());
      FORMAT.printRecord(text, cells.toArray());
    }
    text.flush();
  }

  private static boolean goesBeyondAscii(Feature row) {
    return row.values().stream()
        .anyMatch(v -> v instanceof String text && !CharMatcher.ascii().matchesAllOf(text));
  }

  /** CSV has no types, and a leading apostrophe is the only sign of text that spreadsheets heed. */
  private static String inert(String text) {
    return text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
  }

  static void xlsx(Export export, OutputStream out) throws IOException {
    try (var book = new Workbook(CloseShieldOutputStream.wrap(out), "Gadus", "1.0")) {
      for (FeatureTable table : export.tables()) {
        String name =
            table.name().substring(0, Math.min(LONGEST_SHEET_NAME, table.name().length()));
        sheet(book, name, names(table), Lists.transform(table.features(), Feature::values));
      }
      sheet(book, "field_key", Export.KEY_HEADER, export.key());
      List<String> about = new ArrayList<>(export.about());
      about.addAll(List.of("", "Scenario"));
      Splitter.fixedLength(LONGEST_CELL).split(export.scenario().json()).forEach(about::add);
      sheet(book, "about", List.of("about"), about.stream().map(List::of).toList());
    }
  }

  private static void sheet(
      Workbook book, String name, List<String> header, List<? extends List<?>> rows)
      throws IOException {
    Worksheet sheet = book.newWorksheet(name);
    for (int column = 0; column < header.size(); column++) {
      sheet.value(0, column, header.get(column));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    for (int row = 0; row < rows.size(); row++) {
      List<?> cells = rows.get(row);
      for (int column = 0; column < header.size(); column++) {
        Object value = cells.get(column);
        if (value instanceof Number number) {
          sheet.value(row + 1, column, number);
        } else if (value instanceof String text) {
          sheet.value(row + 1, column, text);
          // The text format keeps 37E5 and =1+1 as they are even when the cell is edited.
          sheet.style(row + 1, column).format("@").set();
        }
      }
      if (row % ROWS_HELD == ROWS_HELD - 1) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static List<String> names(FeatureTable table) {
    return table.fields().stream().map(Field::name).toList();
  }
}
