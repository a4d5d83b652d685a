package gadus.model.cod;

/**
 * The fixed biology of Andrews et al. (2006), Table A1. Fish are placed by the development index q,
 * which rises at the local growth rate (eq. A25).
 *
 * @param eggDevelopmentPerDay D_E of eq. A24
 * @param fecundity eggs a season for a female of one gram
 * @param maturityAge the age by which 63% are mature (eq. A32)
 */
public record LifeHistory(
    double asymptoticLengthCm,
    double hatchLengthCm,
    double settlementLengthCm,
    double gramsPerCm3,
    double eggMortalityPerDay,
    double eggDevelopmentPerDay,
    double eggDevelopmentPower,
    double excessMortalityLengthCm,
    double fecundity,
    double fecundityPower,
    double maturityAge,
    double maturityPower) {

  /** Spawning runs through February, March and April: days 32 to 121. */
  static final int FIRST_SPAWNING_MONTH = 1;

  static final int SPAWNING_MONTHS = 3;

  /** The middle of spawning plus twelve days as an egg. */
  public static final double HATCH_TIME_OF_YEAR = 88 / 365.0;

  /** Eq. A2. */
  public double q(double lengthCm) {
    return Math.log((asymptoticLengthCm - hatchLengthCm) / (asymptoticLengthCm - lengthCm));
  }

  double settlementQ() {
    return q(settlementLengthCm);
  }

  /** Eq. A22. */
  public double lengthCm(double q) {
    return asymptoticLengthCm - (asymptoticLengthCm - hatchLengthCm) * Math.exp(-q);
  }

  /** Eq. A23. */
  public double weightG(double lengthCm) {
    return gramsPerCm3 * lengthCm * lengthCm * lengthCm;
  }

  /** The share of the egg stage that passes in a day (eq. A24). */
  public double eggDevelopmentPerDay(double celsius) {
    return eggDevelopmentPerDay * Math.pow(Math.max(celsius + 2, 0.5), eggDevelopmentPower);
  }

  /** A season's eggs for each mature fish, half of which are female (eq. A30-A31). */
  double eggsPerSpawner(double q) {
    return 0.5 * fecundity * Math.pow(weightG(lengthCm(q)), fecundityPower);
  }

  /** The share of fish that are mature (eq. A32). */
  double maturity(double age) {
    return -Math.expm1(-Math.pow(age / maturityAge, maturityPower));
  }

  LifeHistory withMaturity(double age, double power) {
    return new LifeHistory(
        asymptoticLengthCm,
        hatchLengthCm,
        settlementLengthCm,
        gramsPerCm3,
        eggMortalityPerDay,
        eggDevelopmentPerDay,
        eggDevelopmentPower,
        excessMortalityLengthCm,
        fecundity,
        fecundityPower,
        age,
        power);
  }

  /** How long larvae stay in the water column. */
  public double larvalDays(double growthPerYear) {
    return 365 * settlementQ() / growthPerYear;
  }
}
