package gadus.files.grids;

import gadus.files.upload.Numbers;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.IndexIterator;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;

/** Unpacks a NetCDF variable, and finds its missing values (CF conventions, 2.5.1 and 8.1). */
final class CfValues {
  /** The library's default fill for floats is 9.97e36, and models write 1e20 or -1e34. */
  private static final double LARGEST_VALUE = 1e19;

  private final Variable data;
  private final double scale;
  private final double offset;
  private final double wrap;
  private final double[] fills;
  private final float least;
  private final float most;

  CfValues(Variable data) {
    this.data = data;
    scale = number(data, "scale_factor", 1);
    offset = number(data, "add_offset", 0);
    wrap = !data.isUnsigned() ? 0 : Math.pow(2, 8 * data.getElementSize());
    double usual = data.getDataType() == DataType.SHORT && wrap == 0 ? -32_767 : Double.NaN;
    fills =
        DoubleStream.concat(
                DoubleStream.of(number(data, "_FillValue", usual)),
                Arrays.stream(numbers(data, "missing_value")))
            .map(this::unsigned)
            .toArray();
    boolean range = numbers(data, "valid_range").length == 2;
    double from = limit(range ? "valid_range" : "valid_min", 0, -1);
    double to = limit(range ? "valid_range" : "valid_max", range ? 1 : 0, 1);
    least = (float) Math.min(from, to);
    most = (float) Math.max(from, to);
  }

  /** As stored. A limit is packed like the values, unless it is real and they are whole numbers. */
  private double limit(String name, int index, int sign) {
    Attribute attribute = data.findAttributeIgnoreCase(name);
    double[] stated = numbers(data, name);
    if (attribute == null || stated.length == 0) {
      return sign * Double.POSITIVE_INFINITY;
    }
    return data.getDataType().isIntegral() && !attribute.getDataType().isIntegral()
        ? (stated[index] - offset) / scale
        : unsigned(stated[index]);
  }

  private double unsigned(double raw) {
    return raw < 0 ? raw + wrap : raw;
  }

  /** With NaN for no data. */
  float[] unpack(Array block) {
    float[] values = new float[(int) block.getSize()];
    IndexIterator cells = block.getIndexIterator();
    for (int i = 0; i < values.length; i++) {
      double raw = unsigned(cells.getDoubleNext());
      boolean missing =
          !(Math.abs(raw) < LARGEST_VALUE) || (float) raw < least || (float) raw > most;
      for (double fill : fills) {
        missing |= (float) raw == (float) fill;
      }
      values[i] = missing ? Float.NaN : (float) (raw * scale + offset);
    }
    return values;
  }

  static String text(Variable variable, String name) {
    Attribute attribute = variable.findAttributeIgnoreCase(name);
    return attribute != null && attribute.isString() && attribute.getStringValue() != null
        ? attribute.getStringValue()
        : "";
  }

  static double number(Variable variable, String name, double otherwise) {
    double[] numbers = numbers(variable, name);
    return numbers.length == 0 ? otherwise : numbers[0];
  }

  /** Some producers write numbers as text. */
  private static double[] numbers(Variable variable, String name) {
    Attribute attribute = variable.findAttributeIgnoreCase(name);
    if (attribute == null || attribute.isString()) {
      return Arrays.stream(text(variable, name).split("[,\\s]+"))
          .mapToDouble(word -> Numbers.plain(word.replaceFirst("[fsd]$", "")))
          .filter(Double::isFinite)
          .toArray();
    }
    return IntStream.range(0, attribute.getLength())
        .mapToDouble(i -> attribute.getNumericValue(i).doubleValue())
        .toArray();
  }
}
