package gadus.study.calibration;

import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import gadus.model.cod.Chance;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodState;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.List;

/** A run from the spin-up on, with the state of every year kept so that a change can start late. */
record Hindcast(List<CodState> states, List<CodYear> years) {

  static Hindcast from(CodState start, int lastYear) {
    return new Hindcast(List.of(), List.of()).continued(start, lastYear);
  }

  /** These years up to the state's, then a new run from it. */
  Hindcast continued(CodState from, int lastYear) {
    List<CodState> newStates = new ArrayList<>(states.subList(0, from.year() - SPIN_UP_YEAR));
    List<CodYear> newYears = new ArrayList<>(years.subList(0, from.year() - SPIN_UP_YEAR));
    for (CodState state = from; state.year() <= lastYear; ) {
      var run = state.run(state.year(), Chance.NONE);
      newStates.add(state);
      newYears.addAll(run.years());
      state = run.end();
    }
    return new Hindcast(newStates, newYears);
  }

  CodState state(int year) {
    return states.get(year - SPIN_UP_YEAR);
  }

  double total(CodOutput output, CodStock stock, int year) {
    return years.get(year - SPIN_UP_YEAR).total(output, stock);
  }

  /** By rectangle, summed over a map's years. */
  double[] ssbT(SurveyMap map) {
    double[] sum = new double[IcesRectangle.COUNT];
    for (int year = map.firstYear; year <= map.lastYear; year++) {
      double[] ssbT = years.get(year - SPIN_UP_YEAR).byRectangle(CodOutput.SSB_T);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += ssbT[i];
      }
    }
    return sum;
  }
}
