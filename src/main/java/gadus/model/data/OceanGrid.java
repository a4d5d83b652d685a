package gadus.model.data;

import java.time.LocalDate;
import java.util.List;

/** Gridded bathymetry, temperature or currents, cut to the domain. */
public record OceanGrid(List<Slice> slices) implements Dataset {
  public OceanGrid {
    slices = List.copyOf(slices);
  }

  public enum Variable {
    /** Positive up, so the sea bed is negative. */
    ELEVATION_M,
    TEMPERATURE_C,
    EASTWARD_M_PER_S,
    NORTHWARD_M_PER_S
  }

  /**
   * One variable at one depth, averaged over the days from {@code first} to {@code last}, which lie
   * in one calendar month. Bathymetry has depth 0 and the date {@link LocalDate#EPOCH}.
   */
  public record Slice(
      Variable variable, LocalDate first, LocalDate last, double depthM, Raster raster) {}
}
