package gadus.model.ocean;

import gadus.model.data.Raster;
import java.util.List;

/**
 * The depth-mean {@link Circulation} under an assumed profile: a one-seventh power law above the
 * bed, and a wind drift near the surface.
 */
public record SchematicCurrents(List<Season> quarters) implements Currents {
  public record Season(Raster eastwardMPerS, Raster northwardMPerS, Wind wind) {}

  @Override
  public Velocity at(int quarter, double lon, double lat, double depthM, double bedM) {
    Season season = quarters.get(quarter);
    double profile = 8 / 7.0 * Math.pow(Math.max(0, 1 - depthM / bedM), 1 / 7.0);
    return new Velocity(
            season.eastwardMPerS.sample(lon, lat), season.northwardMPerS.sample(lon, lat))
        .times(profile)
        .plus(season.wind.drift(lon, lat, depthM).times(1 - depthM / bedM));
  }
}
