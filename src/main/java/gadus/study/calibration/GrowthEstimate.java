package gadus.study.calibration;

import gadus.model.BadInputException;
import gadus.model.cod.GrowthSurface;
import gadus.model.cod.LifeHistory;
import gadus.model.data.Survey.AgeReading;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.ocean.Temperatures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;

/**
 * Von Bertalanffy rates from cod age readings, with the paper's common L∞ and L_H (eq. A20): one
 * for each rectangle that has enough fish, and a smooth surface through them.
 *
 * @param explained the share of the variance of the rectangles' log rates that the surface has
 */
record GrowthEstimate(
    GrowthSurface surface, double ageKeyPerYear, int rectangles, double explained) {
  private static final int LEAST_FISH = 40;
  private static final int LEAST_RECTANGLES = 10;

  /** Ageing and a gear's selection bias the youngest, and the oldest are often a plus group. */
  private static final int YOUNGEST_AGE = 2;

  private static final int OLDEST_AGE = 9;
  private static final double BUMP_SHRINKAGE = 2;

  static GrowthEstimate of(List<AgeReading> cod, LifeHistory life, Temperatures temperatures) {
    List<AgeReading> readings =
        cod.stream()
            .filter(r -> r.age() >= YOUNGEST_AGE && r.age() <= OLDEST_AGE)
            .filter(r -> r.lengthCm() < life.asymptoticLengthCm())
            .toList();
    Map<IcesRectangle, Double> rates = new TreeMap<>();
    readings.stream()
        .collect(Collectors.groupingBy(AgeReading::rectangle))
        .forEach(
            (rectangle, fish) -> {
              if (fish.stream().mapToInt(AgeReading::fish).sum() >= LEAST_FISH) {
                rates.put(rectangle, rate(fish, life, LifeHistory.HATCH_TIME_OF_YEAR));
              }
            });
    List<AgeReading> northSea =
        readings.stream().filter(r -> Region.nearest(r.rectangle()) == Region.NORTH_SEA).toList();
    if (rates.size() < LEAST_RECTANGLES || northSea.isEmpty()) {
      throw new BadInputException(
          "missing-survey",
          ("growth needs %d rectangles with %d aged cod each, some in the North Sea, and the surveys"
                  + " have %d: import more DATRAS files with their CA records")
              .formatted(LEAST_RECTANGLES, LEAST_FISH, rates.size()));
    }
    RealMatrix terms =
        MatrixUtils.createRealMatrix(
            rates.keySet().stream()
                .map(
                    r ->
                        GrowthSurface.terms(
                            r.centreLon(), r.centreLat(), temperatures.annualMeanC(r)))
                .toArray(double[][]::new));
    double[] values = rates.values().stream().mapToDouble(rate -> rate).toArray();
    RealVector logs = new ArrayRealVector(values).map(Math::log);
    RealVector coefficients = ridge(terms, logs);
    double unexplained = StatUtils.variance(terms.operate(coefficients).subtract(logs).toArray());
    GrowthSurface surface =
        new GrowthSurface(
            Arrays.stream(coefficients.toArray()).boxed().toList(),
            StatUtils.percentile(values, 2),
            StatUtils.percentile(values, 98));
    return new GrowthEstimate(
        surface,
        rate(northSea, life, 0),
        rates.size(),
        1 - unexplained / StatUtils.variance(logs.toArray()));
  }

  /** Eq. A20 is q = γ·age, so the rate is a ratio of sums. */
  private static double rate(List<AgeReading> readings, LifeHistory life, double birthday) {
    double q = 0;
    double years = 0;
    for (AgeReading reading : readings) {
      q += reading.fish() * life.q(reading.lengthCm());
      years += reading.fish() * (reading.age() + (reading.quarter() - 0.5) / 4 - birthday);
    }
    return q / years;
  }

  private static RealVector ridge(RealMatrix terms, RealVector values) {
    RealMatrix normal = terms.transposeMultiply(terms);
    for (int i = 0; i < normal.getRowDimension(); i++) {
      normal.addToEntry(i, i, i < GrowthSurface.TREND_TERMS ? 1e-6 : BUMP_SHRINKAGE);
    }
    return new CholeskyDecomposition(normal, 1e-9, 1e-12)
        .getSolver()
        .solve(terms.preMultiply(values));
  }
}
