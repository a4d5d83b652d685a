package gadus.model.cod;

import java.util.ArrayList;
import java.util.List;

/** The stock on one 1 January, from which runs start. It never changes, so runs can share it. */
public final class CodState {
  final Dynamics dynamics;
  final double[][] ages;
  private final int year;

  /** The baseline's divisors for this year, set by last year's fishable biomass. */
  private final double[][] scales;

  CodState(Dynamics dynamics, int year, double[][] ages, double[][] scales) {
    this.dynamics = dynamics;
    this.year = year;
    this.ages = ages;
    this.scales = scales;
  }

  public int year() {
    return year;
  }

  /** The same fish under other parameters, for parameters that differ only in later years. */
  public CodState under(CodParameters parameters) {
    return new CodState(dynamics.model().dynamics(parameters, 0), year, ages, scales);
  }

  /** Runs the baseline fishery from this year to the end of {@code lastYear}. */
  public CodRun run(int lastYear, Chance chance) {
    CodModel model = dynamics.model();
    Population population = new Population(dynamics.habitat(), ages);
    List<CodYear> years = new ArrayList<>();
    double[][] nextScales = scales;
    for (int y = year; y <= lastYear; y++) {
      Conditions conditions = dynamics.environment().in(y, chance);
      CodYear lived =
          CodYear.live(population, model, y, conditions, model.baselinePattern, nextScales);
      nextScales = model.baselinePattern.scales(lived.fishableT());
      years.add(lived);
    }
    return new CodRun(
        this, years, new CodState(dynamics, year + years.size(), population.ages(), nextScales));
  }
}
