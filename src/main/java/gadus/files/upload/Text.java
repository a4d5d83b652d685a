package gadus.files.upload;

import com.google.common.base.CharMatcher;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/** Decodes text files. */
public final class Text {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final CharMatcher PADDING =
      CharMatcher.whitespace()
          .or(CharMatcher.anyOf("" + BYTE_ORDER_MARK + ZERO_WIDTH_SPACE + DOS_END_OF_FILE + '\0'))
          .precomputed();

  private Text() {}

  /** Empty when the file is not text. */
  public static Optional<Charset> charset(InputFile file, ImportOptions options)
      throws IOException {
    byte[] head = head(file, 1024);
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > head.length / 3 && Math.min(zeros[0], zeros[1]) == 0) {
      return Optional.of(zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    if (zeros[0] + zeros[1] > 0 || startsWith(head, '%', 'P', 'D', 'F')) {
      return Optional.empty();
    }
    if (options.encoding().isPresent() && !startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return options.encoding();
    }
    return Optional.of(isMostlyUtf8(file) ? StandardCharsets.UTF_8 : WINDOWS_1252);
  }

  /** One stray byte should spoil one letter, and not every accent in the file. */
  private static boolean isMostlyUtf8(InputFile file) throws IOException {
    long goodOverBad = 0;
    try (Reader text = open(file, StandardCharsets.UTF_8)) {
      char[] buffer = new char[1 << 13];
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          goodOverBad += buffer[i] < 128 ? 0 : buffer[i] == REPLACEMENT ? -1 : 1;
        }
      }
    }
    return goodOverBad >= 0;
  }

  /** The text after any byte-order mark. */
  public static BufferedReader open(InputFile file, Charset charset) throws IOException {
    var reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file.path()), charset));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** At most so many characters from the start. */
  public static String start(InputFile file, Charset charset, int chars) throws IOException {
    try (Reader reader = open(file, charset)) {
      char[] buffer = new char[(int) Math.min(chars, Files.size(file.path()))];
      return new String(buffer, 0, IOUtils.read(reader, buffer));
    }
  }

  /** The bytes as UTF-8 where they are that, since other text almost never is by chance. */
  public static String decode(byte[] bytes, String otherwise) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return otherwise;
    }
  }

  public static byte[] head(InputFile file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file.path())) {
      return in.readNBytes(bytes);
    }
  }

  public static boolean startsWith(byte[] head, int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != magic[i]) {
        return false;
      }
    }
    return true;
  }

  public static String trim(String text) {
    return PADDING.trimFrom(text);
  }
}
