package gadus.files.datasets;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.tables.Table;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.files.upload.Tally;
import gadus.files.upload.Unpacked;
import gadus.model.BadInputException;
import gadus.model.Words;
import gadus.model.data.Dataset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Feeds the tables of an upload to an importer, and names the files and sheets that it left out.
 */
final class TableImport {
  private static final int PROGRESS_ROWS = 50_000;

  private final TableImporter importer;
  private final Unpacked source;
  private final ImportOptions options;
  private final Tally tally;
  private final List<Table> tables = new ArrayList<>();
  private final List<Header> headers = new ArrayList<>();
  private Consumer<Row> rows = row -> {};

  TableImport(TableImporter importer, Unpacked source, ImportOptions options, Tally tally) {
    this.importer = importer;
    this.source = source;
    this.options = options;
    this.tally = tally;
    checkRoles();
    findTables();
  }

  List<Table> tables() {
    return tables;
  }

  /** Those that have been reached so far. */
  List<Header> headers() {
    return headers;
  }

  Optional<Header> lastHeader() {
    return headers.isEmpty() ? Optional.empty() : Optional.of(headers.get(headers.size() - 1));
  }

  /** Empty when no row was usable. */
  Optional<Dataset> read(Progress progress) {
    int mostKnown = tables.stream().mapToInt(Table::knownColumns).max().orElse(0);
    for (Table table : List.copyOf(tables)) {
      // A key to the codes may share a few column names with the data beside it.
      boolean beside = source.cameInZip(table.file()) || source.isWorkbook(table.file());
      if (beside && table.knownColumns() < Math.min(4, mostKnown)) {
        readIfWhole(table, progress);
      } else {
        read(table, progress);
      }
    }
    for (var pair : options.pairs("column")) {
      boolean found =
          pair.getValue().isEmpty()
              || importer.columns().stream()
                  .filter(column -> column.role().equalsIgnoreCase(pair.getKey()))
                  .anyMatch(
                      column -> headers.stream().anyMatch(h -> h.nameIfSettled(column) != null));
      if (!found) {
        tally.unused("Options", "column " + pair.getKey() + "=" + pair.getValue());
      }
    }
    return importer.finish();
  }

  private void checkRoles() {
    List<String> roles = importer.columns().stream().map(Column::role).toList();
    for (var pair : options.pairs("column")) {
      if (roles.stream().noneMatch(pair.getKey()::equalsIgnoreCase)) {
        throw ImportOptions.bad(
            "column",
            "names the role "
                + Words.quote(pair.getKey())
                + ". The roles are "
                + String.join(", ", roles));
      }
    }
  }

  /**
   * What came beside the data in a zip or a workbook, and has no header to speak of, is left out.
   * When nothing else is there it is kept, so that its error names the cause.
   */
  private void findTables() {
    boolean dropCopies = importer.addsUp() && source.files().size() > 1;
    boolean anyWhole = false;
    List<Table> doubtful = new ArrayList<>();
    Map<HashCode, InputFile> seen = new HashMap<>();
    for (InputFile file : source.files()) {
      if (List.of("shp", "shx", "prj", "cpg").contains(file.extension())
          || file.name().endsWith(".shp.xml")) {
        tally.unused("Files", file.name());
        continue;
      }
      InputFile same = dropCopies ? seen.putIfAbsent(hash(file), file) : null;
      if (same != null) {
        tally.warn(file.name() + " is a copy of " + same.name() + ", and was read once");
      } else if (importer.readsWhole(file)) {
        anyWhole = true;
      } else {
        sort(file, doubtful);
      }
    }
    if (tables.isEmpty() && !anyWhole) {
      Table widest =
          doubtful.stream()
              .max(Comparator.comparingInt(table -> table.header().names().size()))
              .orElseThrow(() -> notATable(Tally.names(source.files())));
      doubtful.remove(widest);
      tables.add(widest);
    }
    doubtful.forEach(table -> tally.warn(table.name() + " has no known columns, and was left out"));
  }

  private void sort(InputFile file, List<Table> doubtful) {
    List<Table> found = Table.in(file, source, importer.columns(), options);
    boolean alone = !source.cameInZip(file) && found.size() <= 1;
    if (found.isEmpty()) {
      if (alone) {
        throw notATable(file.name());
      }
      tally.unused("Files", file.name());
    }
    if (source.isWorkbook(file)) {
      Table.hiddenIn(file).forEach(sheet -> tally.unused("Hidden sheets", sheet));
    }
    for (Table table : found) {
      boolean byAge = table.knownColumns() == 1 && table.header().names().contains("2");
      (alone || byAge || file.extension().equals("dbf") || table.knownColumns() >= 2
              ? tables
              : doubtful)
          .add(table);
    }
  }

  private static BadInputException notATable(String name) {
    return new BadInputException(
        "not-a-table",
        (name.isEmpty() ? "The archive" : name)
            + " holds no table that can be read. Save it as CSV or xlsx; a shapefile needs its .dbf");
  }

  private static HashCode hash(InputFile file) {
    try {
      return MoreFiles.asByteSource(file.path()).hash(Hashing.murmur3_128());
    } catch (IOException e) {
      throw file.unreadable("a table", e);
    }
  }

  private void readIfWhole(Table table, Progress progress) {
    try {
      importer.start(table.header());
    } catch (BadInputException e) {
      if (e.code().equals("missing-column")) {
        tally.warn("A table was left out. " + e.getMessage());
        tables.remove(table);
        return;
      }
    }
    read(table, progress);
  }

  private void read(Table table, Progress progress) {
    int before = headers.size();
    table.read(
        tally,
        row -> {
          if (headers.size() == before || !row.header().equals(headers.get(headers.size() - 1))) {
            start(row.header());
          }
          rows.accept(row);
          if (tally.rowsRead() % PROGRESS_ROWS == 0) {
            progress.at(table.name(), tally.rowsRead());
          }
          return true;
        });
    if (headers.size() == before) {
      start(table.header());
    }
    progress.at(table.name(), tally.rowsRead());
  }

  private void start(Header header) {
    headers.add(header);
    rows = importer.start(header);
  }
}
