package gadus.model.sweptarea;

import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The fish that the trawls meet.
 *
 * @param stocks those with any biomass, by scientific name
 * @param surveyed where fish were looked for; elsewhere their biomass is unknown
 */
public record Abundance(List<SpeciesBiomass> stocks, Set<IcesRectangle> surveyed) {
  public Abundance {
    stocks =
        stocks.stream()
            .filter(stock -> stock.tonnes() > 0)
            .sorted(Comparator.comparing(stock -> stock.species().name()))
            .toList();
    surveyed = Set.copyOf(surveyed);
  }

  public Optional<SpeciesBiomass> stock(int aphiaId) {
    return stocks.stream().filter(stock -> stock.species().aphiaId() == aphiaId).findAny();
  }

  public Abundance of(Predicate<Species> chosen) {
    return new Abundance(
        stocks.stream().filter(stock -> chosen.test(stock.species())).toList(), surveyed);
  }

  /** The fish in some of the rectangles, such as those whose effort is known. */
  public Abundance within(Predicate<IcesRectangle> kept) {
    return new Abundance(
        stocks.stream().map(stock -> stock.part(kept, cm -> 1)).toList(),
        surveyed.stream().filter(kept).collect(Collectors.toSet()));
  }
}
