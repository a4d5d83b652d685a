package gadus.scenario.question;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The datasets that a scenario uses, and which part of them.
 *
 * @param named the ids by kind; a kind that is absent is left to the store's choice
 * @param effortYears null for the last three
 * @param surveyYears null for all
 * @param surveyQuarter null for the third, or else the one with the most hauls
 */
public record DataChoice(
    Map<Kind, List<String>> named,
    @Nullable Years effortYears,
    @Nullable Years surveyYears,
    @Nullable Integer surveyQuarter) {

  /** Stands in place of an id for the data that come with Gadus, or for none. */
  public static final String BUILT_IN = "built-in";

  static final DataChoice DEFAULT = new DataChoice(Map.of(), null, null, null);

  public DataChoice {
    named = Map.copyOf(named);
  }

  /** The parts that a dataset can play. */
  public enum Kind {
    EFFORT,
    EFFORT_PATTERN,
    SURVEY,
    BATHYMETRY,
    TEMPERATURE,
    CURRENTS,
    ASSESSMENT,
    LANDINGS,
    SEABED;

    /** The name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Both ends are included. */
  public record Years(int first, int last) {
    public List<Integer> ends() {
      return List.of(first, last);
    }

    public static String text(int first, int last) {
      return first == last ? Integer.toString(first) : first + "-" + last;
    }
  }

  /** The imported datasets of a kind. Empty means the built-in data. */
  public List<String> ids(Kind kind) {
    return named.getOrDefault(kind, List.of()).stream().filter(id -> !id.equals(BUILT_IN)).toList();
  }

  DataChoice orElse(Map<Kind, List<String>> chosen) {
    Map<Kind, List<String>> all = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      List<String> ids = named.getOrDefault(kind, chosen.getOrDefault(kind, List.of()));
      all.put(kind, ids.isEmpty() ? List.of(BUILT_IN) : List.copyOf(ids));
    }
    return new DataChoice(all, effortYears, surveyYears, surveyQuarter);
  }
}
