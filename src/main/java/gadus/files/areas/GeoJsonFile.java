package gadus.files.areas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.json.GeoJsonGeometry;
import gadus.model.Limits;
import gadus.model.Words;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoJSON, as one document or one feature a line, and Esri JSON. */
final class GeoJsonFile {
  /** A position is four tokens. */
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(Limits.NESTING)
                      .maxTokenCount(4L * Limits.VERTICES)
                      .build())
              .build());

  private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?(\\d{4,6})$");

  private GeoJsonFile() {}

  static FeatureLayer read(InputFile file, Charset charset, Tally tally) throws IOException {
    List<JsonNode> documents = parse(file, charset);
    JsonNode first = documents.get(0);
    refuseOtherJson(first, file);
    boolean esri = first.has("geometryType") || first.findParent("rings") != null;
    var layer =
        new FeatureLayer(
            file.name(),
            file.stem(),
            () ->
                esri
                    ? esriProjection(first.findPath("spatialReference"), file)
                    : Optional.of(projection(first.path("crs"), file)));
    for (JsonNode document : documents) {
      boolean collection = document.path("features").isArray();
      for (JsonNode feature :
          collection
              ? document.path("features")
              : document.isArray() ? document : List.of(document)) {
        Map<String, String> attributes =
            attributes(feature.path(esri ? "attributes" : "properties"));
        if (!collection && feature.path("name").isTextual()) {
          attributes.putIfAbsent("name", feature.path("name").asText());
        }
        // A closure as a scenario writes it has a name and a geometry, and no type.
        JsonNode geometry =
            feature.has(esri ? "rings" : "type") ? feature : feature.path("geometry");
        String where = layer.next();
        layer.add(
            where,
            esri ? esri(geometry, where) : GeoJsonGeometry.parse(geometry, where),
            attributes);
      }
    }
    if (isPartial(documents.get(documents.size() - 1), layer.features().size())) {
      AreaFiles.warnOfPartialDownload(file, layer.features().size(), tally);
    }
    return layer;
  }

  private static void refuseOtherJson(JsonNode document, InputFile file) {
    if (document.path("type").asText().equals("Topology")) {
      throw file.problem(
          "unknown-format", "this is TopoJSON. Open it in QGIS and export it as a GeoPackage");
    }
    if (document.path("error").isObject() && !document.has("type")) {
      throw file.problem(
          "unknown-format",
          "this is a server's error message: "
              + Words.quote(document.at("/error/message").asText()));
    }
    if (document.has("geometryType") && document.has("transform")) {
      throw file.problem(
          "unknown-format",
          "its positions are screen pixels. Ask the service again without quantizationParameters");
    }
  }

  /** As ArcGIS, a WFS and OGC API Features each say that there is more. */
  private static boolean isPartial(JsonNode collection, int features) {
    return collection.path("exceededTransferLimit").asBoolean()
        || collection.at("/properties/exceededTransferLimit").asBoolean()
        || collection.path("numberMatched").asLong() > features
        || collection.path("totalFeatures").asLong() > features
        || collection.path("links").findValuesAsText("rel").contains("next");
  }

  /** A list or an object is kept as its JSON. */
  private static Map<String, String> attributes(JsonNode properties) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> property : properties.properties()) {
      JsonNode value = property.getValue();
      if (!value.isNull()) {
        attributes.put(property.getKey(), value.isValueNode() ? value.asText() : value.toString());
      }
    }
    return attributes;
  }

  private static Geometry esri(JsonNode geometry, String where) {
    try {
      return MAPPER
          .treeToValue(
              geometry.isObject() ? geometry : MAPPER.createObjectNode(), EsriGeometry.class)
          .toGeometry(where);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw GeoJsonGeometry.bad(
          where, "is not an Esri geometry: its rings must be lists of positions");
    }
  }

  /** Esri has its own numbers for Web Mercator. */
  private static Optional<CoordinateSystem> esriProjection(JsonNode reference, InputFile file) {
    int code = reference.path("latestWkid").asInt(reference.path("wkid").asInt());
    if (code > 0) {
      return Optional.of(CoordinateSystem.ofEpsg(code == 102100 || code == 102113 ? 3857 : code));
    }
    return Optional.ofNullable(reference.path("wkt").textValue())
        .map(wkt -> CoordinateSystem.ofWkt(wkt, file.name()));
  }

  private static List<JsonNode> parse(InputFile file, Charset charset) throws IOException {
    try (Reader text = Text.open(file, charset);
        var parser = MAPPER.createParser(text)) {
      return MAPPER.readValues(parser, JsonNode.class).readAll();
    } catch (StreamConstraintsException e) {
      throw file.problem(
          Limits.TOO_LARGE,
          "it has more than %d levels of nesting or %s vertices, the limits"
              .formatted(Limits.NESTING, Words.count(Limits.VERTICES)));
    } catch (JsonEOFException e) {
      throw file.problem(
          "bad-json", "it is not valid JSON, since it is cut short. Download it again");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
      throw file.problem(
          "bad-json",
          "line %d, column %d is not valid JSON: %s"
              .formatted(
                  at.getLineNr(), at.getColumnNr(), Words.shorten(e.getOriginalMessage(), 120)));
    }
  }

  /** The crs member of the 2008 specification. */
  private static CoordinateSystem projection(JsonNode crs, InputFile file) {
    JsonNode properties = crs.path("properties");
    String name =
        properties.has("code")
            ? "EPSG:" + properties.path("code").asText()
            : properties.path("name").asText();
    if (crs.isMissingNode() || crs.isNull() || name.contains("CRS84")) {
      return CoordinateSystem.WGS84;
    }
    Matcher code = EPSG.matcher(Words.shorten(name, 200));
    if (!code.find()) {
      throw file.problem("unknown-crs", "its crs member names no EPSG code. Give the option epsg");
    }
    return CoordinateSystem.ofEpsg(Integer.parseInt(code.group(1)));
  }
}
