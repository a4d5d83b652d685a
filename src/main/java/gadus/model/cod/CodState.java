package gadus.model.cod;

import java.util.ArrayList;
import java.util.List;

/** The stock on one 1 January, from which runs start. It never changes, so runs can share it. */
public final class CodState {
  final Dynamics dynamics;
  final double[][] ages;
  private final Outlook outlook;
  private final int year;

  /** Last year's, by month and cell: it sets the scales of this year's fishing. */
  private final double[][] fishableT;

  private final Anchoring anchoring;

  CodState(
      Dynamics dynamics,
      Outlook outlook,
      int year,
      double[][] ages,
      double[][] fishableT,
      Anchoring anchoring) {
    this.dynamics = dynamics;
    this.outlook = outlook;
    this.year = year;
    this.ages = ages;
    this.fishableT = fishableT;
    this.anchoring = anchoring;
  }

  public int year() {
    return year;
  }

  /** The same fish under other parameters, for parameters that differ only in later years. */
  public CodState under(CodParameters parameters) {
    return new CodState(
        dynamics.model().dynamics(parameters, outlook.warmingCPerDecade()),
        outlook,
        year,
        ages,
        fishableT,
        anchoring);
  }

  /**
   * The same fish under another exponent. That changes nothing before the setup's first year of
   * chance.
   */
  public CodState withRecruitmentExponent(double exponent) {
    return new CodState(
        dynamics,
        new Outlook(outlook.warmingCPerDecade(), exponent),
        year,
        ages,
        fishableT,
        anchoring);
  }

  /** Runs the baseline fishery from this year to the end of {@code lastYear}. */
  public CodRun run(int lastYear, Chance chance) {
    CodModel model = dynamics.model();
    Population population = new Population(dynamics.habitat(), ages);
    List<CodYear> years = new ArrayList<>();
    double[][] lastFishableT = fishableT;
    Anchoring last = anchoring;
    for (int y = year; y <= lastYear; y++) {
      Conditions conditions = dynamics.environment().in(y, chance);
      FishingScales scales = new FishingScales(dynamics, y, lastFishableT, chance);
      FishingScales.Fishing fishing = scales.fishing(model.baselinePattern);
      Census census = population.advance(conditions, fishing.total());
      last = last.next(model, population, y, census, outlook, chance);
      last.apply(dynamics, population);
      lastFishableT = census.fishableT;
      years.add(
          new CodYear(model, y, new CodYear.Drivers(conditions, scales, last), fishing, census));
    }
    return new CodRun(
        this,
        years,
        new CodState(
            dynamics, outlook, year + years.size(), population.ages(), lastFishableT, last));
  }
}
