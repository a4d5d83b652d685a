package gadus.files.tables;

import gadus.files.upload.InputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. */
record Worksheet(InputFile file, int index, String name) implements Sheet {
  /** The visible sheets, or the hidden ones. */
  static List<Sheet> all(InputFile file, boolean visible) throws IOException {
    try (var book = new ReadableWorkbook(file.path().toFile())) {
      return book.getSheets()
          .filter(sheet -> (sheet.getVisibility() == SheetVisibility.VISIBLE) == visible)
          .<Sheet>map(
              s -> new Worksheet(file, s.getIndex(), file.name() + ", sheet " + s.getName()))
          .toList();
    } catch (RuntimeException e) {
      throw file.unreadable("an xlsx workbook", e);
    }
  }

  @Override
  public void scan(BiPredicate<Long, List<String>> visitor) throws IOException {
    try (var book = new ReadableWorkbook(file.path().toFile());
        Stream<org.dhatim.fastexcel.reader.Row> stream =
            book.getSheet(index).orElseThrow().openStream()) {
      for (Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator(); rows.hasNext(); ) {
        var row = rows.next();
        if (!visitor.test((long) row.getRowNum(), row.stream().map(Worksheet::text).toList())) {
          return;
        }
      }
    } catch (RuntimeException e) {
      throw file.unreadable("an xlsx workbook", e);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    return cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 40
        ? number.stripTrailingZeros().toPlainString()
        : cell.getValue().toString();
  }
}
