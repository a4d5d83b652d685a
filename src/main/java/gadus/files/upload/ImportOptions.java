package gadus.files.upload;

import com.google.common.collect.ImmutableMap;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the user says where a file does not. Commands and routes use the same names. */
public final class ImportOptions {
  /** Every option, with a line of help. */
  public static final ImmutableMap<String, String> HELP =
      ImmutableMap.<String, String>builder()
          .put(
              "column", "ROLE=HEADER: the column that holds a role, as in effort=Timer. Repeatable")
          .put(
              "gear",
              "CODE=FLEET: a gear code's fleet or group, such as seine or otter, or none. Repeatable")
          .put(
              "unit",
              "The unit of the effort, landings or grid values, such as kW-days, kg or cm/s")
          .put("hours_per_unit", "The factor that turns effort in another unit into hours")
          .put("exchange_rate", "The euros in one unit of the currency of the landings' value")
          .put("year", "The year of a table that does not give one")
          .put("month", "The month of a grid that has no time axis, such as 2020-03")
          .put("decimal", "The decimal mark of a table: point or comma")
          .put("encoding", "The character set of a file that is not UTF-8, UTF-16 or Windows-1252")
          .put("stock", "The ICES key of the stock in a year-by-age table, such as cod.27.47d20")
          .put("assessment_year", "The year of an assessment whose tables do not give it")
          .put(
              "variable",
              "A year-by-age table's content (f, m, numbers, weight), or a NetCDF variable")
          .put("epsg", "The EPSG code of the coordinates; it overrides the file's own")
          .put("buffer_m", "The distance in metres that makes areas of points and lines")
          .put("filter", "ATTRIBUTE=VALUE: keep only the matching areas. Repeatable")
          .put("rings", "For listed corners with gaps or crossings: one outline, or separate ones")
          .put("name_field", "The attribute that names the areas")
          .buildOrThrow();

  private static final Set<String> PAIRS = Set.of("column", "gear", "filter");

  public static final ImportOptions NONE = new ImportOptions(Map.of());

  private final Map<String, List<String>> values;

  private ImportOptions(Map<String, List<String>> values) {
    this.values = values;
  }

  /** Blank values, as an untouched form field sends them, count as not given. */
  public static ImportOptions parse(Map<String, List<String>> given) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    given.forEach(
        (name, texts) -> {
          List<String> filled =
              texts.stream().map(String::strip).filter(t -> !t.isEmpty()).toList();
          if (!HELP.containsKey(name)) {
            throw bad(Words.quote(name), "is unknown: use " + String.join(", ", HELP.keySet()));
          }
          if (filled.size() > 1 && !PAIRS.contains(name)) {
            throw bad(name, "is given more than once");
          }
          values.put(name, filled);
        });
    var options = new ImportOptions(values);
    options.check();
    return options;
  }

  private void check() {
    for (String name : PAIRS) {
      for (String pair : values.getOrDefault(name, List.of())) {
        if (pair.indexOf('=') < 1) {
          throw bad(
              name, "needs an equals sign, and is " + Words.quote(pair) + ". " + HELP.get(name));
        }
      }
    }
    if (!List.of("point", "comma").contains(text("decimal").orElse("point"))) {
      throw bad("decimal", "must be point or comma");
    }
    if (!List.of("one", "separate").contains(text("rings").orElse("one"))) {
      throw bad("rings", "must be one or separate");
    }
    encoding();
    epsg();
    year();
    bufferM();
    hoursPerUnit();
    exchangeRate();
    assessmentYear();
  }

  public Optional<String> text(String name) {
    return values.getOrDefault(name, List.of()).stream().findFirst();
  }

  public List<Map.Entry<String, String>> pairs(String name) {
    return values.getOrDefault(name, List.of()).stream()
        .map(pair -> pair.split("=", 2))
        .map(sides -> Map.entry(sides[0].strip(), sides[1].strip()))
        .toList();
  }

  public Optional<Charset> encoding() {
    try {
      return text("encoding").map(Charset::forName);
    } catch (IllegalArgumentException unknown) {
      throw bad("encoding", "names no character set: write it like ISO-8859-15");
    }
  }

  public Optional<Integer> epsg() {
    return number("epsg", 1024, 999_999).map(Double::intValue);
  }

  public Optional<Integer> year() {
    return number("year", Limits.FIRST_YEAR, Limits.LAST_YEAR).map(Double::intValue);
  }

  public Optional<Double> bufferM() {
    return number("buffer_m", 1, 200_000);
  }

  public Optional<Double> hoursPerUnit() {
    return number("hours_per_unit", 0, 1_000_000);
  }

  public Optional<Double> exchangeRate() {
    return number("exchange_rate", 0, 1_000);
  }

  public Optional<Integer> assessmentYear() {
    return number("assessment_year", Limits.FIRST_YEAR, Limits.LAST_YEAR).map(Double::intValue);
  }

  private Optional<Double> number(String name, int least, int most) {
    Optional<Double> number =
        text(name).map(text -> Numbers.plain(text.replaceFirst("(?i)^EPSG:", "")));
    if (number.filter(value -> !(value > 0 && value >= least && value <= most)).isPresent()) {
      throw bad(name, "must be a positive number from " + least + " to " + most);
    }
    return number;
  }

  public static BadInputException bad(String name, String cause) {
    return new BadInputException("bad-option", "The option " + name + " " + cause);
  }
}
