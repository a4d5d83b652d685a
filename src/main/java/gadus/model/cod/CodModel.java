package gadus.model.cod;

import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import gadus.model.cod.Drift.Stage;
import gadus.model.fleet.FishingField;
import java.util.Arrays;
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

  final double[] growthPerYear;
  private final Rates rates;

  public CodModel(CodSea sea, CodSetup setup, FishingField baselineField) {
    this.sea = sea;
    this.setup = setup;
    this.baselineField = baselineField;
    stocks = new StockCells(sea, setup.stocks());
    baselinePattern = new FishingPattern(sea, stocks, baselineField);
    rates = new Rates(setup.biology());
    GrowthSurface growth = setup.biology().growth();
    growthPerYear =
        sea.byCell(
            r ->
                growth.perYear(
                    r.centreLon(), r.centreLat(), sea.ocean.temperatures().annualMeanC(r)));
    double[] meanGrowth = stocks.means(growthPerYear);
    referenceSelectivity =
        IntStream.range(0, stocks.count)
            .mapToDouble(s -> referenceSelectivity(setup.stocks().all().get(s), meanGrowth[s]))
            .toArray();
  }

  public CodSetup setup() {
    return setup;
  }

  public CodSea sea() {
    return sea;
  }

  /** The start of the spin-up. The warming is added from the fit's last year on. */
  public CodState start(CodParameters parameters, double warmingCPerDecade) {
    double[][] ages = new double[Population.AGES][3 * sea.shelfKm2.length];
    double[] areaKm2 = stocks.sums(cell -> sea.shelfKm2[cell]);
    double[] f = fullF(SPIN_UP_YEAR);
    for (int cell = 0; cell < sea.shelfKm2.length; cell++) {
      int stock = stocks.ofCell[cell];
      double share = sea.shelfKm2[cell] / areaKm2[stock];
      fill(ages, cell, f[stock], share * parameters.regions().get(stock).startSsbT());
    }
    double[][] fishableT = new double[12][];
    Arrays.fill(fishableT, sea.shelfKm2);
    return new CodState(
        dynamics(parameters, warmingCPerDecade),
        SPIN_UP_YEAR,
        ages,
        baselinePattern.scales(fishableT));
  }

  Dynamics dynamics(CodParameters parameters, double warmingCPerDecade) {
    Movement movement = setup.movement();
    Habitat habitat =
        new Habitat(
            sea.shelfKm2.length,
            growthPerYear,
            rates,
            sea.drift.pelagic(Stage.EGG, movement),
            sea.drift.pelagic(Stage.LARVA, movement),
            sea.drift.pelagic(Stage.SETTLING, movement),
            sea.drift.settled(movement, parameters),
            movement.gathers()
                ? Spawning.on(parameters.grounds(), sea.detours(), sea.cells)
                : new Spawning(new double[0][], new double[0][]));
    return new Dynamics(this, habitat, new Environment(this, parameters, warmingCPerDecade));
  }

  /** By stock, the F that selectivity multiplies. */
  double[] fullF(int year) {
    return IntStream.range(0, stocks.count)
        .mapToDouble(s -> setup.meanF(setup.stocks().all().get(s), year) / referenceSelectivity[s])
        .toArray();
  }

  /** Fills a cell with the steady age structure of the first year's F. */
  private void fill(double[][] ages, int cell, double f, double ssbT) {
    double fish = 1;
    double ssbPerRecruitT = 0;
    for (int age = 0; age < Population.AGES; age++) {
      double q = growthPerYear[cell] * (age + 1 - LifeHistory.HATCH_TIME_OF_YEAR);
      Moments.add(ages[age], cell, fish, q);
      ssbPerRecruitT += fish * rates.maturity.at(q) * rates.weightT.at(q);
      double midQ = q + growthPerYear[cell] / 2;
      fish *= Math.exp(-rates.naturalMortality.at(midQ) - f * rates.selectivity.at(midQ));
    }
    for (double[] moments : ages) {
      Moments.scale(moments, cell, ssbT / ssbPerRecruitT);
    }
  }

  private double referenceSelectivity(CodStock stock, double growth) {
    return IntStream.rangeClosed(CodStock.YOUNGEST_REFERENCE_AGE, stock.oldestReferenceAge())
        .mapToDouble(
            age -> rates.selectivity.at(growth * (age + 0.5 - LifeHistory.HATCH_TIME_OF_YEAR)))
        .average()
        .orElseThrow();
  }
}
