package gadus.files.grids;

import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.model.Limits;
import gadus.model.grid.CSquare;
import gadus.model.grid.Earth;
import gadus.scenario.question.ClosureShape;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Moves a raster of effort onto c-squares, keeping its sum. Each cell is cut into pieces of at most
 * a quarter of a square's side, and a piece goes to the square that holds its centre. That is exact
 * for cells whose edges are those of squares.
 */
final class EffortRaster {
  private static final double PIECE_DEGREES = 0.25 / CSquare.PER_DEGREE;
  private static final double PIECE_M = 800;

  private final Map<CSquare, Double> amounts = new TreeMap<>();
  private final Tally tally;
  private long pieces;

  EffortRaster(Tally tally) {
    this.tally = tally;
  }

  /** Bands are added up, as months or years would be. */
  void add(ImageGrid image, CoordinateSystem projection, InputFile file) throws IOException {
    double[] xs = image.x().centres();
    double[] ys = image.y().centres();
    if (projection.isWgs84() && Math.abs(ys[0]) > 91) {
      throw file.problem(
          "missing-crs",
          "its coordinates are not degrees. Give their EPSG code with the option epsg");
    }
    if (image.bands().size() > 1) {
      tally.warn(file.name() + " has " + image.bands().size() + " bands, which were added up");
    }
    Envelope reach = reach(projection);
    reach.expandBy(Math.abs(image.x().step()) / 2, Math.abs(image.y().step()) / 2);
    for (GridPlane.Cells band : image.bands()) {
      for (int row = 0; row < ys.length; row++) {
        tally.read(xs.length);
        if (ys[row] <= reach.getMinY() || ys[row] >= reach.getMaxY()) {
          tally.skip("cell outside the domain", xs.length);
          continue;
        }
        float[] values = band.read(0, row, xs.length, 1);
        for (int i = 0; i < xs.length; i++) {
          double x = projection.isWgs84() && xs[i] > 180 ? xs[i] - 360 : xs[i];
          if (values[i] < 0) {
            throw file.problem(
                "bad-value",
                "it holds the negative effort "
                    + values[i]
                    + ". Declare it as the file's no-data value");
          }
          if (!Float.isFinite(values[i])) {
            tally.skip("cell with no data, such as land");
          } else if (!reach.contains(x, ys[row])
              || (values[i] > 0 && !spread(values[i], x, ys[row], image, projection, file))) {
            tally.skip("cell outside the domain");
          }
        }
      }
    }
  }

  /** The domain's box in the file's coordinates. */
  private static Envelope reach(CoordinateSystem projection) {
    var domain = Earth.GEOMETRY.toGeometry(ClosureShape.DOMAIN);
    return projection.fromWgs84(Densifier.densify(domain, 0.5)).getEnvelopeInternal();
  }

  /** False when no piece falls in the domain. */
  private boolean spread(
      double amount,
      double x,
      double y,
      ImageGrid image,
      CoordinateSystem projection,
      InputFile file) {
    double width = Math.abs(image.x().step());
    double height = Math.abs(image.y().step());
    boolean degrees = projection.isWgs84() || projection.wkt().startsWith("GEOGCS");
    double side = degrees ? PIECE_DEGREES : PIECE_M;
    int columns = (int) Math.max(1, Math.ceil(width / side - 1e-6));
    int rows = (int) Math.max(1, Math.ceil(height / side - 1e-6));
    pieces += (long) columns * rows;
    Limits.check(pieces, Limits.GRID_VALUES, file.name(), "cells to place", "Crop it");
    var centres = new Coordinate[columns * rows];
    for (int i = 0; i < centres.length; i++) {
      int row = i / columns;
      centres[i] =
          new Coordinate(
              x + width * ((i % columns + 0.5) / columns - 0.5),
              y + height * ((row + 0.5) / rows - 0.5));
    }
    boolean placed = false;
    var points = Earth.GEOMETRY.createMultiPointFromCoords(centres);
    for (Coordinate at : projection.toWgs84(points, file.name()).getCoordinates()) {
      Optional<CSquare> square = CSquare.at(at.x, at.y);
      square.ifPresent(s -> amounts.merge(s, amount / centres.length, Double::sum));
      placed |= square.isPresent();
    }
    return placed;
  }

  Map<CSquare, Double> amounts() {
    return amounts;
  }
}
