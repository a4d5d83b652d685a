package gadus.files.grids;

import gadus.files.upload.CoordinateSystem;
import gadus.model.Limits;
import gadus.model.data.Raster;
import gadus.model.grid.Earth;
import gadus.scenario.question.ClosureShape;
import java.io.IOException;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;

/**
 * An evenly spaced projected grid, sampled at the nearest cell on nodes of about its own spacing.
 */
final class ProjectedWindow implements GridWindow {
  private final Raster.Nodes nodes;
  private final int columns;
  private final int rows;

  /** For each node, the file's cell, or -1. */
  private final int[] cellOfNode;

  ProjectedWindow(double[] xs, double[] ys, CoordinateSystem projection, String where) {
    columns = xs.length;
    rows = ys.length;
    Limits.check(
        (long) columns * rows, Limits.GRID_VALUES, where, "cells", "Warp it to WGS 84, or crop it");
    var own = new Envelope(xs[0], xs[columns - 1], ys[0], ys[rows - 1]);
    var outline = Densifier.densify(Earth.GEOMETRY.toGeometry(own), own.maxExtent() / 50 + 1e-9);
    Envelope extent = projection.toWgs84(outline, where).getEnvelopeInternal();
    Envelope box = extent.intersection(ClosureShape.DOMAIN);
    if (!(box.getArea() > 0)) {
      throw GridWindow.outside(extent, where);
    }
    double lonStep = Math.max(FINEST_STEP_DEGREES, extent.getWidth() / columns);
    double latStep = Math.max(FINEST_STEP_DEGREES, extent.getHeight() / rows);
    nodes =
        new Raster.Nodes(
            box.getMinX(),
            box.getMinY(),
            lonStep,
            latStep,
            (int) (box.getWidth() / lonStep) + 1,
            (int) (box.getHeight() / latStep) + 1);
    cellOfNode = new int[nodes.count()];
    double[] pairs = new double[2 * nodes.columns()];
    for (int j = 0; j < nodes.rows(); j++) {
      for (int i = 0; i < nodes.columns(); i++) {
        pairs[2 * i] = nodes.lon(i);
        pairs[2 * i + 1] = nodes.lat(j);
      }
      projection.fromWgs84(pairs, where);
      for (int i = 0; i < nodes.columns(); i++) {
        int column = nearest(xs, pairs[2 * i]);
        int row = nearest(ys, pairs[2 * i + 1]);
        cellOfNode[j * nodes.columns() + i] = column < 0 || row < 0 ? -1 : row * columns + column;
      }
    }
  }

  private static int nearest(double[] centres, double position) {
    int last = centres.length - 1;
    double index = Math.rint((position - centres[0]) / (centres[last] - centres[0]) * last);
    return index >= 0 && index <= last ? (int) index : -1;
  }

  @Override
  public Raster.Nodes nodes() {
    return nodes;
  }

  @Override
  public float[] read(GridPlane.Cells cells) throws IOException {
    float[] all = cells.read(0, 0, columns, rows);
    float[] values = new float[cellOfNode.length];
    for (int node = 0; node < values.length; node++) {
      values[node] = cellOfNode[node] < 0 ? Float.NaN : all[cellOfNode[node]];
    }
    return values;
  }
}
