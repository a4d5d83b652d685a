package gadus.files.areas;

import gadus.files.upload.Tally;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the side of Greenwich where a position itself does not give it plainly. */
final class Hemispheres {
  private static final String LONGITUDE = "(?:LONGITUDES?|LONG?|LNG|LÄNGE|LÆNGDE|LENGDE|LENGTE)";
  private static final String THEN_SIDE = "[\\W_]+(?:(?:ARE|IN|DEG\\w*|DD|DEC\\w*)[\\W_]+){0,3}";
  private static final Pattern WEST = stated("W|WEST|VEST|OUEST|V");
  private static final Pattern EAST = stated("E|EAST|ØST|OST|Ø");
  private static final Pattern SIDE = Pattern.compile("[\\d°'\"] ?([EWO])(?![\\p{L}\\d])");
  private static final Pattern FRENCH = words("OUEST|LES|DÉLIMITÉE?|PÊCHE|SUIVANTE?S|COORDONNÉES");
  private static final Pattern GERMAN =
      words("\\p{L}*GEBIE[TD]\\p{L}*|PUNKT|BREITE|UND|DIE|DER|HET");

  /** Dunkirk. South of it, the sea off the French coast lies mostly west of Greenwich. */
  private static final int SOUTH_OF_GERMAN_WATERS = 51;

  private static final Pattern LATITUDE = Pattern.compile("(?<![\\d.,°' ] ?)([4-6]\\d)[°., ]");

  private Hemispheres() {}

  private static Pattern stated(String side) {
    String word = "(?:" + side + ")(?!\\p{L})(?! ?[/-] ?\\p{L}| ?(?:IS )?(?:NEG|-|<))";
    return Pattern.compile(
        "(?i)(?u)" + LONGITUDE + THEN_SIDE + word + "|(?<![\\p{L}/])" + word + " LONGITUDE");
  }

  private static Pattern words(String words) {
    return Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
  }

  /** Of a heading such as "Longitude (W)": 1 for east, -1 for west, and 0 when it does not say. */
  static int inHeading(String heading) {
    boolean west = WEST.matcher(heading).find();
    return west == EAST.matcher(heading).find() ? 0 : west ? -1 : 1;
  }

  /**
   * The letter O is east in German and Dutch, and west in French. The other letters of the list
   * settle it, or else its language, or else its place. The report says which way it was read.
   */
  static int ofLetterO(List<String> lines, String where, Tally tally) {
    if (lines.stream().noneMatch(line -> line.matches("(?is).*[^\\p{L}]O(?!\\p{L}).*"))) {
      return 1;
    }
    var text = new StringBuilder();
    var letters = new StringBuilder();
    for (String line : lines) {
      String plain = Corners.plain(line);
      text.append(plain).append('\n');
      SIDE.matcher(plain).results().forEach(side -> letters.append(side.group(1)));
    }
    if (letters.indexOf("O") < 0) {
      return 1;
    }
    boolean west;
    if (letters.indexOf("E") < 0 != letters.indexOf("W") < 0) {
      west = letters.indexOf("E") >= 0;
    } else if (FRENCH.matcher(text).find() != GERMAN.matcher(text).find()) {
      west = FRENCH.matcher(text).find();
    } else {
      Matcher latitude = LATITUDE.matcher(text);
      west = latitude.find() && Integer.parseInt(latitude.group(1)) < SOUTH_OF_GERMAN_WATERS;
    }
    tally.warn(
        where
            + (west
                ? ": O was read as west, as in French. If it means east, write E"
                : ": O was read as east, as in German. If it means west, write W"));
    return west ? -1 : 1;
  }
}
