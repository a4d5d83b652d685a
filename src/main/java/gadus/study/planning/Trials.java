package gadus.study.planning;

import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.cod.Sensitivity;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Takings;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Mortality;
import gadus.scenario.engine.Fishery;
import gadus.scenario.engine.Measures;
import gadus.scenario.engine.SeabedOutcome;
import gadus.scenario.question.Closure;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings.Closing;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tries closing whole rectangles on top of a scenario's own measures. A trial is an ordinary
 * scenario, so it gives the same figures when a user opens it.
 */
record Trials(Fishery fishery, Scenario scenario, Inputs inputs, Closing closing) {

  Trial close(Collection<IcesRectangle> rectangles) {
    return new Trial(new Measures(scenario("Trial", rectangles), inputs, fishery));
  }

  Scenario scenario(String name, Collection<IcesRectangle> rectangles) {
    List<Closure> closures = new ArrayList<>(scenario.closures());
    if (!rectangles.isEmpty()) {
      Closure.Area area = new Closure.Rectangles(List.copyOf(rectangles));
      closures.add(new Closure(area, name, closing.gears(), closing.season(), null, null));
    }
    return scenario.withClosures(name, closures, closing.displacement());
  }

  static double sum(Map<CodStock, Double> byStock, List<CodStock> stocks) {
    return stocks.stream().mapToDouble(stock -> byStock.getOrDefault(stock, 0.0)).sum();
  }

  /** Its figures are those of the last projected year. */
  final class Trial {
    private final Measures measures;

    private Trial(Measures measures) {
      this.measures = measures;
    }

    double displacedHours() {
      return measures.in(fishery.lastYear()).baselineEffort().trawlHoursUnder(closed());
    }

    double displacedValueEur() {
      if (measures.baselineClosures().isEmpty()) {
        return fishery.displacedValueEur(closed());
      }
      Takings left = measures.in(fishery.lastYear()).comparison().get().baseline().takings();
      return Gear.ALL.stream().mapToDouble(group -> left.atRiskEur(closed(), group)).sum();
    }

    CodYear cod() {
      List<CodYear> years = fishery.cod().projection().under(measures::fishing);
      return years.get(years.size() - 1);
    }

    /** For trials that differ from this one by a rectangle or two; empty for an earlier fit. */
    Optional<Sensitivity> sensitivity(Predicate<IcesRectangle> counted) {
      return fishery.cod().projection().sensitivity(measures::fishing, counted);
    }

    Map<CodStock, Double> estimatedSsbT(Sensitivity sensitivity) {
      return sensitivity.ssbT(measures::fishing);
    }

    Mortality mortality(Predicate<Species> chosen) {
      var field = measures.in(fishery.lastYear()).displaced().field();
      return fishery.mortality(field, measures.parameters(), fishery.fish().of(chosen));
    }

    double seabedLostKm2() {
      return new SeabedOutcome(fishery, measures).lostKm2(fishery.lastYear());
    }

    private ClosedShares closed() {
      return measures.closed(fishery.lastYear());
    }
  }
}
