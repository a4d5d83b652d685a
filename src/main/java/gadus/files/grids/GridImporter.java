package gadus.files.grids;

import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.files.upload.Unpacked;
import gadus.model.Limits;
import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import gadus.model.grid.CSquare;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads grid files into monthly means over the domain. The report's rows are grid cells. */
public final class GridImporter {
  private enum Format {
    NETCDF,
    GEOTIFF,
    ASCII
  }

  private record Key(Variable variable, YearMonth month, double depthM, Raster.Nodes nodes) {}

  /** A running mean, so that a long daily series needs no more room than its months. */
  private static final class Mean {
    final float[] values;
    final char[] counts;
    LocalDate first = LocalDate.MAX;
    LocalDate last = LocalDate.MIN;

    Mean(int cells) {
      values = new float[cells];
      counts = new char[cells];
    }
  }

  private final DatasetKind kind;
  private final ImportOptions options;
  private final Tally tally;
  private final Map<Key, Mean> means = new LinkedHashMap<>();
  private long heldValues;

  private GridImporter(DatasetKind kind, ImportOptions options, Tally tally) {
    this.kind = kind;
    this.options = options;
    this.tally = tally;
  }

  public static boolean isGrid(InputFile file) {
    try {
      return format(file).isPresent();
    } catch (IOException e) {
      throw file.unreadable("a grid", e);
    }
  }

  private static Optional<Format> format(InputFile file) throws IOException {
    byte[] head = Text.head(file, 4);
    if (Text.startsWith(head, 'C', 'D', 'F') || Text.startsWith(head, 0x89, 'H', 'D', 'F')) {
      return Optional.of(Format.NETCDF);
    }
    if (Text.startsWith(head, 'I', 'I')
        ? head.length == 4 && head[3] == 0
        : Text.startsWith(head, 'M', 'M', 0)) {
      return Optional.of(Format.GEOTIFF);
    }
    Optional<Charset> charset = Text.charset(file, ImportOptions.NONE);
    return charset.isPresent() && ImageGrid.isAscii(Text.start(file, charset.get(), 100))
        ? Optional.of(Format.ASCII)
        : Optional.empty();
  }

  public static OceanGrid read(
      DatasetKind kind, Unpacked source, ImportOptions options, Tally tally, Progress progress) {
    var importer = new GridImporter(kind, options, tally);
    for (InputFile file : grids(source, tally)) {
      importer.read(file, source.files(), image -> importer.add(image, file));
      progress.at(file.name(), tally.rowsRead());
    }
    var grid = new OceanGrid(importer.slices());
    SeaCover.check(grid, kind, Tally.names(source.files()), tally);
    return grid;
  }

  /** A raster of effort, as its amount in each c-square. Only the ratios of these are known. */
  public static Map<CSquare, Double> readEffort(
      Unpacked source, ImportOptions options, Tally tally) {
    var importer = new GridImporter(DatasetKind.EFFORT, options, tally);
    var raster = new EffortRaster(tally);
    for (InputFile file : grids(source, tally)) {
      importer.read(
          file,
          source.files(),
          image -> {
            try {
              raster.add(image, importer.projection(image, file), file);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
    if (raster.amounts().isEmpty()) {
      throw tally.nothingUsable(source.files(), "effort in the domain");
    }
    tally.warn(
        "A raster names no gear or unit, so it only places effort inside each rectangle. The hours still come from the effort dataset");
    return raster.amounts();
  }

  /** What came beside the grids is named in the report, but for an ASCII grid's .prj. */
  private static List<InputFile> grids(Unpacked source, Tally tally) {
    List<InputFile> grids = source.files().stream().filter(GridImporter::isGrid).toList();
    for (InputFile file : source.files()) {
      if (grids.contains(file)
          || grids.stream().anyMatch(grid -> grid.sibling(List.of(file), "prj").isPresent())) {
        continue;
      }
      if (!source.cameInZip(file) && !List.of("prj", "xml", "tfw").contains(file.extension())) {
        throw file.problem("unknown-format", "this is not a NetCDF, GeoTIFF or ESRI ASCII grid");
      }
      tally.unused("Files", file.name());
    }
    return grids;
  }

  private CoordinateSystem projection(ImageGrid image, InputFile file) {
    CoordinateSystem projection =
        options
            .epsg()
            .map(CoordinateSystem::ofEpsg)
            .orElseGet(
                () ->
                    image.wkt().isBlank()
                        ? CoordinateSystem.WGS84
                        : CoordinateSystem.ofWkt(image.wkt(), file.name()));
    projection.warning().ifPresent(tally::warn);
    return projection;
  }

  private void read(InputFile file, List<InputFile> files, Consumer<ImageGrid> images) {
    try {
      switch (format(file).orElseThrow()) {
        case NETCDF -> {
          if (kind == DatasetKind.EFFORT) {
            throw file.problem(
                "unknown-format",
                "a raster of effort must be a GeoTIFF or an ESRI ASCII grid. Convert it with gdal_translate");
          }
          NetcdfGrid.read(file, kind, options, tally, plane -> add(plane, file));
        }
        case GEOTIFF -> ImageGrid.readGeoTiff(file, images);
        case ASCII -> {
          Optional<InputFile> prj = file.sibling(files, "prj");
          String wkt = prj.isEmpty() ? "" : Text.start(prj.get(), StandardCharsets.UTF_8, 1 << 16);
          images.accept(ImageGrid.readAscii(file, Text.charset(file, options).orElseThrow(), wkt));
        }
      }
    } catch (IOException
        | RuntimeException
        | AssertionError
        | OutOfMemoryError
        | StackOverflowError e) {
      // The libraries trust a file's header, so a damaged one can fail in any of these ways.
      throw file.unreadable("a grid", e);
    }
  }

  /** An image's bands are consecutive months. */
  private void add(ImageGrid image, InputFile file) {
    CoordinateSystem projection = projection(image, file);
    if (kind == DatasetKind.BATHYMETRY && image.bands().size() > 2) {
      throw file.problem(
          "bad-grid",
          "it has " + image.bands().size() + " bands, so it is a picture and not a grid of depths");
    }
    if (kind == DatasetKind.BATHYMETRY && image.bands().size() == 2) {
      tally.unused("Layers", file.name() + ", band 2");
    } else if (image.bands().size() > 1) {
      tally.warn(
          file.name() + " has " + image.bands().size() + " bands, read as consecutive months");
    }
    GridWindow window =
        GridWindow.of(image.x().centres(), image.y().centres(), projection, file.name());
    Variable variable = GridVariables.ofImage(file, kind);
    for (int band = 0; band < (kind == DatasetKind.BATHYMETRY ? 1 : image.bands().size()); band++) {
      YearMonth month = GridVariables.month(file, variable, options).plusMonths(band);
      add(
          new GridPlane(
              variable,
              "",
              month.atDay(1),
              month.atEndOfMonth(),
              0,
              window,
              image.bands().get(band)),
          file);
    }
  }

  private void add(GridPlane plane, InputFile file) {
    Raster.Nodes nodes = plane.window().nodes();
    var key = new Key(plane.variable(), YearMonth.from(plane.first()), plane.depthM(), nodes);
    if (!means.containsKey(key)) {
      heldValues += nodes.count();
      Limits.check(
          heldValues,
          Limits.GRID_VALUES,
          file.name(),
          "monthly values in the domain",
          "Take fewer years or depths");
    }
    float[] values;
    try {
      values = plane.window().read(plane.cells());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    GridUnits.convert(
        values, nodes, plane.variable(), options.text("unit").orElse(plane.unit()), file, tally);
    Mean mean = means.computeIfAbsent(key, k -> new Mean(values.length));
    mean.first = Collections.min(List.of(mean.first, plane.first()));
    mean.last = Collections.max(List.of(mean.last, plane.last()));
    int empty = 0;
    for (int i = 0; i < values.length; i++) {
      if (Float.isNaN(values[i])) {
        empty++;
      } else if (mean.counts[i] < Character.MAX_VALUE) {
        mean.values[i] += (values[i] - mean.values[i]) / ++mean.counts[i];
      }
    }
    tally.read(values.length);
    tally.skip("cell with no data, such as land", empty);
  }

  private List<OceanGrid.Slice> slices() {
    List<OceanGrid.Slice> slices = new ArrayList<>();
    for (Key key : List.copyOf(means.keySet())) {
      Mean mean = means.remove(key);
      boolean any = false;
      for (int i = 0; mean != null && i < mean.values.length; i++) {
        mean.values[i] = mean.counts[i] == 0 ? Float.NaN : mean.values[i];
        any |= mean.counts[i] > 0;
      }
      if (mean != null && any) {
        LocalDate last = kind == DatasetKind.BATHYMETRY ? mean.first : mean.last;
        slices.add(
            new OceanGrid.Slice(
                key.variable, mean.first, last, key.depthM, new Raster(key.nodes, mean.values)));
      }
    }
    return slices;
  }
}
