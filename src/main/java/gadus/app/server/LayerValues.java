package gadus.app.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.layers.SeabedLayer;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.Arrays;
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
            "By field: a value for each rectangle, or from /years such a list for each year. The seabed has one for each c-square, to four digits, and `lon` and `lat` for the centres.")
        Map<String, Object> values) {

  static LayerValues of(Layer layer) {
    return of(layer, null, field -> values(layer, field, layer.rectangles()));
  }

  static LayerValues of(SeabedLayer.Squares layer) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("lon", layer.squares().stream().mapToDouble(CSquare::centreLon).toArray());
    values.put("lat", layer.squares().stream().mapToDouble(CSquare::centreLat).toArray());
    for (Field field : layer.fields()) {
      values.put(
          field.name(), Arrays.stream(layer.column(field)).map(LayerValues::fourDigits).toArray());
    }
    List<Field.About> fields = layer.fields().stream().map(Field::about).toList();
    return new LayerValues(
        SeabedLayer.NAME, SeabedLayer.BY_SQUARE, layer.notes(), List.of(), fields, null, values);
  }

  private static double fourDigits(double value) {
    double scale = value == 0 ? 1 : Math.pow(10, Math.max(0, 3 - Math.floor(Math.log10(value))));
    return Math.rint(value * scale) / scale;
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
