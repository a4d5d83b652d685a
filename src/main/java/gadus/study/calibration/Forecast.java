package gadus.study.calibration;

import gadus.model.cod.Chance;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodState;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.cod.Outlook;
import gadus.model.cod.StockHistory;
import gadus.model.fleet.FishingField;
import gadus.model.grid.Region;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Tests a fit on the assessed years after its last. The forecast is given the F that followed, so
 * it tests the biology, not a guess at what managers would do.
 */
final class Forecast {

  private static final int MEMBERS = 100;
  private static final int LEAST_YEARS = 5;

  private Forecast() {}

  static void score(
      Map<String, Double> scores,
      CodFit fit,
      List<StockHistory> stocks,
      CodSea sea,
      FishingField field) {
    int cutOff = fit.setup().lastYear();
    int lastYear = stocks.stream().mapToInt(stock -> stock.meanF().lastKey()).min().orElseThrow();
    if (lastYear - cutOff < LEAST_YEARS || fit.setup().form() == CodSetup.Form.PAPER) {
      return;
    }
    CodSetup setup =
        fit.setup().withMeanF(stocks.stream().map(stock -> stock.continuedF(fit.setup())).toList());
    CodModel model = new CodModel(sea, setup, field);
    List<CodState> starts =
        fit.candidates().parallelStream()
            .map(
                parameters -> model.start(parameters, Outlook.USUAL).run(cutOff, Chance.NONE).end())
            .toList();
    CodRun single = starts.get(0).run(lastYear, Chance.NONE);
    List<double[][]> members =
        IntStream.range(0, MEMBERS)
            .parallel()
            .mapToObj(n -> member(fit, starts.get(n % starts.size()), lastYear, n))
            .toList();
    for (StockHistory stock : stocks) {
      CodStock row = stock.stock();
      int s = stocks.indexOf(stock);
      Map<Integer, Double> assessed = stock.ssbT().subMap(cutOff, false, lastYear, true);
      double atCutOffT = stock.ssbT().floorEntry(cutOff).getValue();
      double error = 0;
      double noChangeError = 0;
      int inside = 0;
      for (Map.Entry<Integer, Double> entry : assessed.entrySet()) {
        int year = entry.getKey();
        double forecastT = single.year(year).total(CodOutput.SSB_T, row);
        error += Math.abs(forecastT / entry.getValue() - 1);
        noChangeError += Math.abs(atCutOffT / entry.getValue() - 1);
        double[] spreadT = members.stream().mapToDouble(m -> m[s][year - cutOff - 1]).toArray();
        boolean covered =
            entry.getValue() >= StatUtils.percentile(spreadT, 5)
                && entry.getValue() <= StatUtils.percentile(spreadT, 95);
        inside += covered ? 1 : 0;
        if (row.sea() == Region.NORTH_SEA) {
          scores.put(Scores.FORECAST_SSB_T + year, forecastT);
          scores.put(Scores.FORECAST_SSB_T + "low." + year, StatUtils.percentile(spreadT, 5));
          scores.put(Scores.FORECAST_SSB_T + "high." + year, StatUtils.percentile(spreadT, 95));
        }
      }
      scores.put(Scores.FORECAST_YEARS + row.key(), (double) assessed.size());
      scores.put(Scores.FORECAST_ERROR_PCT + row.key(), 100 * error / assessed.size());
      scores.put(Scores.NO_CHANGE_ERROR_PCT + row.key(), 100 * noChangeError / assessed.size());
      scores.put(Scores.COVERAGE_PCT + row.key(), 100.0 * inside / assessed.size());
    }
  }

  /** SSB by stock and year. */
  private static double[][] member(CodFit fit, CodState start, int lastYear, int number) {
    SplittableRandom random = new SplittableRandom(number).split();
    Chance chance = Chance.draw(fit, start.year(), lastYear, random);
    List<CodYear> years = start.run(lastYear, chance).years();
    return fit.setup().stocks().reported().stream()
        .map(stock -> years.stream().mapToDouble(y -> y.sum(chance.foundSsbT(y), stock)).toArray())
        .toArray(double[][]::new);
  }
}
