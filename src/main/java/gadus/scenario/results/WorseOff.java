package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static gadus.scenario.results.Figures.sum;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.data.Species.Group;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.results.Comparison.Pair;
import gadus.scenario.results.Comparison.Side;
import java.util.List;

/** The species that lose more, and the rectangles that are trawled more, than in the baseline. */
record WorseOff(Comparison comparison) {
  /** Smaller rises are not named. */
  private static final double LEAST_RELATIVE_RISE = 0.001;

  private static final double LEAST_RISE_POINTS = 0.01;
  private static final int MOST_RECTANGLES = 20;

  ObjectNode json() {
    ObjectNode json = Json.object();
    ArrayNode species = json.putArray("species");
    for (Pair pair : species()) {
      new Figures(species.addObject())
          .naming(pair.now().species())
          .pair("removed", "pct", pair.now(), pair.before(), StockMortality::removedPct);
    }
    List<IcesRectangle> worse = rectangles();
    ArrayNode rectangles = json.put("rectangle_count", worse.size()).putArray("rectangles");
    worse.stream().limit(MOST_RECTANGLES).forEach(r -> describe(r, rectangles.addObject()));
    return json;
  }

  /** Skates, rays and sharks come first, because they recover the slowest. */
  private List<Pair> species() {
    return comparison.pairs().stream()
        .filter(pair -> pair.now().species().group() != Group.OTHER)
        .filter(
            pair ->
                risePoints(pair)
                    > Math.max(LEAST_RISE_POINTS, LEAST_RELATIVE_RISE * pair.before().removedPct()))
        .sorted(
            comparing((Pair pair) -> pair.now().species().group() != Group.ELASMOBRANCHS)
                .thenComparingDouble(pair -> -risePoints(pair)))
        .toList();
  }

  /** By the rise in the area swept. */
  private List<IcesRectangle> rectangles() {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    return comparison.rectanglesWithHours().stream()
        .filter(r -> sweptKm2(now, r) > (1 + LEAST_RELATIVE_RISE) * sweptKm2(before, r))
        .sorted(comparingDouble(r -> sweptKm2(before, r) - sweptKm2(now, r)))
        .toList();
  }

  private void describe(IcesRectangle r, ObjectNode json) {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    new Figures(json.put("rectangle", r.code()))
        .pair("hours", "", now, before, side -> bothGears(gear -> side.effort().hours(gear, r)))
        .pair("swept", "km2", now, before, side -> sweptKm2(side, r))
        .pair("elasmobranch_catch", "t", now, before, side -> elasmobranchsT(side, r));
  }

  private double elasmobranchsT(Side side, IcesRectangle r) {
    if (!comparison.fish().surveyed().contains(r)) {
      return Double.NaN;
    }
    return sum(
        side.mortality().stocks(),
        one ->
            one.species().group() == Group.ELASMOBRANCHS ? bothGears(g -> one.caughtT(g, r)) : 0);
  }

  private static double risePoints(Pair pair) {
    return pair.now().removedPct() - pair.before().removedPct();
  }

  private static double sweptKm2(Side side, IcesRectangle r) {
    return bothGears(gear -> side.mortality().frequency().perYear(gear, r))
        * side.effort().grid().seaKm2(r);
  }
}
