package gadus.files.tables;

import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;

/** Rows of cells from a text file, a worksheet or a dBASE table. They can be read many times. */
interface Sheet {
  /** Such as "effort.xlsx, sheet 2010". */
  String name();

  /** Gives each row with its line number, until the visitor returns false. */
  void scan(BiPredicate<Long, List<String>> visitor) throws IOException;

  /** The lines that {@link #scan} passes over before its first row. */
  default List<String> linesAbove() throws IOException {
    return List.of();
  }

  /** Whether a cell's column is known only by counting separators, so that a row can slip. */
  default boolean delimited() {
    return false;
  }

  /** Whether 1.234 is a fraction here, unless other cells prove that the comma is the mark. */
  default boolean pointIsUsual() {
    return true;
  }
}
