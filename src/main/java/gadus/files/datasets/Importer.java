package gadus.files.datasets;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import gadus.files.grids.GridImporter;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.tables.Table;
import gadus.files.tables.TablePreview;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.files.upload.Tally;
import gadus.files.upload.Unpacked;
import gadus.model.BadInputException;
import gadus.model.Words;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.ImportReport;
import gadus.model.data.Survey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads files into one dataset. It stores nothing, so a failure leaves nothing behind. */
public final class Importer {
  private static final int PROGRESS_ROWS = 50_000;
  private static final int PREVIEW_ROWS = 10;

  private Importer() {}

  /**
   * A finished import.
   *
   * @param replacesBuiltIn whether the dataset is whole enough to serve in place of the built-in
   *     data, which a single-species survey, a c-square layer or effort in kW-days is not
   */
  public record Imported(Dataset dataset, ImportReport report, boolean replacesBuiltIn) {}

  public static Imported read(
      DatasetKind kind, List<InputFile> files, ImportOptions options, Progress progress) {
    var tally = new Tally();
    try (Unpacked source = Unpacked.of(files)) {
      if (kind == DatasetKind.BATHYMETRY
          || kind == DatasetKind.CURRENTS
          || (kind == DatasetKind.TEMPERATURE
              && source.files().stream().anyMatch(GridImporter::isGrid))) {
        Dataset grid = GridImporter.read(kind, source, options, tally, progress);
        return new Imported(grid, tally.report(), true);
      }
      TableImporter importer = importer(kind, options, tally);
      for (Table table : tables(source, importer, options, tally)) {
        read(table, importer, tally, progress);
      }
      Dataset dataset =
          importer.finish().orElseThrow(() -> tally.nothingUsable(files, "usable rows"));
      return new Imported(dataset, tally.report(), replacesBuiltIn(dataset));
    }
  }

  /** The header and first rows of the table in a file, and what each column was taken for. */
  public static TablePreview preview(DatasetKind kind, InputFile file, ImportOptions options) {
    var tally = new Tally();
    try (Unpacked source = Unpacked.of(List.of(file))) {
      TableImporter importer = importer(kind, options, tally);
      Table table = tables(source, importer, options, tally).get(0);
      Header header = table.header();
      List<List<String>> rows = new ArrayList<>();
      table.read(
          tally,
          row -> {
            rows.add(row.cells().stream().map(c -> Words.shorten(Row.unquote(c), 100)).toList());
            return rows.size() < PREVIEW_ROWS;
          });
      Map<String, @Nullable String> found = new LinkedHashMap<>();
      importer.columns().forEach(c -> found.put(c.role(), header.has(c) ? header.name(c) : null));
      return new TablePreview(table.name(), header.names(), rows, found);
    }
  }

  private static TableImporter importer(DatasetKind kind, ImportOptions options, Tally tally) {
    TableImporter importer =
        switch (kind) {
          case EFFORT -> new EffortImporter(options, tally);
          case SURVEY -> new SurveyImporter(tally);
          case LANDINGS -> new LandingsImporter(options, tally);
          case ASSESSMENT -> new AssessmentImporter(options, tally);
          case TEMPERATURE -> new TemperatureImporter(tally);
          case BATHYMETRY, CURRENTS ->
              throw new BadInputException(
                  "not-a-table",
                  "A "
                      + kind.key()
                      + " file is a grid: NetCDF, GeoTIFF or ESRI ASCII, not a table");
        };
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
    return importer;
  }

  /**
   * The tables that hold data. What came beside them in a zip or a workbook, and has no header to
   * speak of, is left out. When nothing else is there it is kept, so that its error names the
   * cause.
   */
  private static List<Table> tables(
      Unpacked source, TableImporter importer, ImportOptions options, Tally tally) {
    List<Column> columns = importer.columns();
    boolean dropCopies = importer.addsUp() && source.files().size() > 1;
    List<Table> data = new ArrayList<>();
    List<Table> doubtful = new ArrayList<>();
    Map<HashCode, InputFile> seen = new HashMap<>();
    for (InputFile file : source.files()) {
      if (List.of("shp", "shx", "prj", "cpg").contains(file.extension())) {
        continue;
      }
      InputFile same = dropCopies ? seen.putIfAbsent(hash(file), file) : null;
      List<Table> tables = same == null ? Table.in(file, source, columns, options) : List.of();
      boolean alone = !source.cameInZip(file) && tables.size() <= 1;
      if (same != null && (!source.cameInZip(file) || file.extension().equals("csv"))) {
        tally.warn(file.name() + " is a copy of " + same.name() + ", and was read once");
      } else if (tables.isEmpty() && alone) {
        throw notATable(file.name());
      }
      for (Table table : tables) {
        boolean byAge = table.knownColumns() == 1 && table.header().names().contains("2");
        (alone || byAge || table.knownColumns() >= 2 ? data : doubtful).add(table);
      }
    }
    if (data.isEmpty()) {
      return List.of(
          doubtful.stream()
              .max(Comparator.comparingInt(table -> table.header().names().size()))
              .orElseThrow(() -> notATable(Tally.names(source.files()))));
    }
    doubtful.forEach(table -> tally.warn(table.name() + " has no known columns, and was left out"));
    return data;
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

  private static void read(Table table, TableImporter importer, Tally tally, Progress progress) {
    Header[] current = new Header[1];
    table.read(
        tally,
        row -> {
          if (!row.header().equals(current[0])) {
            current[0] = row.header();
            importer.start(row.header());
          }
          importer.add(row);
          if (tally.rowsRead() % PROGRESS_ROWS == 0) {
            progress.at(table.name(), tally.rowsRead());
          }
          return true;
        });
    if (current[0] == null) {
      importer.start(table.header());
    }
    progress.at(table.name(), tally.rowsRead());
  }

  private static boolean replacesBuiltIn(Dataset dataset) {
    if (dataset instanceof Effort effort) {
      return effort.unit().equals(Effort.HOURS);
    }
    if (dataset instanceof Survey survey) {
      return SurveyImporter.taxa(survey) > 1;
    }
    if (dataset instanceof Assessment assessment) {
      return assessment.summaries().stream()
          .anyMatch(
              year -> year.stock().equals(AssessmentImporter.NORTH_SEA_COD) && year.ssbT() > 0);
    }
    return !(dataset instanceof EffortPattern);
  }
}
