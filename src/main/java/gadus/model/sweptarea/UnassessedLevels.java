package gadus.model.sweptarea;

import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The levels of the species that have no assessed F. Those with a recorded catch are held to it.
 * The rest take the geometric mean catchability of their kind: flatfish, roundfish, rays or sharks.
 */
public final class UnassessedLevels {
  private final Map<Species, Level> held;

  /** The assessed levels are those of these fish under this effort. */
  public UnassessedLevels(
      Map<Species, Level> assessed,
      List<RecordedCatch> catches,
      Abundance fish,
      EffortField effort,
      CatchParameters gear) {
    held = new HashMap<>(assessed);
    for (RecordedCatch record : catches) {
      SpeciesBiomass stock = fish.stock(record.aphiaId()).orElseThrow();
      double related = relatedCatchability(stock.species(), assessed);
      held.put(stock.species(), record.level(stock, related, effort, gear));
    }
  }

  /** Pelagic fish and shellfish have no relative here, and keep the paper's level. */
  public Level of(Species species) {
    if (species.group() == Species.Group.OTHER) {
      return Level.PAPER;
    }
    Level own = held.get(species);
    return own != null
        ? own
        : Level.unassessed(Level.Kind.RELATED, relatedCatchability(species, held), 1, 0);
  }

  /** From the other species of its kind; 1 when there are none. */
  public static double relatedCatchability(Species species, Map<Species, Level> levels) {
    Predicate<Species> isShark = one -> one.group() == Species.Group.ELASMOBRANCHS;
    return Math.exp(
        levels.entrySet().stream()
            .filter(other -> !other.getKey().equals(species))
            .filter(other -> other.getKey().flat() == species.flat())
            .filter(other -> isShark.test(other.getKey()) == isShark.test(species))
            .filter(
                other ->
                    other.getValue().kind()
                        == (isShark.test(species) ? Level.Kind.CATCH : Level.Kind.ASSESSED))
            .mapToDouble(other -> Math.log(other.getValue().catchability()))
            .sorted()
            .average()
            .orElse(0));
  }
}
