package gadus.study.calibration;

import gadus.builtin.BuiltInCod;
import gadus.model.BadInputException;
import gadus.model.cod.Biology;
import gadus.model.cod.CodAssessment;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodStocks;
import gadus.model.cod.Conditioning;
import gadus.model.cod.Movement;
import gadus.model.cod.StockPast;
import gadus.model.data.Assessment;
import gadus.model.grid.Cells;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The assessments of today's stocks, as they bear on a conditioned fit. */
public record StockEvidence(List<Assessment> assessments) {
  private static final CodStocks STOCKS = BuiltInCod.STOCKS;

  /**
   * Whether there is an assessment of every substock, and so a conditioned fit is what is wanted.
   */
  public boolean hasSubstocks() {
    return STOCKS.all().stream()
        .filter(stock -> !stock.partOf().isEmpty())
        .allMatch(stock -> CodAssessment.newest(stock, assessments).isPresent());
  }

  /** The last year with an assessed SSB. */
  public int lastYear() {
    return STOCKS.all().stream()
        .mapToInt(stock -> assessed(stock, Integer.MAX_VALUE).lastYear())
        .max()
        .orElseThrow();
  }

  /** As an assessment in {@code year} would have had it. */
  CodAssessment assessed(CodStock stock, int year) {
    return CodAssessment.newest(stock, assessments)
        .flatMap(newest -> newest.until(year))
        .orElseThrow(
            () ->
                new BadInputException(
                    "missing-assessment",
                    "no imported assessment has the SSB of %s cod (%s) in the years to fit: import its Stock Assessment Graphs table"
                        .formatted(stock.title(), stock.icesKey())));
  }

  /** By stock, from what was assessed up to {@code year}. */
  List<StockPast> pasts(int year) {
    return STOCKS.all().stream()
        .map(
            stock ->
                StockPast.of(
                    assessed(stock, year),
                    CodAssessment.earlier(stock, assessments)
                        .flatMap(earlier -> earlier.until(year)),
                    BuiltInCod.LIFE_HISTORY))
        .toList();
  }

  /** The stocks mix as their areas' landings up to {@code lastLandingsYear} say. */
  CodSetup setup(List<StockPast> pasts, int lastLandingsYear, Movement movement, Cells.Size cells) {
    List<Conditioning> conditioning =
        pasts.stream()
            .map(
                past -> {
                  CodStock stock = past.assessed().stock();
                  List<StockPast> whole =
                      pasts.stream()
                          .filter(
                              other -> other.assessed().stock().icesKey().equals(stock.icesKey()))
                          .toList();
                  return past.conditioning(
                      areaShares(stock).headMap(lastLandingsYear, true), whole);
                })
            .toList();
    return new CodSetup(
        CodSetup.Form.ASSESSED,
        movement,
        cells,
        conditioning.stream().mapToInt(Conditioning::startYear).max().orElseThrow(),
        new CodStocks(
            pasts.stream().map(past -> past.assessed().stock()).toList(), STOCKS.boundaries()),
        Biology.of(BuiltInCod.LIFE_HISTORY),
        pasts.stream().map(StockPast::meanF).toList(),
        conditioning);
  }

  /**
   * A whole stock's recorded catch by year: its catch at age times its weights, or else its
   * summary's.
   */
  Map<Integer, Double> recordedCatchT(String icesKey) {
    Map<List<Object>, Double> kg = new HashMap<>();
    inputs(icesKey, Assessment.Quantity.CATCH_WEIGHT_KG)
        .forEach(row -> kg.put(List.of(row.component(), row.year(), row.age()), row.value()));
    Map<Integer, Double> catchT = new TreeMap<>();
    inputs(icesKey, Assessment.Quantity.CATCH_THOUSANDS)
        .forEach(
            row ->
                catchT.merge(
                    row.year(),
                    row.value()
                        * kg.getOrDefault(List.of(row.component(), row.year(), row.age()), 0.0),
                    Double::sum));
    catchT.values().removeIf(tonnes -> tonnes == 0);
    assessments.stream()
        .flatMap(a -> a.summaries().stream())
        .filter(row -> row.stock().equals(icesKey) && row.component().isEmpty() && row.catchT() > 0)
        .forEach(row -> catchT.putIfAbsent(row.year(), row.catchT()));
    return catchT;
  }

  private Stream<Assessment.Input> inputs(String icesKey, Assessment.Quantity quantity) {
    return assessments.stream()
        .flatMap(a -> a.inputs().stream())
        .filter(row -> row.stock().equals(icesKey) && row.quantity() == quantity && row.value() > 0)
        .distinct();
  }

  /** By year, the share of its whole stock's landings that came from a substock's area. */
  private NavigableMap<Integer, Double> areaShares(CodStock stock) {
    Map<Integer, Map<String, Double>> landingsT = new TreeMap<>();
    assessments.stream()
        .flatMap(a -> a.areaLandings().stream())
        .filter(
            row -> row.stock().equals(stock.icesKey()) && row.quarter() == 0 && row.landingsT() > 0)
        .forEach(
            row ->
                landingsT
                    .computeIfAbsent(row.year(), year -> new HashMap<>())
                    .put(row.component(), row.landingsT()));
    NavigableMap<Integer, Double> shares = new TreeMap<>();
    landingsT.forEach(
        (year, byArea) -> {
          if (byArea.size() == STOCKS.whole(STOCKS.named(stock.key())).parts().size()
              && byArea.containsKey(stock.component())) {
            shares.put(
                year,
                byArea.get(stock.component()) / byArea.values().stream().mapToDouble(t -> t).sum());
          }
        });
    return shares;
  }
}
