package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The account of each input: which dataset it was, and whether it was modelled. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Origins(
    Effort effort,
    @Nullable Source effortPattern,
    Survey survey,
    Source bathymetry,
    Source temperature,
    Source currents,
    @Nullable Source assessment,
    Source seabed,
    @Nullable Source landings,
    Source value) {

  /**
   * One input.
   *
   * @param id the first of the ids, or "built-in"
   * @param origin "modelled" or "imported"
   */
  public record Source(String id, List<String> ids, String origin, String label) {
    public static Source of(Scenario scenario, Kind kind, boolean modelled, String label) {
      List<String> ids = scenario.data().ids(kind);
      String id = ids.isEmpty() ? DataChoice.BUILT_IN : ids.get(0);
      return new Source(id, ids, modelled ? "modelled" : "imported", label);
    }
  }

  public record Effort(
      @JsonUnwrapped Source source,
      String unit,
      List<Integer> years,
      String timing,
      String placement) {}

  public record Survey(
      @JsonUnwrapped Source source,
      int quarter,
      List<Integer> years,
      @Nullable Integer hauls,
      List<String> raisedByImportedAssessment,
      List<String> fromBeamSurvey,
      String raising,
      String catchability,
      int haulsWithoutLengths) {}

  public static Origins of(Scenario scenario, Effort effort, Survey survey, Source value) {
    return new Origins(
        effort,
        imported(scenario, Kind.EFFORT_PATTERN),
        survey,
        source(scenario, Kind.BATHYMETRY),
        source(scenario, Kind.TEMPERATURE),
        source(scenario, Kind.CURRENTS),
        imported(scenario, Kind.ASSESSMENT),
        source(scenario, Kind.SEABED),
        imported(scenario, Kind.LANDINGS),
        value);
  }

  /** The inputs that played a part, by the name of their kind. */
  public Map<String, Source> byKind() {
    Map<String, Source> all = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      all.compute(
          kind.key(),
          (key, none) ->
              switch (kind) {
                case EFFORT -> effort.source;
                case EFFORT_PATTERN -> effortPattern;
                case SURVEY -> survey.source;
                case BATHYMETRY -> bathymetry;
                case TEMPERATURE -> temperature;
                case CURRENTS -> currents;
                case ASSESSMENT -> assessment;
                case LANDINGS -> landings;
                case SEABED -> seabed;
              });
    }
    all.put("value", value);
    return all;
  }

  private static @Nullable Source imported(Scenario scenario, Kind kind) {
    return scenario.data().ids(kind).isEmpty() ? null : source(scenario, kind);
  }

  /** Of an input that has no account of its own. */
  public static Source source(Scenario scenario, Kind kind) {
    boolean builtIn = scenario.data().ids(kind).isEmpty();
    String imported = "Imported " + kind.key().replace('_', ' ');
    String label =
        switch (kind) {
          case BATHYMETRY -> builtIn ? "Built-in bathymetry: NOAA's ETOPO5 relief model" : imported;
          case TEMPERATURE ->
              builtIn ? "Built-in temperature: NOAA's monthly climatologies" : imported;
          case SEABED ->
              builtIn ? "Modelled seabed: one curve of longevity, after ICES WGFBIT" : imported;
          case CURRENTS -> builtIn ? "Schematic currents, modelled from the bathymetry" : imported;
          case ASSESSMENT ->
              "Imported assessment, set beside the hindcast. Its F drives the cod model only through a fit made with it";
          default -> imported;
        };
    return Source.of(scenario, kind, builtIn, label);
  }
}
