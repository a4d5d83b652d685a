package gadus.model.community;

import com.google.common.collect.Maps;
import gadus.model.BadInputException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;

/** A species' parameters, under the names of Table 1 of Speirs et al. (2016) where it has them. */
public enum Trait {
  CLASSES("j_max", 2, 200, "number of length classes"),
  EGG_DAYS("tau_e", 0.1, 365, "mean time to hatch, days"),
  HATCH_CM("L_0", 0.01, 10, "length at hatching, cm"),
  SETTLE_CM("L_s", 0.01, 50, "length at settlement, cm"),
  MATURE_CM("L_m", 0.1, 300, "length at which half are mature, cm"),
  MATURE_SD_CM("s_m", 0.01, 100, "standard deviation of the length at maturity, cm"),
  MAX_CM("L_max", 1, 300, "upper edge of the last class, cm"),
  ASYMPTOTIC_CM("L_inf", 1, 400, "von Bertalanffy asymptotic length, cm"),
  GROWTH_PER_YEAR("gamma", 0.01, 5, "von Bertalanffy rate, per year"),
  EGGS_PER_G("rho", 0, 1e5, "eggs a year for each gram of female"),
  SPAWN_FROM_DAY("d_0", 0, 364, "first day of spawning"),
  SPAWN_TO_DAY("d_1", 1, 365, "day after the last of spawning"),
  LANDING_CM("L_l", 0, 300, "smallest length landed, cm"),
  EARLY_LANDING_CM("L_l_early", 0, 300, "smallest length landed before L_l_year, cm"),
  LANDING_YEAR("L_l_year", 1900, 2200, "first year of L_l"),
  EGG_DEATHS("mu_e", 0, 2, "background mortality of eggs, per day"),
  LARVAL_DEATHS("mu_p", 0, 2, "background mortality before settlement, per day"),
  SETTLED_DEATHS("mu_s", 0, 1, "background mortality after settlement, per day"),
  LARVAL_CROWDING("delta_p", 0, 1e6, "density dependence before settlement, m2 per g per day"),
  SETTLED_CROWDING("delta_s", 0, 1e3, "density dependence after settlement, m2 per g per day"),
  ASSIMILATION("assimilation", 0.01, 1, "share of food assimilated"),
  METABOLISM("eta", 0, 1, "metabolic cost, g per g per day"),
  WEIGHT_A("a", 1e-5, 1, "weight in g is a times the length in cm to the power b"),
  WEIGHT_B("b", 2, 4, "power of length in weight"),
  BEST_PREY_RATIO("R_opt", 1e-4, 1, "preferred ratio of prey length to own length"),
  MIN_PREY_RATIO("R_min", 0, 1, "smallest ratio of prey length to own length"),
  MAX_PREY_RATIO("R_max", 1e-4, 1, "largest ratio of prey length to own length"),
  PREY_NARROWNESS("beta", 1, 50, "narrowness of the preference for prey length"),
  SURVEY_WEIGHT("q", 0, 1e3, "weight in the LFI; 0 leaves the species out"),
  OUTBURST("x_1973_1983", 0, 5, "factor on mu_e and mu_p in 1973-1983"),
  AFTER_OUTBURST("x_1984_1996", 0, 5, "factor on mu_e and mu_p in 1984-1996"),
  FROM_2002("x_from_2002", 0, 5, "factor on mu_e and mu_p from 2002"),
  FROM_2009("x_from_2009", 0, 5, "further factor on mu_e and mu_p from 2009"),
  SELECTION_AGE("age_50", -5, 10, "age at half selection by the fishery, years"),
  SELECTION_SLOPE("age_slope", 0.01, 50, "steepness of selection, per year of age"),
  FIRST_MEAN_AGE("first_mean_age", 0, 10, "first age in mean F"),
  LAST_MEAN_AGE("last_mean_age", 0, 10, "last age in mean F"),
  FMSY_FACTOR("fmsy_factor", 0, 10, "F_MSY over 2008's F"),
  BEAM_SHARE("share_beam_trawl", 0, 1, "share of F due to beam trawls"),
  OTTER_SHARE("share_otter_trawl", 0, 1, "share of F due to demersal otter trawls"),
  NEPHROPS_SHARE("share_nephrops_trawl", 0, 1, "share of F due to Nephrops trawls"),
  SEINE_SHARE("share_seine", 0, 1, "share of F due to seines"),
  INDUSTRIAL_SHARE("share_industrial", 0, 1, "share of F due to the industrial fishery"),
  HERRING_SHARE("share_herring_trawl", 0, 1, "share of F due to herring trawls");

  /** The shares of F, by the names of the six fleets of Table 5 of Speirs et al. (2016). */
  public static final Map<String, Trait> FLEET_SHARES =
      Maps.uniqueIndex(
          EnumSet.range(BEAM_SHARE, HERRING_SHARE), share -> share.key.replace("share_", ""));

  private final String key;
  private final double min;
  private final double max;
  private final String meaning;

  Trait(String key, double min, double max, String meaning) {
    this.key = key;
    this.min = min;
    this.max = max;
    this.meaning = meaning;
  }

  public static Trait parse(String key) {
    return Arrays.stream(values())
        .filter(trait -> trait.key.equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-parameter",
                    "The community model has no parameter '%s'. Use one of %s."
                        .formatted(key, Arrays.stream(values()).map(Trait::key).toList())));
  }

  public String key() {
    return key;
  }

  public String meaning() {
    return meaning;
  }

  void check(String species, double value) {
    if (!(value >= min && value <= max)) {
      throw new BadInputException(
          "bad-parameter",
          "%s.%s is %s, but must lie from %s to %s.".formatted(species, key, value, min, max));
    }
    if (this == CLASSES && value != Math.rint(value)) {
      throw new BadInputException(
          "bad-parameter",
          "%s.%s is %s, but must be a whole number.".formatted(species, key, value));
    }
  }
}
