package gadus.model.fleet;

/** What becomes of the hours that a closure takes. */
public enum Displacement {
  /** They leave the fishery: variant b of Andrews et al. (2006). */
  REMOVED,
  /** They follow the cod catch per hour: variant a. */
  CPUE,
  /** They follow the hours that remain. */
  EFFORT,
  /** They follow the hours that remain, fading with the distance by sea. */
  NEARBY,
  /** They follow the value of the gear's target species. */
  REVENUE
}
