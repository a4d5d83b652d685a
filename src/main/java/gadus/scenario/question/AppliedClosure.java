package gadus.scenario.question;

import gadus.model.data.FleetSet;
import gadus.model.fleet.Season;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A closure as it was run, with every default filled in.
 *
 * @param id null unless it is a stored one
 */
public record AppliedClosure(
    @Nullable String id,
    String name,
    Geometry geometry,
    Set<FleetSet> gears,
    Season season,
    int firstYear,
    int lastYear,
    double seaKm2) {

  public boolean isInForce(int year) {
    return year >= firstYear && year <= lastYear;
  }
}
