package gadus.json;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** GeoJSON's objects, for small replies and for the schemas of those that are streamed. */
public final class GeoJsonShapes {
  private GeoJsonShapes() {}

  @JsonTypeName("Geometry")
  @JsonClassDescription("A GeoJSON geometry, in degrees of longitude and latitude.")
  public record Geometry(String type, List<?> coordinates) {}

  @JsonTypeName("Feature")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Feature(
      String type,
      @Nullable String id,
      Map<String, @Nullable Object> properties,
      @Shape(Geometry.class) RawJson geometry) {
    public Feature(Map<String, @Nullable Object> properties, String geometry) {
      this("Feature", null, properties, new RawJson(geometry));
    }
  }

  @JsonTypeName("FeatureCollection")
  @JsonClassDescription("GeoJSON. Every feature has every key, null where there is no data.")
  public record FeatureCollection(
      String type,
      String name,
      String title,
      List<String> notes,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, String> provenance,
      List<Map<String, @Nullable Object>> fields,
      List<Feature> features) {}
}
