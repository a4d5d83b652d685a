package gadus.model.ocean;

import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Slice;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One imported variable by calendar month and depth, averaged over its years. */
final class Climatology {
  private final List<NavigableMap<Double, List<Raster>>> levelsByMonth;

  /** A month that the grid lacks takes the nearest one that it has. */
  Climatology(OceanGrid grid, Variable variable) {
    Map<Integer, List<Slice>> byMonth =
        grid.slices().stream()
            .filter(slice -> slice.variable() == variable)
            .collect(
                Collectors.groupingBy(
                    slice -> slice.first().getMonthValue() - 1, TreeMap::new, Collectors.toList()));
    levelsByMonth =
        IntStream.range(0, 12)
            .mapToObj(
                month ->
                    byMonth.entrySet().stream()
                        .min(Comparator.comparingInt(entry -> apart(month, entry.getKey())))
                        .map(entry -> levels(entry.getValue()))
                        .orElseGet(TreeMap::new))
            .toList();
  }

  /** Whether every calendar month has data: anything less is weather, not a climate. */
  static boolean spansYear(OceanGrid grid) {
    return grid.slices().stream().map(slice -> slice.first().getMonth()).distinct().count() == 12;
  }

  static long spanDays(OceanGrid grid) {
    var first = grid.slices().stream().map(Slice::first).min(Comparator.naturalOrder());
    var last = grid.slices().stream().map(Slice::last).max(Comparator.naturalOrder());
    return ChronoUnit.DAYS.between(first.orElseThrow(), last.orElseThrow()) + 1;
  }

  /** The value on the level nearest to a depth that has data there, or NaN. */
  double at(int month, double lon, double lat, double depthM) {
    double value = Double.NaN;
    double gapM = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, List<Raster>> level : levelsByMonth.get(month).entrySet()) {
      if (Math.abs(level.getKey() - depthM) >= gapM) {
        break;
      }
      double sum = 0;
      int years = 0;
      for (Raster raster : level.getValue()) {
        double sample = raster.sample(lon, lat);
        if (!Double.isNaN(sample)) {
          sum += sample;
          years++;
        }
      }
      if (years > 0) {
        value = sum / years;
        gapM = Math.abs(level.getKey() - depthM);
      }
    }
    return value;
  }

  private static NavigableMap<Double, List<Raster>> levels(List<Slice> slices) {
    return slices.stream()
        .collect(
            Collectors.groupingBy(
                Slice::depthM,
                TreeMap::new,
                Collectors.mapping(Slice::raster, Collectors.toList())));
  }

  private static int apart(int month, int other) {
    return Math.min(Math.floorMod(month - other, 12), Math.floorMod(other - month, 12));
  }
}
