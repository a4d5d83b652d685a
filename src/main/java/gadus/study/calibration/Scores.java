package gadus.study.calibration;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.model.cod.AssessmentMatch;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.Outlook;
import gadus.model.cod.StockHistory;
import gadus.model.fleet.FishingField;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/**
 * Runs a fit and measures it against the evidence. The key of one stock's score ends in that
 * stock's.
 */
public final class Scores {
  /** Table 1's measure: the mean squared proportional error against smoothed SSB, × 100. */
  public static final String TREND_ERROR = "trend_error";

  public static final String TREND_ABSOLUTE_PCT = "trend_absolute_error_pct";
  public static final String SPATIAL_ERROR = "spatial_error";
  public static final String SSB_ERROR_PCT = AssessmentMatch.SSB_ERROR_PCT;
  public static final String CATCH_ERROR_PCT = "catch_error_pct.";
  public static final String RECRUIT_CORRELATION = "log_recruit_correlation.";
  public static final String MAP_CORRELATION = "map_rank_correlation";
  public static final String HELD_OUT_CORRELATION = "held_out_map_rank_correlation";
  public static final String HELD_OUT_DENSITY_CORRELATION = "held_out_density_rank_correlation";
  public static final String FORECAST_ERROR_PCT = "forecast_error_pct.";
  public static final String NO_CHANGE_ERROR_PCT = "no_change_error_pct.";
  public static final String COVERAGE_PCT = "forecast_coverage_pct.";
  public static final String FORECAST_YEARS = "forecast_years.";

  /**
   * The North Sea forecast, for plots: followed by the year, or by "low." or "high." and the year.
   */
  public static final String FORECAST_SSB_T = "forecast_ssb_t.";

  public static final String GROWTH_RECTANGLES = "growth_rectangles";
  public static final String GROWTH_EXPLAINED = "growth_variance_explained";

  private Scores() {}

  public static Map<String, Double> of(
      CodFit fit, Evidence evidence, CodSea sea, FishingField field) {
    CodSetup setup = fit.setup();
    Hindcast run =
        Hindcast.from(
            new CodModel(sea, setup, field).start(fit.parameters(), Outlook.USUAL),
            setup.lastYear());
    Map<String, Double> scores = new TreeMap<>();
    evidence.stocks.forEach(stock -> addStock(scores, run, stock, setup.lastYear()));
    double[] trend =
        evidence.stocks.stream()
            .flatMapToDouble(s -> errors(run, s.stock(), CodOutput.SSB_T, s.smoothedSsbT()))
            .toArray();
    scores.put(TREND_ERROR, meanPct(DoubleStream.of(trend).map(error -> error * error)));
    scores.put(TREND_ABSOLUTE_PCT, meanPct(DoubleStream.of(trend)));
    List<SurveyMap> maps = evidence.maps(setup, sea);
    scores.put(
        SPATIAL_ERROR,
        maps.stream().mapToDouble(m -> m.spatialError(run.ssbT(m))).sum() / maps.size());
    scores.put(
        MAP_CORRELATION,
        maps.stream().mapToDouble(m -> m.rankCorrelation(run.ssbT(m))).sum() / maps.size());
    evidence
        .heldOutMap(setup, sea)
        .ifPresent(
            map -> {
              scores.put(HELD_OUT_CORRELATION, map.rankCorrelation(run.ssbT(map)));
              scores.put(HELD_OUT_DENSITY_CORRELATION, map.densityRankCorrelation(run.ssbT(map)));
            });
    Forecast.score(scores, fit, evidence.wholeHistories(), sea, field);
    scores.values().removeIf(score -> !Double.isFinite(score));
    return scores;
  }

  private static void addStock(
      Map<String, Double> scores, Hindcast run, StockHistory stock, int lastYear) {
    CodStock row = stock.stock();
    scores.put(SSB_ERROR_PCT + row.key(), meanPct(errors(run, row, CodOutput.SSB_T, stock.ssbT())));
    scores.put(
        CATCH_ERROR_PCT + row.key(), meanPct(errors(run, row, CodOutput.CATCH_T, stock.catchT())));
    Map<Integer, Double> recruits = stock.recruits().subMap(FIRST_YEAR, lastYear);
    if (recruits.size() > 2) {
      double[] observed = recruits.values().stream().mapToDouble(Math::log).toArray();
      double[] modelled =
          recruits.keySet().stream()
              .mapToDouble(year -> Math.log(run.total(CodOutput.RECRUITS, row, year + 1)))
              .toArray();
      scores.put(
          RECRUIT_CORRELATION + row.key(),
          new PearsonsCorrelation().correlation(modelled, observed));
    }
  }

  /** Modelled over observed, less 1, from 1970 on. */
  static DoubleStream errors(
      Hindcast run, CodStock stock, CodOutput output, Map<Integer, Double> observed) {
    return observed.entrySet().stream()
        .filter(entry -> entry.getKey() >= FIRST_YEAR)
        .mapToDouble(entry -> run.total(output, stock, entry.getKey()) / entry.getValue() - 1);
  }

  static double meanPct(DoubleStream errors) {
    return 100 * errors.map(Math::abs).average().orElse(Double.NaN);
  }
}
