package gadus.scenario.results;

import com.google.common.base.Strings;
import gadus.model.data.Species;
import org.jspecify.annotations.Nullable;

/** How every reply names a species. */
public record SpeciesName(
    String name, String englishName, @Nullable String faoCode, int aphiaId, String group) {

  public static SpeciesName of(Species species) {
    return new SpeciesName(
        species.name(),
        species.englishName(),
        Strings.emptyToNull(species.faoCode()),
        species.aphiaId(),
        species.group().key());
  }
}
