package gadus.study.planning;

import gadus.json.Finite;
import gadus.scenario.results.Provenance;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An ensemble's members as 90% intervals and chances.
 *
 * @param years the projected years, which every series follows
 */
public record EnsembleResult(
    int members,
    int seed,
    List<Integer> years,
    Map<String, Stock> regions,
    Map<String, Stock> stocks,
    List<Rectangle> rectangles,
    List<Species> species,
    List<String> notes,
    Provenance provenance) {

  /** The chances above Bpa are null for a stock that has none. */
  @Finite
  public record Stock(
      Bands ssbT,
      Bands ssbBaselineT,
      Bands ssbChangeT,
      List<Double> chanceOfIncrease,
      List<Double> chanceAboveBlim,
      List<Double> chanceAboveBlimBaseline,
      @Nullable List<Double> chanceAboveBpa,
      @Nullable List<Double> chanceAboveBpaBaseline) {}

  /** In the last year. The sign is uncertain where the interval holds both a loss and a gain. */
  @Finite
  public record Rectangle(
      String rectangle, double chanceOfIncrease, boolean signUncertain, Interval ssbChangeT) {}

  public record Species(String name, Interval removedPct, Interval removedChangePct) {}

  /** The 5th, 50th and 95th percentiles of the members. */
  public record Interval(double p5, double p50, double p95) {}

  /** The same for each year. */
  @Finite
  public record Bands(List<Double> p5, List<Double> p50, List<Double> p95) {}
}
