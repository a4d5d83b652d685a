package gadus.model.cod;

import gadus.model.Cancellation;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Arrays;

/** One simulated year. Its arrays are by rectangle index. */
public final class CodYear {
  private static final int[] SEA_OF_RECTANGLE =
      IcesRectangle.all().stream()
          .mapToInt(r -> Region.of(r).map(Region::ordinal).orElse(-1))
          .toArray();

  final Conditions conditions;
  final double[][] scales;
  final Census census;
  private final CodModel model;
  private final int year;
  private final double[] meanF;

  private CodYear(
      CodModel model,
      int year,
      Conditions conditions,
      double[][] scales,
      Census census,
      double[][] fishing) {
    this.model = model;
    this.year = year;
    this.conditions = conditions;
    this.scales = scales;
    this.census = census;
    meanF = sum(fishing, 1 / 12.0);
    Arrays.setAll(
        meanF, cell -> meanF[cell] * model.referenceSelectivity[model.stocks.ofCell[cell]]);
  }

  static CodYear live(
      Population population,
      CodModel model,
      int year,
      Conditions conditions,
      FishingPattern pattern,
      double[][] scales) {
    Cancellation.check();
    double[][] fishing = pattern.fishing(scales, conditions.gearShares(), model.fullF(year));
    Census census = population.advance(conditions, fishing);
    return new CodYear(model, year, conditions, scales, census, fishing);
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
          case CATCH_T -> census.catchT;
          case CAPACITY_T -> conditions.capacityT();
          case FISHABLE_T -> sum(census.fishableT, 1 / 12.0);
        });
  }

  public double total(CodOutput output, Region region) {
    return total(byRectangle(output), SEA_OF_RECTANGLE, region.ordinal());
  }

  public double total(CodOutput output, CodStock stock) {
    return total(
        byRectangle(output), model.stocks.ofRectangle, model.setup.stocks().all().indexOf(stock));
  }

  /** Mean F over the stock's reference ages; NaN where a rectangle's cell has no shelf. */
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
  public double meanF(CodStock stock) {
    double fishableT = total(CodOutput.FISHABLE_T, stock);
    double selectivity = model.referenceSelectivity[model.setup.stocks().all().indexOf(stock)];
    return fishableT > 0 ? selectivity * total(CodOutput.CATCH_T, stock) / fishableT : 0;
  }

  double[][] fishableT() {
    return census.fishableT;
  }

  private static double total(double[] byRectangle, int[] areaOfRectangle, int area) {
    double total = 0;
    for (int i = 0; i < byRectangle.length; i++) {
      total += areaOfRectangle[i] == area ? byRectangle[i] : 0;
    }
    return total;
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
