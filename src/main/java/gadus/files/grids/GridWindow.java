package gadus.files.grids;

import gadus.files.upload.CoordinateSystem;
import gadus.model.BadInputException;
import gadus.model.data.Raster;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.ClosureShape;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The part of a file's grid that lies in the domain, and how to put it on even nodes. */
interface GridWindow {
  /** 30 arc-seconds. The models sample far more coarsely, so finer grids are thinned. */
  double FINEST_STEP_DEGREES = 1.0 / 120;

  Raster.Nodes nodes();

  /** The values at {@link #nodes}. */
  float[] read(GridPlane.Cells cells) throws IOException;

  /** From the centres of a file's columns and rows, in the file's order and coordinates. */
  static GridWindow of(double[] xs, double[] ys, CoordinateSystem projection, String where) {
    if (!Arrays.stream(xs).allMatch(Double::isFinite)
        || !Arrays.stream(ys).allMatch(Double::isFinite)) {
      throw new BadInputException("bad-grid", where + ": some of its coordinates are not numbers");
    }
    if (xs.length < 2 || ys.length < 2) {
      throw new BadInputException("bad-grid", where + ": a grid needs two rows and two columns");
    }
    return projection.isWgs84()
        ? Geographic.of(xs, ys, where)
        : new ProjectedWindow(xs, ys, projection, where);
  }

  /** Even nodes along one axis, each with the file's index that is nearest, or -1 in a gap. */
  final class Axis {
    private final double start;
    private final double step;
    private final int[] indexes;

    private Axis(double[] centres, double from, double to) {
      int[] order =
          IntStream.range(0, centres.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> centres[i]))
              .mapToInt(i -> i)
              .toArray();
      double[] sorted = Arrays.stream(order).mapToDouble(i -> centres[i]).toArray();
      int first = Math.max(0, firstAbove(sorted, from) - 1);
      int last = Math.min(sorted.length - 1, firstAbove(sorted, to));
      double[] gaps =
          IntStream.range(first, last)
              .mapToDouble(i -> sorted[i + 1] - sorted[i])
              .sorted()
              .toArray();
      double usual = gaps.length == 0 ? 0 : gaps[gaps.length / 2];
      // A neighbour outside the domain helps interpolation, unless it lies across a wide gap.
      first += sorted[first] < from - 2 * usual ? 1 : 0;
      last -= sorted[last] > to + 2 * usual ? 1 : 0;
      boolean touches = last > first && usual > 0 && sorted[last] > from && sorted[first] < to;
      double span = touches ? sorted[last] - sorted[first] : 0;
      double own = touches ? span / Math.max(1, Math.rint(span / usual)) : 1;
      start = touches ? sorted[first] : 0;
      step = own * Math.max(1, Math.ceil(FINEST_STEP_DEGREES / own - 0.01));
      indexes = new int[touches ? (int) (span / step + 1.01) : 0];
      for (int i = 0; i < indexes.length; i++) {
        double node = start + i * step;
        int above = Math.min(firstAbove(sorted, node), sorted.length - 1);
        int near = above > 0 && node - sorted[above - 1] < sorted[above] - node ? above - 1 : above;
        indexes[i] = Math.abs(sorted[near] - node) <= step ? order[near] : -1;
      }
    }

    /** The first index whose value is at least this. */
    private static int firstAbove(double[] sorted, double value) {
      int found = Arrays.binarySearch(sorted, value);
      return found >= 0 ? found : -found - 1;
    }
  }

  /** A grid in longitude and latitude. An even one of 30″ or coarser keeps its own nodes. */
  record Geographic(Axis lon, Axis lat) implements GridWindow {
    private static final int CELLS_PER_READ = 4_000_000;

    static Geographic of(double[] xs, double[] ys, String where) {
      if (Arrays.stream(ys).anyMatch(y -> Math.abs(y) > 91)
          || Arrays.stream(xs).anyMatch(x -> Math.abs(x) > 720)) {
        throw new BadInputException(
            "missing-crs",
            where + ": its coordinates are not degrees. Give their EPSG code with the option epsg");
      }
      double[] lons = Arrays.stream(xs).map(x -> x - 360 * Math.floor((x + 180) / 360)).toArray();
      var lon = new Axis(lons, IcesRectangle.WEST, IcesRectangle.EAST);
      var lat = new Axis(ys, IcesRectangle.SOUTH, IcesRectangle.NORTH);
      if (lon.indexes.length == 0 || lat.indexes.length == 0) {
        var x = Arrays.stream(lons).summaryStatistics();
        var y = Arrays.stream(ys).summaryStatistics();
        throw outside(new Envelope(x.getMin(), x.getMax(), y.getMin(), y.getMax()), where);
      }
      return new Geographic(lon, lat);
    }

    @Override
    public Raster.Nodes nodes() {
      return new Raster.Nodes(
          lon.start, lat.start, lon.step, lat.step, lon.indexes.length, lat.indexes.length);
    }

    @Override
    public float[] read(GridPlane.Cells cells) throws IOException {
      float[] values = new float[nodes().count()];
      Arrays.fill(values, Float.NaN);
      var columns = Arrays.stream(lon.indexes).filter(i -> i >= 0).summaryStatistics();
      var rows = Arrays.stream(lat.indexes).filter(i -> i >= 0).summaryStatistics();
      int width = columns.getMax() - columns.getMin() + 1;
      int strip = Math.max(1, CELLS_PER_READ / width);
      for (int top = rows.getMin(); top <= rows.getMax(); top += strip) {
        int height = Math.min(strip, rows.getMax() - top + 1);
        float[] block = cells.read(columns.getMin(), top, width, height);
        for (int j = 0; j < lat.indexes.length; j++) {
          int row = lat.indexes[j] - top;
          for (int i = 0; row >= 0 && row < height && i < lon.indexes.length; i++) {
            if (lon.indexes[i] >= 0) {
              values[j * lon.indexes.length + i] =
                  block[row * width + lon.indexes[i] - columns.getMin()];
            }
          }
        }
      }
      return values;
    }
  }

  static BadInputException outside(Envelope extent, String where) {
    return new BadInputException("outside-domain", ClosureShape.outside(extent, where));
  }
}
