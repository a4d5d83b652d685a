package gadus.model.cod;

import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;
import static gadus.model.cod.Population.AGES;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/**
 * One stock with no space: its year classes under its rates and its F, a year at a time. Under even
 * fishing the spatial model does the same, so this tells cheaply what recruits its history needs.
 * Arrays by year start with the spin-up, before which the first year's recruits and F have always
 * held.
 */
final class Cohorts {
  /**
   * How far a year class may stray from the assessed, and SSB from the assessed, on a log scale.
   */
  private static final double RECRUITS_SD = 0.3;

  private static final double SSB_SD = 0.05;
  private static final int STEPS = 5;

  private final StockRates rates;
  private final double[] f;
  private final double[] natural;
  private final double[] selected;

  /** By year and age less 1: the share of its recruits that a year class has left on 1 January. */
  private final double[][] alive;

  /** F is by year; its last year is the last of every series here. */
  Cohorts(StockRates rates, double[] f) {
    this.rates = rates;
    this.f = f;
    natural = overEachAge(rates::naturalMortalityPerYear);
    selected = overEachAge(rates::selectivity);
    alive = new double[f.length][AGES];
    for (int y = 0; y < f.length; y++) {
      int before = Math.max(0, y - 1);
      alive[y][0] = 1;
      for (int a = 1; a < AGES; a++) {
        alive[y][a] =
            alive[before][a - 1] * Math.exp(-natural[a - 1] - f[before] * selected[a - 1]);
      }
    }
  }

  /** By age less 1. */
  double[] numbers(double[] recruits, int year) {
    int y = year - SPIN_UP_YEAR;
    return IntStream.range(0, AGES)
        .mapToDouble(a -> recruits[Math.max(0, y - a)] * alive[y][a])
        .toArray();
  }

  double ssbT(double[] recruits, int year) {
    return sum(recruits, year, this::spawnerT);
  }

  double biomassT(double[] recruits, int year) {
    return sum(recruits, year, a -> rates.weightT(a + 1));
  }

  /** By Baranov's equation, at mid-year weights. */
  double catchT(double[] recruits, int year) {
    return sum(
        recruits,
        year,
        a -> {
          double fishing = f[year - SPIN_UP_YEAR] * selected[a];
          double z = natural[a] + fishing;
          return fishing / z * -Math.expm1(-z) * rates.weightT(a + 1.5);
        });
  }

  /**
   * The recruits that best give both the assessed recruits and the assessed SSB, by Gauss-Newton on
   * logarithms. The two disagree, as an assessment lets its survival and its weights vary by year.
   */
  double[] tuned(double[] assessed, Map<Integer, Double> ssbT) {
    double[] recruits = assessed.clone();
    for (int step = 0; step < STEPS; step++) {
      double[][] normal = new double[f.length][f.length];
      double[] downhill = new double[f.length];
      for (int y = 0; y < f.length; y++) {
        normal[y][y] = 1 / (RECRUITS_SD * RECRUITS_SD);
        downhill[y] = normal[y][y] * Math.log(assessed[y] / recruits[y]);
      }
      ssbT.forEach(
          (year, target) -> {
            int y = year - SPIN_UP_YEAR;
            double[] fish = numbers(recruits, year);
            double allT = ssbT(recruits, year);
            double[] share =
                IntStream.range(0, AGES)
                    .mapToDouble(a -> fish[a] * spawnerT(a) / allT / SSB_SD)
                    .toArray();
            for (int a = 0; a < AGES; a++) {
              downhill[Math.max(0, y - a)] += share[a] * Math.log(target / allT) / SSB_SD;
              for (int b = 0; b < AGES; b++) {
                normal[Math.max(0, y - a)][Math.max(0, y - b)] += share[a] * share[b];
              }
            }
          });
      RealVector change =
          new LUDecomposition(MatrixUtils.createRealMatrix(normal))
              .getSolver()
              .solve(new ArrayRealVector(downhill));
      Arrays.setAll(
          recruits, y -> recruits[y] * Math.exp(Math.max(-1, Math.min(1, change.getEntry(y)))));
    }
    return recruits;
  }

  private double spawnerT(int ageLessOne) {
    return rates.weightT(ageLessOne + 1) * rates.life().maturity(ageLessOne + 1);
  }

  private double sum(double[] recruits, int year, IntToDoubleFunction perFish) {
    double[] fish = numbers(recruits, year);
    return IntStream.range(0, AGES).mapToDouble(a -> fish[a] * perFish.applyAsDouble(a)).sum();
  }

  private double[] overEachAge(DoubleUnaryOperator ofQ) {
    return IntStream.range(0, AGES)
        .mapToDouble(
            a ->
                IntStream.range(0, 12)
                        .mapToDouble(
                            month -> ofQ.applyAsDouble(rates.q(a + 1 + (month + 0.5) / 12)))
                        .sum()
                    / 12)
        .toArray();
  }
}
