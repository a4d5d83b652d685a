package gadus.model.cod;

import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import gadus.model.cod.CodParameters.Maps;
import gadus.model.cod.Drift.Stage;
import gadus.model.fleet.FishingField;
import gadus.model.ocean.TransferMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The cod model of one setup on one sea under one baseline fishery, for any parameters. */
public final class CodModel {
  final CodSea sea;
  final CodSetup setup;
  final FishingField baselineField;
  final FishingPattern baselinePattern;
  final StockCells stocks;

  /** By stock, the mean selectivity over the stock's reference ages. */
  final double[] referenceSelectivity;

  /** By cell. */
  final double[] growthPerYear;

  private final Rates[] rates;

  public CodModel(CodSea sea, CodSetup setup, FishingField baselineField) {
    this.sea = sea;
    this.setup = setup;
    this.baselineField = baselineField;
    stocks = new StockCells(sea, setup.stocks(), setup.conditioned());
    baselinePattern = new FishingPattern(sea, baselineField);
    Map<VitalRates, Rates> tables = new HashMap<>();
    Rates[] byStock =
        IntStream.range(0, stocks.count)
            .mapToObj(s -> tables.computeIfAbsent(vitalRates(s), Rates::new))
            .toArray(Rates[]::new);
    rates = Arrays.stream(stocks.ofCell).mapToObj(s -> byStock[s]).toArray(Rates[]::new);
    GrowthSurface growth = setup.biology().growth();
    // A conditioned stock grows alike everywhere, so that it has its assessed weights wherever it
    // lives.
    growthPerYear =
        setup.conditioned()
            ? Arrays.stream(stocks.ofCell).mapToDouble(s -> vitalRates(s).ageKeyPerYear()).toArray()
            : sea.byCell(
                r ->
                    growth.perYear(
                        r.centreLon(), r.centreLat(), sea.ocean.temperatures().annualMeanC(r)));
    double[] meanGrowth = stocks.means(growthPerYear);
    referenceSelectivity =
        IntStream.range(0, stocks.count)
            .mapToDouble(
                s -> referenceSelectivity(setup.stocks().all().get(s), byStock[s], meanGrowth[s]))
            .toArray();
  }

  public CodSetup setup() {
    return setup;
  }

  public CodSea sea() {
    return sea;
  }

  /** The start of the spin-up. */
  public CodState start(CodParameters parameters, Outlook outlook) {
    return start(parameters, outlook, SPIN_UP_YEAR);
  }

  /** A conditioned stock forgets its spin-up in fifteen years, so its own may begin later. */
  public CodState start(CodParameters parameters, Outlook outlook, int year) {
    double[][] ages = new double[Population.AGES][3 * sea.shelfKm2.length];
    double[] roomKm2 = roomKm2(parameters, Maps::feeding);
    double[] areaKm2 = stocks.sums(cell -> roomKm2[cell]);
    double[] f = fullF(year);
    for (int cell = 0; cell < roomKm2.length; cell++) {
      int s = stocks.ofCell[cell];
      double share = roomKm2[cell] / areaKm2[s];
      double ssbPerRecruitT = fill(ages, cell, f[s]);
      double recruits =
          setup.conditioned()
              ? share * setup.conditioning().get(s).recruits(year)
              : share * parameters.regions().get(s).startSsbT() / ssbPerRecruitT;
      for (double[] moments : ages) {
        Moments.scale(moments, cell, recruits);
      }
    }
    double[][] fishableT = new double[12][];
    Arrays.fill(fishableT, roomKm2);
    return new CodState(
        dynamics(parameters, outlook.warmingCPerDecade()),
        outlook,
        year,
        ages,
        fishableT,
        Anchoring.NONE);
  }

  /** By stock, the area that its fish can live in. */
  public double[] shelfKm2() {
    return stocks.sums(cell -> sea.shelfKm2[cell]);
  }

  /**
   * Conditioned stocks are closed to each other: settled fish turn back at a boundary, and larvae
   * that cross one are lost to their stock.
   */
  Dynamics dynamics(CodParameters parameters, double warmingCPerDecade) {
    List<TransferMatrix> settled = sea.drift.settled(setup.movement(), parameters);
    if (setup.conditioned()) {
      double[] room = roomKm2(parameters, Maps::feeding);
      settled =
          each(
              settled,
              matrix ->
                  matrix.settlingAt(
                      room, (from, to) -> room[from] * room[to] > 0 ? sameStock(from, to) : 0));
    }
    Habitat habitat =
        new Habitat(
            sea.shelfKm2.length,
            growthPerYear,
            rates,
            pelagic(Stage.EGG),
            pelagic(Stage.LARVA),
            pelagic(Stage.SETTLING),
            settled,
            spawning(parameters));
    return new Dynamics(
        this,
        habitat,
        new Environment(this, parameters, warmingCPerDecade),
        map(parameters, Maps::catchability),
        roomKm2(parameters, Maps::nursery));
  }

  /** Each year's fishing on the cells. Years that share a field share its pattern. */
  IntFunction<FishingPattern> patterns(IntFunction<FishingField> fieldOfYear) {
    var patterns = new IdentityHashMap<FishingField, FishingPattern>();
    patterns.put(baselineField, baselinePattern);
    return year ->
        patterns.computeIfAbsent(fieldOfYear.apply(year), field -> new FishingPattern(sea, field));
  }

  /** The same habitat, but with larvae that go on across the stocks' boundaries. */
  Habitat opened(Habitat closed) {
    Movement movement = setup.movement();
    return new Habitat(
        closed.shelfCells(),
        growthPerYear,
        rates,
        sea.drift.pelagic(Stage.EGG, movement),
        sea.drift.pelagic(Stage.LARVA, movement),
        sea.drift.pelagic(Stage.SETTLING, movement),
        closed.settledDrift(),
        closed.spawning());
  }

  /** By cell, with a mean of 1 in each stock's area. It is 1 everywhere in a fit with no maps. */
  double[] map(CodParameters parameters, Function<Maps, Surface> which) {
    Maps maps = parameters.maps();
    if (maps == null) {
      return IntStream.range(0, stocks.ofCell.length).mapToDouble(cell -> 1).toArray();
    }
    double[] values = sea.byCell(r -> which.apply(maps).at(sea.ocean.grid(), r));
    double[] means = stocks.means(values);
    Arrays.setAll(values, cell -> values[cell] / means[stocks.ofCell[cell]]);
    return values;
  }

  /** By shelf cell, its area weighted by a map. */
  private double[] roomKm2(CodParameters parameters, Function<Maps, Surface> which) {
    double[] weight = map(parameters, which);
    return IntStream.range(0, sea.shelfKm2.length)
        .mapToDouble(cell -> stocks.inhabited[cell] ? sea.shelfKm2[cell] * weight[cell] : 0)
        .toArray();
  }

  VitalRates vitalRates(int stock) {
    return setup.conditioned() ? setup.conditioning().get(stock).rates() : setup.biology();
  }

  /** By stock, the F that selectivity multiplies. */
  double[] fullF(int year) {
    return IntStream.range(0, stocks.count)
        .mapToDouble(s -> setup.meanF(setup.stocks().all().get(s), year) / referenceSelectivity[s])
        .toArray();
  }

  private Spawning spawning(CodParameters parameters) {
    if (!setup.movement().gathers()) {
      return new Spawning(new double[0][], new double[0][]);
    }
    return setup.conditioned()
        ? Spawning.within(
            stocks, map(parameters, Maps::spawning), parameters.grounds(), sea.detours(), sea.cells)
        : Spawning.on(parameters.grounds(), sea.detours(), sea.cells);
  }

  private List<TransferMatrix> pelagic(Stage stage) {
    List<TransferMatrix> open = sea.drift.pelagic(stage, setup.movement());
    return setup.conditioned() ? each(open, matrix -> matrix.losing(this::sameStock)) : open;
  }

  private double sameStock(int cell, int other) {
    return stocks.ofCell[cell] == stocks.ofCell[other] ? 1 : 0;
  }

  /** Quarters that share a matrix share the changed one. */
  private static List<TransferMatrix> each(
      List<TransferMatrix> quarters, UnaryOperator<TransferMatrix> change) {
    Map<TransferMatrix, TransferMatrix> changed = new HashMap<>();
    return quarters.stream().map(matrix -> changed.computeIfAbsent(matrix, change)).toList();
  }

  /**
   * Fills a cell with the steady age structure that one recruit gives under F, and returns its SSB.
   */
  private double fill(double[][] ages, int cell, double f) {
    double fish = 1;
    double ssbT = 0;
    for (int age = 0; age < Population.AGES; age++) {
      double q = growthPerYear[cell] * (age + 1 - LifeHistory.HATCH_TIME_OF_YEAR);
      Moments.add(ages[age], cell, fish, q);
      ssbT += fish * rates[cell].maturity.at(q) * rates[cell].weightT.at(q);
      double midQ = q + growthPerYear[cell] / 2;
      fish *=
          Math.exp(-rates[cell].naturalMortality.at(midQ) - f * rates[cell].selectivity.at(midQ));
    }
    return ssbT;
  }

  private static double referenceSelectivity(CodStock stock, Rates rates, double growth) {
    return IntStream.rangeClosed(CodStock.YOUNGEST_REFERENCE_AGE, stock.oldestReferenceAge())
        .mapToDouble(
            age -> rates.selectivity.at(growth * (age + 0.5 - LifeHistory.HATCH_TIME_OF_YEAR)))
        .average()
        .orElseThrow();
  }
}
