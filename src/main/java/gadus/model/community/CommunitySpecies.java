package gadus.model.community;

import gadus.model.BadInputException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * One of the modelled species.
 *
 * @param diet the weight of each prey, stock or resource, for settled fish (Table 3)
 * @param meanF mean F a year at the years given; linear between them, and held beyond them
 */
public record CommunitySpecies(
    String name, Map<Trait, Double> traits, Map<String, Double> diet, Map<Integer, Double> meanF) {
  /** The last age, which stands for all older fish. */
  public static final int PLUS_AGE = 10;

  public CommunitySpecies {
    traits = Map.copyOf(traits);
    diet = Map.copyOf(diet);
    meanF = Map.copyOf(meanF);
    traits.forEach((trait, value) -> trait.check(name, value));
  }

  public double get(Trait trait) {
    return Objects.requireNonNull(traits.get(trait), trait.key());
  }

  CommunitySpecies with(Trait trait, double value) {
    Map<Trait, Double> changed = new EnumMap<>(traits);
    changed.put(trait, value);
    return new CommunitySpecies(name, changed, diet, meanF);
  }

  /** The factor on F when each fleet's F on this stock is multiplied by its own factor. */
  public double fFactor(ToDoubleFunction<String> factors) {
    double factor = 1;
    for (var share : Trait.FLEET_SHARES.entrySet()) {
      factor += (factors.applyAsDouble(share.getKey()) - 1) * get(share.getValue());
    }
    // Dab's printed shares sum to 1.01.
    return Math.max(0, factor);
  }

  /** F at an age over mean F: a logistic curve whose mean over the ages of mean F is 1. */
  public double selection(int age) {
    int first = (int) get(Trait.FIRST_MEAN_AGE);
    int last = (int) get(Trait.LAST_MEAN_AGE);
    double sum = 0;
    for (int a = first; a <= last; a++) {
      sum += logistic(a);
    }
    return logistic(age) * (last - first + 1) / sum;
  }

  private double logistic(int age) {
    return 1 / (1 + Math.exp(-get(Trait.SELECTION_SLOPE) * (age - get(Trait.SELECTION_AGE))));
  }

  double meanF(int year) {
    var known = new TreeMap<>(meanF);
    var before = Objects.requireNonNullElse(known.floorEntry(year), known.firstEntry());
    var after = Objects.requireNonNullElse(known.ceilingEntry(year), known.lastEntry());
    int span = after.getKey() - before.getKey();
    double along = span == 0 ? 0 : (year - before.getKey()) / (double) span;
    return before.getValue() + along * (after.getValue() - before.getValue());
  }

  /** The factor on the background mortality of eggs and larvae, which stands for the climate. */
  double larvalFactor(int year) {
    if (year >= 2002) {
      return get(Trait.FROM_2002) * (year >= 2009 ? get(Trait.FROM_2009) : 1);
    }
    if (year >= 1973 && year <= 1996) {
      return get(year <= 1983 ? Trait.OUTBURST : Trait.AFTER_OUTBURST);
    }
    return 1;
  }

  /** Refuses traits that are each in range but contradict one another. */
  void checkOrder() {
    below(Trait.HATCH_CM, Trait.SETTLE_CM);
    below(Trait.SETTLE_CM, Trait.MAX_CM);
    below(Trait.MAX_CM, Trait.ASYMPTOTIC_CM);
    below(Trait.SPAWN_FROM_DAY, Trait.SPAWN_TO_DAY);
    below(Trait.MIN_PREY_RATIO, Trait.BEST_PREY_RATIO);
    below(Trait.BEST_PREY_RATIO, Trait.MAX_PREY_RATIO);
    below(Trait.FIRST_MEAN_AGE, Trait.LAST_MEAN_AGE);
  }

  private void below(Trait low, Trait high) {
    if (get(low) >= get(high)) {
      throw new BadInputException(
          "bad-parameter",
          "%s.%s (%s) must be below %s (%s)."
              .formatted(name, low.key(), get(low), high.key(), get(high)));
    }
  }
}
