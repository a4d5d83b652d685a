package gadus.model.cod;

import java.util.function.DoubleUnaryOperator;

/** {@link VitalRates} as tables. */
final class Rates {
  static final double MONTH_YEARS = 1 / 12.0;

  /** Per year, as a mean over the month whose middle is at q. */
  final RateTable naturalMortality;

  /** As a mean over the month whose middle is at q. */
  final RateTable selectivity;

  /** What {@link Survival} looks up, side by side for each step of q. */
  final double[] monthly;

  final RateTable weightT;
  final RateTable eggsPerSpawner;
  final RateTable maturity;

  /** Natural mortality integrated over q from settlement; divide by the growth rate. */
  final RateTable settledHazard;

  /** The same for fish that find no ground to settle on (eq. A37). */
  final RateTable strandedHazard;

  final LifeHistory life;

  Rates(VitalRates biology) {
    life = biology.life();
    weightT = new RateTable(q -> life.weightG(life.lengthCm(q)) / 1e6);
    eggsPerSpawner = new RateTable(life::eggsPerSpawner);
    double monthQ = biology.ageKeyPerYear() * MONTH_YEARS;
    naturalMortality = monthlyMean(biology::naturalMortalityPerYear, monthQ);
    selectivity = monthlyMean(biology::selectivity, monthQ);
    monthly = RateTable.interleaved(selectivity, naturalMortality, weightT);
    maturity = new RateTable(biology::maturity);
    settledHazard = hazard(biology::naturalMortalityPerYear);
    strandedHazard =
        hazard(
            q ->
                biology.naturalMortalityPerYear(q)
                    * Math.exp(
                        (life.lengthCm(q) - life.settlementLengthCm())
                            / life.excessMortalityLengthCm()));
  }

  /** exp(−x) for x ≥ 0, within 2e-4 up to x = 0.5, and never negative. */
  static double survival(double x) {
    return 1 / (1 + x * (1 + x * (0.5 + x * (1 / 6.0 + x * (1 / 24.0)))));
  }

  private static RateTable monthlyMean(DoubleUnaryOperator rate, double monthQ) {
    return new RateTable(q -> mean(rate, q - monthQ / 2, q + monthQ / 2, 4));
  }

  /** Only fish in their first year are looked up. */
  private RateTable hazard(DoubleUnaryOperator rate) {
    double from = life.settlementQ();
    return new RateTable(q -> q > 0.2 ? 0 : (q - from) * mean(rate, from, q, 64));
  }

  private static double mean(DoubleUnaryOperator rate, double from, double to, int points) {
    double sum = 0;
    for (int i = 0; i < points; i++) {
      sum += rate.applyAsDouble(from + (to - from) * (i + 0.5) / points);
    }
    return sum / points;
  }
}
