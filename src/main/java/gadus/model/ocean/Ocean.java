package gadus.model.ocean;

import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.function.DoubleBinaryOperator;

/**
 * The sea that cod live in. Imported grids replace its values where they have data, and leave the
 * rest.
 *
 * @param depthM the depth, positive down, at a longitude and latitude
 */
public record Ocean(
    SeaGrid grid, DoubleBinaryOperator depthM, Currents currents, Temperatures temperatures) {

  /** Whether imported currents or temperatures have every calendar month. */
  public static boolean isClimate(OceanGrid imported) {
    return Climatology.spansYear(imported);
  }

  public static long spanDays(OceanGrid imported) {
    return Climatology.spanDays(imported);
  }

  /**
   * The mean over a rectangle's water, at a depth or at 70% of a shallower bed. NaN if it is dry.
   */
  public Velocity meanCurrent(IcesRectangle rectangle, int quarter, double atM) {
    Velocity sum = Velocity.STILL;
    int wet = 0;
    for (int square : Soundings.squares(rectangle)) {
      double lon = Soundings.lon(square);
      double lat = Soundings.lat(square);
      double bedM = depthM.applyAsDouble(lon, lat);
      if (bedM > Soundings.LEAST_DEPTH_M) {
        sum = sum.plus(currents.at(quarter, lon, lat, Math.min(atM, 0.7 * bedM), bedM));
        wet++;
      }
    }
    return sum.times(1.0 / wet);
  }

  public Ocean withBathymetry(OceanGrid imported) {
    DoubleBinaryOperator merged =
        (lon, lat) -> {
          for (OceanGrid.Slice slice : imported.slices()) {
            double elevationM = slice.raster().sample(lon, lat);
            if (!Double.isNaN(elevationM)) {
              return -elevationM;
            }
          }
          return depthM.applyAsDouble(lon, lat);
        };
    return new Ocean(grid.withDepth(merged), merged, currents, temperatures);
  }

  public Ocean withCurrents(OceanGrid imported) {
    Climatology eastward = new Climatology(imported, Variable.EASTWARD_M_PER_S);
    Climatology northward = new Climatology(imported, Variable.NORTHWARD_M_PER_S);
    Currents merged =
        (quarter, lon, lat, atM, bedM) -> {
          Velocity sum = Velocity.STILL;
          for (int month = 3 * quarter; month < 3 * quarter + 3; month++) {
            sum =
                sum.plus(
                    new Velocity(
                        eastward.at(month, lon, lat, atM), northward.at(month, lon, lat, atM)));
          }
          return Double.isNaN(sum.speedMPerS())
              ? currents.at(quarter, lon, lat, atM, bedM)
              : sum.times(1 / 3.0);
        };
    return new Ocean(grid, depthM, merged, temperatures);
  }

  public Ocean withTemperatures(OceanGrid imported) {
    return new Ocean(grid, depthM, currents, temperatures.with(imported));
  }

  public Ocean withTemperatures(TemperatureSeries imported) {
    return new Ocean(grid, depthM, currents, temperatures.with(imported));
  }
}
