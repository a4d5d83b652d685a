package gadus.builtin;

import com.google.common.base.Suppliers;
import gadus.model.cod.TrackedDrift;
import gadus.model.data.Raster;
import gadus.model.ocean.Ocean;
import gadus.model.ocean.SchematicCurrents;
import gadus.model.ocean.SchematicCurrents.Season;
import gadus.model.ocean.Temperatures;
import gadus.model.ocean.Wind;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The built-in bathymetry, temperature climatology and schematic currents, loaded once. */
public final class BuiltInOcean {
  public static final String TEMPERATURE_FILE = "ocean/surface_temperature_c.json.gz";
  public static final String WIND_FILE = "ocean/wind_stress_pa.json.gz";
  public static final String DRIFT_FILE = "ocean/drift.json.gz";
  public static final String CURRENTS_FILE = "ocean/schematic_currents_m_per_s.json.gz";

  private static final Supplier<Ocean> OCEAN = Suppliers.memoize(BuiltInOcean::read);

  private BuiltInOcean() {}

  public static Ocean get() {
    return OCEAN.get();
  }

  /** On rectangles. */
  public static TrackedDrift drift() {
    return GisData.json(DRIFT_FILE, TrackedDrift.class);
  }

  /** The name of a band for a month or quarter that is counted from 0. */
  public static String band(String prefix, int period) {
    return prefix + "_" + (period + 1);
  }

  private static Ocean read() {
    RasterFile temperatures = GisData.json(TEMPERATURE_FILE, RasterFile.class);
    RasterFile winds = GisData.json(WIND_FILE, RasterFile.class);
    RasterFile currents = GisData.json(CURRENTS_FILE, RasterFile.class);
    List<Raster> months =
        IntStream.range(0, 12).mapToObj(month -> temperatures.band(band("month", month))).toList();
    List<Season> quarters =
        IntStream.range(0, 4).mapToObj(quarter -> season(currents, winds, quarter)).toList();
    Raster elevationM = BuiltInSea.elevationM();
    return new Ocean(
        BuiltInSea.grid(),
        (lon, lat) -> -elevationM.sample(lon, lat),
        new SchematicCurrents(quarters),
        Temperatures.of(months));
  }

  private static Season season(RasterFile currents, RasterFile winds, int quarter) {
    String east = band("eastward", quarter);
    String north = band("northward", quarter);
    return new Season(
        currents.band(east), currents.band(north), new Wind(winds.band(east), winds.band(north)));
  }
}
