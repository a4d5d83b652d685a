package gadus.model.data;

import java.util.Locale;

/**
 * A species or higher taxon.
 *
 * @param faoCode empty when the catalogue has none
 * @param flat whether trawls catch it as they do plaice; skates and rays count as flat
 */
public record Species(
    int aphiaId, String name, String englishName, String faoCode, boolean flat, Group group) {
  public static final int COD = 126436;
  public static final int HADDOCK = 126437;
  public static final int WHITING = 126438;
  public static final int PLAICE = 127143;
  public static final int SOLE = 127160;

  /** The four groups of Piet et al. (2009), and the rest. */
  public enum Group {
    COMMERCIAL,
    NON_TARGET_ROUNDFISH,
    NON_TARGET_FLATFISH,
    ELASMOBRANCHS,
    /** Pelagic fish, shellfish and uncatalogued taxa, for which the model was not made. */
    OTHER;

    /** The name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A taxon that a survey holds and the catalogue does not. */
  public static Species uncatalogued(int aphiaId, String name) {
    return new Species(aphiaId, name, name, "", false, Group.OTHER);
  }
}
