package gadus.study.calibration;

import gadus.model.cod.CodOutput;
import gadus.model.cod.StockHistory;
import gadus.model.cod.Variability;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How much a stock's assessed recruits per spawner have varied, and how far the fit is from its
 * SSB.
 */
final class VariabilityEstimate {

  private VariabilityEstimate() {}

  static Variability of(StockHistory stock, Hindcast run) {
    double ssbSd =
        Variability.rms(
            Scores.errors(run, stock.stock(), CodOutput.SSB_T, stock.ssbT()).map(Math::log1p));
    NavigableMap<Integer, Double> perSpawner = new TreeMap<>();
    stock
        .ssbT()
        .forEach(
            (year, ssbT) -> {
              Double recruits = stock.recruits().get(year);
              if (recruits != null) {
                perSpawner.put(year, Math.log(recruits / ssbT));
              }
            });
    double[] logs = perSpawner.values().stream().mapToDouble(log -> log).toArray();
    return Variability.of(logs, ssbSd);
  }
}
