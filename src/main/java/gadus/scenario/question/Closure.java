package gadus.scenario.question;

import gadus.model.data.FleetSet;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A closure as a scenario states it. What is null takes its default: a built-in closure's own gears
 * and season, else all gears, all year, in every projected year.
 *
 * @param site the row of the table of sites that it belongs to; by default its name
 */
public record Closure(
    Area area,
    @Nullable String name,
    @Nullable Set<FleetSet> gears,
    @Nullable Season season,
    @Nullable Integer firstYear,
    @Nullable Integer lastYear,
    @Nullable String site) {

  public Closure {
    gears = gears == null ? null : Set.copyOf(gears);
  }

  public Closure(
      Area area,
      @Nullable String name,
      @Nullable Set<FleetSet> gears,
      @Nullable Season season,
      @Nullable Integer firstYear,
      @Nullable Integer lastYear) {
    this(area, name, gears, season, firstYear, lastYear, null);
  }

  /** The ways to say where a closure lies. */
  public sealed interface Area {}

  /** A closure in the store. */
  public record Stored(String id) implements Area {}

  /**
   * An outline in the scenario itself.
   *
   * @param geoJson as it was given, so that its author can go on editing the same corners
   * @param geometry checked, and repaired as the warnings say
   */
  public record Drawn(String geoJson, Geometry geometry, List<String> warnings) implements Area {
    public Drawn {
      warnings = List.copyOf(warnings);
    }
  }

  /** Whole rectangles. */
  public record Rectangles(List<IcesRectangle> rectangles) implements Area {
    public Rectangles {
      rectangles = rectangles.stream().distinct().sorted().toList();
    }
  }

  /** Null unless the area is a stored one. */
  public @Nullable String id() {
    return area instanceof Stored stored ? stored.id() : null;
  }
}
