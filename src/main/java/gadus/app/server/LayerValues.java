package gadus.app.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A layer without its geometry, which the map already has.
 *
 * @param values by field: a list by rectangle, or with {@code years} a list of those by year
 */
record LayerValues(
    String name,
    String title,
    List<String> notes,
    List<String> rectangles,
    List<Field.About> fields,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Integer> years,
    @JsonPropertyDescription(
            "By field: a value for each rectangle, or from /years such a list for each year.")
        Map<String, Object> values) {

  static LayerValues of(Layer layer) {
    return of(layer, null, field -> values(layer, field, layer.rectangles()));
  }

  /** The title, the notes and the rectangles are the last year's. */
  static LayerValues of(List<Integer> years, List<Layer> layers) {
    Layer last = layers.get(layers.size() - 1);
    return of(
        last,
        years,
        field -> layers.stream().map(layer -> values(layer, field, last.rectangles())).toList());
  }

  private static LayerValues of(
      Layer layer, @Nullable List<Integer> years, Function<String, Object> valuesOf) {
    List<Field.About> fields =
        layer.columns().stream().map(Layer.Column::field).map(Field::about).toList();
    Map<String, Object> values = new LinkedHashMap<>();
    fields.forEach(field -> values.put(field.name(), valuesOf.apply(field.name())));
    List<String> codes = layer.rectangles().stream().map(IcesRectangle::code).toList();
    return new LayerValues(
        layer.name(), layer.title(), layer.notes(), codes, fields, years, values);
  }

  private static double[] values(Layer layer, String field, List<IcesRectangle> rectangles) {
    return rectangles.stream().mapToDouble(layer.column(field)::at).toArray();
  }
}
