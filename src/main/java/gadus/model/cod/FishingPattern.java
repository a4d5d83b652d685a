package gadus.model.cod;

import gadus.model.data.Gear;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Arrays;

/** A {@link FishingField} on the model's cells, and the E of eq. A40 that it gives. */
final class FishingPattern {
  /** Shares of cod F by {@link Gear}, from Table 5 of Speirs et al. (2016). */
  private static final double[] GEAR_SHARE = {0.10, 0.78, 0.12};

  private static final int GEARS = GEAR_SHARE.length;

  private final CodSea sea;

  /** By gear, month and cell. */
  private final double[][][] swept;

  private final double[][][] even;

  FishingPattern(CodSea sea, FishingField field) {
    this.sea = sea;
    swept = new double[GEARS][12][sea.shelfKm2.length];
    even = new double[GEARS][12][sea.shelfKm2.length];
    for (IcesRectangle rectangle : sea.ocean.grid().rectangles()) {
      int cell = sea.cells.of(rectangle);
      if (cell >= sea.shelfKm2.length) {
        continue;
      }
      double share = sea.cells.share(rectangle);
      for (Gear gear : Gear.values()) {
        for (int month = 0; month < 12; month++) {
          swept[gear.ordinal()][month][cell] += share * field.sweptRate(gear, month, rectangle);
          even[gear.ordinal()][month][cell] += share * field.evenRate(gear, month, rectangle);
        }
      }
    }
  }

  /**
   * By gear and region, what turns a swept-area rate into a pattern whose mean over the fishable
   * biomass is 1: the reciprocal of the divisor. It is 0 where a gear does not fish.
   */
  double[][] scales(double[][] fishableT) {
    double[][] scales = new double[GEARS][Region.values().length];
    for (int gear = 0; gear < GEARS; gear++) {
      double[] coveredT = new double[Region.values().length];
      double[] sweptT = new double[coveredT.length];
      for (int month = 0; month < 12; month++) {
        for (int cell = 0; cell < sea.shelfKm2.length; cell++) {
          int region = sea.region[cell].ordinal();
          coveredT[region] += fishableT[month][cell] * (1 - even[gear][month][cell]);
          sweptT[region] += fishableT[month][cell] * swept[gear][month][cell];
        }
      }
      for (int region = 0; region < sweptT.length; region++) {
        scales[gear][region] = sweptT[region] > 0 ? coveredT[region] / sweptT[region] : 0;
      }
    }
    return scales;
  }

  static double[] gearShares(Chance chance) {
    double[] shares = new double[GEARS];
    Arrays.setAll(shares, gear -> GEAR_SHARE[gear] * chance.efficiency(Gear.values()[gear]));
    double sum = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  /** Each region's F times E, by month and cell. */
  double[][] fishing(double[][] scales, double[] gearShares, double[] regionF) {
    double[][] fishing = new double[12][sea.shelfKm2.length];
    for (int gear = 0; gear < GEARS; gear++) {
      for (int month = 0; month < 12; month++) {
        for (int cell = 0; cell < sea.shelfKm2.length; cell++) {
          int region = sea.region[cell].ordinal();
          double pattern =
              swept[gear][month][cell] * scales[gear][region] + even[gear][month][cell];
          fishing[month][cell] += regionF[region] * gearShares[gear] * pattern;
        }
      }
    }
    return fishing;
  }
}
