package gadus.model.cod;

import gadus.model.data.Assessment.AtAge;
import gadus.model.data.Assessment.Input;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * One stock's rates, from the last years of its assessment. A fish has the rates of the age at
 * which the stock's mean fish reaches its length, counted from 1 January.
 *
 * @param life with the stock's own maturity
 * @param ageKeyPerYear the stock's mean von Bertalanffy rate, which gives its assessed weights
 * @param mortalityAtAge natural mortality a year, in the middle of ages 1, 2 and so on
 * @param selectivityAtAge F at those ages, over the mean at the reference ages
 */
public record StockRates(
    LifeHistory life,
    double ageKeyPerYear,
    List<Double> mortalityAtAge,
    List<Double> selectivityAtAge)
    implements VitalRates {
  private static final int RECENT_YEARS = 3;
  private static final int AGES = 7;

  /** Stock weights come from the surveys of mid-February. */
  private static final double WEIGHED_AT = 0.125;

  /** Flatter than eq. A32, as the surveys' maturity at age now is. */
  private static final double MATURITY_POWER = 3;

  public StockRates {
    mortalityAtAge = List.copyOf(mortalityAtAge);
    selectivityAtAge = List.copyOf(selectivityAtAge);
  }

  /** Empty unless the assessment has F, M and weights at the reference ages. */
  public static Optional<StockRates> of(CodAssessment stock, LifeHistory life) {
    List<Double> f = recent(stock, AtAge::f);
    List<Double> m = recent(stock, AtAge::m);
    List<Double> kg = recent(stock, AtAge::weightKg);
    int oldest = stock.stock().oldestReferenceAge();
    if (Stream.of(f, m, kg).anyMatch(byAge -> byAge.size() < oldest)) {
      return Optional.empty();
    }
    double meanF =
        f.subList(CodStock.YOUNGEST_REFERENCE_AGE - 1, oldest).stream()
            .mapToDouble(x -> x)
            .average()
            .orElseThrow();
    // Age 1 is little of the catch, and the ages past the reference ones are few or a plus group.
    double growth =
        least(
            0.05,
            0.25,
            rate ->
                IntStream.rangeClosed(2, Math.min(oldest + 1, kg.size()))
                    .mapToDouble(
                        age ->
                            Math.pow(
                                Math.log(weightKg(life, rate, age + WEIGHED_AT) / kg.get(age - 1)),
                                2))
                    .sum());
    return Optional.of(
        new StockRates(
            matured(stock, life, growth), growth, m, f.stream().map(x -> x / meanF).toList()));
  }

  /** Before age 1 it rises as in eq. A39. */
  @Override
  public double naturalMortalityPerYear(double q) {
    double age = age(q);
    return age < 1.5
        ? mortalityAtAge.get(0) / Math.min(1, Math.max(age, LifeHistory.HATCH_TIME_OF_YEAR))
        : at(mortalityAtAge, age);
  }

  @Override
  public double selectivity(double q) {
    double age = age(q);
    return age < 1.5
        ? selectivityAtAge.get(0) * Math.max(0, 2 * (age - 1))
        : at(selectivityAtAge, age);
  }

  @Override
  public double maturity(double q) {
    return life.maturity(age(q));
  }

  /** Of the stock's mean fish. */
  double q(double age) {
    return ageKeyPerYear * (age - LifeHistory.HATCH_TIME_OF_YEAR);
  }

  double weightT(double age) {
    return weightKg(life, ageKeyPerYear, age) / 1000;
  }

  private double age(double q) {
    return q / ageKeyPerYear + LifeHistory.HATCH_TIME_OF_YEAR;
  }

  private static double at(List<Double> byAge, double age) {
    return Knots.between(byAge, Math.min(age - 1.5, byAge.size() - 1));
  }

  private static double weightKg(LifeHistory life, double growth, double age) {
    return life.weightG(life.lengthCm(growth * (age - LifeHistory.HATCH_TIME_OF_YEAR))) / 1000;
  }

  /**
   * The age of maturity that turns the assessed numbers into the assessed SSB, or else the one
   * observed.
   */
  private static LifeHistory matured(CodAssessment stock, LifeHistory life, double growth) {
    DoubleFunction<LifeHistory> at = age -> life.withMaturity(age, MATURITY_POWER);
    List<AtAge> numbers =
        stock.numbers().stream()
            .filter(
                row ->
                    row.year() > stock.lastYear() - RECENT_YEARS
                        && stock.ssbT().containsKey(row.year()))
            .toList();
    if (!numbers.isEmpty()) {
      double ssbT =
          numbers.stream()
              .map(AtAge::year)
              .distinct()
              .mapToDouble(year -> stock.ssbT().getOrDefault(year, 0.0))
              .sum();
      return at.apply(
          least(
              1,
              7,
              age ->
                  Math.abs(
                      ssbT
                          - numbers.stream()
                              .mapToDouble(
                                  row ->
                                      row.numbersThousands()
                                          * weightKg(life, growth, row.age())
                                          * at.apply(age).maturity(row.age()))
                              .sum())));
    }
    int last = stock.maturity().stream().mapToInt(Input::year).max().orElse(0);
    List<Input> observed =
        stock.maturity().stream().filter(row -> row.year() > last - RECENT_YEARS).toList();
    return observed.isEmpty()
        ? life
        : at.apply(
            least(
                1,
                7,
                age ->
                    observed.stream()
                        .mapToDouble(
                            row -> Math.pow(at.apply(age).maturity(row.age()) - row.value(), 2))
                        .sum()));
  }

  /** The mean of the last years that have the figure, from age 1 until an age has none. */
  private static List<Double> recent(CodAssessment stock, ToDoubleFunction<AtAge> value) {
    List<AtAge> given =
        stock.atAge().stream().filter(row -> value.applyAsDouble(row) >= 0).toList();
    int last = given.stream().mapToInt(AtAge::year).max().orElse(0);
    Map<Integer, Double> means =
        given.stream()
            .filter(row -> row.year() > last - RECENT_YEARS)
            .collect(Collectors.groupingBy(AtAge::age, Collectors.averagingDouble(value)));
    return IntStream.rangeClosed(1, AGES)
        .takeWhile(means::containsKey)
        .mapToObj(age -> means.getOrDefault(age, 0.0))
        .toList();
  }

  private static double least(double from, double to, UnivariateFunction cost) {
    return new BrentOptimizer(1e-8, 1e-10)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(cost),
            GoalType.MINIMIZE,
            new SearchInterval(from, to))
        .getPoint();
  }
}
