package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.builtin.BuiltInSpecies;
import gadus.json.Json;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.fleet.RecordedEffort;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.StockMortality;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Predicted against recorded landings, over the rectangles that have both effort and hauls. */
public final class LandingsCheck {
  private LandingsCheck() {}

  /** Takes the mean of the recorded years that the effort is of, or of all when there are none. */
  public static ObjectNode json(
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
    ObjectNode json = Json.object();
    years.forEach(json.putArray("years")::add);
    ArrayNode species = json.putArray("species");
    for (StockMortality stock : mortality.stocks()) {
      double predictedT = bothGears(stock::landedT);
      double sumT = recordedT.getOrDefault(stock.species(), 0.0);
      if (predictedT > 0 && sumT > 0) {
        new Figures(species.addObject())
            .naming(stock.species())
            .put("predicted_t", predictedT)
            .put("recorded_t", sumT / years.size())
            .put("ratio", predictedT * years.size() / sumT);
      }
    }
    return json;
  }
}
