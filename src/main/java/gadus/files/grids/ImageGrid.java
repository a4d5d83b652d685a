package gadus.files.grids;

import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Text;
import gadus.model.Limits;
import gadus.model.Words;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;

/**
 * A GeoTIFF or an ESRI ASCII grid: evenly spaced bands with no time or depth.
 *
 * @param wkt the coordinate system; empty when the file names none
 */
record ImageGrid(Steps x, Steps y, String wkt, List<GridPlane.Cells> bands) {
  private static final int LONGEST_SIDE = 2_000_000;

  /** The centres of the columns or of the rows. */
  record Steps(double first, double step, int count) {
    double[] centres() {
      return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    }
  }

  /** GeoTools reads GDAL's scale and offset, but shows them only to a subclass. */
  private static final class PackedTiff extends GeoTiffReader {
    PackedTiff(InputFile file) throws IOException {
      super(file.path().toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
    }

    double scale(int band) {
      return scales == null || scales[band] == null ? 1 : scales[band];
    }

    double offset(int band) {
      return offsets == null || offsets[band] == null ? 0 : offsets[band];
    }
  }

  /** The bands can be read only until the consumer returns. */
  static void readGeoTiff(InputFile file, Consumer<ImageGrid> consumer) throws IOException {
    var reader = new PackedTiff(file);
    try {
      var rescale = AbstractGridFormat.RESCALE_PIXELS.createValue();
      rescale.setValue(false);
      GridCoverage2D coverage = reader.read(new GeneralParameterValue[] {rescale});
      RenderedImage image = coverage.getRenderedImage();
      Limits.check(
          Math.max(image.getWidth(), image.getHeight()),
          LONGEST_SIDE,
          file.name(),
          "cells on a side",
          "Crop it");
      var place = (AffineTransform) coverage.getGridGeometry().getGridToCRS2D();
      if (place.getShearX() != 0 || place.getShearY() != 0) {
        throw file.problem("bad-grid", "the image is rotated. Warp it to WGS 84 first");
      }
      var crs = coverage.getCoordinateReferenceSystem2D();
      double noData =
          reader.getMetadata().hasNoData() ? reader.getMetadata().getNoData() : Double.NaN;
      consumer.accept(
          new ImageGrid(
              new Steps(place.getTranslateX(), place.getScaleX(), image.getWidth()),
              new Steps(place.getTranslateY(), place.getScaleY(), image.getHeight()),
              crs instanceof Formattable text && !(crs instanceof EngineeringCRS)
                  ? text.toWKT(0, false)
                  : "",
              IntStream.range(0, coverage.getNumSampleDimensions())
                  .mapToObj(band -> band(image, band, reader, noData))
                  .toList()));
      coverage.dispose(true);
    } finally {
      reader.dispose();
    }
  }

  private static GridPlane.Cells band(
      RenderedImage image, int band, PackedTiff packing, double noData) {
    return (column, row, columns, rows) -> {
      float[] values = new float[columns * rows];
      image
          .getData(new Rectangle(column, row, columns, rows))
          .getSamples(column, row, columns, rows, band, values);
      double scale = packing.scale(band);
      double offset = packing.offset(band);
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == (float) noData ? Float.NaN : (float) (values[i] * scale + offset);
      }
      return values;
    };
  }

  static boolean isAscii(String start) {
    return Text.trim(start).matches("(?is)n(cols|rows)\\s.*");
  }

  static ImageGrid readAscii(InputFile file, Charset charset, String wkt) throws IOException {
    try (Reader text = Text.open(file, charset);
        var words = new Scanner(text)) {
      Map<String, Double> header = new HashMap<>();
      while (header.size() < 10
          && words.hasNext("(?i)ncols|nrows|[xy]ll\\w+|cellsize|d[xy]|nodata_value")) {
        header.put(Words.fold(words.next()), number(words, file));
      }
      Steps x = steps(header, "ncols", "x", file);
      Steps y = steps(header, "nrows", "y", file);
      Limits.check(
          (long) x.count * y.count,
          Limits.GRID_VALUES,
          file.name(),
          "cells",
          "Crop it, or save it as a GeoTIFF");
      Limits.check(
          Math.max(x.count, y.count), LONGEST_SIDE, file.name(), "cells on a side", "Crop it");
      float noData = header.getOrDefault("nodatavalue", -9999.0).floatValue();
      float[] values = new float[x.count * y.count];
      for (int i = 0; i < values.length; i++) {
        float value = (float) number(words, file);
        values[i] = value == noData ? Float.NaN : value;
      }
      if (words.hasNext("[-\\d.,]+")) {
        throw file.problem("bad-grid", "it has more values than ncols times nrows");
      }
      // The first row of values is the northernmost.
      var fromNorth = new Steps(y.first + (y.count - 1) * y.step, -y.step, y.count);
      return new ImageGrid(x, fromNorth, wkt, List.of(inMemory(values, x.count)));
    }
  }

  private static GridPlane.Cells inMemory(float[] values, int width) {
    return (column, row, columns, rows) -> {
      float[] block = new float[columns * rows];
      for (int j = 0; j < rows; j++) {
        System.arraycopy(values, (row + j) * width + column, block, j * columns, columns);
      }
      return block;
    };
  }

  private static Steps steps(
      Map<String, Double> header, String countKey, String axis, InputFile file) {
    double count = header.getOrDefault(countKey, 0.0);
    double step = header.getOrDefault("cellsize", header.getOrDefault("d" + axis, 0.0));
    Optional<Double> first =
        Optional.ofNullable(header.get(axis + "llcenter"))
            .or(
                () ->
                    Optional.ofNullable(header.get(axis + "llcorner"))
                        .map(edge -> edge + step / 2));
    if (first.isEmpty() || !(count >= 1 && step > 0)) {
      throw file.problem(
          "bad-grid",
          "its header needs a positive "
              + countKey
              + " and cellsize, and "
              + axis
              + "llcorner or "
              + axis
              + "llcenter");
    }
    return new Steps(first.get(), step, (int) count);
  }

  /** The format has no thousands separator, so a comma is a decimal mark. */
  private static double number(Scanner words, InputFile file) {
    if (!words.hasNext()) {
      throw file.problem("bad-grid", "it ends before ncols times nrows values");
    }
    String word = words.next();
    double value = Numbers.simple(word);
    value = Double.isNaN(value) ? Numbers.plain(word.replace(',', '.')) : value;
    if (Double.isNaN(value) && !word.matches("(?i)-?nan")) {
      throw file.problem("bad-value", Words.quote(word) + " is not a number");
    }
    return value;
  }
}
