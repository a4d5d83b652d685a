package gadus.model.cod;

import gadus.model.cod.CodParameters.Ground;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.Detours;
import java.util.Arrays;
import java.util.List;

/** The gathering of adults, each to the spawning ground that is nearest by sea. */
final class Spawning {
  /** A rectangle near the line between two grounds sends fish to both. */
  private static final double BOUNDARY_KM = 25;

  /** A cone is averaged over a rectangle by rounding its foot over this distance. */
  private static final double FOOT_KM = 10;

  /** By ground and cell: the share of the cell's adults that go there. */
  final double[][] catchment;

  /** By ground and cell: the share of the ground's adults that arrive there. */
  final double[][] arrival;

  Spawning(double[][] catchment, double[][] arrival) {
    this.catchment = catchment;
    this.arrival = arrival;
  }

  static Spawning on(List<Ground> grounds, Detours detours, Cells cells) {
    double[][] km =
        grounds.stream().map(g -> detours.distancesKm(g.lon(), g.lat())).toArray(double[][]::new);
    double[][] catchment = new double[km.length][cells.shelfCount()];
    double[][] arrival = new double[km.length][cells.shelfCount()];
    List<IcesRectangle> rectangles = detours.rectangles();
    for (int i = 0; i < rectangles.size(); i++) {
      int cell = cells.of(rectangles.get(i));
      if (cell >= cells.shelfCount()) {
        continue;
      }
      double share = cells.share(rectangles.get(i));
      double[] pull = new double[km.length];
      for (int g = 0; g < km.length; g++) {
        pull[g] = Math.exp(-km[g][i] / BOUNDARY_KM);
      }
      double allPull = Arrays.stream(pull).sum();
      for (int g = 0; g < km.length; g++) {
        catchment[g][cell] += share * pull[g] / allPull;
        double height = Math.log1p(Math.exp((grounds.get(g).radiusKm() - km[g][i]) / FOOT_KM));
        arrival[g][cell] += share * cells.shelfKm2(cell) * height;
      }
    }
    for (double[] ground : arrival) {
      double negligible = 1e-6 * Arrays.stream(ground).max().orElseThrow();
      Arrays.setAll(ground, cell -> ground[cell] < negligible ? 0 : ground[cell]);
      double sum = Arrays.stream(ground).sum();
      Arrays.setAll(ground, cell -> ground[cell] / sum);
    }
    return new Spawning(catchment, arrival);
  }

  /** Moves a group's {@link Moments} in place. With no grounds nothing moves. */
  void gather(double[] moments) {
    if (catchment.length == 0) {
      return;
    }
    double[][] gathered = new double[catchment.length][3];
    for (int g = 0; g < catchment.length; g++) {
      for (int cell = 0; cell < catchment[g].length; cell++) {
        add(catchment[g][cell], moments, 3 * cell, gathered[g], 0);
      }
    }
    Arrays.fill(moments, 0);
    for (int g = 0; g < arrival.length; g++) {
      for (int cell = 0; cell < arrival[g].length; cell++) {
        add(arrival[g][cell], gathered[g], 0, moments, 3 * cell);
      }
    }
  }

  private static void add(double share, double[] from, int at, double[] into, int to) {
    into[to] += share * from[at];
    into[to + 1] += share * from[at + 1];
    into[to + 2] += share * from[at + 2];
  }
}
