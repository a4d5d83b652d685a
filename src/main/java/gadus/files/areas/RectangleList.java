package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gadus.files.tables.RectangleCell;
import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.Words;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Rectangles as regulations list them: "37F2, 37F4 to 37F6, the northern half of 38F2, except
 * 37F5".
 */
final class RectangleList {
  private static final String CODE = "\\d\\d[A-M]\\d";
  private static final String RESTORABLE = "[1-9](?:\\d0{1,9}|[.,]\\d{1,2}E\\+\\d\\d)";
  private static final String SIDE =
      "(?:(?:north|south)[- ]?)?(?:north|south|east|west)(?:ern)?|[NS][EW]|[NSEW]";
  private static final String PART = "(?:%s) (?:half|quarter|quadrant)".formatted(SIDE);
  private static final Pattern ANY_CODE = Pattern.compile("(?i)(?<![\\w.])" + CODE + "(?!\\w)");
  private static final Pattern CHAIN =
      Pattern.compile("(?i)(?:%1$s ?[-–] ?){2}%1$s".formatted(CODE));
  private static final Pattern ITEM =
      Pattern.compile(
          "(?i)(?<![\\w.])(?:(?<before>"
              + PART
              + ") of (?:the )?(?:ICES )?(?:statistical )?(?:rectangle )?)?(?<from>"
              + CODE
              + "|"
              + RESTORABLE
              + ")(?: ?(?:to|through|til|till|bis|tot|à|[-–—]|\\.{2,3}) ?(?<to>(?:(?:\\d\\d)?[A-M])?\\d)(?: inclusive)?)?(?!\\w)"
              + "(?: ?\\((?<after>"
              + PART
              + ")\\)| (?<bare>"
              + PART
              + ")(?! of))?");
  private static final Pattern EXCEPT =
      Pattern.compile("(?iu)(?<!\\p{L})(?:" + Wording.EXCEPT + ")");
  private static final CharMatcher MARKS = CharMatcher.anyOf("#:,;.\"'()-–—•* \t");

  private final String where;
  private final Tally tally;

  private RectangleList(String where, Tally tally) {
    this.where = where;
    this.tally = tally;
  }

  static boolean isIn(String line) {
    return ANY_CODE.matcher(line).results().anyMatch(code -> IcesRectangle.isCode(code.group()))
        || RectangleCell.parse(MARKS.trimFrom(line)).restored();
  }

  /** The words ahead of the first rectangle, such as a name. */
  static String lead(String line) {
    Matcher item = ITEM.matcher(line);
    int colon = line.indexOf(':');
    return item.find(colon >= 0 && isIn(line.substring(colon + 1)) ? colon : 0)
        ? line.substring(0, item.start())
        : "";
  }

  /** Adds a line's or a cell's rectangles. Words that would take some part of one are refused. */
  static void read(String line, String where, Outlines.Outline outline, Tally tally) {
    var list = new RectangleList(where, tally);
    String text = line.replaceAll("\\h+", " ");
    if (RectangleCell.parse(text).restored()) {
      list.rectangle(text).ifPresent(rectangle -> outline.rectangles.add(rectangle.polygon()));
      return;
    }
    // In "37F2-37F3-38F2" the dashes only part the codes.
    text = CHAIN.matcher(text).find() ? text.replaceAll("[-–]", ",") : text;
    Matcher item = ITEM.matcher(text);
    boolean excepted = false;
    int end = 0;
    while (item.find()) {
      String between = text.substring(end, item.start());
      excepted = Wording.excepts(between) || (excepted && !between.matches(".*[);].*"));
      list.accountFor(excepted ? EXCEPT.matcher(between).replaceAll("") : between);
      list.shape(item).ifPresent((excepted ? outline.exceptedRectangles : outline.rectangles)::add);
      end = item.end();
    }
    if (end == 0) {
      list.rectangle(text).ifPresent(rectangle -> outline.rectangles.add(rectangle.polygon()));
    } else {
      list.accountFor(text.substring(end));
    }
  }

  private void accountFor(String words) {
    if (Wording.qualifies(words)) {
      throw partOfRectangle(where, words);
    }
    for (String word : Splitter.on(MARKS).omitEmptyStrings().split(words)) {
      if (word.chars().anyMatch(Character::isDigit)) {
        throw unusable(word, RectangleCell.parse(word).reason());
      }
    }
    if (Wording.saysSomething(words)) {
      Unused.words(tally, where, MARKS.trimFrom(words));
    }
  }

  static BadInputException partOfRectangle(String where, String words) {
    return new BadInputException(
        "part-of-rectangle",
        "%s: %s takes some part of a rectangle that cannot be placed. Write it like 'northern half of 37F4', or list that part's corners"
            .formatted(where, Words.quote(MARKS.trimFrom(words))));
  }

  private Optional<Geometry> shape(Matcher item) {
    String from = item.group("from").toUpperCase(Locale.ROOT);
    String to = item.group("to");
    String part =
        Objects.requireNonNullElse(
            item.group("before"), Objects.requireNonNullElse(item.group("after"), ""));
    part += Objects.requireNonNullElse(item.group("bare"), "");
    if (to == null) {
      String side = part;
      return rectangle(from).map(r -> GEOMETRY.toGeometry(part(r.envelope(), side)));
    }
    if (!part.isEmpty()) {
      throw partOfRectangle(where, item.group());
    }
    String last = from.substring(0, Math.max(0, 4 - to.length())) + to.toUpperCase(Locale.ROOT);
    var box = new Envelope();
    for (String code : List.of(from, last)) {
      box.expandToInclude(
          rectangle(code)
              .orElseThrow(() -> unusable(item.group(), RectangleCell.OUTSIDE))
              .envelope());
    }
    tally.warn(
        "%s: %s was read as a range of %d rectangles"
            .formatted(where, Words.quote(item.group()), Math.round(2 * box.getArea())));
    return Optional.of(GEOMETRY.toGeometry(box));
  }

  private Envelope part(Envelope box, String words) {
    String part = words.toLowerCase(Locale.ROOT);
    boolean north = part.matches("north.*|n[ew]? .*");
    boolean south = part.matches("south.*|s[ew]? .*");
    boolean east = part.matches(".*east.*|[ns]?e .*");
    boolean west = part.matches(".*west.*|[ns]?w .*");
    if (!part.isEmpty() && ((north || south) && (east || west)) == part.endsWith("half")) {
      throw partOfRectangle(where, words);
    }
    var centre = Objects.requireNonNull(box.centre());
    return new Envelope(
        east ? centre.x : box.getMinX(),
        west ? centre.x : box.getMaxX(),
        north ? centre.y : box.getMinY(),
        south ? centre.y : box.getMaxY());
  }

  /** Empty, with a warning, outside the domain. */
  private Optional<IcesRectangle> rectangle(String code) {
    RectangleCell cell = RectangleCell.parse(code);
    if (cell.rectangle() == null && !cell.reason().equals(RectangleCell.OUTSIDE)) {
      throw unusable(code, cell.reason());
    }
    if (cell.rectangle() == null) {
      tally.warn(
          where + ": rectangle " + Words.quote(code) + " is outside the domain, and was left out");
    } else if (cell.restored()) {
      tally.warn(
          where + ": " + Words.quote(code) + " was restored to rectangle " + cell.rectangle());
    }
    return Optional.ofNullable(cell.rectangle());
  }

  private BadInputException unusable(String code, String reason) {
    return new BadInputException(
        "unknown-rectangle", where + ": " + Words.quote(code) + " cannot be used: " + reason);
  }
}
