package gadus.files.upload;

import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as people write them: with either decimal mark, and with thousands set apart. */
public final class Numbers {
  public enum Mark {
    POINT,
    COMMA
  }

  private static final int LONGEST = 80;
  private static final String EXPONENT = "([eE][-+]?\\d{1,3})?";
  private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)" + EXPONENT);
  private static final Pattern WITH_POINT = written("\\.", ",");
  private static final Pattern WITH_COMMA = written(",", "\\.");
  private static final Pattern SPACES = Pattern.compile("[\\h'’]");

  private Numbers() {}

  private static Pattern written(String decimal, String thousands) {
    String grouped = "[1-9]\\d{0,2}([" + thousands + "\\h'’]\\d{3})+";
    return Pattern.compile(
        "[-+−]?((" + grouped + "|\\d+)(" + decimal + "\\d*)?|" + decimal + "\\d+)" + EXPONENT);
  }

  /** A number as a program writes it; NaN for anything else. */
  public static double plain(String text) {
    return text.length() <= LONGEST && PLAIN.matcher(text).matches() ? finite(text) : Double.NaN;
  }

  /** NaN when the text is no number with this decimal mark. */
  public static double parse(String text, Mark mark) {
    if (text.length() > LONGEST
        || !(mark == Mark.POINT ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      return Double.NaN;
    }
    String bare = SPACES.matcher(text).replaceAll("").replace('−', '-');
    return finite(
        mark == Mark.POINT ? bare.replace(",", "") : bare.replace(".", "").replace(',', '.'));
  }

  /** The mark that the text proves: 1,5 and 1.234,5 prove the comma, and 1,234 proves nothing. */
  public static Optional<Mark> evidence(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return Optional.empty();
    }
    boolean point = !Double.isNaN(parse(text, Mark.POINT));
    boolean comma = !Double.isNaN(parse(text, Mark.COMMA));
    return point == comma ? Optional.empty() : Optional.of(point ? Mark.POINT : Mark.COMMA);
  }

  /**
   * The quick way for nearly every cell: digits, with a point that cannot be setting thousands
   * apart. NaN for anything else.
   */
  public static double simple(String text) {
    int point = -1;
    int start = text.startsWith("-") ? 1 : 0;
    if (text.length() == start || text.length() > 15) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 1;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > start) {
        point = i;
      } else if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        scale *= point < 0 ? 1 : 10;
      } else {
        return Double.NaN;
      }
    }
    // Both are exact as doubles, so the quotient is the correctly rounded value.
    return scale == 1000 ? Double.NaN : (double) (start == 1 ? -digits : digits) / scale;
  }

  private static double finite(String text) {
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
