package gadus.model.cod;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.analysis.interpolation.LoessInterpolator;

/** Local linear smoothing of yearly series, in place of the paper's supsmu. */
final class Smoothing {
  private Smoothing() {}

  /** Loess on logarithms, with tricube weights over the nearest {@code spanYears} values. */
  static NavigableMap<Integer, Double> geometric(
      NavigableMap<Integer, Double> series, int spanYears) {
    double[] years = series.keySet().stream().mapToDouble(year -> year).toArray();
    double[] logs = series.values().stream().mapToDouble(Math::log).toArray();
    double bandwidth = Math.min(1, (spanYears + 0.5) / years.length);
    double[] smooth = new LoessInterpolator(bandwidth, 0).smooth(years, logs);
    NavigableMap<Integer, Double> smoothed = new TreeMap<>();
    for (int i = 0; i < years.length; i++) {
      smoothed.put((int) years[i], Math.exp(smooth[i]));
    }
    return smoothed;
  }
}
