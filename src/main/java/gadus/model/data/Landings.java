package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.List;

/** Recorded landings by rectangle. */
public record Landings(List<Row> rows) implements Dataset {
  /** In place of a fleet, for gear that no fleet stands for. */
  public static final String PELAGIC = "pelagic";

  public Landings {
    rows = List.copyOf(rows);
  }

  /**
   * What one fleet of one country landed of a species.
   *
   * @param quarter 1 to 4, or 0 for the whole year
   * @param fleet a fleet's id, a group's key or {@link #PELAGIC}; empty when the file does not say
   * @param country empty when the file does not say
   * @param faoCode empty for all species together, pelagic ones too
   * @param valueEur NaN when the file does not say
   */
  public record Row(
      int year,
      int quarter,
      IcesRectangle rectangle,
      String fleet,
      String country,
      String faoCode,
      double tonnes,
      double valueEur) {
    /** For a whole year, with no gear and no value. */
    public Row(int year, IcesRectangle rectangle, String country, String faoCode, double tonnes) {
      this(year, 0, rectangle, "", country, faoCode, tonnes, Double.NaN);
    }
  }
}
