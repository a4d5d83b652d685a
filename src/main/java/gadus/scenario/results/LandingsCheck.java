package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.fleet.RecordedEffort;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.StockMortality;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Predicted against recorded landings, over the rectangles that have both effort and hauls. */
public record LandingsCheck(List<Integer> years, List<Row> species) {
  public record Row(
      @JsonUnwrapped SpeciesName species, double predictedT, double recordedT, double ratio) {}

  /** Takes the mean of the recorded years that the effort is of, or of all when there are none. */
  public static LandingsCheck of(
      Abundance fish, Mortality mortality, List<Landings> recorded, RecordedEffort effort) {
    List<Landings.Row> rows =
        recorded.stream()
            .flatMap(landings -> landings.rows().stream())
            .filter(row -> fish.surveyed().contains(row.rectangle()))
            .toList();
    TreeSet<Integer> all =
        rows.stream().map(Landings.Row::year).collect(toCollection(TreeSet::new));
    Set<Integer> shared = all.subSet(effort.firstYear(), true, effort.lastYear(), true);
    Set<Integer> years = shared.isEmpty() ? all : shared;
    Map<Species, Double> recordedT = new HashMap<>();
    rows.stream()
        .filter(row -> years.contains(row.year()))
        .collect(groupingBy(Landings.Row::faoCode, summingDouble(Landings.Row::tonnes)))
        .forEach(
            (code, t) ->
                BuiltInSpecies.catalogue()
                    .find(code)
                    .ifPresent(s -> recordedT.merge(s, t, Double::sum)));
    List<Row> species = new ArrayList<>();
    for (StockMortality stock : mortality.stocks()) {
      double predictedT = bothGears(stock::landedT);
      double meanT = recordedT.getOrDefault(stock.species(), 0.0) / years.size();
      if (predictedT > 0 && meanT > 0) {
        species.add(
            new Row(SpeciesName.of(stock.species()), predictedT, meanT, predictedT / meanT));
      }
    }
    return new LandingsCheck(List.copyOf(years), species);
  }
}
