package gadus.files.areas;

import com.google.common.base.CharMatcher;
import gadus.files.areas.ListedRings.Corner;
import gadus.files.areas.Outlines.Outline;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Corners and rectangles in plain text. Each word in it names an area, makes an exception,
 * continues an outline, or is reported as unused.
 */
final class AreaList {
  private static final int LONGEST_LINE = 100_000;
  private static final CharMatcher MARKS = CharMatcher.anyOf("#:,;\"—–•* \t");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?iu)(?=.*\\b(lat|breite|bredde))(?=.*\\b(lon|lng|länge|længde|lengde)).{0,80}");

  private record Phrase(String text, String where) {}

  private final Tally tally;
  private final Outlines outlines;
  private final List<Phrase> waiting = new ArrayList<>();
  private Corners.Sides sides;
  private @Nullable Outline outline;
  private boolean blank;

  /** The words beside the last corner, and how many corners in a row have had them. */
  private String note = "";

  private int noted;

  private AreaList(int letterO, ImportOptions options, Tally tally) {
    this.tally = tally;
    outlines = new Outlines(options, tally);
    sides = new Corners.Sides(0, letterO);
  }

  /** Empty when the text lists nothing. */
  static Optional<FeatureLayer> read(
      InputFile file, String text, ImportOptions options, Tally tally) {
    List<String> lines = text.lines().map(Text::trim).toList();
    for (String line : lines) {
      Limits.check(line.length(), LONGEST_LINE, file.name(), "characters in a line", "Break it");
    }
    var list = new AreaList(Hemispheres.ofLetterO(lines, file.name(), tally), options, tally);
    for (int i = 0; i < lines.size(); i++) {
      list.add(lines.get(i), file.name() + ", line " + (i + 1));
    }
    if (list.outlines.isEmpty()) {
      return Optional.empty();
    }
    for (Phrase last : list.waiting) {
      tally.warn(
          "%s: %s is no corner or rectangle, and was left out"
              .formatted(last.where, Words.quote(last.text)));
    }
    return Optional.of(
        list.outlines.addTo(FeatureLayer.inDegrees(file.name(), file.stem()), false));
  }

  private void add(String line, String where) {
    if (line.chars().noneMatch(Character::isLetterOrDigit)) {
      blank = true;
      return;
    }
    Corners.Line parsed = Corners.parse(line, sides);
    if (!parsed.corners().isEmpty()) {
      addCorners(line, parsed, where);
    } else if (RectangleList.isIn(line)) {
      addRectangles(line, where);
    } else if (HEADING.matcher(line).matches() || Hemispheres.inHeading(line) != 0) {
      if (line.matches(".*\\d ?[°'].*")) {
        throw badLine(line, where);
      }
      sides = new Corners.Sides(Hemispheres.inHeading(line), sides.letterO());
      blank = true;
      if (sides.bare() == 0 && Wording.saysSomething(line)) {
        Unused.words(tally, where, line);
      }
    } else if (Corners.looksLikeCorner(line) || line.matches("\\d\\w{2,4}")) {
      throw badLine(line, where);
    } else {
      waiting.add(new Phrase(MARKS.trimFrom(line), where));
    }
  }

  private static BadInputException badLine(String line, String where) {
    return new BadInputException(
        "bad-corner",
        "%s: %s is neither a corner nor a rectangle. Write a corner like 54°30'N 7°30'E, and a rectangle like 37F4"
            .formatted(where, Words.quote(line)));
  }

  private void addRectangles(String line, String where) {
    String lead = RectangleList.lead(line);
    if (Wording.qualifies(lead) && !lead.contains(":")) {
      throw RectangleList.partOfRectangle(where, lead);
    }
    if (Wording.saysSomething(lead) && !lead.matches("\\W*\\w{1,2}[.)] *")) {
      waiting.add(new Phrase(MARKS.trimFrom(lead), where));
    }
    for (Phrase phrase : waiting) {
      if (Wording.qualifies(phrase.text) && !Wording.excepts(phrase.text)) {
        tally.warn(
            "%s: %s was not applied: the rectangles after it were read whole"
                .formatted(phrase.where, Words.quote(phrase.text)));
      }
    }
    settle(where);
    RectangleList.read(line.substring(lead.length()), where, current(where), tally);
  }

  private void addCorners(String line, Corners.Line parsed, String where) {
    String before = asWritten(parsed.before(), line);
    String words = MARKS.trimFrom(before + " " + asWritten(parsed.after(), line));
    if (Wording.excepts(parsed.after()) && parsed.corners().size() > 1) {
      throw new BadInputException(
          "bad-corner", where + ": an exception starts among the corners. Start it on a new line");
    }
    if (Wording.excepts(before)
        || Wording.continues(before)
        || (parsed.corners().size() > 2 && Wording.saysSomething(before))) {
      waiting.add(new Phrase(before, where));
      words = asWritten(parsed.after(), line);
    }
    String gap = settle(where);
    words = Wording.saysSomething(words) ? words : "";
    if (gap.isEmpty() && noted > 2 && !words.isEmpty() && !words.equals(note)) {
      gap = "a change from " + Words.quote(note) + " to " + Words.quote(words);
    }
    noted = words.isEmpty() ? 0 : words.equals(note) ? noted + 1 : 1;
    note = words;
    Outline to = current(where);
    for (Coordinate corner : parsed.corners()) {
      to.add(new Corner(corner, parsed.corners().size() == 1 ? parsed.label() : "", gap, where));
      gap = "";
    }
    if (Wording.excepts(words) || Wording.continues(words)) {
      waiting.add(new Phrase(words, where));
    } else if (noted == 1) {
      Unused.words(tally, where, words);
    }
  }

  /** The parser works in capitals. This finds its words again in the user's own letters. */
  private static String asWritten(String capitals, String line) {
    String words = MARKS.trimFrom(capitals);
    var found =
        Pattern.compile(Pattern.quote(words), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
            .matcher(line);
    return found.find() ? found.group() : words;
  }

  /** Acts on the words since the last corner or rectangle. Returns the gap that they leave. */
  private String settle(String where) {
    String gap = blank ? "a blank line" : "";
    boolean excepted = outline != null && waiting.stream().anyMatch(p -> Wording.excepts(p.text));
    Phrase name = null;
    for (Phrase phrase : waiting) {
      boolean midOutline = outline != null && !excepted;
      if (midOutline && Wording.continues(phrase.text)) {
        gap = "";
        if (Wording.isNotStraight(phrase.text)) {
          tally.warn(
              "%s: %s was read as a straight line. List the corners along it if it bends"
                  .formatted(phrase.where, Words.quote(phrase.text)));
        } else if (Wording.saysSomething(phrase.text)) {
          Unused.words(tally, phrase.where, phrase.text);
        }
      } else if (midOutline && !blank && isProse(phrase.text)) {
        gap = Words.quote(phrase.text);
        Unused.words(tally, phrase.where, phrase.text);
      } else {
        if (name != null) {
          Unused.words(tally, name.where, name.text);
        }
        name = phrase;
      }
    }
    if (name != null) {
      outline = outlines.start(name.text, where, excepted);
    }
    waiting.clear();
    blank = false;
    return name == null ? gap : "";
  }

  /** A name starts with a capital or is short, and "and" is neither a name nor anything else. */
  private static boolean isProse(String words) {
    return !Wording.saysSomething(words) || words.matches("\\p{Ll}\\S* \\S+ .*");
  }

  private Outline current(String where) {
    if (outline == null) {
      outline = outlines.start("", where, false);
    }
    return outline;
  }
}
