package gadus.model.community;

import gadus.model.BadInputException;
import java.util.List;

/** Everything that the community model is given. */
public record Community(List<CommunitySpecies> stocks, List<Resource> resources) {
  public Community {
    stocks = List.copyOf(stocks);
    resources = List.copyOf(resources);
  }

  public CommunitySpecies stock(String name) {
    return stocks.stream()
        .filter(stock -> stock.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-species",
                    "The community model has no species '%s'. Use one of %s."
                        .formatted(name, stocks.stream().map(CommunitySpecies::name).toList())));
  }

  public int indexOf(String name) {
    return stocks.indexOf(stock(name));
  }

  public Community with(String species, Trait trait, double value) {
    CommunitySpecies changed = stock(species).with(trait, value);
    return new Community(
        stocks.stream().map(stock -> stock.name().equals(species) ? changed : stock).toList(),
        resources);
  }
}
