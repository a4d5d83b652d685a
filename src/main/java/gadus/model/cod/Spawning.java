package gadus.model.cod;

import gadus.model.cod.CodParameters.Ground;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.Detours;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The gathering of adults, each to the spawning ground that is nearest by sea. */
final class Spawning {
  /** A rectangle near the line between two grounds sends fish to both. */
  private static final double BOUNDARY_KM = 25;

  /** A cone is averaged over a rectangle by rounding its foot over this distance. */
  private static final double FOOT_KM = 10;

  /** Assumed: the distance over which a mapped ground's pull falls by a factor of e. */
  private static final double REACH_KM = 150;

  /** By ground and cell: the share of the cell's adults that go there. */
  final double[][] catchment;

  /** By ground and cell: the share of the ground's adults that arrive there. */
  final double[][] arrival;

  Spawning(double[][] catchment, double[][] arrival) {
    this.catchment = catchment;
    this.arrival = arrival;
  }

  /** Adults arrive on a cone about each ground's centre. */
  static Spawning on(List<Ground> grounds, Detours detours, Cells cells) {
    double[][] km = distancesKm(grounds, detours);
    double[][] arrival = new double[km.length][cells.shelfCount()];
    forEachShelfRectangle(
        detours,
        cells,
        (i, cell, share) -> {
          for (int g = 0; g < km.length; g++) {
            double height = Math.log1p(Math.exp((grounds.get(g).radiusKm() - km[g][i]) / FOOT_KM));
            arrival[g][cell] += share * cells.shelfKm2(cell) * height;
          }
        });
    return new Spawning(
        shares(km, detours, cells, (g, cell, away) -> Math.exp(-away / BOUNDARY_KM)),
        normalised(arrival));
  }

  /**
   * Adults keep to their stock's grounds. Each ground is the sea that is nearest to it, at a
   * density by cell, and draws adults by its size and its nearness.
   */
  static Spawning within(
      StockCells stocks, double[] density, List<Ground> grounds, Detours detours, Cells cells) {
    int[] stockOf =
        grounds.stream()
            .mapToInt(
                g -> stocks.ofCell[cells.of(IcesRectangle.at(g.lon(), g.lat()).orElseThrow())])
            .toArray();
    if (IntStream.of(stockOf).distinct().count() < stocks.count) {
      throw new IllegalArgumentException("every cod stock's area needs a spawning ground");
    }
    Term nearest =
        (g, cell, km) -> stockOf[g] == stocks.ofCell[cell] ? Math.exp(-km / BOUNDARY_KM) : 0;
    double[][] km = distancesKm(grounds, detours);
    double[][] arrival = shares(km, detours, cells, nearest);
    for (double[] ground : arrival) {
      Arrays.setAll(
          ground,
          cell -> stocks.inhabited[cell] ? ground[cell] * cells.shelfKm2(cell) * density[cell] : 0);
    }
    double[] size = Arrays.stream(arrival).mapToDouble(StatUtils::sum).toArray();
    return new Spawning(
        shares(
            km,
            detours,
            cells,
            (g, cell, away) ->
                stockOf[g] == stocks.ofCell[cell] ? size[g] * Math.exp(-away / REACH_KM) : 0),
        normalised(arrival));
  }

  private interface Term {
    /** How strongly a ground draws the adults of a cell that is {@code km} from it. */
    double at(int ground, int cell, double km);
  }

  private interface RectangleAction {
    /** The rectangle is given by its place among the detours', with its share of its cell. */
    void accept(int rectangle, int cell, double share);
  }

  private static double[][] distancesKm(List<Ground> grounds, Detours detours) {
    return grounds.stream()
        .map(g -> detours.distancesKm(g.lon(), g.lat()))
        .toArray(double[][]::new);
  }

  /** By ground and cell, the ground's share of all the pull on the cell. */
  private static double[][] shares(double[][] km, Detours detours, Cells cells, Term term) {
    double[][] shares = new double[km.length][cells.shelfCount()];
    forEachShelfRectangle(
        detours,
        cells,
        (i, cell, share) -> {
          double[] pull =
              IntStream.range(0, km.length).mapToDouble(g -> term.at(g, cell, km[g][i])).toArray();
          double allPull = Arrays.stream(pull).sum();
          for (int g = 0; g < km.length; g++) {
            shares[g][cell] += share * pull[g] / allPull;
          }
        });
    return shares;
  }

  private static void forEachShelfRectangle(Detours detours, Cells cells, RectangleAction action) {
    List<IcesRectangle> rectangles = detours.rectangles();
    for (int i = 0; i < rectangles.size(); i++) {
      int cell = cells.of(rectangles.get(i));
      if (cell < cells.shelfCount()) {
        action.accept(i, cell, cells.share(rectangles.get(i)));
      }
    }
  }

  /** Makes each ground's arrivals add up to 1, in place. */
  private static double[][] normalised(double[][] arrival) {
    for (double[] ground : arrival) {
      double negligible = 1e-6 * Arrays.stream(ground).max().orElseThrow();
      Arrays.setAll(ground, cell -> ground[cell] < negligible ? 0 : ground[cell]);
      double sum = Arrays.stream(ground).sum();
      Arrays.setAll(ground, cell -> sum > 0 ? ground[cell] / sum : 0);
    }
    return arrival;
  }

  /**
   * Moves the first {@code width} amounts of every cell in place. With no grounds nothing moves.
   */
  void gather(double[][] byCell, int width) {
    double[][] gathered = new double[catchment.length][width];
    for (int cell = 0; gathered.length > 0 && cell < byCell.length; cell++) {
      for (int g = 0; g < gathered.length; g++) {
        add(catchment[g][cell], byCell[cell], gathered[g], width);
      }
      Arrays.fill(byCell[cell], 0, width, 0);
    }
    for (int g = 0; g < gathered.length; g++) {
      for (int cell = 0; cell < byCell.length; cell++) {
        add(arrival[g][cell], gathered[g], byCell[cell], width);
      }
    }
  }

  /** The transpose: its gathering gives each cell the mean of a value where its adults arrive. */
  Spawning reversed() {
    return new Spawning(arrival, catchment);
  }

  private static void add(double share, double[] from, double[] into, int width) {
    if (share > 0) {
      for (int i = 0; i < width; i++) {
        into[i] += share * from[i];
      }
    }
  }
}
