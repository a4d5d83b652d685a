package gadus.scenario.question;

import static java.util.Objects.requireNonNullElse;

import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.fleet.Season;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Estimates what a scenario will cost, so that a server can refuse it before any work is done.
 *
 * <p>All else grows in step with the years, which have a limit of their own. The closures do not:
 * each rectangle's are overlaid again for every stage (a run of years with the same closures in
 * force) and for every span of days between the ends of their seasons. So the estimate counts
 * outlines overlaid, taking each closure to reach every rectangle that its bounding box does. An
 * outline of many corners counts as several.
 */
public final class Cost {
  /** About 15 seconds of one core. */
  private static final long MOST_OVERLAYS = 300_000;

  /** A job overlays the scenario's closures again for each of its hundreds of runs. */
  private static final long MOST_OVERLAYS_IN_A_JOB = MOST_OVERLAYS / 10;

  /** Each holds its own effort and mortality. */
  private static final int MOST_STAGES = 60;

  private static final int CORNERS_PER_OUTLINE = 100;
  private static final int DAYS = 366;

  private record Extent(Closure closure, List<IcesRectangle> rectangles, double outlinesInEach) {
    boolean inForce(int year) {
      return requireNonNullElse(closure.firstYear(), year) <= year
          && year <= requireNonNullElse(closure.lastYear(), year);
    }
  }

  private Cost() {}

  public static void checkRun(Scenario scenario, Inputs inputs) {
    check(scenario, inputs, MOST_OVERLAYS, "The scenario", " `gadus run` has no such limit.");
  }

  public static void checkJob(Scenario scenario, Inputs inputs) {
    check(scenario, inputs, MOST_OVERLAYS_IN_A_JOB, "Each run of the job", "");
  }

  private static void check(
      Scenario scenario, Inputs inputs, long mostOverlays, String subject, String otherWay) {
    List<Closure> closures =
        Stream.concat(scenario.closures().stream(), scenario.baselineClosures().stream()).toList();
    List<Integer> stages = stageYears(closures);
    Limits.check(
        Math.min(stages.size() - 1, scenario.years()),
        MOST_STAGES,
        subject,
        "years in which a closure begins or ends",
        "Let closures share their first and last years.");
    List<Extent> extents = closures.stream().map(c -> extent(c, inputs)).toList();
    // The first projected year is not known yet, so the dearest stages stand for those that are
    // run.
    double overlays =
        stages.stream()
            .map(year -> overlays(extents, year))
            .sorted(Comparator.reverseOrder())
            .limit(scenario.years())
            .mapToDouble(Double::doubleValue)
            .sum();
    Limits.check(
        (long) overlays,
        mostOverlays,
        subject,
        "outlines to overlay",
        "It has about %s. Let closures share their seasons and years, or join them into fewer areas.%s"
            .formatted(Words.count((long) overlays), otherWay));
  }

  /**
   * A year of each stage: one before any change, and each in which a closure begins or has just
   * ended.
   */
  private static List<Integer> stageYears(List<Closure> closures) {
    Set<Integer> years = new TreeSet<>(List.of(0));
    for (Closure closure : closures) {
      Optional.ofNullable(closure.firstYear()).ifPresent(years::add);
      Optional.ofNullable(closure.lastYear()).ifPresent(last -> years.add(last + 1));
    }
    return List.copyOf(years);
  }

  private static double overlays(List<Extent> extents, int year) {
    double[] outlines = new double[IcesRectangle.COUNT];
    Map<IcesRectangle, Set<Season>> seasons = new HashMap<>();
    for (Extent extent : extents) {
      if (extent.inForce(year)) {
        Season season = extent.closure.season();
        for (IcesRectangle rectangle : extent.rectangles) {
          outlines[rectangle.index()] += extent.outlinesInEach;
          if (season != null && !season.equals(Season.ALL_YEAR)) {
            seasons.computeIfAbsent(rectangle, r -> new HashSet<>()).add(season);
          }
        }
      }
    }
    // Each season adds two spans, in which about half of the closures are in force.
    seasons.forEach((r, own) -> outlines[r.index()] *= 1 + Math.min(own.size(), DAYS / 2));
    return Arrays.stream(outlines).sum();
  }

  private static Extent extent(Closure closure, Inputs inputs) {
    if (closure.area() instanceof Closure.Rectangles whole) {
      return new Extent(closure, whole.rectangles(), 1);
    }
    Geometry geometry =
        closure.area() instanceof Closure.Drawn drawn
            ? drawn.geometry()
            : Optional.ofNullable(inputs.closures().get(closure.id()))
                .map(Inputs.StoredClosure::geometry)
                .orElse(Earth.GEOMETRY.createPolygon());
    Envelope box = geometry.getEnvelopeInternal();
    List<IcesRectangle> reached =
        IcesRectangle.all().stream().filter(r -> r.envelope().intersects(box)).toList();
    return new Extent(
        closure,
        reached,
        1 + (double) geometry.getNumPoints() / CORNERS_PER_OUTLINE / Math.max(1, reached.size()));
  }
}
