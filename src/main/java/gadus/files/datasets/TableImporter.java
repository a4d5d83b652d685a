package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.InputFile;
import gadus.model.data.Dataset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes one kind of dataset from the rows of any number of tables. */
public interface TableImporter {
  /** The roles that a user can give to a column. */
  List<Column> columns();

  /** Gives the reader of the rows under a header. Throws when a needed column is absent. */
  Consumer<Row> start(Header header);

  /** Offers a file before it is opened as a table. True if it is in a format of the kind's own. */
  default boolean readsWhole(InputFile file) {
    return false;
  }

  /** Whether rows are summed, so that a file given twice must be read once. */
  default boolean addsUp() {
    return false;
  }

  /** Empty when no row was usable. */
  Optional<Dataset> finish();
}
