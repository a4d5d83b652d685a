package gadus.model.cod;

import gadus.model.data.Assessment;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells an assessment from the one that a fit was made with. A fit may not carry the assessed
 * series, but it has their smoothed F and its own error against their SSB.
 */
public final class AssessmentMatch {
  /** With a stock's key, the name of a fit's score against the assessed SSB. */
  public static final String SSB_ERROR_PCT = "ssb_error_pct.";

  private static final double F_TOLERANCE = 0.01;
  private static final double ERROR_TOLERANCE_POINTS = 1;

  private AssessmentMatch() {}

  /** False for a series too short to fit to. */
  public static boolean hasOtherF(List<Assessment> assessments, CodStock stock, CodFit fit) {
    if (!isLong(assessments, stock, fit)) {
      return false;
    }
    CodSetup setup = fit.setup();
    List<Double> f =
        StockHistory.of(stock, assessments, setup.lastYear()).smoothedF(setup.lastYear());
    return IntStream.range(0, f.size())
        .mapToDouble(i -> f.get(i) / setup.meanF(stock, CodSetup.SPIN_UP_YEAR + i))
        .anyMatch(ratio -> Math.abs(ratio - 1) > F_TOLERANCE);
  }

  /** The error must be that of a whole hindcast under the fit's own effort and ocean. */
  public static boolean hasOtherSsb(
      List<Assessment> assessments, CodStock stock, CodFit fit, double errorPct) {
    double recorded = fit.scores().getOrDefault(SSB_ERROR_PCT + stock.key(), Double.NaN);
    return isLong(assessments, stock, fit)
        && Math.abs(errorPct - recorded) > ERROR_TOLERANCE_POINTS;
  }

  private static boolean isLong(List<Assessment> assessments, CodStock stock, CodFit fit) {
    return assessments.stream()
            .flatMap(assessment -> assessment.summaries().stream())
            .filter(row -> row.stock().equals(stock.icesKey()))
            .filter(
                row -> row.year() <= fit.setup().lastYear() && row.ssbT() > 0 && row.meanF() > 0)
            .mapToInt(Assessment.Summary::year)
            .distinct()
            .count()
        >= StockHistory.LEAST_YEARS;
  }
}
