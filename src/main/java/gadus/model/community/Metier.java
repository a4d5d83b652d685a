package gadus.model.community;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The six fleets of Table 5 of Speirs et al. (2016). */
public enum Metier {
  BEAM_TRAWL(Trait.BEAM_SHARE),
  OTTER_TRAWL(Trait.OTTER_SHARE),
  NEPHROPS_TRAWL(Trait.NEPHROPS_SHARE),
  SEINE(Trait.SEINE_SHARE),
  INDUSTRIAL(Trait.INDUSTRIAL_SHARE),
  HERRING_TRAWL(Trait.HERRING_SHARE);

  private final Trait share;

  Metier(Trait share) {
    this.share = share;
  }

  public static Optional<Metier> find(String key) {
    return Arrays.stream(values()).filter(metier -> metier.key().equals(key)).findFirst();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double shareOf(CommunitySpecies stock) {
    return stock.get(share);
  }
}
