package gadus.model.sweptarea;

import com.google.common.primitives.Ints;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Eq. 5 and 6 for fish that the trawls catch alike: the share that each fleet takes in each
 * rectangle and period.
 *
 * <p>A fish escapes n passes with the chance (1 − R)^n, so each tow has the rate −n ln(1 − R), the
 * rates add, and the fleets share the catch in proportion to them. After each period the survivors
 * spread out again in their first proportions. One number a period, the share still alive, then
 * describes a whole length class, and a rectangle's catch is a sum over the periods of that share
 * times the share taken there. This is exact for the paper's model, which has no growth, natural
 * death or recruitment within the year, and mixes a species over its whole range. It overstates the
 * catch where a rectangle is emptied faster than real fish could refill it.
 *
 * <p>New rates are applied to all the rectangles at once, in loops that the compiler turns into
 * vector code. Periods with the same trawling, such as the long months of an even year, are one
 * kind and are worked out once. Kinds are padded to a multiple of four and taken four at a time,
 * because a loop of twelve costs more to enter than to run.
 */
final class Exposure {
  /** Up to this rate in a period, the continued fraction is exact to twelve digits. */
  private static final double LARGEST_SMALL_RATE = 1;

  private final int width;
  private final int[] kindOfPeriod;
  private final int[] fleetOfTow;

  /** By rectangle index, where its kinds of period start in the long arrays. */
  private final int[] start = new int[IcesRectangle.COUNT];

  /** By rectangle index, the tows that pass there. */
  private final int[][] tows = new int[IcesRectangle.COUNT][];

  private final double[][] perYear;

  // The long arrays: by rectangle with fish, then kind of period.
  private final double[][] passes;
  private final double[] total;
  private final double[] takenPerRate;
  private final double[] denominator;

  // By kind of period, for the class in hand. The shares alive are summed over its periods.
  private final double[] alive;
  private final double[] takenT;
  private final double[] exposed;

  private double[] rates = {};

  Exposure(TrawlFrequency frequency, Redistribution interval, List<SpeciesBiomass> stocks) {
    int periods = interval.periods();
    double[][] all = frequency.byPeriod(interval);
    kindOfPeriod = kinds(all, periods);
    width = (Ints.max(kindOfPeriod) + 4) / 4 * 4;
    fleetOfTow = frequency.tows.stream().mapToInt(tow -> tow.fleet().index()).toArray();
    perYear = frequency.perYear;
    boolean[] hasFish = new boolean[IcesRectangle.COUNT];
    stocks.forEach(stock -> Arrays.stream(stock.rectangles).forEach(r -> hasFish[r] = true));
    int[] rectangles = IntStream.range(0, hasFish.length).filter(r -> hasFish[r]).toArray();
    total = new double[width * rectangles.length];
    takenPerRate = total.clone();
    denominator = total.clone();
    passes = new double[fleetOfTow.length][total.length];
    for (int i = 0; i < rectangles.length; i++) {
      int r = rectangles[i];
      start[r] = width * i;
      tows[r] = IntStream.range(0, all.length).filter(tow -> perYear[tow][r] > 0).toArray();
      for (int tow : tows[r]) {
        for (int period = 0; period < periods; period++) {
          passes[tow][start[r] + kindOfPeriod[period]] = all[tow][r * periods + period];
        }
      }
    }
    alive = new double[width];
    takenT = new double[width];
    exposed = new double[width];
  }

  private static int[] kinds(double[][] passes, int periods) {
    int[] kinds = new int[periods];
    int count = 0;
    for (int period = 0; period < periods; period++) {
      int twin = 0;
      while (twin < period && !alike(passes, periods, twin, period)) {
        twin++;
      }
      kinds[period] = twin < period ? kinds[twin] : count++;
    }
    return kinds;
  }

  private static boolean alike(double[][] passes, int periods, int one, int other) {
    for (double[] ofTow : passes) {
      for (int at = 0; at < ofTow.length; at += periods) {
        if (Double.compare(ofTow[at + one], ofTow[at + other]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Sets −ln(1 − R), by tow. */
  void useRates(double[] newRates) {
    if (Arrays.equals(rates, newRates)) {
      return;
    }
    rates = newRates;
    Arrays.fill(total, 0);
    for (int tow = 0; tow < rates.length; tow++) {
      add(rates[tow], passes[tow], total);
    }
    // (1 − e^−x) / x is 2 / (x + x coth(x/2)), and Lambert's continued fraction gives the coth.
    evenCubic(total, 1, 1 / 33.0, 1 / 7920.0, 0, takenPerRate);
    evenCubic(total, 1, 5 / 44.0, 1 / 792.0, 1 / 665280.0, denominator);
    divide(total, takenPerRate, denominator);
    for (int at = 0; at < total.length; at++) {
      if (total[at] > LARGEST_SMALL_RATE) {
        takenPerRate[at] = (1 - Math.exp(-total[at])) / total[at];
      }
    }
  }

  private static void add(double factor, double[] values, double[] sum) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * values[at];
    }
  }

  private static void evenCubic(double[] x, double a, double b, double c, double d, double[] into) {
    for (int at = 0; at < into.length; at++) {
      double square = x[at] * x[at];
      into[at] = a + square * (b + square * (c + square * d));
    }
  }

  private static void divide(double[] x, double[] q, double[] p) {
    for (int at = 0; at < q.length; at++) {
      q[at] = q[at] / (0.5 * x[at] * q[at] + p[at]);
    }
  }

  /** Fishes one length class for a year, spreading its survivors out again after each period. */
  double caughtT(SpeciesBiomass stock, int classIndex) {
    SpeciesBiomass.LengthClass fish = stock.classes.get(classIndex);
    for (int first = 0; first < width; first += 4) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = 0; i < fish.places.length; i++) {
        int at = start[stock.rectangles[fish.places[i]]] + first;
        double tonnes = fish.tonnes[i];
        a += tonnes * (total[at] * takenPerRate[at]);
        b += tonnes * (total[at + 1] * takenPerRate[at + 1]);
        c += tonnes * (total[at + 2] * takenPerRate[at + 2]);
        d += tonnes * (total[at + 3] * takenPerRate[at + 3]);
      }
      takenT[first] = a;
      takenT[first + 1] = b;
      takenT[first + 2] = c;
      takenT[first + 3] = d;
    }
    Arrays.fill(alive, 0);
    double left = 1;
    double caughtT = 0;
    for (int kind : kindOfPeriod) {
      alive[kind] += left;
      caughtT += left * takenT[kind];
      left *= Math.max(0, 1 - takenT[kind] / fish.totalT);
    }
    return caughtT;
  }

  /** The same, and shares the catch out between the fleets and the rectangles. */
  void fish(StockMortality into, int classIndex, double landedShare) {
    SpeciesBiomass stock = into.stock();
    SpeciesBiomass.LengthClass fish = stock.classes.get(classIndex);
    caughtT(stock, classIndex);
    for (int i = 0; i < fish.places.length; i++) {
      int rectangle = stock.rectangles[fish.places[i]];
      int at = start[rectangle];
      for (int k = 0; k < width; k += 4) {
        exposed[k] = alive[k] * takenPerRate[at + k];
        exposed[k + 1] = alive[k + 1] * takenPerRate[at + k + 1];
        exposed[k + 2] = alive[k + 2] * takenPerRate[at + k + 2];
        exposed[k + 3] = alive[k + 3] * takenPerRate[at + k + 3];
      }
      for (int tow : tows[rectangle]) {
        double[] own = passes[tow];
        double share = 0;
        for (int k = 0; k < width; k += 4) {
          share +=
              (exposed[k] * own[at + k] + exposed[k + 1] * own[at + k + 1])
                  + (exposed[k + 2] * own[at + k + 2] + exposed[k + 3] * own[at + k + 3]);
        }
        double rateT = rates[tow] * fish.tonnes[i];
        into.add(fleetOfTow[tow], classIndex, fish.places[i], share * rateT, landedShare);
        into.fTimesTonnes[fleetOfTow[tow]][classIndex] += rateT * perYear[tow][rectangle];
      }
    }
  }
}
