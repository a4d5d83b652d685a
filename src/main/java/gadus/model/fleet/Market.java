package gadus.model.fleet;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The species that pay, and who lands them. Pelagic fish and farmed shellfish are not among them.
 *
 * @param species by FAO code
 */
public record Market(SortedMap<String, Price> species) {
  /**
   * One species.
   *
   * @param shares of its landings, by fleet id
   */
  public record Price(double eurPerT, SortedMap<String, Double> shares) {}

  public Optional<Price> find(String faoCode) {
    return Optional.ofNullable(species.get(faoCode));
  }

  public Market withPrices(Map<String, Double> eurPerT) {
    SortedMap<String, Price> edited = new TreeMap<>(species);
    edited.replaceAll(
        (code, price) -> new Price(eurPerT.getOrDefault(code, price.eurPerT), price.shares));
    return new Market(edited);
  }
}
