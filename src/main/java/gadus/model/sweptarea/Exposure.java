package gadus.model.sweptarea;

import gadus.model.grid.IcesRectangle;
import java.util.Arrays;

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
 * <p>A rectangle is worked out when it is first needed, and kept until the rates change, because
 * its exponentials are most of the model's cost.
 */
final class Exposure {
  private final int periods;
  private final int[] fleetOfTow;
  private final double[][] passes;

  // By rectangle, then period.
  private final double[] taken;
  private final double[][] takenByFleet;

  private final double[][] fByFleet;
  private final boolean[] ready = new boolean[IcesRectangle.COUNT];
  private double[] rates = {};

  Exposure(TrawlFrequency frequency, Redistribution interval) {
    periods = interval.periods();
    fleetOfTow = frequency.tows.stream().mapToInt(tow -> tow.fleet().index()).toArray();
    passes = frequency.byPeriod(interval);
    taken = new double[IcesRectangle.COUNT * periods];
    takenByFleet = new double[frequency.fleets().size()][taken.length];
    fByFleet = new double[takenByFleet.length][IcesRectangle.COUNT];
  }

  /** Sets −ln(1 − R), by tow. */
  void useRates(double[] newRates) {
    if (!Arrays.equals(rates, newRates)) {
      rates = newRates;
      Arrays.fill(ready, false);
    }
  }

  /** Fishes one length class for a year, spreading its survivors out again after each period. */
  void fish(StockMortality into, int classIndex, double landedShare) {
    SpeciesBiomass stock = into.stock();
    SpeciesBiomass.LengthClass fish = stock.classes.get(classIndex);
    double[] alive = aliveAtStart(stock, fish);
    for (int fleet = 0; fleet < fByFleet.length; fleet++) {
      double[] takenByIt = takenByFleet[fleet];
      for (int i = 0; i < fish.places.length; i++) {
        int rectangle = stock.rectangles[fish.places[i]];
        if (fByFleet[fleet][rectangle] > 0) {
          double share = 0;
          for (int period = 0; period < periods; period++) {
            share += alive[period] * takenByIt[rectangle * periods + period];
          }
          into.add(fleet, classIndex, fish.places[i], share * fish.tonnes[i], landedShare);
          into.fTimesTonnes[fleet][classIndex] += fByFleet[fleet][rectangle] * fish.tonnes[i];
        }
      }
    }
  }

  /** The share of the class that is left at the start of each period. */
  private double[] aliveAtStart(SpeciesBiomass stock, SpeciesBiomass.LengthClass fish) {
    double[] takenT = new double[periods];
    for (int i = 0; i < fish.places.length; i++) {
      int rectangle = stock.rectangles[fish.places[i]];
      if (!ready[rectangle]) {
        expose(rectangle);
      }
      for (int period = 0; period < periods; period++) {
        takenT[period] += fish.tonnes[i] * taken[rectangle * periods + period];
      }
    }
    double[] alive = new double[periods];
    alive[0] = 1;
    for (int period = 1; period < periods; period++) {
      alive[period] = alive[period - 1] * Math.max(0, 1 - takenT[period - 1] / fish.totalT);
    }
    return alive;
  }

  private void expose(int rectangle) {
    int first = rectangle * periods;
    for (int fleet : fleetOfTow) {
      fByFleet[fleet][rectangle] = 0;
      Arrays.fill(takenByFleet[fleet], first, first + periods, 0);
    }
    for (int at = first; at < first + periods; at++) {
      double total = 0;
      for (int tow = 0; tow < rates.length; tow++) {
        total += rates[tow] * passes[tow][at];
      }
      double takenPerRate = total < 1e-6 ? 1 - total / 2 : (1 - Math.exp(-total)) / total;
      taken[at] = total * takenPerRate;
      for (int tow = 0; tow < rates.length; tow++) {
        double rate = rates[tow] * passes[tow][at];
        takenByFleet[fleetOfTow[tow]][at] += rate * takenPerRate;
        fByFleet[fleetOfTow[tow]][rectangle] += rate;
      }
    }
    ready[rectangle] = true;
  }
}
