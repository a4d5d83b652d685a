package gadus.app.cli.makedata;

import gadus.app.cli.command.GadusCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gadus make-data ocean}. */
@Command(
    name = "ocean",
    description = "Make the coast, bathymetry, temperature, wind and schematic currents.")
public final class OceanDataCommand extends GadusCommand {
  @Option(
      names = "--noaa",
      paramLabel = "DIR",
      description = "The files of Debian's ferret-datasets. Default: ${DEFAULT-VALUE}")
  Path noaa = Path.of("/usr/share/ferret-vis/data");

  @Option(
      names = "--land",
      paramLabel = "FILE",
      description = "Land from the npm package world-atlas. Default: ${DEFAULT-VALUE}")
  Path land = Path.of("node_modules/world-atlas/land-10m.json");

  @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}")
  Path out = Path.of("gis-data");

  @Override
  protected void run() throws IOException {
    OceanFiles.make(new NoaaFiles(noaa), out);
    Coastline.make(land, out);
    print(Map.of("folder", out.toString()), "Wrote the coast and the ocean to " + out);
  }
}
