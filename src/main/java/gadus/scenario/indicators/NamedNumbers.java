package gadus.scenario.indicators;

import com.google.common.base.Splitter;
import gadus.model.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads settings written as {@code name:number}, one to a text or with commas between. */
final class NamedNumbers {
  private static final Splitter ITEMS = Splitter.on(',').trimResults().omitEmptyStrings();

  private NamedNumbers() {}

  static Map<String, Double> parse(List<String> texts, String example) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String item : ITEMS.split(String.join(",", texts))) {
      String[] parts = item.split("\\s*[:=]\\s*", -1);
      if (parts.length != 2 || !parts[1].matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
        throw new BadInputException(
            "bad-parameter",
            "'%s' must be a name and a number, such as %s.".formatted(item, example));
      }
      if (values.put(parts[0], Double.valueOf(parts[1])) != null) {
        throw new BadInputException("bad-parameter", "'%s' is given twice.".formatted(parts[0]));
      }
    }
    return values;
  }
}
