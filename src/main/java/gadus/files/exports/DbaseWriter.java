package gadus.files.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.stream.IntStream;

/** A shapefile's attribute table, in UTF-8, with blanks for no data and every digit of a number. */
final class DbaseWriter {
  private static final int BLOCK = 32;
  private static final int WIDEST_TEXT = 254;

  /** The widths that GDAL itself writes, and reads back as Real and as Integer. */
  private static final int REAL_WIDTH = 24;

  private static final int REAL_DECIMALS = 15;
  private static final int WHOLE_WIDTH = 9;

  private DbaseWriter() {}

  static void write(FeatureTable table, OutputStream out) throws IOException {
    List<Field> fields = table.fields();
    if (fields.stream().map(Field::shortName).distinct().count() < fields.size()) {
      throw new IllegalArgumentException(table.name() + " has two fields of one short name");
    }
    int[] widths = IntStream.range(0, fields.size()).map(i -> width(table, i)).toArray();
    byte[] record = new byte[1 + Arrays.stream(widths).sum()];
    out.write(header(table, widths, record.length));
    for (Feature feature : table.features()) {
      Arrays.fill(record, (byte) ' ');
      for (int i = 0, at = 1; i < widths.length; at += widths[i++]) {
        Object value = feature.values().get(i);
        if (value != null) {
          String text = value instanceof Double real ? digits(real) : value.toString();
          int indent = value instanceof Number ? widths[i] - text.length() : 0;
          // The encoder stops before a character that would not fit whole.
          UTF_8
              .newEncoder()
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

  private static int width(FeatureTable table, int field) {
    int widest =
        table.features().stream()
            .mapToInt(f -> String.valueOf(f.values().get(field)).getBytes(UTF_8).length)
            .max()
            .orElse(1);
    return switch (table.fields().get(field).type()) {
      case REAL, COMPANION -> REAL_WIDTH;
      case WHOLE -> Math.max(WHOLE_WIDTH, widest);
      case TEXT -> Math.max(1, Math.min(WIDEST_TEXT, widest));
    };
  }

  private static byte[] header(FeatureTable table, int[] widths, int recordBytes) {
    var header =
        ByteBuffer.allocate(BLOCK * (widths.length + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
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
      header.put(at + 17, (byte) (field.isReal() ? REAL_DECIMALS : 0));
    }
    return header.put(header.capacity() - 1, (byte) '\r').array();
  }
}
