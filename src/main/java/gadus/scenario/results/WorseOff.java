package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;
import static gadus.scenario.results.Figures.sum;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.model.data.Species.Group;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Comparison.Pair;
import gadus.scenario.results.Comparison.Side;
import java.util.List;

/** The species that lose more, and the rectangles that are trawled more, than in the baseline. */
public record WorseOff(List<Loser> species, int rectangleCount, List<Busier> rectangles) {
  /** Smaller rises are not named. */
  private static final double LEAST_RELATIVE_RISE = 0.001;

  private static final double LEAST_RISE_POINTS = 0.01;
  private static final int MOST_RECTANGLES = 20;

  public record Loser(
      @JsonUnwrapped SpeciesName species, double removedPct, double removedBaselinePct) {}

  public record Busier(
      String rectangle,
      double hours,
      double hoursBaseline,
      double sweptKm2,
      double sweptBaselineKm2,
      double elasmobranchCatchT,
      double elasmobranchCatchBaselineT) {}

  public static WorseOff of(Comparison comparison) {
    List<IcesRectangle> worse = rectangles(comparison);
    return new WorseOff(
        species(comparison),
        worse.size(),
        worse.stream().limit(MOST_RECTANGLES).map(r -> busier(comparison, r)).toList());
  }

  /** Skates, rays and sharks come first, because they recover the slowest. */
  private static List<Loser> species(Comparison comparison) {
    return comparison.pairs().stream()
        .filter(pair -> pair.now().species().group() != Group.OTHER)
        .filter(
            pair ->
                risePoints(pair)
                    > Math.max(LEAST_RISE_POINTS, LEAST_RELATIVE_RISE * pair.before().removedPct()))
        .sorted(
            comparing((Pair pair) -> pair.now().species().group() != Group.ELASMOBRANCHS)
                .thenComparingDouble(pair -> -risePoints(pair)))
        .map(
            p ->
                new Loser(
                    SpeciesName.of(p.now().species()),
                    p.now().removedPct(),
                    p.before().removedPct()))
        .toList();
  }

  /** By the rise in the area swept. */
  private static List<IcesRectangle> rectangles(Comparison comparison) {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    return comparison.rectanglesWithHours().stream()
        .filter(r -> sweptKm2(now, r) > (1 + LEAST_RELATIVE_RISE) * sweptKm2(before, r))
        .sorted(comparingDouble(r -> sweptKm2(before, r) - sweptKm2(now, r)))
        .toList();
  }

  private static Busier busier(Comparison comparison, IcesRectangle r) {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    boolean surveyed = comparison.fish().surveyed().contains(r);
    return new Busier(
        r.code(),
        bothGears(gear -> now.effort().hours(gear, r)),
        bothGears(gear -> before.effort().hours(gear, r)),
        sweptKm2(now, r),
        sweptKm2(before, r),
        surveyed ? elasmobranchsT(now, r) : Double.NaN,
        surveyed ? elasmobranchsT(before, r) : Double.NaN);
  }

  private static double elasmobranchsT(Side side, IcesRectangle r) {
    return sum(
        side.stocks(s -> s.group() == Group.ELASMOBRANCHS),
        one -> bothGears(g -> one.caughtT(g, r)));
  }

  private static double risePoints(Pair pair) {
    return pair.now().removedPct() - pair.before().removedPct();
  }

  private static double sweptKm2(Side side, IcesRectangle r) {
    return bothGears(gear -> side.mortality().frequency().perYear(gear, r))
        * side.effort().grid().seaKm2(r);
  }
}
