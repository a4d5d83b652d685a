package gadus.files.grids;

import gadus.builtin.BuiltInSea;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.data.OceanGrid;
import gadus.model.data.Raster;
import gadus.model.grid.IcesRectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How much of the domain's sea, and of the year, an imported grid covers. */
final class SeaCover {
  private static final int SAMPLES_PER_DEGREE = 10;

  private SeaCover() {}

  static void check(OceanGrid grid, DatasetKind kind, String names, Tally tally) {
    if (grid.slices().isEmpty()) {
      throw new BadInputException(
          "nothing-usable", names + ": found no grid with data in the domain");
    }
    for (OceanGrid.Variable needed : GridVariables.of(kind)) {
      if (grid.slices().stream().noneMatch(slice -> slice.variable() == needed)) {
        throw new BadInputException(
            "missing-variable",
            names
                + ": currents need both an eastward and a northward component. Import their files together");
      }
    }
    double share = share(grid.slices());
    tally.warn(
        String.format(Locale.ROOT, "The grid covers %.1f%% of the domain's sea", 100 * share)
            + (share < 0.9995 ? ". The built-in values hold elsewhere" : ""));
    long months = grid.slices().stream().map(slice -> slice.first().getMonth()).distinct().count();
    if (kind != DatasetKind.BATHYMETRY && months < 12) {
      tally.warn("The grid has data for only " + months + " of the 12 calendar months");
    }
  }

  /** By the shallowest slice of each tile, which has the most sea. */
  private static double share(List<OceanGrid.Slice> slices) {
    Map<Raster.Nodes, OceanGrid.Slice> tiles = new HashMap<>();
    slices.forEach(
        s -> tiles.merge(s.raster().nodes(), s, (a, b) -> b.depthM() < a.depthM() ? b : a));
    double sea = 0;
    double covered = 0;
    for (int j = 0; j < IcesRectangle.ROWS * SAMPLES_PER_DEGREE / 2; j++) {
      for (int i = 0; i < IcesRectangle.COLUMNS * SAMPLES_PER_DEGREE; i++) {
        double lon = IcesRectangle.WEST + (i + 0.5) / SAMPLES_PER_DEGREE;
        double lat = IcesRectangle.SOUTH + (j + 0.5) / SAMPLES_PER_DEGREE;
        if (BuiltInSea.elevationM().sample(lon, lat) < 0) {
          double area = Math.cos(Math.toRadians(lat));
          sea += area;
          covered +=
              tiles.values().stream().anyMatch(s -> !Double.isNaN(s.raster().sample(lon, lat)))
                  ? area
                  : 0;
        }
      }
    }
    return covered / sea;
  }
}
