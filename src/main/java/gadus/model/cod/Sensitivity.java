package gadus.model.cod;

import com.google.common.collect.Maps;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.TransferMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Estimates the last year's SSB under fishing that differs a little from a reference run's, at a
 * few hundredths of a run's cost. It is for conditioned fits.
 *
 * <p>{@link ReproductiveValues} give the cost of F in each year, month and cell. Those costs times
 * the changes in F, summed, are the change in SSB to first order. But survival is exponential in F,
 * which is allowed for twice. A fish that is spared in a cell may stay to be spared again, so each
 * change counts by (1 − e^(−kΔF)) / k, with k from the time that fish stay there. And the sum is
 * applied to the logarithm of each stock's SSB. That suits a closure of a rectangle or two, and
 * worsens as more of a stock's F is moved.
 */
public final class Sensitivity {
  /** The yearly gathering to spawn ends the longest. */
  private static final double LONGEST_VISIT_YEARS = 0.5;

  private final CodModel model;
  private final List<CodYear> baseline;

  /** By year, month and cell: the tonnes that one more unit of F would cost. */
  private final List<double[][]> costsT = new ArrayList<>();

  /** Likewise, the reference run's F. */
  private final List<double[][]> referenceF;

  /** By stock, in the reference run. */
  private final double[] ssbT;

  /** By cell: the mean square of the length of a visit, over its mean. */
  private final double[] visitYears;

  Sensitivity(
      CodState start,
      List<CodYear> baseline,
      IntFunction<FishingField> reference,
      Predicate<IcesRectangle> counted) {
    Dynamics dynamics = start.dynamics;
    model = dynamics.model();
    this.baseline = baseline;
    IntFunction<FishingPattern> patterns = model.patterns(reference);
    // Only each year's start is kept, and the year is lived again when the sweep reaches it.
    List<double[][]> starts = new ArrayList<>();
    var values = new ReproductiveValues(dynamics);
    var population = new Population(dynamics.habitat(), start.ages, values);
    double[] lastSsbT = {};
    for (CodYear year : baseline) {
      starts.add(population.ages());
      lastSsbT = year.again(dynamics, population, patterns).census.ssbT;
      year.drivers.anchoring().apply(dynamics, population);
    }
    double[] share = model.sea.byCell(r -> counted.test(r) ? 1 : 0);
    double[] byCellT = lastSsbT;
    ssbT = model.stocks.sums(cell -> share[cell] * byCellT[cell]);
    values.fromSsb(share, starts.get(baseline.size() - 1));
    for (int y = baseline.size() - 2; y >= 0; y--) {
      population = new Population(dynamics.habitat(), starts.get(y), values);
      baseline.get(y).again(dynamics, population, patterns);
      costsT.add(0, values.through(baseline.get(y).drivers, starts.get(y), population.young()));
    }
    referenceF = baseline.stream().map(year -> f(year, patterns)).toList();
    TransferMatrix month = dynamics.habitat().settledDrift().get(0);
    visitYears =
        IntStream.range(0, month.cells())
            .mapToDouble(cell -> month.from(cell)[cell])
            .map(stay -> Math.min(LONGEST_VISIT_YEARS, Rates.MONTH_YEARS * (1 + stay) / (1 - stay)))
            .toArray();
  }

  /** What is counted of the last year's SSB, by stock. */
  public Map<CodStock, Double> ssbT(IntFunction<FishingField> fieldOfYear) {
    double[] costT = costT(fieldOfYear);
    List<CodStock> stocks = model.setup.stocks().all();
    return Maps.toMap(
        stocks,
        stock -> {
          int s = stocks.indexOf(stock);
          return ssbT[s] > 0 ? ssbT[s] * Math.exp(-costT[s] / ssbT[s]) : 0;
        });
  }

  private double[] costT(IntFunction<FishingField> fieldOfYear) {
    IntFunction<FishingPattern> patterns = model.patterns(fieldOfYear);
    double[] byCellT = new double[model.sea.shelfKm2.length];
    for (int y = 0; y < costsT.size(); y++) {
      double[][] f = f(baseline.get(y), patterns);
      for (int month = 0; month < 12; month++) {
        double[] costT = costsT.get(y)[month];
        double[] usual = referenceF.get(y)[month];
        for (int cell = 0; cell < byCellT.length; cell++) {
          double change = f[month][cell] - usual[cell];
          double x = visitYears[cell] * change;
          // The series of x / (1 − e^(−x)), which has no zero.
          byCellT[cell] += costT[cell] * change / (1 + x * (0.5 + x / 12));
        }
      }
    }
    return model.stocks.sums(cell -> byCellT[cell]);
  }

  private static double[][] f(CodYear year, IntFunction<FishingPattern> patterns) {
    return year.drivers.scales().fishing(patterns.apply(year.year())).total();
  }
}
