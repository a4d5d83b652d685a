package gadus.scenario.engine;

import static gadus.scenario.results.Figures.sum;

import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSpecies;
import gadus.builtin.BuiltInValue;
import gadus.builtin.BuiltInValue.Rate;
import gadus.model.data.Fleet;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Market;
import gadus.model.fleet.RecordedValue;
import gadus.model.fleet.ReportingArea;
import gadus.model.fleet.Takings;
import gadus.model.fleet.Valuation;
import gadus.model.fleet.Valuation.Source;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters.Trait;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.SweptAreaSettings;
import gadus.scenario.results.Origins;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the fleets land in the baseline: from the scenario's landings, or else from their hours. */
public final class ValueInput {
  /**
   * The value per hour was fitted to VMS hours. Logbooks count hours in other ways, and small boats
   * too, so a fleet's modelled value in a sea may pass the starter's by this factor at most.
   */
  private static final double MOST_TIMES_STARTER = 1.5;

  private final RecordedValue recorded;
  private final Valuation valuation;

  ValueInput(List<Landings> landings, EffortField effort, SweptAreaSettings settings) {
    Market market = BuiltInValue.fit().market().withPrices(editedPrices(settings));
    boolean whole = effort.grid().rectangles().stream().allMatch(effort::isKnown);
    recorded = new RecordedValue(landings, market, whole ? effort : BuiltInFleet.field());
    valuation = Valuation.of(effort, model(effort), recorded);
  }

  public Takings takings() {
    return valuation.takings();
  }

  public Map<Fleet, Source> sources() {
    return valuation.sources();
  }

  public String label() {
    BuiltInValue.Fit fit = BuiltInValue.fit();
    String recent = DataChoice.Years.text(fit.firstYear(), fit.lastYear());
    return isModelled()
        ? "Modelled value: euros an hour, fitted to STECF's landings and ICES WGMIXFISH's values of "
            + recent
        : "Value of the imported landings, mean of %s, at their own prices or else those of %s"
            .formatted(
                DataChoice.Years.text(recorded.years().first(), recorded.years().last()), recent);
  }

  public Origins.Source describe(Scenario scenario) {
    return Origins.Source.of(scenario, DataChoice.Kind.LANDINGS, isModelled(), label());
  }

  /** The one that changes how the value should be read. */
  public Optional<String> keyWarning() {
    return about(
        Source.PATTERN,
        "The landings are incomplete, so they give only the pattern of value, and its total is modelled, for: ");
  }

  public List<String> warnings() {
    return Stream.of(
            recorded.years().isEmpty()
                ? Optional.<String>empty()
                : about(
                    Source.FITTED,
                    "The landings miss most of the value of these fleets, which is modelled instead: "),
            about(
                Source.ASSUMED,
                "The value of these fleets is assumed, from official tonnes and one price each: "),
            keyWarning())
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean isModelled() {
    return Collections.disjoint(sources().values(), Set.of(Source.RECORDED, Source.PATTERN));
  }

  private Optional<String> about(Source source, String text) {
    List<String> titles =
        sources().keySet().stream()
            .filter(fleet -> sources().get(fleet) == source)
            .map(Fleet::title)
            .toList();
    return titles.isEmpty()
        ? Optional.empty()
        : Optional.of(text + String.join("; ", titles) + ".");
  }

  /**
   * Where the effort data end, the starter's hours stand in, so that no ground is worth nothing.
   */
  private static Valuation.Model model(EffortField effort) {
    Map<String, Rate> rates = BuiltInValue.fit().rates();
    EffortField starter = BuiltInFleet.field();
    double[][] eur = new double[effort.fleets().size()][IcesRectangle.COUNT];
    var seas =
        effort.grid().rectangles().stream()
            .collect(Collectors.groupingBy(ReportingArea::of))
            .values();
    for (Fleet fleet : effort.fleets().all()) {
      Rate rate = rates.get(fleet.id());
      if (rate == null) {
        continue;
      }
      for (List<IcesRectangle> sea : seas) {
        double[] values = eur[fleet.index()];
        double starterEur = 0;
        for (IcesRectangle r : sea) {
          double eurPerHour = rate.eurPerHour(r);
          double hours = effort.hours(fleet, r);
          values[r.index()] = eurPerHour * (Double.isNaN(hours) ? starter.hours(fleet, r) : hours);
          starterEur += eurPerHour * starter.hours(fleet, r);
        }
        double excess = sum(sea, r -> values[r.index()]) / (MOST_TIMES_STARTER * starterEur);
        sea.forEach(r -> values[r.index()] /= excess > 1 ? excess : 1);
      }
    }
    return new Valuation.Model(
        (fleet, r) -> eur[fleet.index()][r.index()],
        Maps.filterValues(rates, Rate::assumed).keySet(),
        BuiltInValue.codLandedT());
  }

  /** By FAO code, in euros a tonne. */
  private static Map<String, Double> editedPrices(SweptAreaSettings settings) {
    Map<String, Double> prices = new HashMap<>();
    for (Species species : BuiltInSpecies.catalogue().all()) {
      double price = settings.parameters().of(species.aphiaId(), Trait.PRICE_EUR_PER_KG);
      double usual =
          settings.catchability().parameters().of(species.aphiaId(), Trait.PRICE_EUR_PER_KG);
      if (Double.compare(price, usual) != 0) {
        prices.put(species.faoCode(), 1000 * price);
      }
    }
    return prices;
  }
}
