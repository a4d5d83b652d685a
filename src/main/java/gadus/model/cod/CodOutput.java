package gadus.model.cod;

/** What the cod model gives for each rectangle and year. */
public enum CodOutput {
  /** On 1 January, placed where the adults are as spawning starts. */
  SSB_T,
  /** Ages 1 and older, on 1 January. */
  BIOMASS_T,
  /** Age 1, on 1 January. */
  RECRUITS,
  EGGS,
  /**
   * Landings and discards together, where they are taken. A stock's total is wherever it is taken.
   */
  CATCH_T,
  CAPACITY_T,
  /** Biomass weighted by selectivity, as a mean over the year. */
  FISHABLE_T
}
