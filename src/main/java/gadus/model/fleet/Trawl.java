package gadus.model.fleet;

import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;

/** The four fleets of Piet et al. (2009). */
public enum Trawl {
  /** Large beam trawlers south of the mesh line. */
  BEAM_SOUTH,
  /** Large beam trawlers north of 55 N, or of 56 N when east of 5 E. */
  BEAM_NORTH,
  /** Beam trawlers of up to 221 kW. */
  EUROCUTTER,
  OTTER;

  public Gear gear() {
    return this == OTTER ? Gear.OTTER : Gear.BEAM;
  }

  static Trawl largeBeamIn(IcesRectangle rectangle) {
    return rectangle.centreLat() > (rectangle.centreLon() > 5 ? 56 : 55) ? BEAM_NORTH : BEAM_SOUTH;
  }
}
