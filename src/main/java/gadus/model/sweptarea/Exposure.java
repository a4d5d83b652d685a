package gadus.model.sweptarea;

import static gadus.model.sweptarea.TrawlFrequency.TRAWLS;

import gadus.model.data.Gear;
import gadus.model.fleet.Trawl;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;

/**
 * Eq. 5 and 6 for fish that the trawls catch alike: the share that each gear takes in each
 * rectangle and period. A rectangle is worked out when it is first needed, and kept until the rates
 * change, because these exponentials are most of the model's cost.
 */
final class Exposure {
  private final int periods;
  private final double[][] passes = new double[TRAWLS.length][];
  private final double[] byBeam;
  private final double[] byOtter;
  private final double[] beamF = new double[IcesRectangle.COUNT];
  private final double[] otterF = new double[IcesRectangle.COUNT];
  private final boolean[] ready = new boolean[IcesRectangle.COUNT];
  private double[] rates = new double[TRAWLS.length];

  Exposure(TrawlFrequency frequency, Redistribution interval) {
    periods = interval.periods();
    Arrays.setAll(passes, trawl -> frequency.byPeriod(TRAWLS[trawl], interval));
    byBeam = new double[IcesRectangle.COUNT * periods];
    byOtter = new double[IcesRectangle.COUNT * periods];
  }

  /** Sets −ln(1 − R), by trawl. */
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
    for (int i = 0; i < fish.places.length; i++) {
      int rectangle = stock.rectangles[fish.places[i]];
      int first = rectangle * periods;
      double beam = 0;
      double otter = 0;
      for (int period = 0; period < periods; period++) {
        beam += alive[period] * byBeam[first + period];
        otter += alive[period] * byOtter[first + period];
      }
      into.add(Gear.BEAM, classIndex, fish.places[i], beam * fish.tonnes[i], landedShare);
      into.add(Gear.OTTER, classIndex, fish.places[i], otter * fish.tonnes[i], landedShare);
      into.fTimesTonnes[Gear.BEAM.ordinal()][classIndex] += beamF[rectangle] * fish.tonnes[i];
      into.fTimesTonnes[Gear.OTTER.ordinal()][classIndex] += otterF[rectangle] * fish.tonnes[i];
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
      for (int period = 0, at = rectangle * periods; period < periods; period++, at++) {
        takenT[period] += fish.tonnes[i] * (byBeam[at] + byOtter[at]);
      }
    }
    double[] alive = new double[periods];
    alive[0] = 1;
    for (int period = 1; period < periods; period++) {
      alive[period] = alive[period - 1] * Math.max(0, 1 - takenT[period - 1] / fish.totalT);
    }
    return alive;
  }

  /** The gears share the catch in proportion to their rates. */
  private void expose(int rectangle) {
    beamF[rectangle] = 0;
    otterF[rectangle] = 0;
    for (int at = rectangle * periods; at < (rectangle + 1) * periods; at++) {
      double beam =
          rate(Trawl.BEAM_SOUTH, at) + rate(Trawl.BEAM_NORTH, at) + rate(Trawl.EUROCUTTER, at);
      double otter = rate(Trawl.OTTER, at);
      double total = beam + otter;
      double takenPerRate = total < 1e-6 ? 1 - total / 2 : (1 - Math.exp(-total)) / total;
      byBeam[at] = beam * takenPerRate;
      byOtter[at] = otter * takenPerRate;
      beamF[rectangle] += beam;
      otterF[rectangle] += otter;
    }
    ready[rectangle] = true;
  }

  private double rate(Trawl trawl, int at) {
    return rates[trawl.ordinal()] * passes[trawl.ordinal()][at];
  }
}
