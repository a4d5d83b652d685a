package gadus.study.calibration;

import gadus.model.cod.CodOutput;
import gadus.model.cod.StockHistory;
import gadus.model.cod.Variability;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * How much a stock's assessed recruits per spawner have varied, and how far the fit is from its
 * SSB.
 */
final class VariabilityEstimate {
  private static final int DECADE = 10;

  /** For a stock whose recruits were not imported: about what the four stocks show. */
  private static final double USUAL_SD = 0.5;

  private VariabilityEstimate() {}

  static Variability of(StockHistory stock, Hindcast run) {
    double ssbSd =
        rms(Scores.errors(run, stock.stock(), CodOutput.SSB_T, stock.ssbT()).map(Math::log1p));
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
    if (logs.length < DECADE) {
      return new Variability(USUAL_SD, USUAL_SD, ssbSd);
    }
    // Successive differences hold two independent year classes, and almost none of the regime.
    double yearClassSd =
        rms(IntStream.range(1, logs.length).mapToDouble(i -> logs[i] - logs[i - 1])) / Math.sqrt(2);
    int span = Math.min(DECADE, logs.length / 3);
    double regimeSd =
        rms(
            IntStream.rangeClosed(span, logs.length - span)
                .mapToDouble(
                    i -> StatUtils.mean(logs, i, span) - StatUtils.mean(logs, i - span, span)));
    return new Variability(yearClassSd, regimeSd, ssbSd);
  }

  private static double rms(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElse(0));
  }
}
