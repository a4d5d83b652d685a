package gadus.scenario.results;

import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Values by rectangle: what the map draws, and what every export and OGC collection writes.
 *
 * @param notes what the values rest on, such as which inputs were modelled; shown with the layer
 */
public record Layer(
    String name,
    String title,
    List<IcesRectangle> rectangles,
    List<Column> columns,
    List<String> notes) {

  public Layer {
    rectangles = List.copyOf(rectangles);
    columns = List.copyOf(columns);
    notes = List.copyOf(notes);
  }

  public Column column(String columnName) {
    return columns.stream()
        .filter(column -> column.name().equals(columnName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + columnName));
  }

  /** Gathers a layer's columns. Arrays are by rectangle index. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<IcesRectangle> rectangles;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> notes;

    public Builder(String name, String title, List<IcesRectangle> rectangles, List<String> notes) {
      this.name = name;
      this.title = title;
      this.rectangles = rectangles;
      this.notes = new ArrayList<>(notes);
    }

    public Builder add(Field field, ToDoubleFunction<IcesRectangle> value) {
      columns.add(Column.of(field, rectangles, value));
      return this;
    }

    public Builder add(Field field, double[] values) {
      return add(field, r -> values[r.index()]);
    }

    /** A field, and then its baseline twin. */
    public Builder pair(
        Field field, ToDoubleFunction<IcesRectangle> now, ToDoubleFunction<IcesRectangle> before) {
      return add(field, now).add(Objects.requireNonNull(field.twin()), before);
    }

    public Builder pair(Field field, double[] now, double[] before) {
      return pair(field, r -> now[r.index()], r -> before[r.index()]);
    }

    public Builder note(String note) {
      notes.add(note);
      return this;
    }

    public Layer build() {
      return new Layer(name, title, rectangles, columns, notes);
    }
  }

  /** A field and its values. NaN is no data, and is written as null. */
  public static final class Column {
    private final Field field;
    private final double[] byRectangleIndex;

    public Column(Field field, double[] byRectangleIndex) {
      if (byRectangleIndex.length != IcesRectangle.COUNT) {
        throw new IllegalArgumentException(field.name() + " needs a value for every rectangle");
      }
      this.field = field;
      this.byRectangleIndex = byRectangleIndex.clone();
    }

    /** Values for some rectangles, and no data for the rest. */
    public static Column of(
        Field field, List<IcesRectangle> rectangles, ToDoubleFunction<IcesRectangle> value) {
      double[] values = new double[IcesRectangle.COUNT];
      Arrays.fill(values, Double.NaN);
      rectangles.forEach(rectangle -> values[rectangle.index()] = value.applyAsDouble(rectangle));
      return new Column(field, values);
    }

    public Field field() {
      return field;
    }

    public String name() {
      return field.name();
    }

    public double at(IcesRectangle rectangle) {
      return byRectangleIndex[rectangle.index()];
    }
  }
}
