package gadus.files.tables;

import gadus.model.Words;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column's header, taken apart: "recruits_age1_thousands" is recruits, at age 1, in thousands.
 *
 * @param folded the whole name, folded
 * @param bare the name without its brackets, folded
 * @param core the name without brackets, ages or a unit at its end, folded
 * @param unit what stands in the row of units, in brackets or at the end; else empty
 * @param ages such as "1" or "2-4"; else empty
 */
public record Heading(
    String name, String folded, String bare, String core, String unit, String ages) {
  private static final Pattern BRACKETED = Pattern.compile("(?s)[(\\[].*");
  private static final Pattern AGES =
      Pattern.compile(
          "(?:\\b(?:at )?ages? ?(\\d{1,2})(?: ?(?:-|–|to| ) ?(\\d{1,2}))?\\+?\\b)"
              + "|(?<![\\d^])(\\d{1,2})[-– ](\\d{1,2})(?!\\d)");
  private static final Pattern UNIT_AT_END =
      Pattern.compile(
          "(?:,? in)?(?:[ ,]+(?:thousands?|millions?|['’]?1?000s?|of|tonnes?|tons?|k?t|kg|euros?|eur|gbp|[£€%]))+$");
  private static final int LONGEST = 200;

  public static Heading of(String name) {
    String text =
        Words.plain(Words.shorten(name, LONGEST)).toLowerCase(Locale.ROOT).replace('_', ' ');
    Matcher age = AGES.matcher(text);
    String ages = "";
    if (age.find()) {
      int from = age.group(1) == null ? 3 : 1;
      ages = age.group(from) + (age.group(from + 1) == null ? "" : "-" + age.group(from + 1));
      text = age.replaceFirst("");
    }
    String outside = BRACKETED.matcher(text).replaceFirst("");
    String inside = text.substring(outside.length()).replaceAll("[()\\[\\],;]", " ").strip();
    String core = UNIT_AT_END.matcher(outside.strip().replace('.', ' ')).replaceFirst("");
    String unit = (outside.strip().substring(core.length()) + " " + inside).strip();
    return new Heading(name, Words.fold(name), bareName(name), Words.fold(core), unit, ages);
  }

  /** A header without its unit, as "Hours" from "Hours (h)", folded. */
  static String bareName(String name) {
    return Words.fold(BRACKETED.matcher(Words.plain(name)).replaceFirst(""));
  }

  /** With what a row of units says under it. */
  Heading over(String cell) {
    return cell.isEmpty()
        ? this
        : new Heading(name + " (" + cell + ")", folded, bare, core, unit + " " + cell, ages);
  }

  public Unit.Kind kind() {
    return unit.isEmpty() ? Unit.Kind.UNKNOWN : Unit.parse(unit).kind();
  }
}
