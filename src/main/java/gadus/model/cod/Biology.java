package gadus.model.cod;

import java.util.List;

/**
 * The rates that are estimated straight from surveys and assessments, before any simulation.
 *
 * @param ageKeyPerYear the North Sea growth rate that turns a length into an assessment's age: a_N
 *     of eq. A21. That age counts from 1 January, not from hatching
 * @param mortalityPower p_n of eq. A39
 * @param selectivityAtAge relative F in the middle of ages 1, 2 and so on
 */
public record Biology(
    LifeHistory life,
    GrowthSurface growth,
    double ageKeyPerYear,
    double mortalityPower,
    List<Double> selectivityAtAge)
    implements VitalRates {

  private static final double MORTALITY_AT_AGE_ONE_PER_YEAR = 0.003 * 365;
  private static final double LEAST_MORTALITY_PER_YEAR = 0.2;

  /** Fish younger than this, about 14 cm long, pass through the meshes. */
  private static final double FIRST_CAUGHT_AGE = 0.75;

  public Biology {
    selectivityAtAge = List.copyOf(selectivityAtAge);
  }

  /**
   * For a conditioned fit, which takes only the life history from here: each stock has its own
   * rates.
   */
  public static Biology of(LifeHistory life) {
    double growth = CodSetup.STANDARD_GROWTH_PER_YEAR;
    return new Biology(
        life, new GrowthSurface(List.of(), growth, growth), growth, -1, List.of(1.0));
  }

  /** Eq. A39, with a floor. */
  public static double naturalMortalityPerYear(double age, double power) {
    return Math.max(LEAST_MORTALITY_PER_YEAR, MORTALITY_AT_AGE_ONE_PER_YEAR * Math.pow(age, power));
  }

  @Override
  public double naturalMortalityPerYear(double q) {
    return naturalMortalityPerYear(
        Math.max(q, life.settlementQ() / 2) / ageKeyPerYear, mortalityPower);
  }

  /** The share of fish that are mature (eq. A32). */
  @Override
  public double maturity(double q) {
    return life.maturity(q / ageKeyPerYear);
  }

  /** C_q of eq. A40: linear between ages, and level after the last. */
  @Override
  public double selectivity(double q) {
    double age = q / ageKeyPerYear;
    if (age < 1.5) {
      return selectivityAtAge.get(0)
          * Math.max(0, age - FIRST_CAUGHT_AGE)
          / (1.5 - FIRST_CAUGHT_AGE);
    }
    return Knots.between(selectivityAtAge, Math.min(age - 1.5, selectivityAtAge.size() - 1));
  }
}
