package gadus.data;

import gadus.grid.Region;
import java.util.List;

/** Annual mean sea temperature by region. */
public record TemperatureSeries(List<Row> rows) implements Dataset {
  public TemperatureSeries {
    rows = List.copyOf(rows);
  }

  public record Row(Region region, int year, double celsius) {}
}
