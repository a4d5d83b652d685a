package gadus.model.cod;

import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A fit's stocks on the model's cells. A stock is named here by its place among them. */
final class StockCells {
  final int count;

  /** By cell, the stock whose parameters hold in most of it. */
  final int[] ofCell;

  /** By rectangle index, the stock that counts its fish, or -1. */
  final int[] ofRectangle;

  /** By cell, whether it can hold fish. A conditioned stock has none outside the four seas. */
  final boolean[] inhabited;

  /** By stock, the first of the stocks that it mixes with, itself among them. */
  final int[] whole;

  private final double[] shelfKm2;

  StockCells(CodSea sea, CodStocks stocks, boolean conditioned) {
    List<CodStock> all = stocks.all();
    count = all.size();
    shelfKm2 = sea.shelfKm2;
    ofCell =
        IntStream.range(0, sea.cells.count())
            .map(cell -> all.indexOf(sea.cells.commonest(cell, all, stocks::nearest)))
            .toArray();
    inhabited = new boolean[ofCell.length];
    for (int cell = 0; cell < ofCell.length; cell++) {
      inhabited[cell] =
          !conditioned || sea.cells.mean(cell, r -> Region.of(r).isPresent() ? 1 : 0) > 0.5;
    }
    whole =
        all.stream().mapToInt(stock -> all.indexOf(stocks.whole(stock).parts().get(0))).toArray();
    // A conditioned stock is whole cells, so that its totals are those that were scaled.
    ofRectangle =
        IcesRectangle.all().stream()
            .mapToInt(
                r ->
                    conditioned && sea.cells.of(r) >= 0
                        ? ofCell[sea.cells.of(r)]
                        : stocks.of(r).map(all::indexOf).orElse(-1))
            .toArray();
  }

  /** By stock, the sum over its shelf cells. */
  double[] sums(IntToDoubleFunction ofShelfCell) {
    double[] sums = new double[count];
    for (int cell = 0; cell < shelfKm2.length; cell++) {
      sums[ofCell[cell]] += inhabited[cell] ? ofShelfCell.applyAsDouble(cell) : 0;
    }
    return sums;
  }

  /** By stock, weighted by shelf area. */
  double[] means(double[] byCell) {
    double[] means = sums(cell -> shelfKm2[cell] * byCell[cell]);
    double[] km2 = sums(cell -> shelfKm2[cell]);
    Arrays.setAll(means, stock -> means[stock] / km2[stock]);
    return means;
  }

  /** By cell, how far it is above its stock's mean. */
  double[] aboveMean(double[] byCell) {
    double[] means = means(byCell);
    return IntStream.range(0, byCell.length)
        .mapToDouble(cell -> byCell[cell] - means[ofCell[cell]])
        .toArray();
  }
}
