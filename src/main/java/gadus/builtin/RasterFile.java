package gadus.builtin;

import gadus.model.data.Raster;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The JSON form of built-in rasters: named bands of whole numbers of {@code step}, with no gaps.
 */
public record RasterFile(Raster.Nodes nodes, double step, Map<String, List<Integer>> bands) {

  public static List<Integer> pack(Raster raster, double step) {
    float[] values = raster.values();
    return IntStream.range(0, values.length)
        .mapToObj(i -> (int) Math.round(values[i] / step))
        .toList();
  }

  public Raster band(String name) {
    List<Integer> packed = Objects.requireNonNull(bands.get(name), name);
    float[] values = new float[packed.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (packed.get(i) * step);
    }
    return new Raster(nodes, values);
  }
}
