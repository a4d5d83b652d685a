package gadus.builtin;

import com.google.common.base.Suppliers;
import gadus.model.data.Raster;
import gadus.model.grid.SeaGrid;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/** The built-in coast and sea bed, each loaded once. */
public final class BuiltInSea {
  public static final String LAND_FILE = "land.geojson";
  public static final String ELEVATION_FILE = "ocean/elevation.json.gz";

  private static final Supplier<Geometry> LAND =
      Suppliers.memoize(() -> GisData.json(LAND_FILE, LandFile.class).land());
  private static final Supplier<Raster> ELEVATION_M =
      Suppliers.memoize(() -> GisData.json(ELEVATION_FILE, RasterFile.class).band("elevation_m"));
  private static final Supplier<SeaGrid> GRID =
      Suppliers.memoize(() -> SeaGrid.of(land(), (lon, lat) -> -elevationM().sample(lon, lat)));

  private BuiltInSea() {}

  public static SeaGrid grid() {
    return GRID.get();
  }

  /** Natural Earth's 1:10m land, reaching a few degrees beyond the domain. */
  public static Geometry land() {
    return LAND.get();
  }

  /** ETOPO5, positive up, reaching a degree beyond the domain. */
  public static Raster elevationM() {
    return ELEVATION_M.get();
  }
}
