package gadus.model.cod;

/**
 * The fixed biology of Table A1. Three entries are read differently from print: W0 and D_E are a
 * tenth of the printed values, and fecundity is per season, not per day.
 *
 * <p>Fish are placed by the development index q, which rises at the local growth rate (eq. A25).
 */
public final class LifeHistory {
  public static final double ASYMPTOTIC_LENGTH_CM = 197;
  static final double HATCH_LENGTH_CM = 0.14;
  static final double SETTLEMENT_LENGTH_CM = 3.5;
  static final double SETTLEMENT_Q = q(SETTLEMENT_LENGTH_CM);
  public static final double EGG_MORTALITY_PER_DAY = 0.232;
  static final double EXCESS_MORTALITY_LENGTH_CM = 2;

  /** Spawning runs through February, March and April: days 32 to 121. */
  static final int FIRST_SPAWNING_MONTH = 1;

  static final int SPAWNING_MONTHS = 3;

  /** The middle of spawning plus twelve days as an egg. */
  public static final double HATCH_TIME_OF_YEAR = 88 / 365.0;

  private LifeHistory() {}

  /** Eq. A2. */
  public static double q(double lengthCm) {
    return Math.log((ASYMPTOTIC_LENGTH_CM - HATCH_LENGTH_CM) / (ASYMPTOTIC_LENGTH_CM - lengthCm));
  }

  /** Eq. A22. */
  public static double lengthCm(double q) {
    return ASYMPTOTIC_LENGTH_CM - (ASYMPTOTIC_LENGTH_CM - HATCH_LENGTH_CM) * Math.exp(-q);
  }

  /** Eq. A23. */
  public static double weightG(double lengthCm) {
    return 0.0104 * lengthCm * lengthCm * lengthCm;
  }

  /** The share of the egg stage that passes in a day (eq. A24). */
  public static double eggDevelopmentPerDay(double celsius) {
    return 0.0129 * Math.pow(Math.max(celsius + 2, 0.5), 0.89);
  }

  /** A season's eggs for each mature fish, half of which are female (eq. A30-A31). */
  static double eggsPerSpawner(double q) {
    return 0.5 * 73.09 * Math.pow(weightG(lengthCm(q)), 1.248);
  }

  /** How long larvae stay in the water column. */
  public static double larvalDays(double growthPerYear) {
    return 365 * SETTLEMENT_Q / growthPerYear;
  }
}
