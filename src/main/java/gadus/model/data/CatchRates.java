package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.List;

/**
 * One species' mean catch rate in each rectangle. A haul that caught none counts as zero, and one
 * in which it was not recorded does not count.
 */
public final class CatchRates {
  private final int[] hauls = new int[IcesRectangle.COUNT];
  private final double[] sumPerHour = new double[IcesRectangle.COUNT];

  private CatchRates() {}

  public static CatchRates of(List<Survey.Haul> hauls, int aphiaId) {
    var rates = new CatchRates();
    for (Survey.Haul haul : hauls) {
      double perHour = 0;
      for (Survey.Catch fish : haul.catches()) {
        perHour += fish.aphiaId() == aphiaId ? fish.numberPerHour() : 0;
      }
      rates.add(haul, haul.recorded(aphiaId) ? perHour : Double.NaN);
    }
    return rates;
  }

  /** From the hauls with lengths and those without. Quarter 0 takes all four. */
  public static CatchRates of(
      Survey survey, int firstYear, int lastYear, int quarter, int aphiaId) {
    CatchRates rates = of(survey.select(firstYear, lastYear, quarter), aphiaId);
    for (Survey.Unmeasured tow : survey.unmeasured()) {
      if (tow.haul().isIn(firstYear, lastYear, quarter)) {
        rates.add(tow.haul(), tow.total(aphiaId).numberPerHour());
      }
    }
    return rates;
  }

  private void add(Survey.Haul haul, double perHour) {
    if (!Double.isNaN(perHour)) {
      hauls[haul.rectangle().index()]++;
      sumPerHour[haul.rectangle().index()] += perHour;
    }
  }

  public int hauls(IcesRectangle rectangle) {
    return hauls[rectangle.index()];
  }

  /** NaN where there is no haul. */
  public double numberPerHour(IcesRectangle rectangle) {
    return sumPerHour[rectangle.index()] / hauls[rectangle.index()];
  }
}
