package gadus.model.cod;

import gadus.model.data.Fleet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What turns the fleets' hours into F in one year (eq. A40). It is set so that the baseline has the
 * assessed F, on last year's fishable biomass, and a scenario keeps it: with its own a closure
 * would cancel itself.
 *
 * <p>Substocks mix after the first quarter, so an area's landings are not its stock's catch. Where
 * they are less, only that share of the stock's F is taken at home. The rest is taken from April on
 * in the areas that land more than their own stock's catch, follows the fishing there, and is
 * counted there. That is the least mixing that puts the catch where it is recorded.
 */
final class FishingScales {
  private static final int FIRST_MIXED_MONTH = 3;

  /** Enough to give the fleets their shares of the catch within a thousandth. */
  private static final int SHARING_ROUNDS = 20;

  /**
   * The F of fully selected fish, by month and cell.
   *
   * @param local from the fishing in the cell
   * @param total with that on the cell's fish while they are away
   * @param visitors in proportion to the catch of fish from other areas
   */
  @SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
  record Fishing(double[][] local, double[][] total, double[][] visitors) {}

  private final StockCells stocks;
  private final double[] catchability;
  private final double[][] fishableT;

  /** By fleet and stock: what gives a swept-area rate a mean of 1, and that pattern's weight. */
  private final double[][] perSweep;

  private final double[][] weight;

  /**
   * By stock: the F at home and away, and its area's share of the visitors for each tonne fishable.
   */
  private final double[] homeF;

  private final double[] awayF;
  private final double[] hostPerT;

  /** By stock: the catch in its area for each catchable tonne that the chief cod fleet sweeps. */
  private final double[] catchPerSweep;

  /** The biomass is by month and cell. */
  FishingScales(Dynamics dynamics, int year, double[][] fishableT, Chance chance) {
    CodModel model = dynamics.model();
    stocks = model.stocks;
    catchability = dynamics.catchability();
    this.fishableT = fishableT;
    FishingPattern baseline = model.baselinePattern;
    perSweep = new double[baseline.fleets.size()][stocks.count];
    double[][] catchableByCellT = new double[12][];
    Arrays.setAll(catchableByCellT, month -> times(fishableT[month], catchability));
    double[] catchableT = sums(0, catchableByCellT);
    for (int fleet = 0; fleet < perSweep.length; fleet++) {
      double[] evenT = sums(0, catchableByCellT, baseline.even[fleet]);
      double[] sweptT = sums(0, catchableByCellT, baseline.swept[fleet]);
      Arrays.setAll(
          perSweep[fleet], s -> sweptT[s] > 0 ? (catchableT[s] - evenT[s]) / sweptT[s] : 0);
    }
    double[] f = model.fullF(year);
    double[] allT = sums(0, fishableT);
    double[] ratio =
        byStock(
            s ->
                model.setup.conditioned()
                    ? model.setup.conditioning().get(s).areaCatchRatio(year)
                    : 1);
    weight =
        model.setup.conditioned()
            ? sharesByArea(baseline, byStock(s -> f[s] * allT[s] * ratio[s]))
            : evenShares(baseline);
    for (int s = 0; s < stocks.count; s++) {
      weigh(baseline.fleets, chance, s, catchableT[s] > 0 ? allT[s] / catchableT[s] : 0);
    }
    int chief =
        Collections.max(baseline.fleets, Comparator.comparingDouble(Fleet::codShare)).index();
    catchPerSweep = byStock(s -> f[s] * ratio[s] * weight[chief][s] * perSweep[chief][s]);
    double[] excessT = byStock(s -> Math.max(0, ratio[s] - 1) * f[s] * allT[s]);
    double[] allExcessT = overWhole(excessT);
    homeF = byStock(s -> allExcessT[s] > 0 ? f[s] * Math.min(1, ratio[s]) : f[s]);
    double[] mixedT = sums(FIRST_MIXED_MONTH, fishableT);
    awayF = byStock(s -> mixedT[s] > 0 ? (f[s] - homeF[s]) * allT[s] / mixedT[s] : 0);
    double[][] pattern = pattern(baseline);
    double[] fishedT = sums(FIRST_MIXED_MONTH, fishableT, pattern);
    hostPerT =
        byStock(
            s ->
                excessT[s] > 0 && fishedT[s] > 0
                    ? (12 - FIRST_MIXED_MONTH) * excessT[s] / allExcessT[s] / fishedT[s]
                    : 0);
  }

  /** In proportion to what an hour catches of each tonne in a cell, visitors included. */
  double catchability(int cell) {
    return catchability[cell] * catchPerSweep[stocks.ofCell[cell]];
  }

  Fishing fishing(FishingPattern fleets) {
    double[][] local = pattern(fleets);
    int cells = local[0].length;
    double[][] total = new double[12][cells];
    double[][] visitors = new double[12][cells];
    for (int month = 0; month < 12; month++) {
      double[] exposure = new double[stocks.count];
      for (int cell = 0; month >= FIRST_MIXED_MONTH && cell < cells; cell++) {
        int s = stocks.ofCell[cell];
        visitors[month][cell] = hostPerT[s] * fishableT[month][cell] * local[month][cell];
        exposure[stocks.whole[s]] += visitors[month][cell];
      }
      for (int cell = 0; cell < cells; cell++) {
        int s = stocks.ofCell[cell];
        local[month][cell] *= homeF[s];
        total[month][cell] = local[month][cell] + awayF[s] * exposure[stocks.whole[s]];
      }
    }
    return new Fishing(local, total, visitors);
  }

  /** E, by month and cell. In the baseline its mean over each stock's fishable biomass is 1. */
  private double[][] pattern(FishingPattern fleets) {
    double[][] pattern = new double[12][fishableT[0].length];
    for (Fleet fleet : fleets.fleets) {
      int i = fleet.index();
      for (int month = 0; fleet.codShare() > 0 && month < 12; month++) {
        double[] swept = fleets.swept[i][month];
        double[] even = fleets.even[i][month];
        for (int cell = 0; cell < swept.length; cell++) {
          int s = stocks.ofCell[cell];
          pattern[month][cell] +=
              weight[i][s] * catchability[cell] * (swept[cell] * perSweep[i][s] + even[cell]);
        }
      }
    }
    return pattern;
  }

  /** Each fleet has its share of the F in every stock. */
  private double[][] evenShares(FishingPattern baseline) {
    return baseline.fleets.stream()
        .map(fleet -> byStock(s -> fleet.codShare()))
        .toArray(double[][]::new);
  }

  /**
   * Each fleet has its share of the whole catch, and in each area a share that follows its hours
   * there. So a few seiners in the Irish Sea do not take a seine fleet's share of its cod. A fleet
   * with no hours in an area has a share only if most of the area's effort is unknown.
   */
  private double[][] sharesByArea(FishingPattern baseline, double[] catchT) {
    double[] allT = sums(0, fishableT);
    double[][] takenT = new double[perSweep.length][];
    for (Fleet fleet : baseline.fleets) {
      double[] scale = perSweep[fleet.index()];
      double[] unknownT = sums(0, fishableT, baseline.even[fleet.index()]);
      double usualRate =
          Arrays.stream(scale).filter(x -> x > 0).map(x -> 1 / x).average().orElse(1);
      takenT[fleet.index()] =
          byStock(s -> scale[s] > 0 ? 1 / scale[s] : unknownT[s] > allT[s] / 2 ? usualRate : 0);
    }
    for (int round = 0; round < SHARING_ROUNDS; round++) {
      for (int s = 0; s < stocks.count; s++) {
        double sum = 0;
        for (double[] fleet : takenT) {
          sum += fleet[s];
        }
        for (double[] fleet : takenT) {
          fleet[s] *= sum > 0 ? catchT[s] / sum : 0;
        }
      }
      for (Fleet fleet : baseline.fleets) {
        double[] row = takenT[fleet.index()];
        double sum = Arrays.stream(row).sum();
        Arrays.setAll(row, s -> sum > 0 ? row[s] * fleet.codShare() / sum : 0);
      }
    }
    return takenT;
  }

  /**
   * Applies the drawn efficiencies to one stock's weights, and makes them add up to {@code level}.
   */
  private void weigh(List<Fleet> fleets, Chance chance, int stock, double level) {
    double sum = 0;
    for (Fleet fleet : fleets) {
      weight[fleet.index()][stock] *= chance.efficiency(fleet.group());
      sum += weight[fleet.index()][stock];
    }
    for (double[] fleet : weight) {
      fleet[stock] *= sum > 0 ? level / sum : 0;
    }
  }

  private static double[] times(double[] byCell, double[] factors) {
    double[] product = new double[byCell.length];
    Arrays.setAll(product, cell -> byCell[cell] * factors[cell]);
    return product;
  }

  /** By stock, the sum over its cells and the months from one on. */
  private double[] sums(int firstMonth, double[][] byMonthAndCell) {
    double[] one = new double[byMonthAndCell[0].length];
    Arrays.fill(one, 1);
    return sums(firstMonth, byMonthAndCell, Collections.nCopies(12, one).toArray(double[][]::new));
  }

  /** The same for the product of two. */
  private double[] sums(int firstMonth, double[][] first, double[][] second) {
    double[] byCell = new double[first[0].length];
    for (int month = firstMonth; month < 12; month++) {
      double[] a = first[month];
      double[] b = second[month];
      for (int cell = 0; cell < byCell.length; cell++) {
        byCell[cell] += a[cell] * b[cell];
      }
    }
    double[] sums = new double[stocks.count];
    for (int cell = 0; cell < byCell.length; cell++) {
      sums[stocks.ofCell[cell]] += byCell[cell];
    }
    return sums;
  }

  /** By stock, the sum over the stocks that it mixes with. */
  private double[] overWhole(double[] values) {
    return byStock(
        s ->
            IntStream.range(0, stocks.count)
                .filter(other -> stocks.whole[other] == stocks.whole[s])
                .mapToDouble(other -> values[other])
                .sum());
  }

  private double[] byStock(IntToDoubleFunction value) {
    return IntStream.range(0, stocks.count).mapToDouble(value).toArray();
  }
}
