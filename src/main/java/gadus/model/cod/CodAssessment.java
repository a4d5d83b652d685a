package gadus.model.cod;

import gadus.model.data.Assessment;
import gadus.model.data.Assessment.AtAge;
import gadus.model.data.Assessment.Input;
import gadus.model.data.Assessment.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The newest of one stock's imported assessments. Its series all come from one dataset, because a
 * benchmark can rescale them.
 *
 * @param recruits by the year in which they are 1 year old, but counted at the assessment's own age
 * @param atAge the newest table at age, which may be of another assessment
 * @param numbers its rows of age 1 and more that have numbers, if it ends when the series do
 */
public record CodAssessment(
    CodStock stock,
    NavigableMap<Integer, Double> ssbT,
    NavigableMap<Integer, Double> meanF,
    NavigableMap<Integer, Double> recruits,
    List<AtAge> atAge,
    List<AtAge> numbers,
    List<Input> maturity) {

  public CodAssessment {
    ssbT = new TreeMap<>(ssbT);
    meanF = new TreeMap<>(meanF);
    recruits = new TreeMap<>(recruits);
  }

  /**
   * Empty when no import has the stock's SSB. The stock takes that assessment's reference points.
   */
  public static Optional<CodAssessment> newest(CodStock stock, List<Assessment> assessments) {
    return newest(stock, assessments, stock::answersTo);
  }

  /** The assessment that stands in before the stock's own begins. */
  public static Optional<CodAssessment> earlier(CodStock stock, List<Assessment> assessments) {
    return newest(stock, assessments, (key, component) -> key.equals(stock.earlierIcesKey()));
  }

  /** The last year with an SSB. */
  public int lastYear() {
    return ssbT.lastKey();
  }

  /**
   * As an assessment in that year would have had it: without the year's own F, or anything later.
   */
  public Optional<CodAssessment> until(int year) {
    if (year >= lastYear()) {
      return Optional.of(this);
    }
    return ssbT.firstKey() > year
        ? Optional.empty()
        : Optional.of(
            new CodAssessment(
                stock,
                ssbT.headMap(year, true),
                meanF.headMap(year, false),
                recruits.headMap(year, true),
                atAge.stream().filter(row -> row.year() < year).toList(),
                numbers.stream().filter(row -> row.year() <= year).toList(),
                maturity.stream().filter(row -> row.year() < year).toList()));
  }

  /** The fish of ages 1, 2 and so on in the last year; empty when they are not given. */
  List<Double> lastNumbers() {
    Map<Integer, Double> fish = new HashMap<>();
    numbers.stream()
        .filter(row -> row.year() == lastYear())
        .forEach(row -> fish.put(row.age(), 1000 * row.numbersThousands()));
    List<Double> byAge =
        IntStream.rangeClosed(1, Population.AGES)
            .takeWhile(fish::containsKey)
            .mapToObj(age -> fish.getOrDefault(age, 0.0))
            .toList();
    return byAge.size() < stock.oldestReferenceAge() ? List.of() : byAge;
  }

  private static Optional<CodAssessment> newest(
      CodStock stock, List<Assessment> assessments, BiPredicate<String, String> isIt) {
    Function<Assessment, List<Summary>> summaries =
        a -> a.summaries().stream().filter(row -> isIt.test(row.stock(), row.component())).toList();
    Function<Assessment, List<AtAge>> atAges =
        a -> a.atAge().stream().filter(row -> isIt.test(row.stock(), row.component())).toList();
    List<AtAge> atAge =
        latest(assessments, a -> atAges.apply(a).stream().map(AtAge::year))
            .map(atAges)
            .orElse(List.of());
    List<Input> maturity =
        assessments.stream()
            .flatMap(a -> a.inputs().stream())
            .filter(
                row ->
                    row.quantity() == Assessment.Quantity.MATURITY
                        && row.value() >= 0
                        && isIt.test(row.stock(), row.component()))
            .toList();
    return latest(assessments, a -> series(summaries.apply(a), Summary::ssbT).keySet().stream())
        .map(
            source -> {
              List<Summary> rows = summaries.apply(source);
              NavigableMap<Integer, Double> ssbT = series(rows, Summary::ssbT);
              NavigableMap<Integer, Double> recruits = new TreeMap<>();
              rows.stream()
                  .filter(row -> row.recruitsThousands() > 0)
                  .forEach(
                      row ->
                          recruits.put(
                              row.year() + 1 - row.recruitmentAge(),
                              1000 * row.recruitsThousands()));
              boolean sameAssessment =
                  atAge.stream().mapToInt(AtAge::year).max().orElse(0) == ssbT.lastKey();
              return new CodAssessment(
                  source.referencePoints().stream()
                      .filter(row -> isIt.test(row.stock(), row.component()))
                      .findFirst()
                      .map(stock::with)
                      .orElse(stock),
                  ssbT,
                  series(rows, Summary::meanF),
                  recruits.headMap(ssbT.lastKey(), true),
                  atAge,
                  atAge.stream()
                      .filter(row -> sameAssessment && row.age() >= 1 && row.numbersThousands() > 0)
                      .toList(),
                  maturity);
            });
  }

  /** The dataset that reaches furthest; of equals, the last. */
  private static Optional<Assessment> latest(
      List<Assessment> assessments, Function<Assessment, Stream<Integer>> years) {
    ToIntFunction<Assessment> last = a -> years.apply(a).mapToInt(year -> year).max().orElse(0);
    return assessments.stream()
        .filter(a -> last.applyAsInt(a) > 0)
        .reduce((a, b) -> last.applyAsInt(b) >= last.applyAsInt(a) ? b : a);
  }

  private static NavigableMap<Integer, Double> series(
      List<Summary> rows, ToDoubleFunction<Summary> value) {
    NavigableMap<Integer, Double> series = new TreeMap<>();
    rows.stream()
        .filter(row -> value.applyAsDouble(row) > 0)
        .forEach(row -> series.put(row.year(), value.applyAsDouble(row)));
    return series;
  }
}
