package gadus.model.cod;

/** How a settled fish dies, is caught and matures, as functions of its development index q. */
public interface VitalRates {
  LifeHistory life();

  /** The rise in q over a year of age. */
  double ageKeyPerYear();

  double naturalMortalityPerYear(double q);

  /** C_q of eq. A40. */
  double selectivity(double q);

  /** The share of fish that are mature. */
  double maturity(double q);
}
