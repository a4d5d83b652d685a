package gadus.model.data;

import java.util.List;

/**
 * Where effort falls inside rectangles, on 0.05° c-squares.
 *
 * @param unit {@link #MW_HOURS}, {@link Effort#HOURS} or {@link #SWEPT_AREA_RATIO}; empty when only
 *     ratios of intensity matter
 * @param byGear false for a layer that names no gear, which gives its whole intensity to each group
 *     of trawls
 */
public record EffortPattern(List<Square> squares, String unit, boolean byGear) implements Dataset {
  public static final double SIDE_DEGREES = 0.05;
  public static final String MW_HOURS = "MW-hours";
  public static final String SWEPT_AREA_RATIO = "swept-area ratio";

  public EffortPattern {
    squares = List.copyOf(squares);
  }

  /** A pattern in no known unit. */
  public EffortPattern(List<Square> squares) {
    this(squares, "", true);
  }

  /** The years that the layer states, in order. */
  public List<Integer> years() {
    return squares.stream().map(Square::year).filter(year -> year > 0).distinct().sorted().toList();
  }

  /**
   * A c-square, by its centre, for a fleet or a group by its key.
   *
   * @param year 0 when the layer does not say
   */
  public record Square(double lon, double lat, String fleet, int year, double intensity) {
    public Square(double lon, double lat, String fleet, double intensity) {
      this(lon, lat, fleet, 0, intensity);
    }
  }
}
