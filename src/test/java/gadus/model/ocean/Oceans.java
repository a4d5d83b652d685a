package gadus.model.ocean;

import gadus.builtin.BuiltInOcean;
import gadus.model.grid.Earth;
import gadus.model.grid.SeaGrid;

/** Artificial oceans. */
final class Oceans {
  private Oceans() {}

  /** No land, and 100 m deep everywhere. */
  static Ocean open() {
    Ocean real = BuiltInOcean.get();
    SeaGrid grid = SeaGrid.of(Earth.GEOMETRY.createMultiPolygon(), (lon, lat) -> 100);
    return new Ocean(grid, (lon, lat) -> 100, real.currents(), real.temperatures());
  }
}
