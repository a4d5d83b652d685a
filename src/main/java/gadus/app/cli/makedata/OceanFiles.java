package gadus.app.cli.makedata;

import gadus.builtin.BuiltInOcean;
import gadus.builtin.BuiltInSea;
import gadus.builtin.GisData;
import gadus.builtin.RasterFile;
import gadus.model.data.Raster;
import gadus.model.grid.Earth;
import gadus.model.ocean.Circulation;
import gadus.model.ocean.Wind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Makes the built-in bathymetry, temperature, wind stress and schematic currents. */
final class OceanFiles {
  /** Air density, a drag coefficient, and an assumed 1.3 for gusts that monthly means hide. */
  private static final double STRESS_PA_PER_WIND_SQUARED = 1.22 * 1.3e-3 * 1.3;

  private OceanFiles() {}

  static void make(NoaaFiles noaa, Path folder) throws IOException {
    Raster elevationM = noaa.elevationM();
    write(folder.resolve(BuiltInSea.ELEVATION_FILE), 1, Map.of("elevation_m", elevationM));

    Map<String, Raster> temperatures = new LinkedHashMap<>();
    for (int month = 0; month < 12; month++) {
      temperatures.put(BuiltInOcean.band("month", month), filled(noaa.coads("SST", month)));
    }
    write(folder.resolve(BuiltInOcean.TEMPERATURE_FILE), 0.01, temperatures);

    Map<String, Raster> winds = new LinkedHashMap<>();
    Map<String, Raster> currents = new LinkedHashMap<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      Wind wind = new Wind(stressPa(noaa, "UWND", quarter), stressPa(noaa, "VWND", quarter));
      Circulation circulation = new Circulation(elevationM, wind);
      winds.put(BuiltInOcean.band("eastward", quarter), wind.eastwardPa());
      winds.put(BuiltInOcean.band("northward", quarter), wind.northwardPa());
      currents.put(BuiltInOcean.band("eastward", quarter), circulation.eastwardMPerS());
      currents.put(BuiltInOcean.band("northward", quarter), circulation.northwardMPerS());
    }
    write(folder.resolve(BuiltInOcean.WIND_FILE), 1e-4, winds);
    write(folder.resolve(BuiltInOcean.CURRENTS_FILE), 1e-3, currents);
  }

  private static Raster stressPa(NoaaFiles noaa, String component, int quarter) throws IOException {
    float[] stress = new float[NoaaFiles.COADS.count()];
    for (int month = 3 * quarter; month < 3 * quarter + 3; month++) {
      float[] speed = noaa.coads("WSPD", month).values();
      float[] wind = noaa.coads(component, month).values();
      for (int i = 0; i < stress.length; i++) {
        stress[i] += (float) (STRESS_PA_PER_WIND_SQUARED * speed[i] * wind[i] / 3);
      }
    }
    return filled(new Raster(NoaaFiles.COADS, stress));
  }

  /** Gaps take the nearest value. */
  private static Raster filled(Raster raster) {
    float[] given = raster.values();
    float[] values = raster.values();
    for (int gap = 0; gap < values.length; gap++) {
      double nearestKm = Double.POSITIVE_INFINITY;
      for (int i = 0; i < given.length; i++) {
        double km = distanceKm(raster.nodes(), gap, i);
        if (!Float.isNaN(given[i]) && km < nearestKm) {
          nearestKm = km;
          values[gap] = given[i];
        }
      }
    }
    return new Raster(raster.nodes(), values);
  }

  private static double distanceKm(Raster.Nodes nodes, int a, int b) {
    int columns = nodes.columns();
    return Earth.distanceKm(
        nodes.lon(a % columns),
        nodes.lat(a / columns),
        nodes.lon(b % columns),
        nodes.lat(b / columns));
  }

  private static void write(Path file, double step, Map<String, Raster> rasters)
      throws IOException {
    Map<String, List<Integer>> bands = new LinkedHashMap<>();
    rasters.forEach((name, raster) -> bands.put(name, RasterFile.pack(raster, step)));
    Files.createDirectories(file.resolveSibling(""));
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      Raster.Nodes nodes = rasters.values().iterator().next().nodes();
      GisData.JSON.writeValue(out, new RasterFile(nodes, step, bands));
    }
  }
}
