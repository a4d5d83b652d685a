package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.List;

/** One species' mean catch rate in each rectangle. A haul that caught none counts as zero. */
public final class CatchRates {
  private final int[] hauls = new int[IcesRectangle.COUNT];
  private final double[] sumPerHour = new double[IcesRectangle.COUNT];

  private CatchRates() {}

  public static CatchRates of(List<Survey.Haul> hauls, int aphiaId) {
    var rates = new CatchRates();
    for (Survey.Haul haul : hauls) {
      int index = haul.rectangle().index();
      rates.hauls[index]++;
      for (Survey.Catch fish : haul.catches()) {
        rates.sumPerHour[index] += fish.aphiaId() == aphiaId ? fish.numberPerHour() : 0;
      }
    }
    return rates;
  }

  public int hauls(IcesRectangle rectangle) {
    return hauls[rectangle.index()];
  }

  /** NaN where there is no haul. */
  public double numberPerHour(IcesRectangle rectangle) {
    return sumPerHour[rectangle.index()] / hauls[rectangle.index()];
  }
}
