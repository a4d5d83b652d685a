package gadus.model.data;

import java.util.List;

/** Where effort falls inside rectangles, on 0.05° c-squares. Only ratios of intensity matter. */
public record EffortPattern(List<Square> squares) implements Dataset {
  public static final double SIDE_DEGREES = 0.05;

  public EffortPattern {
    squares = List.copyOf(squares);
  }

  /**
   * A c-square, by its centre, for a fleet or a group by its key. A layer not split by gear gives a
   * square for each trawl.
   */
  public record Square(double lon, double lat, String fleet, double intensity) {}
}
