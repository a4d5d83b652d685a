package gadus.model.cod;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    return run(lastYear, chance, null);
  }

  /**
   * The same, at less than half the cost when there is a guide: a run of these years under these
   * parameters, whose settlers are scaled as a scenario scales its baseline's. The fit must then be
   * conditioned.
   */
  public CodRun run(int lastYear, Chance chance, @Nullable CodRun guide) {
    CodModel model = dynamics.model();
    Population population = new Population(dynamics.habitat(), ages);
    List<CodYear> years = new ArrayList<>();
    double[][] lastFishableT = fishableT;
    Anchoring last = anchoring;
    for (int y = year; y <= lastYear; y++) {
      Conditions conditions = dynamics.environment().in(y, chance);
      FishingScales scales = new FishingScales(dynamics, y, lastFishableT, chance);
      FishingScales.Fishing fishing = scales.fishing(model.baselinePattern);
      Census followed = guide == null ? null : guide.year(y).drivers.followed();
      Census census =
          followed == null
              ? population.advance(conditions, fishing.total())
              : population.advance(
                  conditions, fishing.total(), followed, dynamics.dispersal().get());
      last = last.next(model, population, y, census, outlook, chance);
      last.apply(dynamics, population);
      lastFishableT = census.fishableT;
      var drivers =
          new CodYear.Drivers(conditions, scales, last, followed == null ? census : followed);
      years.add(new CodYear(model, y, drivers, fishing, census));
    }
    return new CodRun(
        this,
        years,
        new CodState(
            dynamics, outlook, year + years.size(), population.ages(), lastFishableT, last));
  }
}
