package gadus.model.fleet;

import gadus.model.data.FleetSet;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/** A valid polygonal area, closed to some fleets for a season. */
public record ClosedArea(Geometry geometry, Set<FleetSet> gears, Season season) {
  public ClosedArea {
    gears = Set.copyOf(gears);
  }
}
