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

  /**
   * The effort of one fleet.
   *
   * @param quarter 1 to 4, or 0 for the whole year
   * @param fleet a fleet's id, or a group's key where the file names no more than that
   * @param country empty when the file does not say
   */
  public record Row(
      int year,
      int quarter,
      IcesRectangle rectangle,
      String fleet,
      String country,
      double amount) {}
}
