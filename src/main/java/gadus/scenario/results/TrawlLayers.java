package gadus.scenario.results;

import static gadus.scenario.results.Figures.sum;

import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.results.Comparison.Side;
import gadus.scenario.results.Layer.Column;
import gadus.scenario.results.Layer.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Builds one of the layers of mortality, effort and landings. */
final class TrawlLayers {
  private static final String BASELINE = ", with no measures";

  private final Comparison comparison;
  private final List<Gear> gears;
  private final String byGear;
  private final List<Column> columns = new ArrayList<>();

  TrawlLayers(Comparison comparison, @Nullable Gear gear) {
    this.comparison = comparison;
    gears = gear == null ? EffortField.TRAWLS : List.of(gear);
    byGear = gear == null ? "" : " by " + gear.key() + " trawls";
  }

  Layer mortality(String title, Predicate<Species> chosen, List<String> notes) {
    addPair(
        new Field("f", "f", "per year", "Swept-area fishing mortality, not the cod model's F"),
        "f_baseline",
        "f_base",
        (side, r) -> f(stocks(side, chosen), r));
    addPair(
        new Field("removed_pct", "rem_pct", "%", "Biomass caught in a year; over 100 in a sink"),
        "removed_baseline_pct",
        "rem_b_pct",
        (side, r) -> 100 * caughtT(stocks(side, chosen), r) / biomassT(stocks(side, chosen), r));
    List<StockMortality> stocks = stocks(comparison.baseline(), chosen);
    add(
        new Field("fish_biomass_t", "fish_t", "t", "Biomass of these fish, from the survey"),
        r -> isSurveyed(r) && !stocks.isEmpty() ? biomassT(stocks, r) : Double.NaN);
    return layer("mortality", "Swept-area mortality of " + title + byGear, notes);
  }

  Layer effort(List<String> notes) {
    add(new Field("sea_km2", "sea_km2", "km²", "Sea area"), comparison.unclosed().grid()::seaKm2);
    add(
        new Field("closed_fraction", "closed", "share", "Sea closed to any gear on any day"),
        comparison.closed()::everClosed);
    for (FleetSet gear : comparison.unclosed().fleets().reported()) {
      String key = gear.key();
      addPair(
          new Field("hours_" + key, "h_" + key, "hours a year", "Effort of " + key + " trawls"),
          "hours_" + key + "_baseline",
          "h_" + key + "_b",
          (side, r) -> side.effort().hours(gear, r));
      add(
          new Field(
              "hours_" + key + "_displaced",
              "h_" + key + "_d",
              "hours a year",
              "Effort of " + key + " trawls that closures take"),
          r -> comparison.unclosed().hoursUnder(comparison.closed(), gear, r));
    }
    return layer("effort", "Trawling effort", notes);
  }

  Layer landings(List<String> notes) {
    addPair(
        new Field("landings_t", "land_t", "t a year", "Predicted trawl landings"),
        "landings_baseline_t",
        "land_b_t",
        (side, r) -> isSurveyed(r) ? sum(gears, g -> side.mortality().landedT(g, r)) : Double.NaN);
    addPair(
        new Field("value_eur", "val_eur", "euros a year", "Landed value of the priced species"),
        "value_baseline_eur",
        "val_b_eur",
        (side, r) ->
            isSurveyed(r) ? sum(gears, g -> side.mortality().landedEur(g, r)) : Double.NaN);
    return layer("landings", "Predicted landings" + byGear, notes);
  }

  private boolean isSurveyed(IcesRectangle rectangle) {
    return comparison.fish().surveyed().contains(rectangle);
  }

  private static List<StockMortality> stocks(Side side, Predicate<Species> chosen) {
    return side.mortality().stocks().stream().filter(s -> chosen.test(s.species())).toList();
  }

  /** Species are weighted by their biomass there, or by their whole biomass where none is. */
  private double f(List<StockMortality> stocks, IcesRectangle r) {
    boolean any = biomassT(stocks, r) > 0;
    ToDoubleFunction<StockMortality> weight = s -> any ? s.stock().tonnes(r) : s.stock().tonnes();
    return sum(stocks, s -> weight.applyAsDouble(s) * sum(gears, gear -> s.f(gear, r)))
        / sum(stocks, weight);
  }

  private double caughtT(List<StockMortality> stocks, IcesRectangle r) {
    return sum(stocks, stock -> sum(gears, gear -> stock.caughtT(gear, r)));
  }

  private static double biomassT(List<StockMortality> stocks, IcesRectangle r) {
    return sum(stocks, stock -> stock.stock().tonnes(r));
  }

  private void addPair(
      Field field,
      String baselineName,
      String shortName,
      ToDoubleBiFunction<Side, IcesRectangle> value) {
    add(field, r -> value.applyAsDouble(comparison.scenario(), r));
    add(
        new Field(baselineName, shortName, field.unit(), field.description() + BASELINE),
        r -> value.applyAsDouble(comparison.baseline(), r));
  }

  private void add(Field field, ToDoubleFunction<IcesRectangle> value) {
    columns.add(Column.of(field, comparison.rectangles(), value));
  }

  private Layer layer(String name, String title, List<String> notes) {
    return new Layer(name, title, comparison.rectangles(), columns, notes);
  }
}
