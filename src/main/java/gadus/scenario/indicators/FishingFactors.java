package gadus.scenario.indicators;

import gadus.builtin.BuiltInCommunity;
import gadus.model.BadInputException;
import gadus.model.community.CommunitySpecies;
import gadus.model.community.Trait;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A user's factors on fishing, by lever: "all", a métier or a species. A lever left out has 1. */
public record FishingFactors(Map<String, Double> byLever) {
  public static final FishingFactors NONE = new FishingFactors(Map.of());
  private static final String ALL = "all";
  private static final double LARGEST = 10;

  public FishingFactors {
    byLever = Map.copyOf(byLever);
    byLever.forEach(FishingFactors::check);
  }

  /** From texts such as {@code otter_trawl:0.5}. */
  public static FishingFactors parse(List<String> texts) {
    return new FishingFactors(NamedNumbers.parse(texts, "otter_trawl:0.5"));
  }

  /** The factor on a stock's F. {@code other} is a second factor on each métier. */
  double on(CommunitySpecies stock, ToDoubleFunction<String> other) {
    return of(ALL)
        * of(stock.name())
        * stock.fFactor(fleet -> of(fleet) * other.applyAsDouble(fleet));
  }

  private double of(String lever) {
    return byLever.getOrDefault(lever, 1.0);
  }

  private static void check(String lever, double factor) {
    List<String> levers =
        Stream.of(
                Stream.of(ALL),
                Trait.FLEET_SHARES.keySet().stream(),
                BuiltInCommunity.fitted().stocks().stream().map(CommunitySpecies::name))
            .flatMap(names -> names)
            .toList();
    if (!levers.contains(lever)) {
      throw new BadInputException(
          "unknown-lever",
          "'%s' is not a métier or a species of the community model. Use one of %s."
              .formatted(lever, levers));
    }
    if (!(factor >= 0 && factor <= LARGEST)) {
      throw new BadInputException(
          "bad-parameter",
          "The factor on %s is %s, but must lie from 0 to 10.".formatted(lever, factor));
    }
  }
}
