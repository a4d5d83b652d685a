package gadus.model.cod;

import com.google.common.base.Suppliers;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One simulated year. Its arrays are by rectangle index. */
public final class CodYear {
  private static final int[] SEA_OF_RECTANGLE =
      IcesRectangle.all().stream()
          .mapToInt(r -> Region.of(r).map(Region::ordinal).orElse(-1))
          .toArray();

  /**
   * What a baseline's year hands on to every scenario.
   *
   * @param followed a census of this year in which the plankton was followed
   */
  record Drivers(
      Conditions conditions, FishingScales scales, Anchoring anchoring, Census followed) {}

  final Drivers drivers;
  final Census census;
  private final CodModel model;
  private final int year;

  /** By cell: F from the fishing there, and the catch taken there. */
  private final double[] meanF;

  private final double[] takenT;

  /** Kept, because every scenario's series reach back over the same past years. */
  private final Map<CodOutput, Totals> totals = new ConcurrentHashMap<>();

  private final Supplier<double[]> referenceCatchBySeaT =
      Suppliers.memoize(this::referenceCatchBySeaT);

  CodYear(CodModel model, int year, Drivers drivers, FishingScales.Fishing fishing, Census census) {
    this.model = model;
    this.year = year;
    this.drivers = drivers;
    this.census = census;
    meanF = sum(fishing.local(), 1 / 12.0);
    Arrays.setAll(
        meanF,
        cell ->
            model.stocks.inhabited[cell] ? meanF[cell] * referenceSelectivity(cell) : Double.NaN);
    takenT = model.setup.conditioned() ? takenT(fishing) : census.catchT;
  }

  /** Takes other fish through this year, under other fishing. They are not yet anchored. */
  CodYear again(Dynamics dynamics, Population population, IntFunction<FishingPattern> patterns) {
    FishingScales.Fishing fishing = drivers.scales.fishing(patterns.apply(year));
    Census theirs =
        model.setup.conditioned()
            ? population.advance(
                drivers.conditions, fishing.total(), drivers.followed, dynamics.dispersal().get())
            : population.advance(drivers.conditions, fishing.total());
    return new CodYear(model, year, drivers, fishing, theirs);
  }

  public int year() {
    return year;
  }

  /** Zero where a rectangle has no shelf. */
  public double[] byRectangle(CodOutput output) {
    return model.sea.cells.spread(
        switch (output) {
          case SSB_T -> census.ssbT;
          case BIOMASS_T -> census.biomassT;
          case RECRUITS -> census.recruits;
          case EGGS -> sum(census.eggs, 1);
          case CATCH_T -> takenT;
          case CAPACITY_T -> drivers.conditions().capacityT();
          case FISHABLE_T -> sum(census.fishableT, 1 / 12.0);
        });
  }

  /**
   * Fishable biomass, weighted by how readily it is caught where the fit knows that. Only its
   * ratios mean anything.
   */
  public double[] catchableT() {
    double[] fishableT = sum(census.fishableT, 1 / 12.0);
    if (model.setup.conditioned()) {
      Arrays.setAll(fishableT, cell -> fishableT[cell] * drivers.scales().catchability(cell));
    }
    return model.sea.cells.spread(fishableT);
  }

  /** SSB times a factor for each stock. */
  double[] ssbT(IntToDoubleFunction factor) {
    return model.sea.cells.spread(
        IntStream.range(0, meanF.length)
            .mapToDouble(
                cell -> census.ssbT[cell] * factor.applyAsDouble(model.stocks.ofCell[cell]))
            .toArray());
  }

  /** The sum of any figures by rectangle over a stock's area. */
  public double sum(double[] byRectangle, ReportedStock stock) {
    double[] byStock = sums(byRectangle, model.stocks.ofRectangle, model.stocks.count);
    return stock.parts().stream().mapToDouble(part -> byStock[index(part)]).sum();
  }

  public static double sum(double[] byRectangle, Region region) {
    return sums(byRectangle, SEA_OF_RECTANGLE, Region.values().length)[region.ordinal()];
  }

  /** Biomass weighted by selectivity in month 0 to 11. */
  public double[] fishableT(int month) {
    return model.sea.cells.spread(census.fishableT[month]);
  }

  public double total(CodOutput output, Region region) {
    return totals(output).bySea[region.ordinal()];
  }

  public double total(CodOutput output, CodStock stock) {
    return totals(output).byStock[index(stock)];
  }

  private Totals totals(CodOutput output) {
    return totals.computeIfAbsent(output, Totals::new);
  }

  /** A sea's catch is that taken in it, and a stock's is that of its fish. */
  private final class Totals {
    final double[] bySea;
    final double[] byStock;

    Totals(CodOutput output) {
      double[] values = byRectangle(output);
      bySea = sums(values, SEA_OF_RECTANGLE, Region.values().length);
      byStock =
          sums(
              output == CodOutput.CATCH_T ? model.sea.cells.spread(census.catchT) : values,
              model.stocks.ofRectangle,
              model.stocks.count);
    }
  }

  public double total(CodOutput output, ReportedStock stock) {
    return stock.parts().stream().mapToDouble(part -> total(output, part)).sum();
  }

  /** The young that a conditioned stock's life cycle gave this year, before they were scaled. */
  public double young(CodStock stock) {
    return drivers.anchoring().young(index(stock));
  }

  /**
   * From the fishing in each rectangle, over the reference ages; NaN where the model has no cod.
   */
  public double[] meanF() {
    double[] byRectangle = new double[IcesRectangle.COUNT];
    for (int i = 0; i < byRectangle.length; i++) {
      int cell = model.sea.cells.of(IcesRectangle.of(i));
      byRectangle[i] = cell >= 0 && cell < meanF.length ? meanF[cell] : Double.NaN;
    }
    return byRectangle;
  }

  /**
   * The F that the stock as a whole suffers: catch over fishable biomass, at the reference ages.
   */
  public double meanF(ReportedStock stock) {
    double fishableT = total(CodOutput.FISHABLE_T, stock);
    double caughtT =
        stock.parts().stream()
            .mapToDouble(
                part -> model.referenceSelectivity[index(part)] * total(CodOutput.CATCH_T, part))
            .sum();
    return fishableT > 0 ? caughtT / fishableT : 0;
  }

  /** The same for the fish that spawn in a sea. */
  public double meanF(Region region) {
    double fishableT = total(CodOutput.FISHABLE_T, region);
    return fishableT > 0 ? referenceCatchBySeaT.get()[region.ordinal()] / fishableT : 0;
  }

  private double[] referenceCatchBySeaT() {
    double[] caughtT =
        IntStream.range(0, meanF.length)
            .mapToDouble(cell -> referenceSelectivity(cell) * census.catchT[cell])
            .toArray();
    return sums(model.sea.cells.spread(caughtT), SEA_OF_RECTANGLE, Region.values().length);
  }

  /** Moves the catch of fish that were away from home to the cells that they visited. */
  private double[] takenT(FishingScales.Fishing fishing) {
    StockCells stocks = model.stocks;
    double[] taken = new double[meanF.length];
    for (int month = 0; month < 12; month++) {
      double[] awayT = new double[stocks.count];
      double[] visits = new double[stocks.count];
      for (int cell = 0; cell < taken.length; cell++) {
        int whole = stocks.whole[stocks.ofCell[cell]];
        double fishableT = census.fishableT[month][cell] * Rates.MONTH_YEARS;
        taken[cell] += fishing.local()[month][cell] * fishableT;
        awayT[whole] += (fishing.total()[month][cell] - fishing.local()[month][cell]) * fishableT;
        visits[whole] += fishing.visitors()[month][cell];
      }
      for (int cell = 0; cell < taken.length; cell++) {
        int whole = stocks.whole[stocks.ofCell[cell]];
        taken[cell] +=
            visits[whole] > 0 ? awayT[whole] * fishing.visitors()[month][cell] / visits[whole] : 0;
      }
    }
    return taken;
  }

  private double referenceSelectivity(int cell) {
    return model.referenceSelectivity[model.stocks.ofCell[cell]];
  }

  private int index(CodStock stock) {
    return model.setup.stocks().all().indexOf(stock);
  }

  private static double[] sums(double[] byRectangle, int[] areaOfRectangle, int areas) {
    double[] sums = new double[areas];
    for (int i = 0; i < byRectangle.length; i++) {
      if (areaOfRectangle[i] >= 0) {
        sums[areaOfRectangle[i]] += byRectangle[i];
      }
    }
    return sums;
  }

  private static double[] sum(double[][] rows, double factor) {
    double[] sum = new double[rows[0].length];
    for (double[] row : rows) {
      for (int cell = 0; cell < sum.length; cell++) {
        sum[cell] += factor * row[cell];
      }
    }
    return sum;
  }
}
