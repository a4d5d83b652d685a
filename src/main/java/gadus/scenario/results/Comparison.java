package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static gadus.scenario.results.Figures.sum;

import com.google.common.collect.Streams;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Takings;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.model.sweptarea.StockMortality;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One year of trawling with a scenario's measures, beside the same year without them.
 *
 * @param unclosed the scenario's effort before closures: the baseline's, times any effort scale
 * @param takings what that effort would land
 */
public record Comparison(
    Abundance fish,
    Side baseline,
    Side scenario,
    EffortField unclosed,
    ClosedShares closed,
    Takings takings) {

  /** An effort field and what it catches and earns. */
  public record Side(EffortField effort, Mortality mortality, Takings takings) {
    public List<StockMortality> stocks(Predicate<Species> chosen) {
      return mortality.stocks().stream().filter(s -> chosen.test(s.species())).toList();
    }
  }

  /** A gear's F on a species, over the baseline's; NaN for a species with no data. */
  public double fRatio(int aphiaId, FleetSet gear) {
    return ratio(
        side ->
            side.mortality
                .stock(aphiaId)
                .map(
                    one ->
                        side.effort
                            .fleets()
                            .sum(
                                gear, f -> f.sweeps() ? one.f(f) : fishingOn(side, f, one.stock())))
                .orElse(Double.NaN));
  }

  /** Both trawls' F on the demersal fish of one length, over the baseline's; NaN with no fish. */
  public double fRatioAtLength(int lengthCm) {
    return ratio(
        side -> {
          List<StockMortality> present =
              side.mortality.stocks().stream()
                  .filter(
                      s ->
                          s.species().group() != Species.Group.OTHER
                              && s.stock().tonnes(lengthCm) > 0)
                  .toList();
          return present.isEmpty()
              ? Double.NaN
              : sum(present, s -> s.stock().tonnes(lengthCm) * bothGears(g -> s.f(g, lengthCm)));
        });
  }

  /** Of a fleet with no swept area, where the stock lives. */
  private double fishingOn(Side side, Fleet fleet, SpeciesBiomass stock) {
    return sum(
        rectangles(),
        r ->
            stock.tonnes(r)
                * (side.effort.evenRate(fleet, r)
                    + (side.effort.hours(fleet, r) > 0
                        ? side.effort.hours(fleet, r) / side.effort.grid().seaKm2(r)
                        : 0)));
  }

  /** A gear that took nothing in the baseline has nothing to scale, so its ratio is 1. */
  private double ratio(ToDoubleFunction<Side> figure) {
    double before = figure.applyAsDouble(baseline);
    return before == 0 ? 1 : figure.applyAsDouble(scenario) / before;
  }

  /** A species under the scenario and under the baseline. */
  record Pair(StockMortality now, StockMortality before) {}

  List<Pair> pairs() {
    return Streams.zip(
            scenario.mortality.stocks().stream(), baseline.mortality.stocks().stream(), Pair::new)
        .toList();
  }

  public List<IcesRectangle> rectangles() {
    return baseline.effort.grid().rectangles();
  }

  List<IcesRectangle> rectanglesWithHours() {
    return rectangles().stream().filter(baseline.effort::isKnown).toList();
  }
}
