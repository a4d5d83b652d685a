package gadus.model.fleet;

import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;

/** The parts of the domain that an effort file tends to cover whole, or not at all. */
public enum ReportingArea {
  /** ICES subarea 4. */
  NORTH_SEA,
  SKAGERRAK,
  EASTERN_CHANNEL,
  WEST_OF_SCOTLAND,
  IRISH_SEA,
  CELTIC_SEA,
  KATTEGAT_AND_BELTS,
  WEST_OF_IRELAND,
  FAROES;

  public static ReportingArea of(IcesRectangle rectangle) {
    double lon = rectangle.centreLon();
    double lat = rectangle.centreLat();
    Region region = Region.of(rectangle).orElse(null);
    if (region == null) {
      ReportingArea atlantic = lat > 57 ? FAROES : WEST_OF_IRELAND;
      return lon > 0 ? KATTEGAT_AND_BELTS : atlantic;
    }
    if (region != Region.NORTH_SEA) {
      return valueOf(region.name());
    }
    if (lat < 51) {
      return EASTERN_CHANNEL;
    }
    return (lon > 8 && lat > 57) || (lon > 7 && lat > 57.5 && lat < 59) ? SKAGERRAK : NORTH_SEA;
  }
}
