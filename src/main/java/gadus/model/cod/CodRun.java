package gadus.model.cod;

import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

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
    IntFunction<FishingPattern> patterns = model.patterns(fieldOfYear);
    Population population = new Population(start.dynamics.habitat(), start.ages);
    List<CodYear> changed = new ArrayList<>();
    for (CodYear baseline : years) {
      changed.add(baseline.again(start.dynamics, population, patterns));
      baseline.drivers.anchoring().apply(start.dynamics, population);
    }
    return changed;
  }

  /**
   * For fishing close to {@code reference}, and the SSB in the counted rectangles. Empty for a fit
   * that is not conditioned, whose stocks are open to each other.
   */
  public Optional<Sensitivity> sensitivity(
      IntFunction<FishingField> reference, Predicate<IcesRectangle> counted) {
    return start.dynamics.model().setup.conditioned()
        ? Optional.of(new Sensitivity(start, years, reference, counted))
        : Optional.empty();
  }

  /**
   * Where one year's young settle. The year may be one of this run's, or one from {@link #under}.
   */
  public Connectivity connectivity(CodYear year) {
    return new Connectivity(start.dynamics, year);
  }
}
