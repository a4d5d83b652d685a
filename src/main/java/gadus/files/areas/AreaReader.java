package gadus.files.areas;

import com.google.common.base.Splitter;
import gadus.files.areas.FeatureLayer.Feature;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.files.upload.Unpacked;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.data.ImportReport;
import gadus.model.grid.Earth;
import gadus.scenario.question.ClosureShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** Reads every area of every layer of some files, as valid polygons in WGS 84. */
public final class AreaReader {
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_VALUE = 2_000;

  private static final Splitter VALUES = Splitter.on(',').trimResults().omitEmptyStrings();

  /**
   * Folded attribute names, the likeliest first. After them, any that contains "name", then "site".
   */
  private static final List<String> NAME_FIELDS =
      List.of("name", "sitename", "nameen", "title", "naam", "navn", "nom", "gebied", "habitatomr");

  /** The attributes are in the file's order, without those that are empty. */
  public record Area(String name, MultiPolygon geometry, Map<String, String> attributes) {}

  /** The report's rows are features. */
  public record Areas(List<Area> areas, ImportReport report) {}

  private final ImportOptions options;
  private final Tally tally = new Tally();
  private final List<Area> areas = new ArrayList<>();
  private final Set<String> fields = new LinkedHashSet<>();
  private final Set<String> matched = new HashSet<>();
  private final Envelope outside = new Envelope();
  private long vertices;
  private long notAreas;
  private boolean anyBuffered;

  private AreaReader(ImportOptions options) {
    this.options = options;
  }

  public static Areas read(List<InputFile> files, ImportOptions options) {
    var reader = new AreaReader(options);
    try (Unpacked source = Unpacked.of(files)) {
      AreaFiles.read(source, Tally.names(files), options, reader.tally, reader::add);
    }
    return reader.finish(files);
  }

  private void add(FeatureLayer layer) {
    if (layer.features().isEmpty()) {
      tally.unused("Empty layers", layer.where());
      return;
    }
    CoordinateSystem projection =
        options
            .epsg()
            .map(CoordinateSystem::ofEpsg)
            .or(layer::projection)
            .orElseGet(() -> guess(layer));
    projection.warning().ifPresent(tally::warn);
    tally.read(layer.features().size());
    Limits.check(tally.rowsRead(), Limits.FEATURES, "The import", "features", "Split it");
    int number = 0;
    for (Feature feature : layer.features()) {
      number++;
      fields.addAll(feature.attributes().keySet());
      String unnamed = layer.features().size() == 1 ? layer.name() : layer.name() + " " + number;
      if (!passesFilters(feature.attributes())) {
        tally.skip("left out by the filter");
      } else if (feature.geometry().isEmpty()) {
        tally.skip("no geometry");
      } else {
        shape(feature, projection).ifPresent(shape -> add(feature, shape, unnamed));
      }
    }
  }

  private CoordinateSystem guess(FeatureLayer layer) {
    var extent = new Envelope();
    layer.features().forEach(f -> extent.expandToInclude(f.geometry().getEnvelopeInternal()));
    if (!extent.isNull() && !new Envelope(-181, 181, -91, 91).covers(extent)) {
      throw new BadInputException(
          "missing-crs",
          "%s names no coordinate system, and positions such as %s, %s are not degrees. Add its .prj file, or give its EPSG code with the option epsg"
              .formatted(layer.where(), (long) extent.getMinX(), (long) extent.getMinY()));
    }
    tally.warn(layer.where() + " names no coordinate system, and was read as WGS 84 degrees");
    return CoordinateSystem.WGS84;
  }

  /** Filters on one attribute are alternatives, and those on different attributes all apply. */
  private boolean passesFilters(Map<String, String> attributes) {
    Map<String, Boolean> passed = new HashMap<>();
    for (var filter : options.pairs("filter")) {
      String value = attribute(attributes, filter.getKey()).orElse("");
      // A value may itself hold a comma, so the whole is tried as well as its parts.
      List<String> wanted = new ArrayList<>(VALUES.splitToList(filter.getValue()));
      wanted.add(filter.getValue());
      boolean equal = false;
      for (String one : wanted) {
        if (value.equalsIgnoreCase(one) || Numbers.plain(value) == Numbers.plain(one)) {
          equal = true;
          matched.addAll(one.equals(filter.getValue()) ? wanted : List.of(one));
        }
      }
      passed.merge(Words.fold(filter.getKey()), equal, Boolean::logicalOr);
    }
    return !passed.containsValue(false);
  }

  private Optional<MultiPolygon> shape(Feature feature, CoordinateSystem projection) {
    Geometry geometry = projection.toWgs84(feature.geometry(), feature.where());
    ClosureShape.checkDegrees(geometry, feature.where());
    Envelope box = geometry.getEnvelopeInternal();
    if (geometry.getDimension() < 2 && options.bufferM().isEmpty()) {
      notAreas++;
      tally.skip("a point or line, which needs the option buffer_m");
      return Optional.empty();
    }
    if (box.intersects(ClosureShape.DOMAIN)) {
      ClosureShape shape =
          ClosureShape.repair(buffered(geometry, feature.where()), feature.where());
      if (shape.geometry().isEmpty()) {
        tally.skip("encloses no area");
        return Optional.empty();
      }
      if (ClosureShape.inDomain(shape.geometry())) {
        shape.warnings().forEach(tally::warn);
        return Optional.of(shape.geometry());
      }
    }
    outside.expandToInclude(box);
    tally.skip("outside the domain");
    return Optional.empty();
  }

  /** The polygons of a geometry, and the buffer round its points and lines. */
  private Geometry buffered(Geometry geometry, String where) {
    List<Geometry> thin = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (part instanceof Point || part instanceof LineString) {
                thin.add(part);
              }
            });
    if (thin.isEmpty()) {
      return geometry;
    }
    if (options.bufferM().isEmpty()) {
      tally.warnOfRow(
          "Points or lines beside a feature's polygons were left out, since they need the option buffer_m",
          () -> where);
      return geometry;
    }
    anyBuffered = true;
    Geometry around =
        Buffer.around(Earth.GEOMETRY.buildGeometry(thin), options.bufferM().get(), where);
    return Earth.GEOMETRY.buildGeometry(List.of(geometry, around));
  }

  private void add(Feature feature, MultiPolygon shape, String unnamed) {
    Map<String, String> attributes = new LinkedHashMap<>();
    feature
        .attributes()
        .forEach(
            (key, value) -> {
              if (!value.isBlank()) {
                attributes.put(
                    Words.shorten(key, LONGEST_NAME), Words.shorten(value, LONGEST_VALUE));
              }
            });
    String name = Text.trim(name(attributes).orElse(unnamed));
    areas.add(
        new Area(
            name.isEmpty() ? "Area" : Words.shorten(name, LONGEST_NAME - 1),
            shape,
            Collections.unmodifiableMap(attributes)));
    vertices += shape.getNumPoints();
    String advice = "Choose among them with the option filter";
    Limits.check(areas.size(), Limits.AREAS, "The import", "areas in the domain", advice);
    Limits.check(vertices, Limits.VERTICES, "The import", "vertices", "Simplify or split it");
  }

  private Optional<String> name(Map<String, String> attributes) {
    return Stream.of(
            options.text("name_field").stream(),
            NAME_FIELDS.stream(),
            attributes.keySet().stream().filter(key -> Words.fold(key).matches(".*(name|nam$).*")),
            Stream.of("site"))
        .flatMap(keys -> keys)
        .flatMap(key -> attribute(attributes, key).stream())
        .findFirst();
  }

  private static Optional<String> attribute(Map<String, String> attributes, String key) {
    String folded = Words.fold(key);
    return attributes.entrySet().stream()
        .filter(entry -> Words.fold(entry.getKey()).equals(folded))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private Areas finish(List<InputFile> files) {
    options.pairs("filter").forEach(filter -> requireField("filter", filter.getKey()));
    options.text("name_field").ifPresent(field -> requireField("name_field", field));
    for (var filter : options.pairs("filter")) {
      VALUES
          .splitToStream(filter.getValue())
          .filter(value -> !matched.contains(value))
          .forEach(
              value ->
                  tally.warn(
                      "No area has %s under %s"
                          .formatted(Words.quote(value), Words.quote(filter.getKey()))));
    }
    if (options.bufferM().isPresent() && !anyBuffered) {
      tally.warn("The option buffer_m widens only points and lines, and there are none");
    }
    if (!areas.isEmpty()) {
      return new Areas(List.copyOf(areas), tally.report());
    }
    if (!outside.isNull()) {
      throw ClosureShape.outsideDomain(outside, Tally.names(files));
    }
    throw notAreas > 0
        ? ClosureShape.notAnArea(Tally.names(files))
        : tally.nothingUsable(files, "polygon");
  }

  private void requireField(String option, String field) {
    if (fields.stream().map(Words::fold).noneMatch(Words.fold(field)::equals)) {
      throw ImportOptions.bad(
          option,
          "names "
              + Words.quote(field)
              + ", which no area has. The attributes are: "
              + Words.shorten(String.join(", ", fields), 400));
    }
  }
}
