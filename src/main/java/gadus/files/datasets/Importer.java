package gadus.files.datasets;

import gadus.files.grids.GridImporter;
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
import gadus.model.data.FleetIds;
import gadus.model.data.Gear;
import gadus.model.data.ImportReport;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads files into one dataset. It stores nothing, so a failure leaves nothing behind. */
public final class Importer {
  private static final int PREVIEW_ROWS = 10;
  private static final String NORTH_SEA_COD = "cod.27.47d20";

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
      Dataset dataset =
          isGrid(kind, source)
              ? grid(kind, source, options, tally, progress)
              : new TableImport(importer(kind, options, tally), source, options, tally)
                  .read(progress)
                  .orElseThrow(() -> tally.nothingUsable(files, "usable rows"));
      return new Imported(dataset, tally.report(), replacesBuiltIn(dataset));
    }
  }

  /** Reads tables as an import would, and tells what became of each column, or why it failed. */
  public static TablePreview preview(
      DatasetKind kind, List<InputFile> files, ImportOptions options) {
    var tally = new Tally();
    try (Unpacked source = Unpacked.of(files)) {
      TableImporter importer = importer(kind, options, tally);
      if (isGrid(kind, source)) {
        throw new BadInputException(
            "not-a-table", Tally.names(files) + " is a grid, and has no columns");
      }
      var trial = new TableImport(importer, source, options, tally);
      ImportReport report = null;
      String problem = null;
      try {
        if (trial.read(Progress.NONE).isEmpty()) {
          throw tally.nothingUsable(files, "usable rows");
        }
        report = tally.report();
      } catch (BadInputException refusal) {
        problem = refusal.getMessage();
      }
      if (trial.tables().isEmpty()) {
        return new TablePreview(
            Tally.names(files), List.of(), List.of(), Map.of(), List.of(), report, problem);
      }
      Table table = trial.tables().get(0);
      Header first = trial.headers().isEmpty() ? table.header() : trial.headers().get(0);
      Map<String, @Nullable String> found = new LinkedHashMap<>();
      importer.columns().forEach(column -> found.put(column.role(), first.nameIfSettled(column)));
      Set<List<TablePreview.Use>> seen = new HashSet<>();
      List<TablePreview.Columns> uses =
          report == null
              ? List.of(trial.lastHeader().orElse(first).describe(importer.columns()))
              : trial.headers().stream()
                  .map(header -> header.describe(List.of()))
                  .filter(one -> seen.add(one.columns()))
                  .toList();
      return new TablePreview(
          table.name(), first.names(), firstRows(table), found, uses, report, problem);
    }
  }

  private static List<List<String>> firstRows(Table table) {
    List<List<String>> rows = new ArrayList<>();
    table.peekUnder(
        table.header(),
        row -> {
          rows.add(row.cells().stream().map(c -> Words.shorten(Row.unquote(c), 100)).toList());
          return rows.size() < PREVIEW_ROWS;
        });
    return rows;
  }

  private static boolean isGrid(DatasetKind kind, Unpacked source) {
    boolean anyGrid = source.files().stream().anyMatch(GridImporter::isGrid);
    return switch (kind) {
      case BATHYMETRY, CURRENTS -> true;
      case TEMPERATURE -> anyGrid;
      // A table may come with a picture of itself.
      case EFFORT ->
          anyGrid
              && source.files().stream()
                  .noneMatch(file -> file.extension().matches("[ct]sv|xlsx|dbf"));
      default -> false;
    };
  }

  private static Dataset grid(
      DatasetKind kind, Unpacked source, ImportOptions options, Tally tally, Progress progress) {
    return kind == DatasetKind.EFFORT
        ? CSquareLayer.of(GridImporter.readEffort(source, options, tally))
        : GridImporter.read(kind, source, options, tally, progress);
  }

  private static TableImporter importer(DatasetKind kind, ImportOptions options, Tally tally) {
    return switch (kind) {
      case EFFORT -> new EffortImporter(options, tally);
      case SURVEY -> new SurveyImporter(tally);
      case LANDINGS -> new LandingsImporter(options, tally);
      case ASSESSMENT -> new AssessmentImporter(options, tally);
      case SEABED -> new SeabedImporter(tally);
      case TEMPERATURE -> new TemperatureImporter(tally);
      case BATHYMETRY, CURRENTS ->
          throw new BadInputException(
              "not-a-table",
              "A " + kind.key() + " file is a grid: NetCDF, GeoTIFF or ESRI ASCII, not a table");
    };
  }

  private static boolean replacesBuiltIn(Dataset dataset) {
    if (dataset instanceof Effort effort) {
      return effort.unit().equals(Effort.HOURS)
          && effort.rows().stream()
              .anyMatch(
                  row -> !List.of("", Gear.OTHER.key()).contains(FleetIds.listedAs(row.fleet())));
    }
    if (dataset instanceof Survey survey) {
      return SurveyImporter.taxa(survey.hauls()) > 1;
    }
    if (dataset instanceof Landings landings) {
      return landings.rows().stream().anyMatch(row -> !row.faoCode().isEmpty());
    }
    if (dataset instanceof Assessment assessment) {
      return assessment.summaries().stream()
          .anyMatch(
              year ->
                  year.ssbT() > 0
                      && List.of(NORTH_SEA_COD, Assessment.NORTHERN_SHELF_COD)
                          .contains(year.stock()));
    }
    return !(dataset instanceof EffortPattern);
  }
}
