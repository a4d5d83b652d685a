package gadus.scenario.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import gadus.json.Json;
import gadus.scenario.results.FeatureTable.Feature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes RFC 7946 GeoJSON. Every feature has every key, and a real number always has a decimal
 * point, because GDAL types a field from the first values that it sees.
 */
public final class GeoJson {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private GeoJson() {}

  public static byte[] bytes(Layer layer) {
    return bytes(FeatureTable.of(layer));
  }

  public static byte[] bytes(FeatureTable table) {
    return collection(table, table.features(), Map.of());
  }

  /** Some of a table's features, with further top-level members, each given as JSON text. */
  public static byte[] collection(
      FeatureTable table, List<Feature> features, Map<String, String> members) {
    return write(json -> collection(json, table, features, members));
  }

  /** The whole table, as it is read. The stream is left open. */
  public static void write(FeatureTable table, Map<String, String> members, OutputStream out)
      throws IOException {
    try (JsonGenerator json =
        FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      collection(json, table, table.features(), members);
    }
  }

  private static void collection(
      JsonGenerator json, FeatureTable table, List<Feature> features, Map<String, String> members)
      throws IOException {
    start(json, "FeatureCollection", members);
    describe(json, table);
    json.writeArrayFieldStart("features");
    for (Feature feature : features) {
      feature(json, table.fields(), feature, Map.of());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  public static byte[] feature(FeatureTable table, Feature feature, Map<String, String> members) {
    return write(json -> feature(json, table.fields(), feature, members));
  }

  /** A polygon or multipolygon as JSON text. */
  public static String geometry(Geometry geometry) {
    return new String(write(json -> geometry(json, geometry)), StandardCharsets.UTF_8);
  }

  private static byte[] write(Content content) {
    var out = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void start(JsonGenerator json, String type, Map<String, String> members)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", type);
    for (Map.Entry<String, String> member : members.entrySet()) {
      json.writeFieldName(member.getKey());
      json.writeRawValue(member.getValue());
    }
  }

  private static void describe(JsonGenerator json, FeatureTable table) throws IOException {
    json.writeStringField("name", table.name());
    json.writeStringField("title", table.title());
    json.writeFieldName("notes");
    json.writeArray(table.notes().toArray(String[]::new), 0, table.notes().size());
    json.writeFieldName("fields");
    json.writeRawValue(Json.text(table.fields().stream().map(Field::about).toList()));
  }

  private static void feature(
      JsonGenerator json, List<Field> fields, Feature feature, Map<String, String> members)
      throws IOException {
    start(json, "Feature", members);
    json.writeStringField("id", feature.id());
    json.writeObjectFieldStart("properties");
    for (int i = 0; i < fields.size(); i++) {
      @Nullable Object value = feature.values().get(i);
      json.writeFieldName(fields.get(i).name());
      json.writeObject(value);
    }
    json.writeEndObject();
    json.writeFieldName("geometry");
    geometry(json, feature.geometry());
    json.writeEndObject();
  }

  private static void geometry(JsonGenerator json, Geometry geometry) throws IOException {
    start(json, geometry instanceof Polygon ? "Polygon" : "MultiPolygon", Map.of());
    json.writeFieldName("coordinates");
    if (geometry instanceof Polygon polygon) {
      polygon(json, polygon);
    } else {
      json.writeStartArray();
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        polygon(json, (Polygon) geometry.getGeometryN(i));
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void polygon(JsonGenerator json, Polygon polygon) throws IOException {
    json.writeStartArray();
    ring(json, polygon.getExteriorRing(), true);
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      ring(json, polygon.getInteriorRingN(i), false);
    }
    json.writeEndArray();
  }

  private static void ring(JsonGenerator json, LinearRing ring, boolean anticlockwise)
      throws IOException {
    CoordinateSequence points = ring.getCoordinateSequence();
    boolean forward = Orientation.isCCW(points) == anticlockwise;
    json.writeStartArray();
    for (int i = 0; i < points.size(); i++) {
      int at = forward ? i : points.size() - 1 - i;
      json.writeStartArray();
      json.writeNumber(points.getX(at));
      json.writeNumber(points.getY(at));
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
