package gadus.scenario.results;

import gadus.model.data.Species;
import gadus.model.sweptarea.Level;
import gadus.scenario.question.JsonFields;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What sets the size of a species' mortality.
 *
 * @param level "assessed" when these data give the assessed F; "borrowed" when they have the
 *     catchability of the starter data; "catch" when its factors give the recorded catch there;
 *     "related" for the catchability of related species; "paper" for Piet et al.'s, with nothing
 *     fitted
 * @param catchability the factor on the paper's rates
 * @param fLengthCm the first and last lengths over which F is averaged; null for all
 */
public record SpeciesLevel(
    String level, double catchability, double assessedF, @Nullable List<Integer> fLengthCm) {
  public static SpeciesLevel of(Level level) {
    return new SpeciesLevel(
        JsonFields.key(level.kind()),
        level.catchability(),
        level.assessedF(),
        level.hasAssessment() ? List.of(level.fromCm(), level.toCm()) : null);
  }

  /** For the notes of a map or a rectangle. */
  public static String note(Species species, Level level) {
    String lengths =
        " F is the mean over fish of %d to %d cm, the ages that ICES averages."
            .formatted(level.fromCm(), level.toCm());
    return switch (level.kind()) {
      case ASSESSED ->
          String.format(
                  Locale.ROOT,
                  "%s is held to the assessed F of %.2f.",
                  species.englishName(),
                  level.assessedF())
              + lengths;
      case BORROWED ->
          species.englishName()
              + " has the catchability that gives the assessed F on the starter data, since these data cannot set it."
              + lengths;
      case CATCH ->
          species.englishName()
              + " has factors that give its recorded North Sea catch on the starter data. It has no assessed F.";
      case RELATED ->
          species.englishName()
              + " has the catchability of related species, so its F may be out by a factor of two or more.";
      case PAPER ->
          species.englishName()
              + " is at the level of Piet et al. (2009), which is fitted to no assessment and may be several times too high.";
    };
  }
}
