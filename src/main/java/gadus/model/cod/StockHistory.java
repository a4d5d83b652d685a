package gadus.model.cod;

import gadus.model.BadInputException;
import gadus.model.data.Assessment;
import gadus.model.data.Assessment.AtAge;
import gadus.model.data.Assessment.Summary;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One stock's assessed series, by year. Where two imports give the same year, the later one holds.
 *
 * @param recruits by the year in which they were spawned
 */
public record StockHistory(
    CodStock stock,
    NavigableMap<Integer, Double> ssbT,
    NavigableMap<Integer, Double> meanF,
    NavigableMap<Integer, Double> recruits,
    NavigableMap<Integer, Double> catchT,
    int recruitmentAge,
    List<AtAge> atAge) {

  static final int LEAST_YEARS = 12;
  private static final int F_SMOOTHING_YEARS = 9;
  private static final int SSB_SMOOTHING_YEARS = 19;

  /** The series as they stood at the end of {@code lastYear}. */
  public static StockHistory of(CodStock stock, List<Assessment> assessments, int lastYear) {
    String key = stock.icesKey();
    List<Summary> rows =
        assessments.stream()
            .flatMap(assessment -> assessment.summaries().stream())
            .filter(row -> row.stock().equals(key) && row.year() <= lastYear)
            .toList();
    int age = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).recruitmentAge();
    StockHistory history =
        new StockHistory(
            stock,
            series(rows, Summary::ssbT, 0),
            series(rows, Summary::meanF, 0),
            series(rows, row -> row.recruitsThousands() * 1000, age),
            // Some stocks' early catches are below their landings.
            series(
                rows,
                row ->
                    row.catchT() >= row.landingsT() || !(row.landingsT() > 0)
                        ? row.catchT()
                        : row.landingsT(),
                0),
            age,
            assessments.stream()
                .flatMap(assessment -> assessment.atAge().stream())
                .filter(row -> row.stock().equals(key) && row.year() <= lastYear)
                .toList());
    if (Math.min(history.ssbT.size(), history.meanF.size()) < LEAST_YEARS) {
      throw new BadInputException(
          "missing-assessment",
          ("the assessments have fewer than %d years of SSB and F for %s up to %d: import a Stock"
                  + " Assessment Graphs table that has all four cod stocks")
              .formatted(LEAST_YEARS, key, lastYear));
    }
    return history;
  }

  /** From the start of the spin-up. Years before the series take its first value. */
  public List<Double> smoothedF(int lastYear) {
    return everyYear(Smoothing.geometric(meanF, F_SMOOTHING_YEARS), lastYear);
  }

  /** The fit's own F up to its last year, and the assessed F after it. */
  public List<Double> continuedF(CodSetup setup) {
    List<Double> assessed = everyYear(meanF, meanF.lastKey());
    return IntStream.range(0, assessed.size())
        .mapToObj(
            i ->
                CodSetup.SPIN_UP_YEAR + i <= setup.lastYear()
                    ? setup.meanF(stock, CodSetup.SPIN_UP_YEAR + i)
                    : assessed.get(i))
        .toList();
  }

  /** The trend that the paper fits to. */
  public NavigableMap<Integer, Double> smoothedSsbT() {
    return Smoothing.geometric(ssbT, SSB_SMOOTHING_YEARS);
  }

  private static List<Double> everyYear(NavigableMap<Integer, Double> series, int lastYear) {
    return IntStream.rangeClosed(CodSetup.SPIN_UP_YEAR, lastYear)
        .mapToObj(year -> series.floorEntry(Math.max(year, series.firstKey())))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static NavigableMap<Integer, Double> series(
      List<Summary> rows, ToDoubleFunction<Summary> value, int yearsEarlier) {
    NavigableMap<Integer, Double> series = new TreeMap<>();
    rows.stream()
        .filter(row -> value.applyAsDouble(row) > 0)
        .forEach(row -> series.put(row.year() - yearsEarlier, value.applyAsDouble(row)));
    return series;
  }
}
