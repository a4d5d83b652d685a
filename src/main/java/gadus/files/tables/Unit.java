package gadus.files.tables;

import com.google.common.base.Splitter;
import gadus.model.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A unit as people write it: "kg", "'000 t", "millions", "£".
 *
 * @param factor to tonnes, to single things, or to one of the currency
 * @param scaled whether the words held a multiple, such as "thousand"
 * @param currency such as EUR; empty unless it is money
 */
public record Unit(Kind kind, double factor, boolean scaled, String currency) {
  public enum Kind {
    MASS,
    MONEY,
    /** A number of things, or a bare multiple such as "thousands". */
    COUNT,
    /** A percentage, a ratio or an amount per something other than a year. */
    RELATIVE,
    UNKNOWN
  }

  private static final Pattern THOUSAND =
      Pattern.compile(
          "thousands?|(?<![\\d,.])(1[ ,.]?)?000s?(?!\\d|[ ,.]000)|10\\^3|1e3|\\bk(?=[€£]|eur)");
  private static final Pattern MILLION =
      Pattern.compile("millions?|\\bmi[lo]l?\\b|1?(,?000){2}s?|10\\^6|1e6|\\bm(?=[€£]|eur)");
  private static final Pattern BILLION = Pattern.compile("billions?|10\\^9|1e9");
  private static final Pattern YEARLY = Pattern.compile("(/|per )\\s*(year|yr|y|annum|quarter)\\b");
  private static final Pattern RELATIVE =
      Pattern.compile("[%/]|\\b(per|percent|pct|ratio|relative|index|share)\\b");
  private static final Map<String, Double> TONNES =
      Map.of(
          "t|mt|tonnes?|tons?|tonn|tonnen", 1.0,
          "kt|ktonnes?|kilotonnes?|kilotons?", 1e3,
          "kgs?|kilos?|kilograms?|kilogrammes?", 1e-3,
          "g|grams?|grammes?", 1e-6);
  private static final Map<String, String> CURRENCIES =
      Map.of(
          "€|eur|euros?", "EUR",
          "£|gbp|sterling|pounds", "GBP",
          "\\$|usd", "USD",
          "dkk", "DKK",
          "nok", "NOK",
          "sek", "SEK");

  public static Unit parse(String text) {
    String lower =
        YEARLY.matcher(Words.plain(text).toLowerCase(Locale.ROOT).replace('_', ' ')).replaceAll("");
    double scale = 1;
    for (var multiple :
        List.of(Map.entry(BILLION, 1e9), Map.entry(MILLION, 1e6), Map.entry(THOUSAND, 1e3))) {
      var found = multiple.getKey().matcher(lower);
      if (found.find()) {
        scale *= multiple.getValue();
        lower = found.replaceFirst(" ");
      }
    }
    if (RELATIVE.matcher(lower).find()) {
      return new Unit(Kind.RELATIVE, Double.NaN, false, "");
    }
    List<String> words =
        Splitter.onPattern("[^\\p{L}\\d€£$]+")
            .omitEmptyStrings()
            .splitToList(lower.replaceAll("[€£$]", " $0 "));
    // A number that is left over, as in "100 t", is a multiple that was not understood.
    if (words.stream().noneMatch(word -> word.matches("10+\\p{L}*"))) {
      for (String word : words) {
        for (var mass : TONNES.entrySet()) {
          if (word.matches(mass.getKey())) {
            return new Unit(Kind.MASS, scale * mass.getValue(), scale > 1, "");
          }
        }
        for (var money : CURRENCIES.entrySet()) {
          if (word.matches(money.getKey())) {
            return new Unit(Kind.MONEY, scale, scale > 1, money.getValue());
          }
        }
      }
      if (scale > 1 || words.stream().anyMatch(w -> w.matches("numbers?|individuals|fish"))) {
        return new Unit(Kind.COUNT, scale, scale > 1, "");
      }
    }
    return new Unit(Kind.UNKNOWN, Double.NaN, false, "");
  }
}
