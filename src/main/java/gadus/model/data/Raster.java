package gadus.model.data;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values on evenly spaced longitudes and latitudes, from the south-west. NaN is no data. */
public final class Raster {
  private final Nodes nodes;
  private final float[] values;

  /** The positions of the values: {@code west} and {@code south} are those of the first one. */
  public record Nodes(
      double west, double south, double lonStep, double latStep, int columns, int rows) {
    public double lon(int column) {
      return west + column * lonStep;
    }

    public double lat(int row) {
      return south + row * latStep;
    }

    public int count() {
      return columns * rows;
    }
  }

  /** The values run west to east, then south to north. */
  public Raster(Nodes nodes, float[] values) {
    if (values.length != nodes.count() || !(nodes.lonStep > 0 && nodes.latStep > 0)) {
      throw new IllegalArgumentException(values.length + " values do not fit " + nodes);
    }
    this.nodes = nodes;
    this.values = values.clone();
  }

  public Nodes nodes() {
    return nodes;
  }

  public float[] values() {
    return values.clone();
  }

  public float at(int column, int row) {
    return values[row * nodes.columns + column];
  }

  /**
   * Bilinear, over the corners that have data. NaN where the nearest node has none, and more than
   * half a step outside the nodes.
   */
  public double sample(double lon, double lat) {
    double x = (lon - nodes.west) / nodes.lonStep;
    double y = (lat - nodes.south) / nodes.latStep;
    if (!(x >= -0.5 && y >= -0.5 && x < nodes.columns - 0.5 && y < nodes.rows - 0.5)
        || Float.isNaN(at((int) (x + 0.5), (int) (y + 0.5)))) {
      return Double.NaN;
    }
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    double sum = 0;
    double weights = 0;
    for (int j = Math.max(row, 0); j <= Math.min(row + 1, nodes.rows - 1); j++) {
      for (int i = Math.max(column, 0); i <= Math.min(column + 1, nodes.columns - 1); i++) {
        float value = at(i, j);
        if (!Float.isNaN(value)) {
          double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
          sum += weight * value;
          weights += weight;
        }
      }
    }
    return sum / weights;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Raster raster
        && nodes.equals(raster.nodes)
        && Arrays.equals(values, raster.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(nodes, Arrays.hashCode(values));
  }
}
