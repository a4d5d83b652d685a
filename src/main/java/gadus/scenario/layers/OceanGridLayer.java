package gadus.scenario.layers;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import gadus.model.BadInputException;
import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Slice;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An imported grid's top level by rectangle, so that a user can see that it was read aright. */
final class OceanGridLayer {
  private OceanGridLayer() {}

  static Layer of(OceanGrid grid, @Nullable Integer year, @Nullable Integer quarter) {
    double topM = grid.slices().stream().mapToDouble(Slice::depthM).min().orElse(0);
    List<Column> columns =
        grid.slices().stream()
            .filter(slice -> slice.depthM() == topM)
            .filter(slice -> year == null || slice.first().getYear() == year)
            .filter(s -> quarter == null || s.first().get(IsoFields.QUARTER_OF_YEAR) == quarter)
            .collect(groupingBy(Slice::variable, TreeMap::new, toList()))
            .entrySet()
            .stream()
            .map(slices -> new Column(field(slices.getKey()), means(slices.getValue())))
            .toList();
    if (columns.isEmpty()) {
      throw new BadInputException("unknown-year", "this grid has no data in that year or quarter");
    }
    return new Layer(
        "ocean",
        "Imported ocean grid",
        IcesRectangle.all().stream().filter(r -> !Double.isNaN(columns.get(0).at(r))).toList(),
        columns,
        List.of("Imported; the mean over the months of the top level's points in each rectangle."));
  }

  private static Field field(Variable variable) {
    return switch (variable) {
      case ELEVATION_M -> new Field("elevation_m", "elev_m", "m", "Elevation, land included");
      case TEMPERATURE_C -> new Field("temperature_c", "temp_c", "°C", "Temperature");
      case EASTWARD_M_PER_S -> new Field("eastward_m_per_s", "east_m_s", "m/s", "Eastward current");
      case NORTHWARD_M_PER_S ->
          new Field("northward_m_per_s", "north_m_s", "m/s", "Northward current");
    };
  }

  /** By rectangle index; NaN where no point has data. */
  private static double[] means(List<Slice> slices) {
    double[] sums = new double[IcesRectangle.COUNT];
    int[] counts = new int[IcesRectangle.COUNT];
    for (Slice slice : slices) {
      Raster.Nodes nodes = slice.raster().nodes();
      for (int row = 0; row < nodes.rows(); row++) {
        for (int column = 0; column < nodes.columns(); column++) {
          float value = slice.raster().at(column, row);
          IcesRectangle r = IcesRectangle.at(nodes.lon(column), nodes.lat(row)).orElse(null);
          if (r != null && !Float.isNaN(value)) {
            sums[r.index()] += value;
            counts[r.index()]++;
          }
        }
      }
    }
    Arrays.setAll(sums, i -> sums[i] / counts[i]);
    return sums;
  }
}
