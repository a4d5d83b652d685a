package gadus.model.cod;

import gadus.model.grid.Cells;
import java.util.List;

/**
 * All that a calibration holds fixed while it searches for {@link CodParameters}.
 *
 * @param meanF each stock's smoothed assessed F, yearly from {@link #SPIN_UP_YEAR} to the last year
 */
public record CodSetup(
    Form form,
    Movement movement,
    Cells.Size cells,
    int lastYear,
    CodStocks stocks,
    Biology biology,
    List<List<Double>> meanF) {

  public static final int SPIN_UP_YEAR = 1960;
  public static final int FIRST_YEAR = 1970;

  /** How the rates depend on the year. */
  public enum Form {
    /** Straight lines, which go on into the projection under the last year's F. */
    PAPER(1),
    /**
     * Smooth curves. The projection has the last ten years' productivity and the last three's F.
     */
    CURRENT(3);

    private final int recentFishingYears;

    Form(int recentFishingYears) {
      this.recentFishingYears = recentFishingYears;
    }
  }

  /** The current form states larval mortality for larvae that grow at this rate. */
  public static final double STANDARD_GROWTH_PER_YEAR = 0.1;

  static final int RECENT_PRODUCTIVITY_YEARS = 10;

  public CodSetup {
    meanF = meanF.stream().map(List::copyOf).toList();
  }

  /** Whether the stocks are held to their assessments, and fished by the fleets of today. */
  public boolean conditioned() {
    return false;
  }

  /** F_t^R of eq. A40, as the mean over the stock's reference ages. */
  public double meanF(CodStock stock, int year) {
    List<Double> yearly = meanF.get(stocks.all().indexOf(stock));
    if (year - SPIN_UP_YEAR < yearly.size()) {
      return yearly.get(year - SPIN_UP_YEAR);
    }
    return yearly.subList(yearly.size() - form.recentFishingYears, yearly.size()).stream()
            .mapToDouble(f -> f)
            .sum()
        / form.recentFishingYears;
  }

  /** The same setup under another F, which may run past the last year: for testing a forecast. */
  public CodSetup withMeanF(List<List<Double>> other) {
    return new CodSetup(form, movement, cells, lastYear, stocks, biology, other);
  }
}
