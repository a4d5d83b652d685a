package gadus.model.data;

import gadus.model.grid.Region;
import java.util.List;

/** Annual mean sea temperature by region. */
public record TemperatureSeries(List<Row> rows) implements Dataset {
  public static final double KELVIN_AT_ZERO_C = 273.15;

  public TemperatureSeries {
    rows = List.copyOf(rows);
  }

  public record Row(Region region, int year, double celsius) {}
}
