package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.grid.IcesRectangle;

/** How strongly a rectangle's whole sea draws a fleet. Only ratios matter. */
@FunctionalInterface
public interface Attraction {
  /** Zero or more, and never NaN. */
  double of(Fleet fleet, IcesRectangle rectangle);
}
