package gadus.model.cod;

import gadus.model.data.Fleet;
import gadus.model.data.Gear;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;

/** A {@link FishingField} on the model's cells, and the E of eq. A40 that it gives. */
final class FishingPattern {
  private final List<Fleet> fleets;
  private final CodSea sea;
  private final StockCells stocks;

  /** By fleet, month and cell. */
  private final double[][][] swept;

  private final double[][][] even;

  FishingPattern(CodSea sea, StockCells stocks, FishingField field) {
    this.stocks = stocks;
    this.sea = sea;
    fleets = field.fleets().all();
    swept = new double[fleets.size()][12][sea.shelfKm2.length];
    even = new double[fleets.size()][12][sea.shelfKm2.length];
    for (IcesRectangle rectangle : sea.ocean.grid().rectangles()) {
      int cell = sea.cells.of(rectangle);
      if (cell >= sea.shelfKm2.length) {
        continue;
      }
      double share = sea.cells.share(rectangle);
      for (Fleet fleet : fleets) {
        for (int month = 0; month < 12; month++) {
          swept[fleet.index()][month][cell] += share * field.swept().of(fleet, month, rectangle);
          even[fleet.index()][month][cell] += share * field.even().of(fleet, month, rectangle);
        }
      }
    }
  }

  /**
   * By fleet and stock, what turns a swept-area rate into a pattern whose mean over the fishable
   * biomass is 1: the reciprocal of the divisor. It is 0 where a fleet does not fish.
   */
  double[][] scales(double[][] fishableT) {
    double[][] scales = new double[fleets.size()][stocks.count];
    for (int fleet = 0; fleet < fleets.size(); fleet++) {
      double[] coveredT = new double[stocks.count];
      double[] sweptT = new double[coveredT.length];
      for (int month = 0; month < 12; month++) {
        for (int cell = 0; cell < sea.shelfKm2.length; cell++) {
          int stock = stocks.ofCell[cell];
          coveredT[stock] += fishableT[month][cell] * (1 - even[fleet][month][cell]);
          sweptT[stock] += fishableT[month][cell] * swept[fleet][month][cell];
        }
      }
      for (int stock = 0; stock < sweptT.length; stock++) {
        scales[fleet][stock] = sweptT[stock] > 0 ? coveredT[stock] / sweptT[stock] : 0;
      }
    }
    return scales;
  }

  /** The factor on each group's share of cod F. */
  static double[] gearShares(Chance chance) {
    return Arrays.stream(Gear.values()).mapToDouble(chance::efficiency).toArray();
  }

  /** Each stock's F times E, by month and cell. */
  double[][] fishing(double[][] scales, double[] gearShares, double[] stockF) {
    double[] shares =
        fleets.stream().mapToDouble(f -> f.codShare() * gearShares[f.group().ordinal()]).toArray();
    double sum = Arrays.stream(shares).sum();
    double[][] fishing = new double[12][sea.shelfKm2.length];
    for (int fleet = 0; fleet < fleets.size(); fleet++) {
      for (int month = 0; month < 12; month++) {
        for (int cell = 0; cell < sea.shelfKm2.length; cell++) {
          int stock = stocks.ofCell[cell];
          double pattern =
              swept[fleet][month][cell] * scales[fleet][stock] + even[fleet][month][cell];
          fishing[month][cell] += stockF[stock] * shares[fleet] / sum * pattern;
        }
      }
    }
    return fishing;
  }
}
