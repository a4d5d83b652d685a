package gadus.model.fleet;

import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;

/** How strongly a rectangle's whole sea draws a trawl gear. Only ratios matter. */
@FunctionalInterface
public interface Attraction {
  /** Zero or more, and never NaN. */
  double of(Gear gear, IcesRectangle rectangle);
}
