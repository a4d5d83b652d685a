package gadus.files.areas;

import gadus.files.upload.Numbers;
import gadus.files.upload.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** Positions as regulations print them: 54°30'N 7°30'E, 59 07.35N 0 31.04W, or 54.5, 7.5. */
final class Corners {
  private static final String FRACTION = "(?:[.,]\\d{1,15})?";

  /** Degrees, then minutes and seconds if any. Only the last of them may have a fraction. */
  private static final String ANGLE =
      "(?:(\\d{1,3})(?: ?° ?|[ :-])(?:(\\d{1,2})(?: ?' ?|[ :-]))?)?(\\d{1,3}"
          + FRACTION
          + ") ?(°|''|'|\")?";

  private static final Pattern LETTER_AFTER =
      Pattern.compile("(?<![\\d.])" + ANGLE + " ?(?<side>[NSEW])(?![A-Z])");
  private static final Pattern LETTER_BEFORE =
      Pattern.compile("(?<![A-Z])(?=(?<side>[NSEW]))[NSEW] ?" + ANGLE);
  private static final Pattern SIGNED = Pattern.compile("(?<side>[-+]?)" + ANGLE);
  private static final String DECIMAL = "([-+]?\\d{1,3}(?:%s\\d{1,20})?)°?";
  private static final List<Pattern> PLAIN_PAIRS =
      List.of(
          Pattern.compile("\\(?%1$s ?[,; ] ?%1$s\\)?[,;]?".formatted(DECIMAL.formatted("\\."))),
          Pattern.compile("%1$s ?[; ] ?%1$s;?".formatted(DECIMAL.formatted(","))));

  /** The number or letter of a corner in a list: "1.", "(a)", "Point 3:", or a dash. */
  private static final Pattern LABEL =
      Pattern.compile(
          "^(?:[—–•*] ?|- |(?:[A-Z]+ )?\\(?\\w{1,3}(?:\\)|[.:] ) ?|\\d{1,3} (?=[4-6]\\d[ °]))");

  private static final Pattern LOOKS_LIKE_ONE =
      Pattern.compile("°|\\d ?'|\\d ?[NSEW](?![A-Z])|^[-\\d.,; ]+$");

  private Corners() {}

  private static String plain(String line) {
    return Text.trim(line)
        .toUpperCase(Locale.ROOT)
        .replaceAll("\\h+", " ")
        .replaceAll("[º˚]|(?<=\\d)O(?= ?\\d)| ?DEG(REES)?", "°")
        .replaceAll("[′’‘´`]", "'")
        .replaceAll("[″”“]", "\"")
        .replace('−', '-')
        .replace("NORTH", "N")
        .replace("EAST", "E")
        .replace("WEST", "W");
  }

  /** Whether a line that gives no corner was meant to, so that it cannot pass as a title. */
  static boolean looksLikeCorner(String line) {
    return LOOKS_LIKE_ONE.matcher(plain(line)).find();
  }

  /** The corners on a line; none when any of its angles is malformed or lacks its partner. */
  static List<Coordinate> parse(String line) {
    String text = LABEL.matcher(plain(line)).replaceFirst("");
    for (Pattern pair : PLAIN_PAIRS) {
      Matcher numbers = pair.matcher(text);
      if (numbers.matches()) {
        double first = decimal(numbers.group(1));
        double second = decimal(numbers.group(2));
        // The domain's latitudes are far above its longitudes, so either order can be told.
        return List.of(new Coordinate(Math.min(first, second), Math.max(first, second)));
      }
    }
    boolean before = text.matches("[NSEW] ?\\d.*");
    Matcher angles = (before ? LETTER_BEFORE : LETTER_AFTER).matcher(text);
    List<Double> lons = new ArrayList<>();
    List<Double> lats = new ArrayList<>();
    while (angles.find()) {
      ("NS".contains(angles.group("side")) ? lats : lons).add(degrees(angles, before ? 2 : 1));
    }
    boolean strayAngle = angles.replaceAll("").matches(".*(°|\\d ?'|\\d[.,]\\d).*");
    List<Coordinate> corners = new ArrayList<>();
    for (int i = 0; i < lons.size() && lons.size() == lats.size() && !strayAngle; i++) {
      corners.add(new Coordinate(lons.get(i), lats.get(i)));
    }
    return corners.stream().allMatch(Coordinate::isValid) ? corners : List.of();
  }

  /** One cell of a latitude or longitude column; NaN when it is no angle. */
  static double angle(String cell) {
    String text = plain(cell);
    double number = Numbers.plain(text.replace(',', '.'));
    for (Pattern form : List.of(LETTER_AFTER, LETTER_BEFORE, SIGNED)) {
      Matcher angle = form.matcher(text);
      if (Double.isNaN(number) && angle.matches()) {
        return degrees(angle, form.equals(LETTER_AFTER) ? 1 : 2);
      }
    }
    return number;
  }

  private static double degrees(Matcher angle, int firstGroup) {
    double degrees = 0;
    int divisor = 1;
    for (int group = firstGroup; group < firstGroup + 3; group++) {
      if (angle.group(group) != null) {
        double part = decimal(angle.group(group));
        degrees += part >= (divisor == 1 ? 180 : 60) ? Double.NaN : part / divisor;
        divisor *= 60;
      }
    }
    String mark = angle.group(firstGroup + 3);
    // 30' alone has lost its degrees, and in 7 54° the 7 is not part of the angle.
    if (mark != null && mark.equals("°") != (divisor == 60)) {
      return Double.NaN;
    }
    return List.of("S", "W", "-").contains(angle.group("side")) ? -degrees : degrees;
  }

  private static double decimal(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
