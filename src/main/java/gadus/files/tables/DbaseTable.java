package gadus.files.tables;

import gadus.files.upload.InputFile;
import gadus.files.upload.Text;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A shapefile's attributes, as text. Line 0 is the header, and a deleted record has no cells.
 *
 * @param declared the character set that a .cpg file or the user gave
 */
public record DbaseTable(InputFile file, Optional<Charset> declared) implements Sheet {
  private static final int BLOCK = 32;
  private static final int LANGUAGE_DRIVER = 29;

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public void scan(BiPredicate<Long, List<String>> visitor) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file.path())))) {
      ByteBuffer header = ByteBuffer.wrap(next(in, BLOCK)).order(ByteOrder.LITTLE_ENDIAN);
      long records = Integer.toUnsignedLong(header.getInt(4));
      int recordBytes = Short.toUnsignedInt(header.getShort(10));
      Charset legacy = declared.orElse(legacyCharset(header.get(LANGUAGE_DRIVER)));
      byte[] fields = next(in, Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK));
      List<String> names = new ArrayList<>();
      List<Integer> widths = new ArrayList<>();
      for (int at = 0; at + BLOCK <= fields.length && fields[at] != '\r'; at += BLOCK) {
        names.add(text(fields, at, 11, legacy));
        widths.add(Byte.toUnsignedInt(fields[at + 16]));
      }
      if (widths.stream().mapToInt(Integer::intValue).sum() >= recordBytes) {
        throw new IOException("its fields are wider than its records");
      }
      boolean more = visitor.test(0L, names);
      for (long line = 1; more && line <= records; line++) {
        more = visitor.test(line, cells(next(in, recordBytes), widths, legacy));
      }
    } catch (IOException e) {
      throw file.unreadable("a dBASE table", e);
    }
  }

  private static List<String> cells(byte[] record, List<Integer> widths, Charset legacy) {
    List<String> cells = new ArrayList<>(widths.size());
    int at = 1;
    for (int i = 0; i < widths.size() && record[0] != '*'; at += widths.get(i++)) {
      String cell = text(record, at, widths.get(i), legacy);
      // A null number is written as asterisks.
      cells.add(cell.chars().allMatch(c -> c == '*') ? "" : cell);
    }
    return cells;
  }

  private static String text(byte[] bytes, int from, int width, Charset legacy) {
    int end = from;
    boolean ascii = true;
    for (; end < from + width && bytes[end] != 0; end++) {
      ascii &= bytes[end] > 0;
    }
    String text = new String(bytes, from, end - from, legacy);
    return (ascii ? text : Text.decode(Arrays.copyOfRange(bytes, from, end), text)).strip();
  }

  private static Charset legacyCharset(byte languageDriver) {
    return switch (languageDriver) {
      case 0x01 -> Charset.forName("IBM437");
      case 0x02 -> Charset.forName("IBM850");
      case 0x08, 0x66 -> Charset.forName("IBM865");
      default -> Text.WINDOWS_1252;
    };
  }

  private static byte[] next(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }
}
