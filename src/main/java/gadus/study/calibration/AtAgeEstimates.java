package gadus.study.calibration;

import gadus.model.BadInputException;
import gadus.model.cod.Biology;
import gadus.model.cod.StockHistory;
import gadus.model.data.Assessment.AtAge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Selectivity and natural mortality, from assessed rates at age. */
final class AtAgeEstimates {
  private static final int AGES = 6;

  private AtAgeEstimates() {}

  /** The method under eq. A40: F at ages 1-6 over their mean, averaged over stocks and years. */
  static List<Double> selectivity(List<StockHistory> stocks, int firstYear, int lastYear) {
    List<double[]> curves = new ArrayList<>();
    for (StockHistory stock : stocks) {
      for (int year = firstYear; year <= lastYear; year++) {
        double[] f = byAge(stock, year, year, AtAge::f, 1, AGES);
        double mean = Arrays.stream(f).sum() / AGES;
        if (mean > 0) {
          curves.add(Arrays.stream(f).map(atAge -> atAge / mean).toArray());
        }
      }
    }
    if (curves.isEmpty()) {
      throw new BadInputException(
          "missing-assessment",
          "the assessments have no F at ages 1 to 6 for cod in %d-%d: import a table of F at age"
              .formatted(firstYear, lastYear));
    }
    return IntStream.range(0, AGES)
        .mapToObj(age -> curves.stream().mapToDouble(curve -> curve[age]).sum() / curves.size())
        .toList();
  }

  /** p_n of eq. A39, by least squares on logarithms. It is −1 when no M at age was imported. */
  static double mortalityPower(StockHistory northSea) {
    double[] m = byAge(northSea, Integer.MIN_VALUE, Integer.MAX_VALUE, AtAge::m, 1, AGES);
    if (Arrays.stream(m).anyMatch(rate -> !(rate > 0))) {
      return -1;
    }
    UnivariateObjectiveFunction squares =
        new UnivariateObjectiveFunction(
            power ->
                IntStream.range(0, AGES)
                    .mapToDouble(
                        i -> Math.log(Biology.naturalMortalityPerYear(i + 1.5, power) / m[i]))
                    .map(error -> error * error)
                    .sum());
    return new BrentOptimizer(1e-6, 1e-9)
        .optimize(new MaxEval(200), squares, GoalType.MINIMIZE, new SearchInterval(-1.5, -0.3))
        .getPoint();
  }

  /**
   * The log of the assessed recruits that give as many fish of age 3 as one of the model's. It is
   * not zero, because each assessment assumes its own natural mortality. NaN without M at age.
   */
  static double recruitOffset(StockHistory stock, double mortalityPower) {
    double[] m =
        byAge(stock, Integer.MIN_VALUE, Integer.MAX_VALUE, AtAge::m, stock.recruitmentAge(), 2);
    return Arrays.stream(m).sum()
        - Biology.naturalMortalityPerYear(1.5, mortalityPower)
        - Biology.naturalMortalityPerYear(2.5, mortalityPower);
  }

  /** The mean over the years at each age, or NaN. */
  private static double[] byAge(
      StockHistory stock,
      int firstYear,
      int lastYear,
      ToDoubleFunction<AtAge> value,
      int youngest,
      int oldest) {
    Map<Integer, Double> means =
        stock.atAge().stream()
            .filter(row -> row.year() >= firstYear && row.year() <= lastYear)
            .filter(row -> !Double.isNaN(value.applyAsDouble(row)))
            .collect(
                Collectors.groupingBy(AtAge::age, TreeMap::new, Collectors.averagingDouble(value)));
    return IntStream.rangeClosed(youngest, oldest)
        .mapToDouble(age -> means.getOrDefault(age, Double.NaN))
        .toArray();
  }
}
