package gadus.study.calibration;

import gadus.model.cod.Chance;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.Outlook;
import gadus.model.cod.ReportedStock;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.util.MathArrays;

/**
 * A conditioned fit's hindcast beside the records. The key of a stock's score ends in the stock's.
 */
public final class ConditionedScores {
  /** In the stock's last assessed year. */
  public static final String START_ERROR_PCT = "start_ssb_error_pct.";

  /**
   * In subarea 4, over the last two years of landings: the sum over rectangles of the smaller of
   * their shares of the modelled catch and of the landings.
   */
  public static final String LANDINGS_OVERLAP = "landings_overlap";

  /** Of the North Sea's catch, and of subarea 4's landings, in the last year of landings. */
  public static final String SOUTHERN_CATCH_PCT = "catch_south_of_56n_pct";

  public static final String SOUTHERN_LANDINGS_PCT = "landings_south_of_56n_pct";

  /**
   * SSB a km² against the weight of large cod an hour, in the last three first-quarter North Sea
   * surveys.
   */
  public static final String LARGE_COD_CORRELATION = "large_cod_density_rank_correlation";

  /** The span of the Northern Shelf's tables at age. */
  public static final int SCORED_YEARS = 20;

  private static final int LARGE_CM = 50;
  private static final int SURVEY_YEARS = 3;

  private final Map<String, Double> scores = new TreeMap<>();
  private final CodSetup setup;
  private final SeaGrid grid;
  private final CodRun run;

  private ConditionedScores(CodFit fit, CodModel model) {
    setup = fit.setup();
    grid = model.sea().ocean().grid();
    run = model.start(fit.parameters(), Outlook.USUAL).run(setup.lastYear(), Chance.NONE);
  }

  /** A score that the data cannot give is left out. */
  public static Map<String, Double> of(
      CodFit fit, CodModel model, StockEvidence stocks, Survey survey, List<Landings> landings) {
    ConditionedScores all = new ConditionedScores(fit, model);
    all.addStocks(stocks);
    all.addLandings(landings);
    all.addSurvey(survey);
    all.scores.values().removeIf(score -> !Double.isFinite(score));
    return all.scores;
  }

  private void addStocks(StockEvidence evidence) {
    for (CodStock stock : setup.stocks().all()) {
      NavigableMap<Integer, Double> ssbT = evidence.assessed(stock, setup.lastYear()).ssbT();
      scores.put(
          Scores.SSB_ERROR_PCT + stock.key(),
          errorPct(ssbT, CodOutput.SSB_T, ReportedStock.of(stock)));
      scores.put(
          START_ERROR_PCT + stock.key(),
          errorPct(ssbT.tailMap(ssbT.lastKey()), CodOutput.SSB_T, ReportedStock.of(stock)));
      ReportedStock whole = setup.stocks().whole(stock);
      scores.put(
          Scores.CATCH_ERROR_PCT + whole.key(),
          errorPct(evidence.recordedCatchT(stock.icesKey()), CodOutput.CATCH_T, whole));
    }
  }

  private double errorPct(Map<Integer, Double> recorded, CodOutput output, ReportedStock stock) {
    return Scores.meanPct(
        recorded.entrySet().stream()
            .filter(
                e -> e.getKey() > setup.lastYear() - SCORED_YEARS && e.getKey() <= setup.lastYear())
            .mapToDouble(e -> run.year(e.getKey()).total(output, stock) / e.getValue() - 1));
  }

  /** Files may overlap, so it is the one with the most cod in those years that is taken. */
  private void addLandings(List<Landings> files) {
    List<List<Landings.Row>> cod =
        files.stream()
            .map(
                file ->
                    file.rows().stream()
                        .filter(
                            row ->
                                row.faoCode().equals("COD")
                                    && row.tonnes() > 0
                                    && isInSubarea4(row.rectangle())
                                    && row.year() <= setup.lastYear()
                                    && row.year() > CodSetup.FIRST_YEAR)
                        .toList())
            .toList();
    int last = cod.stream().flatMap(List::stream).mapToInt(Landings.Row::year).max().orElse(0);
    if (last == 0) {
      return;
    }
    List<Landings.Row> rows =
        cod.stream()
            .map(file -> file.stream().filter(row -> row.year() >= last - 1).toList())
            .max(
                Comparator.comparingDouble(
                    file -> file.stream().mapToDouble(Landings.Row::tonnes).sum()))
            .orElseThrow();
    double[] landedT = new double[IcesRectangle.COUNT];
    double[] lastLandedT = new double[IcesRectangle.COUNT];
    for (Landings.Row row : rows) {
      landedT[row.rectangle().index()] += row.tonnes();
      lastLandedT[row.rectangle().index()] += row.year() == last ? row.tonnes() : 0;
    }
    double[] caughtT = summed(CodOutput.CATCH_T, last - 1, last);
    double allLandedT = sum(landedT, ConditionedScores::isInSubarea4);
    double allCaughtT = sum(caughtT, ConditionedScores::isInSubarea4);
    double[] smaller =
        IntStream.range(0, landedT.length)
            .mapToDouble(i -> Math.min(landedT[i] / allLandedT, caughtT[i] / allCaughtT))
            .toArray();
    scores.put(LANDINGS_OVERLAP, sum(smaller, ConditionedScores::isInSubarea4));
    scores.put(SOUTHERN_CATCH_PCT, southernPct(summed(CodOutput.CATCH_T, last, last)));
    scores.put(SOUTHERN_LANDINGS_PCT, southernPct(lastLandedT));
  }

  private void addSurvey(Survey survey) {
    List<Survey.Haul> hauls =
        survey.hauls().stream()
            .filter(
                haul ->
                    SurveyMap.takes(haul)
                        && haul.year() <= setup.lastYear()
                        && grid.shelfKm2(haul.rectangle()) > 0)
            .toList();
    int last = hauls.stream().mapToInt(Survey.Haul::year).max().orElse(0);
    Map<IcesRectangle, Double> rates =
        hauls.stream()
            .filter(haul -> haul.year() > last - SURVEY_YEARS)
            .collect(
                Collectors.groupingBy(
                    Survey.Haul::rectangle,
                    TreeMap::new,
                    Collectors.averagingDouble(this::largeCodGPerHour)));
    if (rates.size() > 2) {
      double[] ssbT = summed(CodOutput.SSB_T, last - SURVEY_YEARS + 1, last);
      scores.put(
          LARGE_COD_CORRELATION,
          new SpearmansCorrelation()
              .correlation(
                  rates.keySet().stream()
                      .mapToDouble(r -> ssbT[r.index()] / grid.shelfKm2(r))
                      .toArray(),
                  rates.values().stream().mapToDouble(rate -> rate).toArray()));
    }
  }

  private double largeCodGPerHour(Survey.Haul haul) {
    return haul.catches().stream()
        .filter(fish -> fish.aphiaId() == Species.COD && fish.lengthCm() >= LARGE_CM)
        .mapToDouble(
            fish -> fish.numberPerHour() * setup.biology().life().weightG(fish.lengthCm() + 0.5))
        .sum();
  }

  private double[] summed(CodOutput output, int firstYear, int lastYear) {
    return IntStream.rangeClosed(firstYear, lastYear)
        .mapToObj(year -> run.year(year).byRectangle(output))
        .reduce(MathArrays::ebeAdd)
        .orElseThrow();
  }

  private static double southernPct(double[] tonnes) {
    return 100
        * sum(tonnes, r -> isInNorthSea(r) && r.centreLat() < 56)
        / sum(tonnes, ConditionedScores::isInNorthSea);
  }

  private static double sum(double[] byRectangle, Predicate<IcesRectangle> within) {
    return IcesRectangle.all().stream()
        .filter(within)
        .mapToDouble(r -> byRectangle[r.index()])
        .sum();
  }

  private static boolean isInNorthSea(IcesRectangle r) {
    return Region.of(r).filter(Region.NORTH_SEA::equals).isPresent();
  }

  /** The North Sea without the eastern Channel and the Skagerrak. */
  private static boolean isInSubarea4(IcesRectangle r) {
    boolean skagerrak = r.centreLat() > 57 && r.centreLon() > (r.centreLat() > 57.5 ? 7 : 8);
    return isInNorthSea(r) && r.centreLat() > 51 && !skagerrak;
  }
}
