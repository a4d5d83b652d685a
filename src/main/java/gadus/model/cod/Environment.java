package gadus.model.cod;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import gadus.model.cod.CodParameters.Regional;
import gadus.model.grid.Region;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the year and the temperature into {@link Conditions} (eq. A24, A35, A43). */
final class Environment {
  /** A straight line in year or temperature must not take a capacity to zero. */
  private static final double LEAST_CAPACITY_T_PER_KM2 = 0.02;

  /** The rare egg that outlasts May goes on developing at its rate. */
  private static final int MAY = 4;

  private final CodSea sea;
  private final CodSetup setup;
  private final StockCells stocks;

  /** By cell, beside the mean of its stock's shelf. */
  private final double[] warmerC;

  private final double[] degreesSouth;
  private final CodParameters parameters;
  private final double warmingCPerYear;

  /**
   * By cell, what larval mortality is multiplied by. At one daily rate, larvae in the fast-growing
   * south would outlive those of the north tenfold, only because they settle sooner. So the current
   * form makes mortality keep pace with growth.
   */
  private final double[] pace;

  /**
   * By cell, factors on the young that settle and on the capacity, which must hold all three
   * stages.
   */
  private final double[] nursery;

  private final double[] room;

  /** A conditioned stock has the same sea in every year: what changes is in its recruits. */
  private final @Nullable Conditions steady;

  /** The warming is added from the fit's last year on. */
  Environment(CodModel model, CodParameters parameters, double warmingCPerDecade) {
    sea = model.sea;
    setup = model.setup;
    stocks = model.stocks;
    warmerC = stocks.aboveMean(sea.byCell(sea.ocean.temperatures()::annualMeanC));
    degreesSouth = stocks.aboveMean(sea.byCell(r -> -r.centreLat()));
    this.parameters = parameters;
    warmingCPerYear = warmingCPerDecade / 10;
    boolean paper = setup.form() == CodSetup.Form.PAPER;
    pace =
        Arrays.stream(model.growthPerYear)
            .map(growth -> paper ? 1 : growth / CodSetup.STANDARD_GROWTH_PER_YEAR)
            .toArray();
    nursery = model.map(parameters, CodParameters.Maps::nursery);
    double[] feeding = model.map(parameters, CodParameters.Maps::feeding);
    double[] spawning = model.map(parameters, CodParameters.Maps::spawning);
    room =
        IntStream.range(0, nursery.length)
            .mapToDouble(cell -> (nursery[cell] + feeding[cell] + spawning[cell]) / 3)
            .toArray();
    steady = setup.conditioned() ? made(setup.lastYear(), Chance.NONE) : null;
  }

  Conditions in(int year, Chance chance) {
    return steady == null ? made(year, chance) : steady;
  }

  private Conditions made(int year, Chance chance) {
    int count = sea.cells.count();
    double[][] eggDevelopment = new double[12][count];
    double[] mortality = new double[count];
    double[] capacityT = new double[sea.shelfKm2.length];
    double[] strength = new double[count];
    double[] zoneC =
        Arrays.stream(Region.values()).mapToDouble(zone -> warmingC(zone, year)).toArray();
    for (int stock = 0; stock < stocks.count; stock++) {
      Regional regional = parameters.regions().get(stock);
      double stockMortality = at(regional.larvalMortalityPerDay(), year);
      double mortalityPerC = at(regional.larvalMortalityPerC(), year);
      double mortalityPerDegree = at(regional.larvalMortalityPerDegreeSouth(), year);
      double stockCapacity = at(regional.capacityTonnesPerKm2(), year);
      for (int cell = 0; cell < count; cell++) {
        if (stocks.ofCell[cell] != stock) {
          continue;
        }
        double warmingC = zoneC[sea.temperatureZone[cell].ordinal()];
        double warmed = stockMortality + regional.larvalMortalityPerWarmingC() * warmingC;
        double local = mortalityPerC * warmerC[cell] + mortalityPerDegree * degreesSouth[cell];
        mortality[cell] = pace[cell] * Math.max(0, warmed + local);
        strength[cell] = stocks.inhabited[cell] ? nursery[cell] * chance.yearClass(stock, year) : 0;
        for (int month = LifeHistory.FIRST_SPAWNING_MONTH; month <= MAY; month++) {
          eggDevelopment[month][cell] =
              setup.biology().life().eggDevelopmentPerDay(sea.surfaceC[month][cell] + warmingC);
        }
        if (cell < capacityT.length) {
          double perKm2 = stockCapacity + regional.capacityPerC() * (warmerC[cell] + warmingC);
          capacityT[cell] =
              sea.shelfKm2[cell] * room[cell] * Math.max(LEAST_CAPACITY_T_PER_KM2, perKm2);
        }
      }
    }
    Arrays.fill(eggDevelopment, MAY + 1, 12, eggDevelopment[MAY]);
    return new Conditions(eggDevelopment, mortality, capacityT, strength);
  }

  private double warmingC(Region region, int year) {
    int yearsAhead = Math.max(0, year - setup.lastYear());
    return projected(
            year, y -> sea.ocean.temperatures().warmingC(region, Math.min(y, setup.lastYear())))
        + warmingCPerYear * yearsAhead;
  }

  private double at(List<Double> knots, int year) {
    double knotsPerYear = (knots.size() - 1.0) / (setup.lastYear() - FIRST_YEAR);
    return projected(year, y -> Knots.between(knots, Math.max(0, y - FIRST_YEAR) * knotsPerYear));
  }

  private double projected(int year, IntToDoubleFunction history) {
    if (year <= setup.lastYear() || setup.form() == CodSetup.Form.PAPER) {
      return history.applyAsDouble(year);
    }
    int years = CodSetup.RECENT_PRODUCTIVITY_YEARS;
    return IntStream.range(0, years)
            .mapToDouble(i -> history.applyAsDouble(setup.lastYear() - i))
            .sum()
        / years;
  }
}
