package gadus.model.ocean;

/** Residual currents through the seasons. */
public interface Currents {
  /** The current in quarter 0 to 3, at a depth below the surface, where the sea is bedM deep. */
  Velocity at(int quarter, double lon, double lat, double depthM, double bedM);
}
