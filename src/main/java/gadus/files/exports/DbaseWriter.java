package gadus.files.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** A shapefile's attribute table, in UTF-8, with blanks for no data. */
final class DbaseWriter {
  private static final int BLOCK = 32;
  private static final int WIDEST_TEXT = 254;

  /** The widths that GDAL itself writes, and reads back as Real and as Integer. */
  private static final int REAL_WIDTH = 24;

  private static final int REAL_DECIMALS = 15;
  private static final int WHOLE_WIDTH = 9;

  private DbaseWriter() {}

  static void write(FeatureTable table, OptionalInt digits, OutputStream out) throws IOException {
    List<Field> fields = table.fields();
    if (fields.stream().map(Field::shortName).distinct().count() < fields.size()) {
      throw new IllegalArgumentException(table.name() + " has two fields of one short name");
    }
    int[] widths = widths(table);
    var encoder = UTF_8.newEncoder();
    byte[] record = new byte[1 + Arrays.stream(widths).sum()];
    out.write(header(table, digits, widths, record.length));
    for (Feature feature : table.features()) {
      Arrays.fill(record, (byte) ' ');
      for (int i = 0, at = 1; i < widths.length; at += widths[i++]) {
        Object value = feature.values().get(i);
        if (value != null) {
          String text = value instanceof Double real ? digits(real) : value.toString();
          int indent = value instanceof Number ? widths[i] - text.length() : 0;
          // The encoder stops before a character that would not fit whole.
          encoder
              .reset()
              .encode(
                  CharBuffer.wrap(text),
                  ByteBuffer.wrap(record, at + indent, widths[i] - indent),
                  true);
        }
      }
      out.write(record);
    }
    out.write(0x1A);
  }

  private static String digits(double value) {
    String plain = BigDecimal.valueOf(value).toPlainString();
    return plain.length() <= REAL_WIDTH ? plain : Double.toString(value);
  }

  private static int[] widths(FeatureTable table) {
    int[] widths =
        table.fields().stream()
            .mapToInt(f -> f.isReal() ? REAL_WIDTH : f.type() == Field.Type.WHOLE ? WHOLE_WIDTH : 1)
            .toArray();
    for (Feature feature : table.features()) {
      for (int i = 0; i < widths.length; i++) {
        if (!table.fields().get(i).isReal()) {
          int bytes = String.valueOf(feature.values().get(i)).getBytes(UTF_8).length;
          widths[i] = Math.max(widths[i], Math.min(WIDEST_TEXT, bytes));
        }
      }
    }
    return widths;
  }

  /**
   * The decimals that a GIS shows: enough for the digits of a middling value among the first rows.
   * A cell may hold more, and is read whole.
   */
  private static int decimals(List<Feature> firstRows, int field, OptionalInt digits) {
    if (digits.isEmpty()) {
      return REAL_DECIMALS;
    }
    double[] sizes =
        firstRows.stream()
            .mapToDouble(row -> row.values().get(field) instanceof Double real ? Math.abs(real) : 0)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    double middling = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    return Ints.constrainToRange(
        digits.getAsInt() - 1 - (int) Math.floor(Math.log10(middling)),
        1,
        Math.min(REAL_DECIMALS, digits.getAsInt() + 2));
  }

  private static byte[] header(
      FeatureTable table, OptionalInt digits, int[] widths, int recordBytes) {
    var header =
        ByteBuffer.allocate(BLOCK * (widths.length + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
    List<Feature> firstRows = table.features().stream().limit(IcesRectangle.COUNT).toList();
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    header.put((byte) 3).put((byte) (today.getYear() - 1900));
    header.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    header.putInt(table.features().size());
    header.putShort((short) header.capacity()).putShort((short) recordBytes);
    for (int i = 0; i < widths.length; i++) {
      Field field = table.fields().get(i);
      int at = BLOCK * (i + 1);
      header.put(at, field.shortName().getBytes(UTF_8));
      header.put(at + 11, (byte) (field.type() == Field.Type.TEXT ? 'C' : 'N'));
      header.put(at + 16, (byte) widths[i]);
      header.put(at + 17, (byte) (field.isReal() ? decimals(firstRows, i, digits) : 0));
    }
    return header.put(header.capacity() - 1, (byte) '\r').array();
  }
}
