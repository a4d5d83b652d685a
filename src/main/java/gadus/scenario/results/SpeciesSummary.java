package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static gadus.scenario.results.Figures.sum;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.results.Comparison.Pair;
import java.util.Arrays;
import java.util.List;

/** The summary's species and groups. */
record SpeciesSummary(Comparison comparison) {
  void addTo(ObjectNode json) {
    List<Pair> pairs = comparison.pairs();
    ArrayNode species = json.putArray("species");
    pairs.forEach(pair -> species(pair.now(), pair.before(), new Figures(species.addObject())));
    ArrayNode groups = json.putArray("groups");
    for (Species.Group group : Species.Group.values()) {
      List<Pair> members = pairs.stream().filter(p -> p.now().species().group() == group).toList();
      if (!members.isEmpty()) {
        group(
            members.stream().map(Pair::now).toList(),
            members.stream().map(Pair::before).toList(),
            groups.addObject().put("group", group.key()));
      }
    }
  }

  private void species(StockMortality now, StockMortality before, Figures out) {
    double eurPerT = comparison.baseline().mortality().priceEurPerT(now.species());
    out.naming(now.species()).pair("removed", "pct", now, before, StockMortality::removedPct);
    for (Gear gear : EffortField.TRAWLS) {
      out.pair(gear.key(), "pct", now, before, one -> one.removedPct(gear));
    }
    out.pair("f", "", now, before, one -> bothGears(one::f))
        .put("biomass_t", now.stock().tonnes())
        .pair("landings", "t", now, before, one -> bothGears(one::landedT))
        .pair("discards", "t", now, before, one -> bothGears(one::discardedT))
        .pair("value", "eur", now, before, one -> eurPerT * bothGears(one::landedT));
  }

  private void group(List<StockMortality> now, List<StockMortality> before, ObjectNode json) {
    List<SpeciesBiomass> stocks = now.stream().map(StockMortality::stock).toList();
    double biomassT = sum(stocks, SpeciesBiomass::tonnes);
    new Figures(json.put("species_count", stocks.size()))
        .put("biomass_t", biomassT)
        .pair(
            "removed",
            "pct",
            now,
            before,
            all -> 100 * sum(all, s -> bothGears(s::caughtT)) / biomassT);
    sinks(now).forEach(json.putArray("sinks")::add);
    sinks(before).forEach(json.putArray("sinks_baseline")::add);
    int[] lengthsCm =
        stocks.stream()
            .flatMapToInt(s -> Arrays.stream(s.lengthsCm()))
            .distinct()
            .sorted()
            .toArray();
    new Figures(json.putObject("by_length"))
        .lengths(lengthsCm)
        .series("caught_t", lengthsCm, cm -> caughtT(now, cm))
        .series("caught_baseline_t", lengthsCm, cm -> caughtT(before, cm))
        .series("removed_pct", lengthsCm, cm -> removedPct(now, cm))
        .series("removed_baseline_pct", lengthsCm, cm -> removedPct(before, cm));
  }

  /** The rectangles that lose more in a year than they hold at its start. */
  private List<String> sinks(List<StockMortality> group) {
    return comparison.rectanglesWithHours().stream()
        .filter(r -> sum(group, s -> bothGears(g -> s.caughtT(g, r)) - s.stock().tonnes(r)) > 0)
        .map(IcesRectangle::code)
        .toList();
  }

  private static double removedPct(List<StockMortality> group, int lengthCm) {
    return 100 * caughtT(group, lengthCm) / sum(group, one -> one.stock().tonnes(lengthCm));
  }

  private static double caughtT(List<StockMortality> group, int lengthCm) {
    return sum(group, one -> bothGears(gear -> one.caughtT(gear, lengthCm)));
  }
}
