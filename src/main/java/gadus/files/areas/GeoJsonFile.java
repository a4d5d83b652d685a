package gadus.files.areas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.InputFile;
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

/** Reads GeoJSON: one document, or one feature a line. */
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

  static FeatureLayer read(InputFile file, Charset charset) throws IOException {
    List<JsonNode> documents = parse(file, charset);
    JsonNode crs = documents.get(0).path("crs");
    var layer =
        new FeatureLayer(file.name(), file.stem(), () -> Optional.of(projection(crs, file)));
    for (JsonNode document : documents) {
      boolean collection = document.path("features").isArray();
      for (JsonNode feature :
          collection
              ? document.path("features")
              : document.isArray() ? document : List.of(document)) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
          if (property.getValue().isValueNode() && !property.getValue().isNull()) {
            attributes.put(property.getKey(), property.getValue().asText());
          }
        }
        if (!collection && feature.path("name").isTextual()) {
          attributes.putIfAbsent("name", feature.path("name").asText());
        }
        // A closure as a scenario writes it has a name and a geometry, and no type.
        JsonNode geometry = feature.has("type") ? feature : feature.path("geometry");
        layer.add(layer.next(), GeoJsonGeometry.parse(geometry, layer.next()), attributes);
      }
    }
    return layer;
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
