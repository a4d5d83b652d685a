package gadus.model.ocean;

import gadus.model.data.Raster;

/** The mean wind stress of one season. */
public record Wind(Raster eastwardPa, Raster northwardPa) {
  static final double SEA_WATER_KG_PER_M3 = 1027;

  /** An assumed value, which gives an Ekman layer about 18 m deep. */
  private static final double EDDY_VISCOSITY_M2_PER_S = 0.02;

  static double coriolisPerS(double lat) {
    return 2 * 7.2921e-5 * Math.sin(Math.toRadians(lat));
  }

  /** Ekman's spiral: 45° to the right of the wind at the surface, turning and fading with depth. */
  Velocity drift(double lon, double lat, double depthM) {
    double f = coriolisPerS(lat);
    double scaled = depthM / Math.sqrt(2 * EDDY_VISCOSITY_M2_PER_S / f);
    double gain =
        Math.exp(-scaled) / (SEA_WATER_KG_PER_M3 * Math.sqrt(f * EDDY_VISCOSITY_M2_PER_S));
    double cos = gain * Math.cos(Math.PI / 4 + scaled);
    double sin = gain * Math.sin(Math.PI / 4 + scaled);
    double east = eastwardPa.sample(lon, lat);
    double north = northwardPa.sample(lon, lat);
    return new Velocity(east * cos + north * sin, north * cos - east * sin);
  }
}
