package gadus.files.exports;

import com.google.common.collect.MapMaker;
import gadus.builtin.Version;
import gadus.files.upload.CoordinateSystem;
import gadus.scenario.LayerScales;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import gadus.scenario.results.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;

/**
 * What goes into one exported file.
 *
 * @param tables GeoJSON and CSV hold one table, and take the first
 * @param credits where each input came from, and whether it was imported or modelled
 * @param scales by table and field
 * @param digits how many are significant; empty for all
 */
record Export(
    String title,
    List<FeatureTable> tables,
    PortableScenario scenario,
    List<String> credits,
    Provenance provenance,
    Map<String, Map<String, LayerScales.OfField>> scales,
    OptionalInt digits) {

  static final List<String> KEY_HEADER =
      List.of("layer", "field", "shapefile_field", "unit", "description");

  /** A parallel drawn as one straight edge would miss a rectangle's side by 100 m. */
  private static final double LONGEST_EDGE_DEGREES = 0.1;

  Export {
    tables = List.copyOf(tables);
    credits = List.copyOf(credits);
  }

  Export projected(int epsg) {
    if (epsg == CoordinateSystem.WGS84_EPSG) {
      return this;
    }
    CoordinateSystem projection = CoordinateSystem.ofEpsg(epsg);
    // A rectangle's outline is one object in all of its rows.
    Map<Geometry, Geometry> outlines = new MapMaker().weakKeys().makeMap();
    List<FeatureTable> moved =
        tables.stream()
            .map(
                table ->
                    Columns.map(
                        table,
                        table.fields(),
                        row ->
                            new Feature(
                                row.id(),
                                outlines.computeIfAbsent(
                                    row.geometry(),
                                    outline -> projection.fromWgs84(densified(outline))),
                                row.values())))
            .toList();
    return new Export(title, moved, scenario, credits, provenance, scales, digits);
  }

  private static Geometry densified(Geometry outline) {
    var densifier = new Densifier(outline);
    densifier.setDistanceTolerance(LONGEST_EDGE_DEGREES);
    densifier.setValidate(false);
    return densifier.getResultGeometry();
  }

  List<QgisStyle> styles(FeatureTable table, Function<Field, String> naming) {
    return QgisStyle.of(table, scales.getOrDefault(table.name(), Map.of()), naming);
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
    scenario.needs().forEach(need -> lines.add("  " + need));
    return lines;
  }
}
