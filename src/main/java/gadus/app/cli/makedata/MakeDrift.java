package gadus.app.cli.makedata;

import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInOcean;
import gadus.builtin.GisData;
import gadus.model.cod.CodSea;
import gadus.model.cod.TrackedDrift;
import gadus.model.grid.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the built-in ocean's drift, which would otherwise take seconds at every start. */
@Command(
    name = "drift",
    description = "Track the drift of the default cod fit in the built-in ocean.")
public final class MakeDrift extends GadusCommand {
  @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("gis-data");

  @Override
  protected void run() throws IOException {
    Path file = out.resolve(BuiltInOcean.DRIFT_FILE);
    Files.createDirectories(file.getParent());
    var sea = new CodSea(BuiltInOcean.get(), Cells.Size.RECTANGLES, TrackedDrift.NONE);
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(file))) {
      GisData.JSON.writeValue(stream, sea.tracked(BuiltInFits.get("current")));
    }
    print(Map.of("file", file.toString()), "Wrote " + file + ".");
  }
}
