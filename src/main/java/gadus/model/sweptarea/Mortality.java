package gadus.model.sweptarea;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Suppliers;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters.Trait;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The swept-area model of Piet et al. (2009), run for one year of effort on every species. */
public final class Mortality {
  private final CatchParameters parameters;
  private final TrawlFrequency frequency;
  private final List<StockMortality> stocks;
  private final List<StockMortality> priced;

  /** Of all species, by fleet and rectangle index. */
  private final Supplier<double[][]> landedT = Suppliers.memoize(this::sumLandings);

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
    mortality.eachClass(
        interval,
        (exposure, one, i) ->
            exposure.fish(
                one,
                i,
                mortality.landedShare(one.stock(), one.stock().classes.get(i).cm, selectivity)));
    return mortality;
  }

  /** Each stock's {@link StockMortality#removedPct()} alone, for half the work. */
  public static List<Double> removedPct(
      EffortField effort, Abundance fish, CatchParameters parameters, Redistribution interval) {
    Mortality mortality = new Mortality(effort, fish, parameters);
    Map<StockMortality, Double> caughtT = new HashMap<>();
    mortality.eachClass(
        interval,
        (exposure, one, i) -> caughtT.merge(one, exposure.caughtT(one.stock(), i), Double::sum));
    return mortality.stocks.stream()
        .map(
            one ->
                StockMortality.capped(100 * caughtT.getOrDefault(one, 0.0) / one.stock().tonnes()))
        .toList();
  }

  private interface ClassAction {
    /** The exposure has the rates of the class. */
    void accept(Exposure exposure, StockMortality stock, int classIndex);
  }

  private void eachClass(Redistribution interval, ClassAction action) {
    Selectivity selectivity = new Selectivity(parameters);
    var exposure =
        new Exposure(frequency, interval, stocks.stream().map(StockMortality::stock).toList());
    stocks.stream()
        .collect(
            groupingBy(
                one ->
                    List.of(selectivity.curveKey(one.species()), one.stock().level().ratesKey())))
        .values()
        .forEach(alike -> fishAlike(alike, selectivity, exposure, action));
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
  private void fishAlike(
      List<StockMortality> alike, Selectivity selectivity, Exposure exposure, ClassAction action) {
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
          action.accept(exposure, one, next[i]++);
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
    return frequency.fleets().sum(set, fleet -> landedT.get()[fleet.index()][rectangle.index()]);
  }

  private double[][] sumLandings() {
    double[][] sums = new double[frequency.fleets().size()][IcesRectangle.COUNT];
    stocks.forEach(stock -> stock.addLandings(sums));
    return sums;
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
