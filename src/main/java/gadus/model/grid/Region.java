package gadus.model.grid;

import java.util.Locale;
import java.util.Optional;

/**
 * One of the four seas, in whole rectangles. Results are summed over them, displaced effort stays
 * within its own, and each has its own warming. Cod stocks have their own areas, in a table.
 */
public enum Region {
  NORTH_SEA("North Sea"),
  WEST_OF_SCOTLAND("West of Scotland"),
  IRISH_SEA("Irish Sea"),
  CELTIC_SEA("Celtic Sea");

  private final String title;

  Region(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The name in JSON and SQL, such as {@code north_sea}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Empty for sea that is in none of the four: the Kattegat, west of Ireland, the Faroese side. */
  public static Optional<Region> of(IcesRectangle rectangle) {
    double lon = rectangle.centreLon();
    double lat = rectangle.centreLat();
    boolean baltic = (lon > 9 && lat > 54 && lat < 56.5) || (lon > 10 && lat < 57.5);
    boolean faroese = lon < -4 && (lat > 60.5 || (lon < -5 && lat > 60));
    Region nearest = nearest(rectangle);
    boolean westOfIreland = lon < -8 && lat > 52.5 && lat < 54.5;
    return baltic || faroese || westOfIreland ? Optional.empty() : Optional.of(nearest);
  }

  /** The sea that a rectangle is in, or else the one that it adjoins. */
  public static Region nearest(IcesRectangle rectangle) {
    double lon = rectangle.centreLon();
    double lat = rectangle.centreLat();
    boolean gulfOfStMalo = lon < -1 && lat < 49.5;
    if ((lon > -2 && !gulfOfStMalo)
        || (lon > -4 && lat > 55.5)
        || (lon > -5 && lat > 57.5 && lat < 58)) {
      return NORTH_SEA;
    }
    if (lat < 52) {
      return CELTIC_SEA;
    }
    if (lat < 55 && lon > (lat < 52.5 ? -8 : -7)) {
      return IRISH_SEA;
    }
    return lat < 53.5 ? CELTIC_SEA : WEST_OF_SCOTLAND;
  }
}
