package gadus.app.cli.makedata;

import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInClosures;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.GisData;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gadus make-data closures}. */
@Command(
    name = "closures",
    description = "Outline the built-in closures, and find each rectangle's inshore share.")
public final class MakeClosures extends GadusCommand {
  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: gis-data).")
  Path out = Path.of("gis-data");

  @Override
  protected void run() throws IOException {
    List<String> outlines = new ArrayList<>(List.of("id,wkt"));
    List<String> inshore = new ArrayList<>(List.of("rectangle,inshore_share"));
    for (var rule : GisData.csv(BuiltInClosures.RULES_FILE)) {
      Geometry outline = ClosureOutlines.of(rule.get("id"), rule.get("corners"));
      outlines.add(rule.get("id") + ",\"" + outline.toText() + "\"");
      if (rule.get("id").equals(ClosureOutlines.PLAICE_BOX)) {
        addInshoreShares(outline, inshore);
      }
    }
    write(BuiltInClosures.OUTLINES_FILE, outlines);
    write(BuiltInFleet.INSHORE_FILE, inshore);
    print(
        Map.of("closures", outlines.size() - 1),
        "Outlined " + (outlines.size() - 1) + " closures.");
  }

  private static void addInshoreShares(Geometry plaiceBox, List<String> lines) {
    for (IcesRectangle rectangle : BuiltInSea.grid().rectangles()) {
      double share = ClosureOutlines.inshoreShare(rectangle, plaiceBox);
      if (share >= 0.0005) {
        lines.add(String.format(Locale.ROOT, "%s,%.3f", rectangle, share));
      }
    }
  }

  private void write(String name, List<String> lines) throws IOException {
    Path file = out.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}
