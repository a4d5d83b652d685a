package gadus.scenario.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes figures into a JSON object. One that is not finite is no data, and is written as null. */
record Figures(ObjectNode json) {
  Figures put(String name, double value) {
    json.put(name, orNull(value));
    return this;
  }

  /** Writes "name_unit" and "name_baseline_unit"; the unit may be empty. */
  <T> Figures pair(String name, String unit, T now, T before, ToDoubleFunction<T> figure) {
    String suffix = unit.isEmpty() ? "" : "_" + unit;
    return put(name + suffix, figure.applyAsDouble(now))
        .put(name + "_baseline" + suffix, figure.applyAsDouble(before));
  }

  Figures series(String name, int[] over, IntToDoubleFunction figure) {
    ArrayNode values = json.putArray(name);
    Arrays.stream(over).forEach(at -> values.add(orNull(figure.applyAsDouble(at))));
    return this;
  }

  Figures lengths(int[] lengthsCm) {
    Arrays.stream(lengthsCm).forEach(json.putArray("length_cm")::add);
    return this;
  }

  Figures naming(Species species) {
    json.put("name", species.name())
        .put("english_name", species.englishName())
        .put("fao_code", species.faoCode().isEmpty() ? null : species.faoCode())
        .put("aphia_id", species.aphiaId())
        .put("group", species.group().key());
    return this;
  }

  static <T> double sum(Collection<T> items, ToDoubleFunction<T> figure) {
    double sum = 0;
    for (T item : items) {
      sum += figure.applyAsDouble(item);
    }
    return sum;
  }

  static double bothGears(ToDoubleFunction<Gear> figure) {
    return sum(EffortField.TRAWLS, figure);
  }

  private static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
