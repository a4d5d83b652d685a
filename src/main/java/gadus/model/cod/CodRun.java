package gadus.model.cod;

import gadus.model.fleet.FishingField;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;

/** Years under the baseline fishery, which scenarios are run against. */
public final class CodRun {
  private final CodState start;
  private final List<CodYear> years;
  private final CodState end;

  CodRun(CodState start, List<CodYear> years, CodState end) {
    this.start = start;
    this.years = List.copyOf(years);
    this.end = end;
  }

  public List<CodYear> years() {
    return years;
  }

  public CodYear year(int year) {
    return years.get(year - start.year());
  }

  /** The stock on the 1 January after the last year. */
  public CodState end() {
    return end;
  }

  /** The same years under other fishing. They keep the baseline's {@link CodYear.Drivers}. */
  public List<CodYear> under(IntFunction<FishingField> fieldOfYear) {
    CodModel model = start.dynamics.model();
    if (years.stream()
        .allMatch(year -> fieldOfYear.apply(year.year()).equals(model.baselineField))) {
      return years;
    }
    var patterns = new IdentityHashMap<FishingField, FishingPattern>();
    patterns.put(model.baselineField, model.baselinePattern);
    Population population = new Population(start.dynamics.habitat(), start.ages);
    List<CodYear> changed = new ArrayList<>();
    for (CodYear baseline : years) {
      FishingPattern pattern =
          patterns.computeIfAbsent(
              fieldOfYear.apply(baseline.year()), field -> new FishingPattern(model.sea, field));
      CodYear.Drivers drivers = baseline.drivers;
      FishingScales.Fishing fishing = drivers.scales().fishing(pattern);
      Census census =
          model.setup.conditioned()
              ? population.advance(
                  drivers.conditions(),
                  fishing.total(),
                  baseline.census,
                  start.dynamics.dispersal().get())
              : population.advance(drivers.conditions(), fishing.total());
      drivers.anchoring().apply(start.dynamics, population);
      changed.add(new CodYear(model, baseline.year(), drivers, fishing, census));
    }
    return changed;
  }

  /**
   * Where one year's young settle. The year may be one of this run's, or one from {@link #under}.
   */
  public Connectivity connectivity(CodYear year) {
    return new Connectivity(start.dynamics, year);
  }
}
