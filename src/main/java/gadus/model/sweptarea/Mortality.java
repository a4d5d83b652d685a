package gadus.model.sweptarea;

import static java.util.stream.Collectors.groupingBy;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters.Trait;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The swept-area model of Piet et al. (2009), run for one year of effort on every species. */
public final class Mortality {
  private final CatchParameters parameters;
  private final TrawlFrequency frequency;
  private final List<StockMortality> stocks;
  private final List<StockMortality> priced;

  private Mortality(EffortField effort, Abundance fish, CatchParameters parameters) {
    this.parameters = parameters;
    frequency = new TrawlFrequency(effort, parameters);
    stocks = fish.stocks().stream().map(stock -> new StockMortality(stock, frequency)).toList();
    priced = stocks.stream().filter(stock -> priceEurPerT(stock.species()) > 0).toList();
  }

  /** Fish where the effort is unknown would count as unfished: see {@link Abundance#within}. */
  public static Mortality of(
      EffortField effort, Abundance fish, CatchParameters parameters, Redistribution interval) {
    Mortality mortality = new Mortality(effort, fish, parameters);
    Selectivity selectivity = new Selectivity(parameters);
    Exposure exposure = new Exposure(mortality.frequency, interval);
    mortality.stocks.stream()
        .collect(
            groupingBy(
                one ->
                    List.of(selectivity.curveKey(one.species()), one.stock().level().ratesKey())))
        .values()
        .forEach(alike -> mortality.fishAlike(alike, selectivity, exposure));
    return mortality;
  }

  static StockMortality alone(
      SpeciesBiomass stock,
      EffortField effort,
      CatchParameters parameters,
      Redistribution interval) {
    return of(effort, new Abundance(List.of(stock), Set.of()), parameters, interval).stocks.get(0);
  }

  private double landedShare(SpeciesBiomass stock, int lengthCm, Selectivity selectivity) {
    return hasLandingSize(stock.species())
        ? stock.level().keptFactor() * selectivity.landedShare(stock.species(), lengthCm)
        : stock.level().unsizedLandedShare();
  }

  private boolean hasLandingSize(Species species) {
    return !Double.isNaN(parameters.of(species.aphiaId(), Trait.LANDING_SIZE_CM));
  }

  /** Goes through the lengths in order, so that the species share each length's exposure. */
  private void fishAlike(List<StockMortality> alike, Selectivity selectivity, Exposure exposure) {
    Species model = alike.get(0).species();
    Level level = alike.get(0).stock().level();
    int[] next = new int[alike.size()];
    int[] lengthsCm =
        alike.stream()
            .flatMapToInt(one -> Arrays.stream(one.stock().lengthsCm()))
            .distinct()
            .sorted()
            .toArray();
    for (int cm : lengthsCm) {
      double[] rates =
          frequency.tows.stream()
              .mapToDouble(tow -> level.catchability(cm) * selectivity.rate(model, tow.rig(), cm))
              .toArray();
      exposure.useRates(rates);
      for (int i = 0; i < next.length; i++) {
        StockMortality one = alike.get(i);
        if (next[i] < one.rates.length && one.stock().classes.get(next[i]).cm == cm) {
          one.rates[next[i]] = rates;
          exposure.fish(one, next[i]++, landedShare(one.stock(), cm, selectivity));
        }
      }
    }
  }

  /** In the order of the abundance's stocks. */
  public List<StockMortality> stocks() {
    return stocks;
  }

  public Optional<StockMortality> stock(int aphiaId) {
    return stocks.stream().filter(stock -> stock.species().aphiaId() == aphiaId).findAny();
  }

  public TrawlFrequency frequency() {
    return frequency;
  }

  /** NaN for a species with no price. */
  public double priceEurPerT(Species species) {
    return 1000 * parameters.of(species.aphiaId(), Trait.PRICE_EUR_PER_KG);
  }

  public double landedT(FleetSet set, IcesRectangle rectangle) {
    return stocks.stream().mapToDouble(stock -> stock.landedT(set, rectangle)).sum();
  }

  /** Of the species that have a landing size, whose tonnes are the better known. */
  public double discardedT(FleetSet set) {
    return stocks.stream()
        .filter(one -> hasLandingSize(one.species()))
        .mapToDouble(one -> one.discardedT(set))
        .sum();
  }

  /** The market value of the biomass of a fleet's target species in a rectangle. */
  public double targetsEur(Fleet fleet, IcesRectangle rectangle) {
    return valueEur(
        one ->
            fleet.targets().contains(one.species().faoCode()) ? one.stock().tonnes(rectangle) : 0);
  }

  private double valueEur(ToDoubleFunction<StockMortality> tonnes) {
    return priced.stream()
        .mapToDouble(stock -> tonnes.applyAsDouble(stock) * priceEurPerT(stock.species()))
        .sum();
  }
}
