package gadus.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/**
 * Blanks the passwords in whatever is logged, a line at a time. Drivers, stack traces and usage
 * errors all repeat a database's URL, so this stands below them all.
 */
public final class SecretFilter extends OutputStream {
  private static final Pattern SECRET =
      Pattern.compile("(?i)(password=)[^&\\r\\n]+|(://[^\\s/:@]*:)\\S+(?=@)");

  private final OutputStream out;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  public SecretFilter(OutputStream out) {
    this.out = out;
  }

  @Override
  public synchronized void write(int b) throws IOException {
    line.write(b);
    if (b == '\n') {
      // This character set gives back every byte as it came.
      String text = line.toString(ISO_8859_1);
      line.reset();
      out.write(SECRET.matcher(text).replaceAll("$1$2***").getBytes(ISO_8859_1));
      out.flush();
    }
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i]);
    }
  }
}
