package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.List;

/** Recorded landings by rectangle. */
public record Landings(List<Row> rows) implements Dataset {
  public Landings {
    rows = List.copyOf(rows);
  }

  /** The country is empty when the file does not say. */
  public record Row(
      int year, IcesRectangle rectangle, String country, String faoCode, double tonnes) {}
}
