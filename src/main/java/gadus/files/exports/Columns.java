package gadus.files.exports;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an export does to a table's columns. Rows are made as they are read, and nothing is kept.
 */
final class Columns {
  /** A difference this small beside its two values is the rounding of the arithmetic. */
  private static final double ROUNDING = 1e-12;

  /** Up to this, a power of ten is exact as a double. */
  private static final int EXACT_POWERS = 22;

  private static final int LONGEST_SHORT_NAME = 10;

  private Columns() {}

  /** The same with one more field, at the end, so that the others stay where they were. */
  static FeatureTable append(FeatureTable table, Field field, Object value) {
    return append(table, List.of(field), (from, to) -> to.add(value));
  }

  /** The field that has a paired field's change: ssb_change_t beside ssb_t and ssb_baseline_t. */
  static String changeName(Field twin) {
    return twin.name().replace("baseline", "change");
  }

  /** Gives every field that has a baseline its change, if the layer has not. */
  static FeatureTable withChanges(FeatureTable table) {
    Set<String> taken = new HashSet<>(Lists.transform(table.fields(), Field::shortName));
    List<Field> changes = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    for (Field field : table.fields()) {
      Field twin = field.twin();
      if (twin != null && table.indexOf(changeName(twin)) < 0) {
        String unit = field.unit().equals("%") ? "percentage points" : field.unit();
        changes.add(
            new Field(
                changeName(twin),
                shortName(field, taken),
                unit,
                "Scenario less baseline: " + field.description(),
                Field.Type.COMPANION));
        pairs.add(new int[] {table.indexOf(field.name()), table.indexOf(twin.name())});
      }
    }
    return append(
        table,
        changes,
        (from, to) -> pairs.forEach(pair -> to.add(change(from.get(pair[0]), from.get(pair[1])))));
  }

  static FeatureTable rounded(FeatureTable table, int digits) {
    return map(
        table,
        table.fields(),
        row -> {
          List<@Nullable Object> values = new ArrayList<>(row.values());
          values.replaceAll(
              value -> value instanceof Double real ? (Object) round(real, digits) : value);
          return new Feature(row.id(), row.geometry(), values);
        });
  }

  static FeatureTable map(FeatureTable table, List<Field> fields, UnaryOperator<Feature> change) {
    return new FeatureTable(
        table.name(),
        table.title(),
        fields,
        Lists.transform(table.features(), change::apply),
        table.notes());
  }

  /**
   * To significant digits. BigDecimal is too slow for millions of cells, so it takes only the
   * extremes.
   */
  static double round(double value, int digits) {
    int decimals = value == 0 ? 0 : digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    if (Math.abs(decimals) > EXACT_POWERS) {
      return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
    double power = Math.pow(10, Math.abs(decimals));
    return decimals >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
  }

  private static FeatureTable append(
      FeatureTable table,
      List<Field> more,
      BiConsumer<List<@Nullable Object>, List<@Nullable Object>> fill) {
    List<Field> fields = Stream.concat(table.fields().stream(), more.stream()).toList();
    return map(
        table,
        fields,
        row -> {
          List<@Nullable Object> values = new ArrayList<>(fields.size());
          values.addAll(row.values());
          fill.accept(row.values(), values);
          return new Feature(row.id(), row.geometry(), values);
        });
  }

  private static @Nullable Double change(@Nullable Object now, @Nullable Object before) {
    if (now instanceof Number a && before instanceof Number b) {
      double change = a.doubleValue() - b.doubleValue();
      return Math.abs(change) <= ROUNDING * Math.abs(b.doubleValue()) ? 0 : change;
    }
    return null;
  }

  private static String shortName(Field field, Set<String> taken) {
    for (int n = 1; ; n++) {
      String end = n == 1 ? "_chg" : "_chg" + n;
      String name =
          Ascii.truncate(field.shortName(), LONGEST_SHORT_NAME - end.length(), "")
                  .replaceFirst("_$", "")
              + end;
      if (taken.add(name)) {
        return name;
      }
    }
  }
}
