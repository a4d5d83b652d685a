package gadus.scenario.results;

import com.google.common.collect.Iterables;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * Polygons with typed attributes: what every format writes.
 *
 * @param name letters, digits and underscores, since it names files, sheets and SQL tables
 * @param features not copied, since an export's are made as they are read
 */
public record FeatureTable(
    String name, String title, List<Field> fields, List<Feature> features, List<String> notes) {

  static final Field RECTANGLE = Field.text("rectangle", "ICES statistical rectangle");

  private static final List<Polygon> OUTLINES =
      IcesRectangle.all().stream().map(IcesRectangle::polygon).toList();

  public FeatureTable {
    name = name.replaceAll("\\W", "_");
    fields = List.copyOf(fields);
    features = Collections.unmodifiableList(features);
    notes = List.copyOf(notes);
  }

  /** The values are in the order of the fields: a String, a Long, a finite Double, or null. */
  public record Feature(String id, Geometry geometry, List<@Nullable Object> values) {}

  /** The gears, season and years are words for a reader, such as "beam, otter". */
  public record Closure(
      String id,
      String name,
      Geometry geometry,
      double seaKm2,
      String gears,
      String season,
      String years) {}

  public static FeatureTable of(Layer layer) {
    List<Field> fields = new ArrayList<>(List.of(RECTANGLE));
    layer.columns().forEach(column -> fields.add(column.field()));
    List<Feature> features = new ArrayList<>();
    for (IcesRectangle rectangle : layer.rectangles()) {
      List<@Nullable Object> values = new ArrayList<>(fields.size());
      values.add(rectangle.code());
      for (Layer.Column column : layer.columns()) {
        values.add(value(column.at(rectangle), column.field().type() == Field.Type.WHOLE));
      }
      features.add(new Feature(rectangle.code(), OUTLINES.get(rectangle.index()), values));
    }
    return new FeatureTable(layer.name(), layer.title(), fields, features, layer.notes());
  }

  public static FeatureTable closures(List<Closure> closures) {
    List<Field> fields =
        List.of(
            Field.text("closure_id", "Its id in the store, or its place in the scenario"),
            Field.text("name", "Name of the closure"),
            new Field("area_km2", "area_km2", "km²", "Area, land included"),
            new Field("sea_km2", "sea_km2", "km²", "Area of sea inside the domain"),
            Field.text("gears", "Gears that are shut out"),
            Field.text("season", "Days of the year that are closed"),
            Field.text("years", "Years in force"));
    List<Feature> features = new ArrayList<>();
    for (Closure c : closures) {
      List<@Nullable Object> values =
          Arrays.asList(
              c.id,
              c.name,
              Earth.areaKm2(c.geometry),
              value(c.seaKm2, false),
              c.gears,
              c.season,
              c.years);
      Geometry multi =
          c.geometry instanceof Polygon one
              ? Earth.GEOMETRY.createMultiPolygon(new Polygon[] {one})
              : c.geometry;
      features.add(new Feature(c.id, multi, values));
    }
    return new FeatureTable("closures", "Closures", fields, features, List.of());
  }

  private static @Nullable Object value(double number, boolean whole) {
    if (!Double.isFinite(number)) {
      return null;
    }
    return whole ? (Object) Math.round(number) : (Object) number;
  }

  /** The same with one more field, after the first, that has one value throughout. */
  public FeatureTable with(Field field, Object value) {
    return withEach(field, feature -> value);
  }

  /** The same with one more field, after the first. */
  public FeatureTable withEach(Field field, Function<Feature, @Nullable Object> value) {
    List<Field> wider = new ArrayList<>(fields);
    wider.add(1, field);
    List<Feature> rows = new ArrayList<>();
    for (Feature feature : features) {
      List<@Nullable Object> values = new ArrayList<>(feature.values);
      values.add(1, value.apply(feature));
      rows.add(new Feature(feature.id, feature.geometry, values));
    }
    return new FeatureTable(name, title, wider, rows, notes);
  }

  /** A field's numbers, with NaN for no data. */
  public double[] column(String field) {
    int at = indexOf(field);
    return features.stream()
        .mapToDouble(f -> f.values.get(at) instanceof Number n ? n.doubleValue() : Double.NaN)
        .toArray();
  }

  /** −1 when there is no such field. */
  public int indexOf(String field) {
    return Iterables.indexOf(fields, candidate -> candidate.name().equals(field));
  }

  /** A table has one geometry type: multipolygons for closures, polygons for rectangles. */
  public boolean multipart() {
    return features.isEmpty() || features.get(0).geometry instanceof MultiPolygon;
  }
}
