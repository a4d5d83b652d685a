package gadus.app.service;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import gadus.builtin.BuiltInClosures;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.files.areas.AreaReader;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.json.Finite;
import gadus.json.GeoJsonShapes;
import gadus.json.RawJson;
import gadus.json.Shape;
import gadus.model.Words;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.ImportReport;
import gadus.model.fleet.ClosedArea;
import gadus.model.fleet.ClosureOverlay;
import gadus.model.fleet.Season;
import gadus.model.grid.Earth;
import gadus.scenario.question.ClosureShape;
import gadus.scenario.results.GeoJson;
import gadus.store.ClosureStore;
import gadus.store.StoredClosure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/** Reads, measures and stores closures. */
public final class Closures {
  private static final Supplier<ClosureOverlay> OVERLAY =
      Suppliers.memoize(
          () -> new ClosureOverlay(BuiltInSea.grid(), BuiltInFleet.fleets(), List.of()));

  private final ClosureStore store;

  Closures(ClosureStore store) {
    this.store = store;
  }

  /** A closure as users read it. */
  @Finite
  @JsonTypeName("Closure")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Described(
      String id,
      String name,
      @JsonPropertyDescription("Shared by the areas of one import.")
          @JsonInclude(JsonInclude.Include.ALWAYS)
          @Nullable String group,
      double areaKm2,
      @JsonPropertyDescription("The part that is sea inside the domain.") double seaKm2,
      boolean builtIn,
      @JsonPropertyDescription("Send it back with an edit.") int revision,
      @JsonPropertyDescription(
              "A built-in closure's gears, season and source, or an imported one's attributes.")
          Map<String, @Nullable Object> properties,
      @Shape(GeoJsonShapes.Geometry.class) @Nullable RawJson geometry,
      @JsonPropertyDescription("What an edit had to repair.") @Nullable List<String> warnings) {}

  /** The reply to an import. */
  @JsonTypeName("ClosureImport")
  public record Imported(List<Described> closures, @JsonUnwrapped ImportReport report) {}

  /** Closures from files. */
  public record Batch(List<StoredClosure> closures, ImportReport report) {
    public Imported described() {
      return new Imported(
          closures.stream().map(closure -> describe(closure, false)).toList(), report);
    }
  }

  /**
   * Stores nothing.
   *
   * @param name in place of the file's names; several areas are numbered after it
   */
  public Batch read(List<InputFile> files, ImportOptions options, @Nullable String name) {
    AreaReader.Areas read = AreaReader.read(files, options);
    List<StoredClosure> closures = new ArrayList<>();
    for (var area : read.areas()) {
      String number = read.areas().size() == 1 ? "" : " " + (closures.size() + 1);
      String title = name == null ? area.name() : Names.checked(name) + number;
      MultiPolygon geometry = area.geometry();
      closures.add(
          StoredClosure.create(
              title, Earth.areaKm2(geometry), seaKm2(geometry), area.attributes(), geometry));
    }
    ImportReport report = read.report();
    List<String> warnings = new ArrayList<>(report.warnings());
    List<String> dry =
        closures.stream().filter(c -> c.seaKm2() == 0).map(StoredClosure::name).toList();
    if (!dry.isEmpty()) {
      String others = dry.size() == 1 ? "" : ", like " + (dry.size() - 1) + " more,";
      warnings.add(
          "'"
              + dry.get(0)
              + "'"
              + others
              + " covers no sea on Gadus's coastline, so it closes nothing");
    }
    return new Batch(
        closures,
        new ImportReport(report.rowsRead(), report.rowsUsed(), report.skipped(), warnings));
  }

  /** Stores every area of the files, or none. Several make a group. */
  public Batch importFiles(List<InputFile> files, ImportOptions options, @Nullable String name) {
    Batch batch = read(files, options, name);
    if (batch.closures().size() == 1) {
      store.add(batch.closures());
      return batch;
    }
    String group =
        name == null
            ? Words.shorten(files.get(0).name().replaceFirst("(?<=.)\\.\\w+$", ""), 100)
            : Names.checked(name);
    return new Batch(store.add(batch.closures(), group), batch.report());
  }

  /** Changes what is not null. Scenarios that name the closure follow it. */
  public Described update(
      String id, int revision, @Nullable String name, @Nullable JsonNode geoJson) {
    StoredClosure old = store.get(id);
    ClosureShape shape =
        geoJson == null
            ? new ClosureShape(old.geometry(), List.of())
            : ClosureShape.of(geoJson, "geometry");
    MultiPolygon geometry = shape.geometry();
    String title = name == null ? old.name() : Names.checked(name);
    var edited =
        new StoredClosure(
            id,
            title,
            Earth.areaKm2(geometry),
            seaKm2(geometry),
            false,
            revision,
            old.properties(),
            geometry,
            old.group());
    return describe(store.update(edited), null, shape.warnings());
  }

  public static Described describe(StoredClosure closure, boolean withGeometry) {
    return describe(
        closure, withGeometry ? new RawJson(GeoJson.geometry(closure.geometry())) : null, null);
  }

  private static Described describe(
      StoredClosure closure, @Nullable RawJson geometry, @Nullable List<String> warnings) {
    return new Described(
        closure.id(),
        closure.name(),
        closure.group(),
        closure.areaKm2(),
        closure.seaKm2(),
        closure.builtIn(),
        closure.revision(),
        new LinkedHashMap<>(closure.properties()),
        geometry,
        warnings);
  }

  void refreshBuiltIn() {
    store.refreshBuiltIn(BuiltInClosures.all().stream().map(Closures::stored).toList());
  }

  private static StoredClosure stored(BuiltInClosures.Entry entry) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put(
        "gears", entry.gears().stream().sorted(FleetSet.ORDER).map(FleetSet::key).toList());
    properties.put(
        "season",
        ImmutableMap.of("from", entry.season().fromText(), "to", entry.season().toText()));
    properties.put("approximate", entry.approximate());
    properties.put("in_force_since", entry.inForceSince());
    properties.put("rule_year", entry.ruleYear());
    properties.put("source", entry.source());
    MultiPolygon geometry = ClosureShape.of(entry.geometry(), entry.id()).geometry();
    return new StoredClosure(
        entry.id(),
        entry.name(),
        Earth.areaKm2(geometry),
        seaKm2(geometry),
        true,
        1,
        properties,
        geometry,
        null);
  }

  /** The engine's own measure, so that the two always agree. */
  private static double seaKm2(Geometry geometry) {
    return OVERLAY.get().footprint(new ClosedArea(geometry, Gear.ALL, Season.ALL_YEAR)).seaKm2();
  }
}
