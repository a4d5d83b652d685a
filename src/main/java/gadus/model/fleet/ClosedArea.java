package gadus.model.fleet;

import gadus.model.data.Gear;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/** A valid polygonal area, closed to some gears for a season. */
public record ClosedArea(Geometry geometry, Set<Gear> gears, Season season) {
  public ClosedArea {
    gears = Set.copyOf(gears);
  }
}
