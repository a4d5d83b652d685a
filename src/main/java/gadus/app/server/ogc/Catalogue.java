package gadus.app.server.ogc;

import com.google.common.base.Joiner;
import gadus.app.service.Workspace;
import gadus.builtin.BuiltInSea;
import gadus.files.exports.ScenarioExport;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.Layers;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import gadus.store.Refusals;
import gadus.store.StoredClosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The collections. Listing them runs no model: a scenario is run when its features are wanted. */
public final class Catalogue {
  private static final String CLOSURES = "closures";
  private static final List<String> CLOSURE_FILTERS = List.of("closure_id", "name", "gears");

  /**
   * One collection.
   *
   * @param filters the text fields that clients are told they may filter on
   * @param choices the parts of a {@link LayerQuery} that it heeds
   */
  record Entry(
      String id,
      String title,
      List<String> filters,
      List<String> choices,
      Function<LayerQuery, FeatureTable> table) {}

  private final Workspace workspace;

  Catalogue(Workspace workspace) {
    this.workspace = workspace;
  }

  List<Entry> list() {
    List<Entry> entries = new ArrayList<>(fixed());
    workspace.store().scenarios().list().forEach(s -> entries.addAll(of(s.id(), s.name())));
    return entries;
  }

  /** A scenario's collections are SCENARIO.LAYER. Drafts and ready-made ones are not listed. */
  Entry get(String id) {
    String scenario = id.substring(0, Math.max(0, id.lastIndexOf('.')));
    List<Entry> candidates =
        scenario.isEmpty()
            ? fixed()
            : of(scenario, workspace.scenarios().question(scenario).scenario().name());
    return candidates.stream()
        .filter(entry -> entry.id.equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.notFound("collection", id));
  }

  private List<Entry> fixed() {
    return List.of(
        new Entry(
            "rectangles",
            "ICES rectangles",
            List.of("rectangle", "region"),
            List.of(),
            query -> rectangles()),
        new Entry(
            CLOSURES, "Stored closures", CLOSURE_FILTERS, List.of(), query -> storedClosures()));
  }

  private List<Entry> of(String scenario, String name) {
    List<Entry> entries = new ArrayList<>();
    for (LayerKind.About layer : Layers.all()) {
      entries.add(
          new Entry(
              scenario + "." + layer.name(),
              name + ": " + layer.title(),
              layer.isByRectangle() ? List.of("rectangle") : List.of(),
              layer.parameters().stream()
                  .filter(choice -> !choice.matches("rectangle|bbox"))
                  .toList(),
              query -> workspace.scenarios().run(scenario).table(layer.name(), query)));
    }
    entries.add(
        new Entry(
            scenario + "." + CLOSURES,
            name + ": Closures",
            CLOSURE_FILTERS,
            List.of(),
            query -> ScenarioExport.closures(workspace.scenarios().run(scenario))));
    return entries;
  }

  public static FeatureTable rectangles() {
    SeaGrid grid = BuiltInSea.grid();
    List<Field> fields =
        List.of(
            Field.text("rectangle", "ICES statistical rectangle"),
            Field.text("region", "The area of a cod stock"),
            new Field("sea_km2", "sea_km2", "km²", "Sea area"),
            new Field("shelf_km2", "shelf_km2", "km²", "Sea 25 to 200 m deep"),
            new Field("depth_m", "depth_m", "m", "Mean depth of the sea"));
    List<Feature> features =
        grid.rectangles().stream()
            .map(
                r ->
                    new Feature(
                        r.code(),
                        r.polygon(),
                        Arrays.asList(
                            r.code(),
                            Region.of(r).map(Region::key).orElse(null),
                            grid.seaKm2(r),
                            grid.shelfKm2(r),
                            grid.meanDepthM(r))))
            .toList();
    return new FeatureTable("rectangles", "ICES rectangles", fields, features, List.of());
  }

  private FeatureTable storedClosures() {
    return FeatureTable.closures(
        workspace.store().closures().list().stream().map(Catalogue::closure).toList());
  }

  /** Only a built-in closure has rules of its own. An imported one gets them from a scenario. */
  private static FeatureTable.Closure closure(StoredClosure stored) {
    Map<String, ?> rules = stored.builtIn() ? stored.properties() : Map.of();
    return new FeatureTable.Closure(
        stored.id(),
        stored.name(),
        stored.geometry(),
        stored.seaKm2(),
        rules.get("gears") instanceof List<?> gears ? Joiner.on(", ").join(gears) : "",
        rules.get("season") instanceof Map<?, ?> season
            ? season.get("from") + " to " + season.get("to")
            : "",
        rules.get("in_force_since") instanceof Number year ? "since " + year : "");
  }
}
