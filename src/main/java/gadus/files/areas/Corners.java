package gadus.files.areas;

import gadus.files.upload.Numbers;
import gadus.files.upload.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/**
 * Positions as regulations and charts print them: 54°30'N 7°30'E, 59 07.35N 0 31.04W, 54°30'.00N,
 * 5430N 00730E, or 54.5, 7.5. The sides may be in the languages of the shelf's coasts.
 */
final class Corners {
  private static final String FRACTION = "(?:[.,]\\d{1,15})?";

  /** Degrees, then minutes and seconds if any. Only the last of them may have a fraction. */
  private static final String ANGLE =
      "(?:(\\d{1,3})(?: ?° ?|[ :-])(?:(\\d{1,2})(?: ?' ?|[ :-]))?)?(\\d{1,3}"
          + FRACTION
          + ") ?(°|''|'|\")?";

  private static final Pattern LETTER_AFTER =
      Pattern.compile("(?<![\\d.])" + ANGLE + " ?(?<side>[NSEWO])(?!\\p{L})");
  private static final Pattern LETTER_BEFORE =
      Pattern.compile("(?<!\\p{L})(?=(?<side>[NSEWO]))[NSEWO] ?" + ANGLE);
  private static final Pattern SIGNED = Pattern.compile("(?<side>[-+]?)" + ANGLE);
  private static final Pattern BEFORE_DEGREES = Pattern.compile("[,;]? (?=[-+]?\\d{1,3} ?°)");
  private static final String DECIMAL = "([-+]?\\d{1,3}(?:%s\\d{1,20})?)°?";
  private static final String LEADING_WORDS = "(?<words>\\p{L}[\\p{L}\\d]{0,30}[:,;]? )?";
  private static final List<Pattern> PLAIN_PAIRS =
      List.of(
          Pattern.compile(
              LEADING_WORDS + "\\(?%1$s ?[,; ] ?%1$s\\)?[,;]?".formatted(DECIMAL.formatted("\\."))),
          Pattern.compile(LEADING_WORDS + "%1$s ?[; ] ?%1$s;?".formatted(DECIMAL.formatted(","))));

  /** The number or letter of a corner in a list: "1.", "(a)", "Point 3:", or a dash. */
  private static final Pattern LABEL =
      Pattern.compile(
          "^(?:[—–•*] ?|- |(?:(?:POINT|PUNKT|PUNT|PT|POS|POSITION|CORNER|WP|WAYPOINT|NO|NR)\\.? ?)?"
              + "(?:\\(?(\\d{1,4}|[A-Z]{1,2}|[IVX]+|[A-Z]\\d\\d?|\\d\\d?[A-DF-MP-R])(?:\\)|[.:] ) ?"
              + "|(\\d{1,3}|[A-DF-MP-RT-VX-Z])[,;]? (?=[4-6]\\d(?:[ °]|[.,]\\d+(?!['\\d])))))");

  private static final Pattern OTHER_LABEL =
      Pattern.compile("^(?:[A-Z]+ )?\\(?\\w{1,3}(?:\\)|[.:] ) ?");

  private static final Pattern COMPACT =
      Pattern.compile(
          "(?<![\\d.,])(\\d{2,3})(\\d\\d)(\\d\\d)?((?:\\.\\d{1,6})?)(?![\\d.])"
              + "(?:(?= ?[NSEWO](?!\\p{L}))|(?<=[NSEWO] ?[\\d.]{4,14}))");

  private static final Pattern LOOKS_LIKE_ONE =
      Pattern.compile(
          "°|\\d ?'|\\d ?[NSEW](?!\\p{L})|^[-\\d.,; ]+$|(?<![\\d.])[4-6]\\d\\.\\d+[,; ]+-?\\d");

  private static final String AFTER_ANGLE = "(?<=[\\d°'\"] ?)";
  private static final String OF_LONGITUDE =
      "(?:\\.? ?(?:L|LGD|LG|LÄNGE|LÆNGDE|LENGDE|LENGTE)\\.?)?";

  /** Each pattern and what stands for it, in order. O stays, since it may be either side. */
  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling("\\h+", " "),
          new Spelling("[º˚]|(?<=\\d)O(?= ?\\d\\d?(?![\\d°]* ?\\d{2}N))| ?DEG(REES)?", "°"),
          new Spelling("[′’‘´`]", "'"),
          new Spelling("[″”“]", "\""),
          new Spelling("−", "-"),
          new Spelling("(?<=\\d)(['\"°])([.,·]\\d+)(?= ?\\p{L}|$| )", "$2$1"),
          new Spelling("(?<=\\d)·(?=\\d)", "."),
          side(
              "NORTH|NORD|NOORD|NÖRDLICHER|NORDLIG|N",
              "(?:\\.? ?(?:BREITE|BREDDE|BR|B)\\.?)?",
              "N"),
          side("EAST|EST|OST|OOST|ØST|ÖST|ÖSTLICHER|ØSTLIG|Ø|Ö|O(?=\\.?L)", OF_LONGITUDE, "E"),
          side("WEST|OUEST|VEST|VÄST|WESTLICHER|VESTLIG|V|W", OF_LONGITUDE, "W"),
          new Spelling("(?<!\\p{L})NORTH(?= ?\\d)", "N"),
          new Spelling("(?<!\\p{L})(?:EAST|Ø|Ö)(?= ?\\d)", "E"),
          new Spelling("(?<!\\p{L})WEST(?= ?\\d)", "W"));

  private record Spelling(Pattern written, String meant) {
    Spelling(String written, String meant) {
      this(Pattern.compile(written), meant);
    }
  }

  /**
   * What one line holds.
   *
   * @param corners none when any angle is malformed or lacks its partner
   * @param label the corner's number or letter, or empty
   * @param before the other words ahead of the first corner, in capitals
   * @param after those between and behind the corners
   */
  record Line(List<Coordinate> corners, String label, String before, String after) {}

  /**
   * What the rest of a file says of sides that a position does not give plainly.
   *
   * @param bare for a longitude with neither letter nor sign: 1 east, -1 west, or 0 if unstated
   * @param letterO 1 where O is German for east, and -1 where it is French for west
   */
  record Sides(int bare, int letterO) {}

  private Corners() {}

  private static Spelling side(String words, String ending, String letter) {
    return new Spelling(AFTER_ANGLE + "(?:" + words + ")" + ending + "(?!\\p{L})", letter);
  }

  /** In capitals, with one spelling of each mark and side. */
  static String plain(String line) {
    String text = Text.trim(line).toUpperCase(Locale.ROOT);
    for (Spelling spelling : SPELLINGS) {
      text = spelling.written.matcher(text).replaceAll(spelling.meant);
    }
    return COMPACT
        .matcher(text)
        .replaceAll(part -> part.group(3) == null ? "$1°$2$4'" : "$1°$2'$3$4\"");
  }

  /** Whether a line that gives no corner was meant to, so that it cannot pass as a title. */
  static boolean looksLikeCorner(String line) {
    return LOOKS_LIKE_ONE.matcher(plain(line)).find();
  }

  static Line parse(String line, Sides sides) {
    String whole = plain(line);
    Matcher start = LABEL.matcher(whole);
    if (start.find()) {
      String label = start.group(1) == null ? start.group(2) : start.group(1);
      Line labelled = parse(whole.substring(start.end()), label == null ? "" : label, sides);
      if (!labelled.corners.isEmpty()) {
        return labelled;
      }
    }
    Line plain = parse(whole, "", sides);
    Matcher other = OTHER_LABEL.matcher(whole);
    return plain.corners.isEmpty() && other.find()
        ? parse(whole.substring(other.end()), "", sides)
        : plain;
  }

  private static Line parse(String text, String label, Sides sides) {
    for (Pattern pair : PLAIN_PAIRS) {
      Matcher numbers = pair.matcher(text);
      String words = numbers.matches() ? numbers.group("words") : null;
      // "Annex 4 2" is a title, and "N 54 30" half a corner.
      if (numbers.matches() && (words == null || text.matches(".*[4-6]\\d[.,]\\d.*"))) {
        var corner = unlettered(decimal(numbers.group(2)), decimal(numbers.group(3)), sides);
        return new Line(List.of(corner), label, words == null ? "" : words, "");
      }
    }
    boolean before = text.matches("[NSEW] ?\\d.*");
    Line line = lettered(text, label, before, sides);
    if (line.corners.isEmpty()) {
      line = lettered(text, label, !before, sides);
    }
    return line.corners.isEmpty() && sides.bare != 0 ? marked(text, label, sides) : line;
  }

  private static Line lettered(String text, String label, boolean before, Sides sides) {
    Matcher angles = (before ? LETTER_BEFORE : LETTER_AFTER).matcher(text);
    List<Double> lons = new ArrayList<>();
    List<Double> lats = new ArrayList<>();
    int first = text.length();
    while (angles.find()) {
      first = Math.min(first, angles.start());
      ("NS".contains(angles.group("side")) ? lats : lons)
          .add(degrees(angles, before ? 2 : 1, sides));
    }
    String rest = angles.replaceAll(" ");
    boolean strayAngle = rest.matches(".*(°|\\d ?'|\\d[.,]\\d).*");
    List<Coordinate> corners = new ArrayList<>();
    for (int i = 0; i < lons.size() && lons.size() == lats.size() && !strayAngle; i++) {
      corners.add(new Coordinate(lons.get(i), lats.get(i)));
    }
    return new Line(
        corners.stream().allMatch(Coordinate::isValid) ? corners : List.of(),
        label,
        text.substring(0, first),
        rest.substring(first));
  }

  /** Two angles with their marks, whose sides a heading gave. */
  private static Line marked(String text, String label, Sides sides) {
    List<Double> angles =
        BEFORE_DEGREES
            .splitAsStream(text)
            .map(SIGNED::matcher)
            .map(angle -> angle.matches() ? degrees(angle, 2, sides) : Double.NaN)
            .toList();
    boolean pair = angles.size() == 2 && Double.isFinite(angles.get(0) + angles.get(1));
    return new Line(
        pair ? List.of(unlettered(angles.get(0), angles.get(1), sides)) : List.of(), label, "", "");
  }

  /** The domain's latitudes are far above its longitudes, so either order can be told. */
  private static Coordinate unlettered(double first, double second, Sides sides) {
    double lon = Math.min(first, second);
    return new Coordinate(sides.bare < 0 ? -Math.abs(lon) : lon, Math.max(first, second));
  }

  /** One cell of a latitude or longitude column; NaN when it is no angle. */
  static double angle(String cell, Sides sides) {
    double degrees = Numbers.plain(cell.replace(',', '.'));
    String text = Double.isNaN(degrees) ? plain(cell) : "";
    for (Pattern form : List.of(LETTER_AFTER, LETTER_BEFORE)) {
      Matcher angle = form.matcher(text);
      if (angle.matches()) {
        return degrees(angle, form.equals(LETTER_AFTER) ? 1 : 2, sides);
      }
    }
    Matcher signed = SIGNED.matcher(text);
    degrees = signed.matches() ? degrees(signed, 2, sides) : degrees;
    return sides.bare < 0 ? -Math.abs(degrees) : degrees;
  }

  private static double degrees(Matcher angle, int firstGroup, Sides sides) {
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
    return switch (angle.group("side")) {
      case "S", "W", "-" -> -degrees;
      case "O" -> sides.letterO * degrees;
      default -> degrees;
    };
  }

  private static double decimal(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
