package gadus.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import gadus.Json;
import gadus.data.Gear;
import gadus.data.Landings;
import gadus.data.Species;
import gadus.fleet.ClosedShares;
import gadus.fleet.EffortField;
import gadus.grid.IcesRectangle;
import gadus.sweptarea.Abundance;
import gadus.sweptarea.Mortality;
import gadus.sweptarea.StockMortality;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One year of trawling with a scenario's measures, beside the same year without them.
 *
 * @param unclosed the scenario's effort before closures: the baseline's, times any effort scale
 */
public record Comparison(
    Abundance fish, Side baseline, Side scenario, EffortField unclosed, ClosedShares closed) {

  /** An effort field and what it catches. */
  public record Side(EffortField effort, Mortality mortality) {}

  /** The species, groups, fleets and countries, and who is made worse off. */
  public ObjectNode summary() {
    ObjectNode json = Json.object();
    new SpeciesSummary(this).addTo(json);
    new FleetSummary(this).addTo(json);
    json.set("worse_off", new WorseOff(this).json());
    return json;
  }

  /** The baseline's landings beside recorded ones, preferably of the given years. */
  public ObjectNode landingsBeside(List<Landings> recorded, int firstYear, int lastYear) {
    return LandingsCheck.json(this, recorded, firstYear, lastYear);
  }

  /** Of the chosen species together, by one trawl gear or by both. */
  public Layer mortalityLayer(
      String title, Predicate<Species> chosen, @Nullable Gear gear, List<String> notes) {
    return new TrawlLayers(this, gear).mortality(title, chosen, notes);
  }

  public Layer effortLayer(List<String> notes) {
    return new TrawlLayers(this, null).effort(notes);
  }

  /** By one trawl gear or by both. */
  public Layer landingsLayer(@Nullable Gear gear, List<String> notes) {
    return new TrawlLayers(this, gear).landings(notes);
  }

  /** The effort, trawl frequency and mortality of one rectangle. */
  public ObjectNode rectangle(IcesRectangle rectangle, Species species) {
    return new RectangleReport(this, rectangle).json(species);
  }

  /** A species under the scenario and under the baseline. */
  record Pair(StockMortality now, StockMortality before) {}

  List<Pair> pairs() {
    return Streams.zip(
            scenario.mortality.stocks().stream(), baseline.mortality.stocks().stream(), Pair::new)
        .toList();
  }

  List<IcesRectangle> rectangles() {
    return baseline.effort.grid().rectangles();
  }

  List<IcesRectangle> rectanglesWithHours() {
    return rectangles().stream().filter(baseline.effort::isKnown).toList();
  }
}
