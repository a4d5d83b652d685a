package gadus.files.exports;

import gadus.builtin.Version;
import gadus.files.upload.CoordinateSystem;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.densify.Densifier;

/**
 * What goes into one exported file.
 *
 * @param tables GeoJSON and CSV hold one table, and take the first
 * @param credits where each input came from, and whether it was imported or modelled
 */
public record Export(
    String title, List<FeatureTable> tables, String scenarioJson, List<String> credits) {

  static final List<String> KEY_HEADER =
      List.of("layer", "field", "shapefile_field", "unit", "description");

  /** A parallel drawn as one straight edge would miss a rectangle's side by 100 m. */
  private static final double LONGEST_EDGE_DEGREES = 0.1;

  public Export {
    tables = List.copyOf(tables);
    credits = List.copyOf(credits);
  }

  Export projected(int epsg) {
    if (epsg == CoordinateSystem.WGS84_EPSG) {
      return this;
    }
    CoordinateSystem projection = CoordinateSystem.ofEpsg(epsg);
    List<FeatureTable> moved = new ArrayList<>();
    for (FeatureTable table : tables) {
      List<Feature> features = new ArrayList<>();
      for (Feature feature : table.features()) {
        var densifier = new Densifier(feature.geometry());
        densifier.setDistanceTolerance(LONGEST_EDGE_DEGREES);
        densifier.setValidate(false);
        features.add(
            new Feature(
                feature.id(),
                projection.fromWgs84(densifier.getResultGeometry()),
                feature.values()));
      }
      moved.add(
          new FeatureTable(table.name(), table.title(), table.fields(), features, table.notes()));
    }
    return new Export(title, moved, scenarioJson, credits);
  }

  /** A row for each field of each table, under {@link #KEY_HEADER}. */
  List<List<String>> key() {
    List<List<String>> rows = new ArrayList<>();
    for (FeatureTable table : tables) {
      for (Field f : table.fields()) {
        rows.add(List.of(table.name(), f.name(), f.shortName(), f.unit(), f.description()));
      }
    }
    return rows;
  }

  /** The title, the notes and the credits, as lines for a reader. */
  List<String> about() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                title,
                "Model output from Gadus "
                    + Version.NUMBER
                    + ". An empty value is no data, not zero.",
                ""));
    for (FeatureTable table : tables) {
      lines.add(table.name() + ": " + table.title());
      table.notes().forEach(note -> lines.add("  " + note));
    }
    lines.addAll(List.of("", "Data and credits"));
    credits.forEach(credit -> lines.add("  " + credit));
    return lines;
  }
}
