package gadus.model.cod;

import gadus.model.data.Assessment;
import gadus.model.grid.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a calibration holds fixed while it searches for {@link CodParameters}.
 *
 * @param meanF each stock's smoothed assessed F, yearly from {@link #SPIN_UP_YEAR} to the last year
 * @param conditioning by stock in the assessed form, and else empty
 */
public record CodSetup(
    Form form,
    Movement movement,
    Cells.Size cells,
    int lastYear,
    CodStocks stocks,
    Biology biology,
    List<List<Double>> meanF,
    List<Conditioning> conditioning) {

  public static final int SPIN_UP_YEAR = 1960;
  public static final int FIRST_YEAR = 1970;

  /** How the rates depend on the year. */
  public enum Form {
    /** Straight lines, which go on into the projection under the last year's F. */
    PAPER(1),
    /**
     * Smooth curves. The projection has the last ten years' productivity and the last three's F.
     */
    CURRENT(3),
    /**
     * No trend: each stock is held to its assessment, and projected under the F of its last three
     * years.
     */
    ASSESSED(3);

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
    conditioning = List.copyOf(conditioning);
  }

  /** Whether the stocks are held to their assessments, and fished by the fleets of today. */
  public boolean conditioned() {
    return form == Form.ASSESSED;
  }

  /** F_t^R of eq. A40, as the mean over the stock's reference ages. */
  public double meanF(CodStock stock, int year) {
    return yearly(meanF.get(stocks.all().indexOf(stock)), year, form);
  }

  /** The year on whose 1 January a conditioned stock is set to its assessment. */
  public int startYear(CodStock stock) {
    return conditioning.get(stocks.all().indexOf(stock)).startYear();
  }

  /** The first year whose recruits are projected, not fitted, for some stock. */
  public int firstChanceYear() {
    return conditioning.stream().mapToInt(Conditioning::startYear).min().orElse(lastYear);
  }

  /**
   * The same setup, with each stock started from its newest assessment where that is newer than the
   * fit's.
   */
  public CodSetup renewed(List<Assessment> assessments) {
    List<CodStock> rows = new ArrayList<>(stocks.all());
    List<List<Double>> f = new ArrayList<>(meanF);
    List<Conditioning> held = new ArrayList<>(conditioning);
    for (int s = 0; s < held.size(); s++) {
      Conditioning old = held.get(s);
      Optional<CodAssessment> newer =
          CodAssessment.newest(rows.get(s), assessments)
              .filter(stock -> stock.lastYear() > old.startYear());
      if (newer.isPresent()) {
        StockPast past = StockPast.renewed(newer.get(), old, f.get(s));
        rows.set(s, newer.get().stock());
        f.set(s, past.meanF());
        held.set(s, past.conditioning().withAreaCatchRatio(old.areaCatchRatio()));
      }
    }
    int last = held.stream().mapToInt(Conditioning::startYear).max().orElse(lastYear);
    return new CodSetup(
        form, movement, cells, last, new CodStocks(rows, stocks.boundaries()), biology, f, held);
  }

  /** Of a list that starts with the spin-up; after its end, the mean of its last years. */
  static double yearly(List<Double> yearly, int year, Form form) {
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
    return new CodSetup(form, movement, cells, lastYear, stocks, biology, other, conditioning);
  }
}
