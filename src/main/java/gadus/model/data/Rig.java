package gadus.model.data;

import gadus.model.grid.IcesRectangle;

/**
 * A net as a fleet tows it: a row of Table 1 of Piet et al. (2009).
 *
 * @param catchesLike the trawl whose efficiency and codend it has in their Tables 2 and 3
 * @param ground which of a fleet's hours are fished with it
 * @param relativeCatch its rate of catching fish over that trawl's, for the same area swept
 */
public record Rig(
    String id,
    Gear catchesLike,
    Ground ground,
    double speedKmPerHour,
    double widthM,
    double meshMm,
    double relativeCatch) {

  /** Where a rig is used. */
  public enum Ground {
    /** By the small boats that keep inshore. North and south share the hours that are left. */
    INSHORE,
    ANY,
    /** North of the mesh line: 55 N, or 56 N when east of 5 E. */
    NORTH,
    SOUTH;

    public boolean holds(IcesRectangle rectangle) {
      boolean north = rectangle.centreLat() > (rectangle.centreLon() > 5 ? 56 : 55);
      return this != (north ? SOUTH : NORTH);
    }
  }
}
