package gadus.scenario.layers;

import static gadus.scenario.results.Figures.sum;

import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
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

/** The value that the fleets land, and the tonnes that the trawls are predicted to. */
final class LandingsLayer extends RectangleLayer {
  private static final Field TONNES =
      new Field("landings_t", "land_t", "t a year", "Predicted trawl landings")
          .pressure("landings_baseline_t", "land_b_t");
  private static final Field VALUE =
      new Field(
              "value_eur",
              "val_eur",
              "euros a year",
              "Landed value of the chosen gear, or of all fleets")
          .pressure("value_baseline_eur", "val_b_eur")
          .titled("Landed value");

  private static final Field AT_RISK =
      new Field("value_at_risk_eur", "risk_eur", "euros a year", "What the closed ground landed")
          .titled("Value at risk");

  LandingsLayer() {
    super(
        "landings",
        "Predicted landings",
        Basis.TRAWLS,
        List.of("gear", "year"),
        List.of("effort", "value"),
        TONNES,
        VALUE,
        AT_RISK);
  }

  @Override
  public Layer layer(Run run, LayerQuery query) {
    Comparison year = run.in(query.year());
    Mortality now = year.scenario().mortality();
    Mortality before = year.baseline().mortality();
    List<FleetSet> gears = query.gears();
    List<FleetSet> earners = query.gear() == null ? List.copyOf(Gear.ALL) : gears;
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
        .pair(
            VALUE,
            r -> sum(earners, g -> year.scenario().takings().valueEur(g, r)),
            r -> sum(earners, g -> year.baseline().takings().valueEur(g, r)))
        .add(AT_RISK, r -> sum(earners, g -> year.takings().atRiskEur(year.closed(), g, r)))
        .note(run.fishery().value().label() + ".")
        .build();
  }
}
