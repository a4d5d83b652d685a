package gadus.model.fleet;

import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.grid.IcesRectangle;

/**
 * Where and when each fleet fishes in one year: the E of Andrews et al. (2006), eq. A40, before
 * scaling.
 *
 * <p>A fleet's pattern is {@code swept / divisor + even}. The cod model sets the divisor for each
 * stock and year so that the baseline has the assessed F, and a scenario keeps that divisor.
 *
 * @param swept the swept-area rate on large cod, per year, or for a fleet with no rig its hours per
 *     km²; zero where hours are unknown
 * @param even fishing that is assumed even. In the baseline it is 1 where the fleet's hours are
 *     unknown and 0 where they are known; a scenario closes and displaces it by area
 */
public record FishingField(Fleets fleets, Rate swept, Rate even) {
  /** A figure for month 0 to 11. */
  @FunctionalInterface
  public interface Rate {
    double of(Fleet fleet, int month, IcesRectangle rectangle);
  }
}
