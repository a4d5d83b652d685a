package gadus.model.grid;

import java.util.Locale;
import java.util.Optional;

/** The area of one assessed cod stock, in whole rectangles. */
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

  /** Empty for sea that is counted in no stock: the Kattegat, west of Ireland, the Faroese side. */
  public static Optional<Region> of(IcesRectangle rectangle) {
    double lon = rectangle.centreLon();
    double lat = rectangle.centreLat();
    boolean baltic = (lon > 9 && lat > 54 && lat < 56.5) || (lon > 10 && lat < 57.5);
    boolean faroese = lon < -4 && (lat > 60.5 || (lon < -5 && lat > 60));
    Region nearest = nearest(rectangle);
    boolean westOfIreland = lon < -8 && lat > 52.5 && lat < 54.5;
    return baltic || faroese || westOfIreland ? Optional.empty() : Optional.of(nearest);
  }

  /** The region whose parameters hold in a rectangle, whether or not it is counted in the stock. */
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
