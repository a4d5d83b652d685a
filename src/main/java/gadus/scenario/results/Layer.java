package gadus.scenario.results;

import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;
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

  /**
   * A field of a layer.
   *
   * @param name the JSON name, ending in its unit
   * @param shortName the shapefile name: at most 10 characters, and distinct over all layers
   * @param whole whether the values are counts, written without a decimal point
   */
  public record Field(
      String name, String shortName, String unit, String description, boolean whole) {
    public Field {
      if (shortName.length() > 10) {
        throw new IllegalArgumentException(shortName + " is too long for a shapefile");
      }
    }

    public Field(String name, String shortName, String unit, String description) {
      this(name, shortName, unit, description, false);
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
