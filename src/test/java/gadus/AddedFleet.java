package gadus;

import gadus.builtin.GisData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives a {@link Child} one more row in the table of fleets, and changes nothing else. */
public final class AddedFleet {
  public static final String ID = "pair_trawl";
  public static final String TITLE = "Pair trawls";

  private static final String TABLE = "fleets/fleets.csv";

  private AddedFleet() {}

  /** The row copies that of the otter trawls. The boot class path is searched before the jar. */
  public static String javaOption(Path folder) throws IOException {
    String table;
    try (InputStream in = GisData.open(TABLE)) {
      table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    String otter = table.lines().filter(line -> line.startsWith("otter")).findFirst().orElseThrow();
    Path shadow = folder.resolve("shadow/gis-data/" + TABLE);
    Files.createDirectories(shadow.getParent());
    Files.writeString(
        shadow, table + ID + "," + TITLE + otter.substring(otter.indexOf(",otter,")) + "\n");
    return "-Xbootclasspath/a:" + folder.resolve("shadow");
  }
}
