package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.List;

/**
 * Fishing effort by rectangle.
 *
 * @param unit "hours", or the file's own unit (such as "kW-days"), which serves as a pattern only
 * @param meshKnown whether the file gave mesh sizes, so that shrimpers are apart from the beam
 *     hours
 */
public record Effort(List<Row> rows, String unit, boolean meshKnown) implements Dataset {
  public static final String HOURS = "hours";

  /** The unit of the pattern that is modelled from cod landings over a survey's catch rate. */
  public static final String PROXY_UNITS = "proxy units";

  public static final String PROXY_CAVEAT =
      "The effort is a modelled proxy, the same for both trawls. It shows where cod are fished, and"
          + " misplaces the effort on other species.";

  public Effort {
    rows = List.copyOf(rows);
  }

  /** The fleets that an effort file can tell apart. */
  public enum Fleet {
    BEAM,
    /** Beam trawls with mesh under 32 mm. They are kept, but have no swept area in the model. */
    SHRIMP_BEAM,
    OTTER
  }

  /**
   * The effort of one fleet.
   *
   * @param quarter 1 to 4, or 0 for the whole year
   * @param country empty when the file does not say
   */
  public record Row(
      int year, int quarter, IcesRectangle rectangle, Fleet fleet, String country, double amount) {}
}
