package gadus.scenario.layers;

import static gadus.scenario.results.Figures.sum;

import gadus.model.BadInputException;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** What the trawls take of a species, or of a group of species together. */
final class MortalityLayer extends RectangleLayer {
  private static final Field F =
      new Field("f", "f", "per year", "Swept-area fishing mortality, not the cod model's F")
          .pressure("f_baseline", "f_base")
          .titled("Swept-area F");
  private static final Field REMOVED =
      new Field("removed_pct", "rem_pct", "%", "Biomass caught in a year; over 100 in a sink")
          .pressure("removed_baseline_pct", "rem_b_pct")
          .titled("Share caught each year");
  private static final Field FISH =
      new Field("fish_biomass_t", "fish_t", "t", "Biomass of these fish, from the survey");

  MortalityLayer() {
    super(
        "mortality",
        "Swept-area mortality",
        Basis.TRAWLS,
        List.of("species", "group", "gear", "year"),
        List.of("effort", "survey"),
        F,
        REMOVED,
        FISH);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    Species.Group group = query.parsedGroup();
    if (group != null && query.species() != null) {
      throw new BadInputException("invalid-query", "give a species or a group, not both");
    }
    Species species = run.species(query.species());
    Predicate<Species> chosen = group == null ? species::equals : s -> s.group() == group;
    String subject =
        group == null ? species.name() : group.key().replace('_', ' ').replace("non ", "non-");
    Comparison year = run.in(query.year());
    var now = new Fished(year.scenario().stocks(chosen), query.gears());
    var before = new Fished(year.baseline().stocks(chosen), query.gears());
    Layer.Builder layer =
        start(
            "Swept-area mortality of " + subject + query.byGear(),
            year.unclosed().grid(),
            run.trawlNotes(query.year()));
    if (group == null && now.stocks.isEmpty()) {
      layer.note(
          "The survey has no " + subject + " where the effort is known, so there are no data.");
    }
    if (group == null) {
      run.levelNote(species).ifPresent(layer::note);
    }
    Set<IcesRectangle> surveyed = now.stocks.isEmpty() ? Set.of() : year.fish().surveyed();
    Predicate<IcesRectangle> known = year.unclosed()::isKnown;
    return layer
        .pair(F, now::f, before::f)
        .pair(
            REMOVED,
            r -> known.test(r) ? now.removedPct(r) : Double.NaN,
            r -> known.test(r) ? before.removedPct(r) : Double.NaN)
        .add(FISH, r -> surveyed.contains(r) ? before.biomassT(r) : Double.NaN)
        .build();
  }

  private record Fished(List<StockMortality> stocks, List<FleetSet> gears) {
    /** Species are weighted by their biomass there, or by their whole biomass where none is. */
    double f(IcesRectangle r) {
      boolean any = biomassT(r) > 0;
      ToDoubleFunction<StockMortality> weight = s -> any ? s.stock().tonnes(r) : s.stock().tonnes();
      return sum(stocks, s -> weight.applyAsDouble(s) * sum(gears, gear -> s.f(gear, r)))
          / sum(stocks, weight);
    }

    double removedPct(IcesRectangle r) {
      return 100 * sum(stocks, s -> sum(gears, gear -> s.caughtT(gear, r))) / biomassT(r);
    }

    double biomassT(IcesRectangle r) {
      return sum(stocks, s -> s.stock().tonnes(r));
    }
  }
}
