package gadus.scenario.layers;

import static gadus.scenario.results.Figures.sum;

import gadus.model.data.FleetSet;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Mortality;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** What the trawls are predicted to land, where the survey has hauls. */
final class LandingsLayer extends RectangleLayer {
  private static final Field TONNES =
      new Field("landings_t", "land_t", "t a year", "Predicted trawl landings")
          .pressure("landings_baseline_t", "land_b_t");
  private static final Field VALUE =
      new Field("value_eur", "val_eur", "euros a year", "Landed value of the priced species")
          .pressure("value_baseline_eur", "val_b_eur")
          .titled("Landed value");

  LandingsLayer() {
    super(
        "landings",
        "Predicted landings",
        Basis.TRAWLS,
        List.of("gear", "year"),
        List.of("effort", "survey"),
        TONNES,
        VALUE);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    Comparison year = run.in(query.year());
    Mortality now = year.scenario().mortality();
    Mortality before = year.baseline().mortality();
    List<FleetSet> gears = query.gears();
    Function<ToDoubleBiFunction<FleetSet, IcesRectangle>, ToDoubleFunction<IcesRectangle>> total =
        landed ->
            r ->
                year.fish().surveyed().contains(r) && year.unclosed().isKnown(r)
                    ? sum(gears, g -> landed.applyAsDouble(g, r))
                    : Double.NaN;
    return start(
            "Predicted landings" + query.byGear(),
            year.unclosed().grid(),
            run.trawlNotes(query.year()))
        .pair(TONNES, total.apply(now::landedT), total.apply(before::landedT))
        .pair(VALUE, total.apply(now::landedEur), total.apply(before::landedEur))
        .build();
  }
}
