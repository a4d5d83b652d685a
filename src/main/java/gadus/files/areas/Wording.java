package gadus.files.areas;

import java.util.regex.Pattern;

/** What the words among a list's corners and rectangles mean, in the languages of its coasts. */
final class Wording {
  static final String EXCEPT =
      "excluding|excludes?|excluded|excl\\.?|except(?:ing)?|with the exception|but not|other than|minus|apart from"
          + "|not including|undtagen|med undtagelse|unntatt|med unntak"
          + "|utom|ausgenommen|mit ausnahme|uitgezonderd|met uitzondering|sauf|à l.exclusion|à l.exception";

  /** Of ground, and not of gear or months as in "closed to all but pots, except in May". */
  private static final Pattern EXCEPTS =
      Pattern.compile(
          "(?iu)^\\W*(?:%1$s)(?!\\p{L})|(?<!\\p{L})(?:%1$s)(?:\\W*$|(?: \\w+){0,3} (?:%2$s)(?!\\p{L}))"
                  .formatted(
                      EXCEPT, "areas?|zones?|waters|parts?|rectangles?|following|within|inside")
              + "|^\\W*(?:holes?|inner ring|interior ring)[\\W\\d]*$");

  private static final Pattern CONTINUES =
      Pattern.compile(
          "(?iu)^\\W*(?:(?:and )?(?:then|thence|from there|following|continuing|along)|(?:to|via)\\W*$"
              + "|derfra|derefter|deretter|von dort|dann|entlang|vandaar|puis|de là)(?!\\p{L})");

  private static final Pattern NOT_STRAIGHT =
      anyOf(
          "along|following|coast\\w*|shore\\w*|boundary|limit|arc|median|baselines?|langs|entlang|le long");

  private static final Pattern QUALIFIES =
      anyOf(
          "parts?|portion|half|halves|halv\\w*|hälfte|helft|moitié|quadrant|within|inside|outside|beyond|(?:north|south)?-?(?:north|south|east|west)(?:ern)? quarter"
              + "|(?:north|south|east|west|land|sea)(?:ward)? (?:of|from)");

  private static final Pattern FILLER =
      anyOf(
          "and|og|och|und|en|et|&|to|then|thence|the|of|in|ICES|statistical|rectangles?|squares?|codes?"
              + "|lat(?:itude)?|long?(?:itude)?|point|position|corner");

  private Wording() {}

  private static Pattern anyOf(String words) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
  }

  /** As in "excluding the area within". */
  static boolean excepts(String words) {
    return EXCEPTS.matcher(words).find();
  }

  /** As in "thence in a straight line to". */
  static boolean continues(String words) {
    return CONTINUES.matcher(words).find();
  }

  /** As in "along the coast to". */
  static boolean isNotStraight(String words) {
    return NOT_STRAIGHT.matcher(words).find();
  }

  /** Whether they take only some of a rectangle, as in "the part north of". */
  static boolean qualifies(String words) {
    return QUALIFIES.matcher(words).find();
  }

  /** Whether anything is left once punctuation and words such as "and" are set aside. */
  static boolean saysSomething(String words) {
    return FILLER.matcher(words).replaceAll("").chars().anyMatch(Character::isLetterOrDigit);
  }
}
