package gadus.model;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;

/** Compares names, and words the pieces of messages. */
public final class Words {
  private Words() {}

  /** Letters and digits alone, in lower case, so that spellings of one name compare equal. */
  public static String fold(String text) {
    String name = plain(text);
    var folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        folded.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return folded.toString();
  }

  /** With the plain forms of the spaces, dashes and wide letters that editors put in. */
  public static String plain(String text) {
    return CharMatcher.ascii().matchesAllOf(text)
        ? text
        : Normalizer.normalize(
                text.replace("10³", "10^3").replace("10⁶", "10^6").replace("10⁹", "10^9"),
                Normalizer.Form.NFKC)
            .replace('–', '-')
            .replace('—', '-');
  }

  public static String quote(String text) {
    return "'" + shorten(text, 60) + "'";
  }

  public static String shorten(String text, int chars) {
    String line = text.length() > chars ? text.substring(0, chars) + "…" : text;
    return CharMatcher.javaIsoControl().replaceFrom(line, ' ');
  }

  public static String count(Number number) {
    return String.format(Locale.ROOT, "%,.0f", number.doubleValue());
  }

  /** Such as "3.5 E, 55 N". */
  public static String position(double lon, double lat) {
    return degrees(lon, "E", "W") + ", " + degrees(lat, "N", "S");
  }

  private static String degrees(double value, String positive, String negative) {
    String digits = String.format(Locale.ROOT, "%.4f", Math.abs(value)).replaceAll("\\.?0+$", "");
    return digits + " " + (value < 0 ? negative : positive);
  }
}
