package gadus.model.data;

import gadus.model.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a species by any of its names and codes. */
public final class SpeciesCatalogue {
  private final List<Species> species;
  private final Map<String, Species> byText = new HashMap<>();
  private final Map<Integer, Species> byTsn = new HashMap<>();

  /**
   * A species and what else it goes by.
   *
   * @param synonyms other names, and AphiaIDs that are superseded
   * @param tsns the ITIS serial numbers of older survey files
   */
  public record Entry(Species species, List<String> synonyms, List<Integer> tsns) {}

  public SpeciesCatalogue(List<Entry> entries) {
    species = entries.stream().map(Entry::species).toList();
    for (Entry entry : entries) {
      Species one = entry.species();
      List.of(one.name(), one.englishName(), one.faoCode(), Integer.toString(one.aphiaId()))
          .forEach(text -> index(text, one));
      entry.synonyms().forEach(text -> index(text, one));
      entry.tsns().forEach(tsn -> byTsn.put(tsn, one));
    }
  }

  public List<Species> all() {
    return species;
  }

  /** By scientific or English name, synonym, FAO code or AphiaID, in any letter case. */
  public Optional<Species> find(String text) {
    return Optional.ofNullable(byText.get(plain(text)));
  }

  public Species parse(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-species",
                    "'%s' is not a known species: give a scientific name, an English name, an FAO code or an AphiaID"
                        .formatted(text)));
  }

  /** A superseded id gives the species under its current one. */
  public Optional<Species> byAphiaId(int aphiaId) {
    return find(Integer.toString(aphiaId));
  }

  public Optional<Species> byTsn(int tsn) {
    return Optional.ofNullable(byTsn.get(tsn));
  }

  private void index(String text, Species one) {
    Species before = text.isEmpty() ? null : byText.put(plain(text), one);
    if (before != null && !before.equals(one)) {
      throw new IllegalArgumentException(text + " names both " + before + " and " + one);
    }
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ");
  }
}
