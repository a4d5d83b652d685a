package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.results.Comparison.Pair;
import gadus.scenario.results.Comparison.Side;
import java.util.Comparator;

/** What the trawls do in one rectangle. */
record RectangleReport(Comparison comparison, IcesRectangle rectangle) {
  ObjectNode json(Species species) {
    ObjectNode json = Json.object();
    json.put("closed_fraction", comparison.closed().everClosed(rectangle));
    json.put("effort_known", comparison.baseline().effort().isKnown(rectangle));
    json.put("surveyed", isSurveyed());
    ObjectNode effort = json.putObject("effort");
    EffortField.TRAWLS.forEach(gear -> effort(gear, new Figures(effort.putObject(gear.key()))));
    json.putNull("mortality");
    comparison.pairs().stream()
        .filter(pair -> pair.now().species().equals(species))
        .forEach(pair -> mortality(pair.now(), pair.before(), json.putObject("mortality")));
    ArrayNode present = json.putArray("species");
    comparison.pairs().stream()
        .filter(pair -> pair.now().stock().tonnes(rectangle) > 0)
        .sorted(Comparator.comparingDouble((Pair pair) -> -pair.now().stock().tonnes(rectangle)))
        .forEach(pair -> totals(pair.now(), pair.before(), present.addObject()));
    return json;
  }

  private void effort(Gear gear, Figures out) {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    out.put("hours", now.effort().hours(gear, rectangle))
        .put("baseline_hours", before.effort().hours(gear, rectangle))
        .put(
            "displaced_hours",
            comparison.unclosed().hoursUnder(comparison.closed(), gear, rectangle))
        .pair(
            "trawl_frequency",
            "",
            now,
            before,
            s -> s.mortality().frequency().perYear(gear, rectangle));
  }

  private void totals(StockMortality now, StockMortality before, ObjectNode json) {
    new Figures(json)
        .naming(now.species())
        .put("biomass_t", isSurveyed() ? now.stock().tonnes(rectangle) : Double.NaN)
        .pair("f", "", now, before, one -> bothGears(gear -> one.f(gear, rectangle)))
        .pair("removed", "pct", now, before, one -> bothGears(gear -> removedPct(one, gear)));
  }

  private void mortality(StockMortality now, StockMortality before, ObjectNode json) {
    totals(now, before, json);
    int[] lengthsCm = now.stock().lengthsCm();
    Figures byLength =
        new Figures(Json.object())
            .lengths(lengthsCm)
            .series(
                "biomass_t",
                lengthsCm,
                cm -> isSurveyed() ? now.stock().tonnes(rectangle, cm) : Double.NaN);
    for (Gear gear : EffortField.TRAWLS) {
      new Figures(json.putObject(gear.key()))
          .pair("f", "", now, before, one -> one.f(gear, rectangle))
          .pair("removed", "pct", now, before, one -> removedPct(one, gear));
      byLength
          .series("f_" + gear.key(), lengthsCm, cm -> now.f(gear, rectangle, cm))
          .series("f_" + gear.key() + "_baseline", lengthsCm, cm -> before.f(gear, rectangle, cm));
    }
    json.set("by_length", byLength.json());
  }

  private double removedPct(StockMortality one, Gear gear) {
    return 100 * one.caughtT(gear, rectangle) / one.stock().tonnes(rectangle);
  }

  private boolean isSurveyed() {
    return comparison.fish().surveyed().contains(rectangle);
  }
}
