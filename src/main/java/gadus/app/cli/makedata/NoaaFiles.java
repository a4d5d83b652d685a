package gadus.app.cli.makedata;

import gadus.model.data.Raster;
import java.io.IOException;
import java.nio.file.Path;
import ucar.ma2.Array;
import ucar.ma2.Index;
import ucar.nc2.NetcdfFile;

/** Cuts the domain from the NOAA files of Debian's ferret-datasets, whose layouts are fixed. */
final class NoaaFiles {
  static final Raster.Nodes ETOPO5 = new Raster.Nodes(-13, 47.5, 1 / 12.0, 1 / 12.0, 313, 187);
  static final Raster.Nodes COADS = new Raster.Nodes(-15, 45, 2, 2, 16, 11);

  /** Every fill value in these files is below this. */
  private static final float FILL_BELOW = -1e9f;

  private final Path folder;

  NoaaFiles(Path folder) {
    this.folder = folder;
  }

  /** The stored longitude axis drifts, so positions come from the index. */
  Raster elevationM() throws IOException {
    return cut(read("etopo5.cdf", "ROSE"), ETOPO5, 0, -90);
  }

  /** A COADS variable in month 0 to 11. */
  Raster coads(String variable, int month) throws IOException {
    return cut(read("coads_climatology.cdf", variable).slice(0, month), COADS, 21, -89);
  }

  private Array read(String file, String variable) throws IOException {
    try (NetcdfFile netcdf = NetcdfFile.open(folder.resolve(file).toString())) {
      return netcdf.findVariable(variable).read();
    }
  }

  private static Raster cut(Array globe, Raster.Nodes nodes, double firstLon, double firstLat) {
    float[] values = new float[nodes.count()];
    Index index = globe.getIndex();
    for (int row = 0; row < nodes.rows(); row++) {
      for (int column = 0; column < nodes.columns(); column++) {
        long i = Math.round((nodes.lon(column) - firstLon) / nodes.lonStep());
        long j = Math.round((nodes.lat(row) - firstLat) / nodes.latStep());
        float value = globe.getFloat(index.set((int) j, Math.floorMod(i, globe.getShape()[1])));
        values[row * nodes.columns() + column] = value < FILL_BELOW ? Float.NaN : value;
      }
    }
    return new Raster(nodes, values);
  }
}
