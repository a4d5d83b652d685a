package gadus.study.calibration;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.builtin.BuiltInCod;
import gadus.model.BadInputException;
import gadus.model.cod.Biology;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStocks;
import gadus.model.cod.StockHistory;
import gadus.model.data.Assessment;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.Cells;
import gadus.model.grid.SeaGrid;
import gadus.model.ocean.Temperatures;
import gadus.scenario.question.CalibrationSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The imported assessments and surveys, divided into what a fit may see and what tests it. */
public final class Evidence {
  /** The years of the paper's survey map (Appendix B). */
  private static final int PAPER_MAP_FIRST_YEAR = 1991;

  private static final int PAPER_MAP_LAST_YEAR = 1998;

  /** The paper takes selectivity from 1990-1999; a current fit takes it from its last 20 years. */
  private static final int PAPER_SELECTIVITY_YEARS = 10;

  private static final int CURRENT_SELECTIVITY_YEARS = 20;

  /** The North Sea's comes first. */
  private static final CodStocks STOCKS = BuiltInCod.STOCKS_OF_2022;

  final List<StockHistory> stocks;

  private final List<Assessment> assessments;
  private final Survey survey;
  private final CodSetup.Form form;
  private final int lastYear;
  private final List<Integer> heldOutYears;

  public Evidence(
      List<Assessment> assessments,
      Survey survey,
      CodSetup.Form form,
      int lastYear,
      List<Integer> heldOutYears) {
    this.assessments = assessments;
    this.survey = survey;
    this.form = form;
    this.lastYear = lastYear;
    this.heldOutYears = heldOutYears;
    stocks = histories(lastYear);
    int lastF = stocks.get(0).meanF().lastKey();
    if (lastF < lastYear) {
      throw new BadInputException(
          "missing-assessment",
          "the North Sea assessment has F only up to %d, not %d".formatted(lastF, lastYear));
    }
  }

  /** The last year for which the North Sea stock has an assessed F. */
  public static int lastAssessedYear(List<Assessment> assessments) {
    return StockHistory.of(STOCKS.all().get(0), assessments, 9999).meanF().lastKey();
  }

  /** With the years after the fit's last. */
  List<StockHistory> wholeHistories() {
    return histories(9999);
  }

  GrowthEstimate growth(Temperatures temperatures) {
    return GrowthEstimate.of(
        survey.ages().stream()
            .filter(reading -> reading.aphiaId() == Species.COD && seen(reading.year()))
            .toList(),
        BuiltInCod.LIFE_HISTORY,
        temperatures);
  }

  CodSetup setup(CalibrationSettings settings, GrowthEstimate growth) {
    int years = form == CodSetup.Form.PAPER ? PAPER_SELECTIVITY_YEARS : CURRENT_SELECTIVITY_YEARS;
    Biology biology =
        new Biology(
            BuiltInCod.LIFE_HISTORY,
            growth.surface(),
            growth.ageKeyPerYear(),
            AtAgeEstimates.mortalityPower(stocks.get(0)),
            AtAgeEstimates.selectivity(stocks, lastYear - years, lastYear - 1));
    List<List<Double>> meanF = stocks.stream().map(stock -> stock.smoothedF(lastYear)).toList();
    return new CodSetup(
        form, settings.movement(), settings.cells(), lastYear, STOCKS, biology, meanF, List.of());
  }

  /**
   * The paper's form has one map for the 1990s. The current one has a map for each run of years.
   */
  List<SurveyMap> maps(CodSetup setup, CodSea sea) {
    List<Haul> hauls =
        survey.hauls().stream().filter(haul -> SurveyMap.takes(haul) && seen(haul.year())).toList();
    if (hauls.isEmpty()) {
      throw new BadInputException(
          "missing-survey",
          "the surveys have no first-quarter North Sea hauls to fit the map of SSB to: import"
              + " NS-IBTS exchange files");
    }
    if (form == CodSetup.Form.PAPER) {
      int first = Math.min(PAPER_MAP_FIRST_YEAR, lastYear);
      return List.of(map(hauls, setup, sea, first, Math.min(PAPER_MAP_LAST_YEAR, lastYear)));
    }
    TreeSet<Integer> years = new TreeSet<>(hauls.stream().map(Haul::year).toList());
    List<SurveyMap> maps = new ArrayList<>();
    while (!years.isEmpty()) {
      int first = years.first();
      int last = first;
      while (years.remove(last) && years.contains(last + 1) && last - first < 7) {
        last++;
      }
      maps.add(map(within(hauls, first, last), setup, sea, first, last));
    }
    return maps;
  }

  Optional<SurveyMap> heldOutMap(CodSetup setup, CodSea sea) {
    List<Haul> hauls =
        survey.hauls().stream()
            .filter(haul -> SurveyMap.takes(haul) && heldOutYears.contains(haul.year()))
            .toList();
    var years =
        hauls.stream().mapToInt(haul -> Math.min(haul.year(), lastYear)).summaryStatistics();
    return hauls.isEmpty()
        ? Optional.empty()
        : Optional.of(map(hauls, setup, sea, years.getMin(), years.getMax()));
  }

  private boolean seen(int year) {
    return year >= FIRST_YEAR
        && !heldOutYears.contains(year)
        && (year <= lastYear || form == CodSetup.Form.PAPER);
  }

  private List<StockHistory> histories(int until) {
    return STOCKS.all().stream().map(stock -> StockHistory.of(stock, assessments, until)).toList();
  }

  private static List<Haul> within(List<Haul> hauls, int first, int last) {
    return hauls.stream().filter(haul -> haul.year() >= first && haul.year() <= last).toList();
  }

  /** On the setup's cells, even while the search is on coarser ones. */
  private static SurveyMap map(List<Haul> hauls, CodSetup setup, CodSea sea, int first, int last) {
    SeaGrid grid = sea.ocean().grid();
    return new SurveyMap(hauls, setup.biology(), grid, new Cells(grid, setup.cells()), first, last);
  }
}
