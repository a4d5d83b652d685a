package gadus.model.sweptarea;

import gadus.model.fleet.EffortField;

/**
 * The yearly North Sea catch of a species that has no assessed F. A catch is F times biomass, so it
 * can set one of them, and the other must come from elsewhere.
 *
 * @param landedShare of the catch, by weight
 */
public record RecordedCatch(
    int aphiaId, String source, double catchT, double landedShare, HeldBy heldBy) {
  /** Catch rises a little less than in proportion to the catchability, so each step nears it. */
  private static final int STEPS = 4;

  public enum HeldBy {
    /** The biomass is the raised survey's. */
    CATCHABILITY,
    /** The catchability is that of related species. */
    BIOMASS
  }

  Level level(
      SpeciesBiomass fish, double relatedCatchability, EffortField effort, CatchParameters gear) {
    SpeciesBiomass stock = fish.part(r -> AssessedStock.holds(r) && effort.isKnown(r), cm -> 1);
    double catchability = relatedCatchability;
    double shortfall = shortfall(stock, catchability, effort, gear);
    for (int step = 0; heldBy == HeldBy.CATCHABILITY && step < STEPS; step++) {
      catchability *= shortfall;
      shortfall = shortfall(stock, catchability, effort, gear);
    }
    return Level.unassessed(Level.Kind.CATCH, catchability, shortfall, landedShare);
  }

  /** The recorded catch over the modelled; 1 when the gear takes none. */
  private double shortfall(
      SpeciesBiomass stock, double catchability, EffortField effort, CatchParameters gear) {
    Level level = Level.unassessed(Level.Kind.CATCH, catchability, 1, landedShare);
    double modelledT =
        Mortality.alone(stock.at(level), effort, gear, Redistribution.MONTHLY).caughtT();
    return modelledT > 0 ? catchT / modelledT : 1;
  }
}
