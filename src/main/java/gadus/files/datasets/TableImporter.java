package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.model.data.Dataset;
import java.util.List;
import java.util.Optional;

/** Makes one kind of dataset from the rows of any number of tables. */
interface TableImporter {
  /** Every role that it reads. */
  List<Column> columns();

  /** Called before the first row under each header. Throws when a needed column is absent. */
  void start(Header header);

  void add(Row row);

  /** Whether rows are summed, so that a file given twice must be read once. */
  default boolean addsUp() {
    return false;
  }

  /** Empty when no row was usable. */
  Optional<Dataset> finish();
}
