package gadus.fleet;

import gadus.grid.Earth;
import gadus.grid.IcesRectangle;
import gadus.grid.SeaGrid;
import java.util.Arrays;

/** Distances by sea, in steps between the centres of rectangles whose seas touch. */
final class SeaDistances {
  private SeaDistances() {}

  /** By the two rectangles' indexes; infinite where no sea joins them. */
  static double[][] km(SeaGrid grid) {
    double[][] km = new double[IcesRectangle.COUNT][IcesRectangle.COUNT];
    Arrays.stream(km).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (IcesRectangle from : grid.rectangles()) {
      for (IcesRectangle to : grid.rectangles()) {
        if (from.index() <= to.index() && touch(grid, from, to)) {
          km[from.index()][to.index()] =
              Earth.distanceKm(from.centreLon(), from.centreLat(), to.centreLon(), to.centreLat());
          km[to.index()][from.index()] = km[from.index()][to.index()];
        }
      }
    }
    for (IcesRectangle via : grid.rectangles()) {
      for (double[] row : km) {
        shorten(row, row[via.index()], km[via.index()]);
      }
    }
    return km;
  }

  /** One step of Floyd and Warshall's algorithm. */
  private static void shorten(double[] row, double toVia, double[] fromVia) {
    for (int to = 0; toVia < Double.POSITIVE_INFINITY && to < row.length; to++) {
      row[to] = Math.min(row[to], toVia + fromVia[to]);
    }
  }

  private static boolean touch(SeaGrid grid, IcesRectangle one, IcesRectangle other) {
    return Math.abs(one.row() - other.row()) <= 1
        && Math.abs(one.column() - other.column()) <= 1
        && (one.equals(other) || grid.sea(one).intersects(grid.sea(other)));
  }
}
