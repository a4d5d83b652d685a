package gadus.scenario.question;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static gadus.scenario.question.JsonFields.key;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSpecies;
import gadus.json.GeoJsonShapes;
import gadus.json.Given;
import gadus.json.Json;
import gadus.json.Keys;
import gadus.json.Shape;
import gadus.model.data.FleetSet;
import gadus.model.data.Rig;
import gadus.model.data.Species;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.CatchParameters.Dimension;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.model.sweptarea.CatchParameters.Trait;
import gadus.scenario.question.DataChoice.Kind;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as it is written, which docs/scenarios.md describes. Equal scenarios give equal text,
 * and {@link ScenarioJson#read} gives the scenario back.
 */
@JsonTypeName("Scenario")
@JsonInclude(JsonInclude.Include.NON_NULL)
@Given
public record ScenarioDocument(
    String name,
    @JsonProperty(required = true) List<Area> closures,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Area> baselineClosures,
    @Keys(Choices.Rules.class) String displacement,
    double nearbyRangeKm,
    @Keys(Choices.Gears.class) Map<String, Double> effortScale,
    @Keys(Choices.Meshes.class) Map<String, Double> meshMm,
    String fit,
    int years,
    @Nullable Integer startYear,
    @JsonProperty("warming_c_per_decade") double warmingCPerDecade,
    @Nullable Double recruitmentExponent,
    boolean useShortOceanSeries,
    Data data,
    SweptArea sweptArea,
    Appraisal appraisal) {

  public static ScenarioDocument of(Scenario scenario) {
    return new ScenarioDocument(
        scenario.name(),
        scenario.closures().stream().map(Area::of).toList(),
        scenario.baselineClosures().stream().map(Area::of).toList(),
        scenario.displacement().key(),
        scenario.nearbyRangeKm(),
        byKey(scenario.effortScale(), BuiltInFleet.fleets().choices(), FleetSet::key),
        byKey(scenario.meshMm(), BuiltInFleet.fleets().rigs(), Rig::id),
        scenario.fit(),
        scenario.years(),
        scenario.startYear(),
        scenario.warmingCPerDecade(),
        scenario.recruitmentExponent(),
        scenario.useShortOceanSeries(),
        Data.of(scenario.data()),
        SweptArea.of(scenario.sweptArea()),
        scenario.appraisal());
  }

  /** A closure, with exactly one of id, geometry and rectangles. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @JsonTypeName("ScenarioClosure")
  public record Area(
      @Nullable String name,
      @Nullable String id,
      @Shape(GeoJsonShapes.Geometry.class) @Nullable Object geometry,
      @Nullable List<String> rectangles,
      @Nullable List<String> gears,
      @Nullable Days season,
      @Nullable Integer firstYear,
      @Nullable Integer lastYear,
      @Nullable String site) {

    static Area of(Closure closure) {
      return new Area(
          closure.name(),
          closure.id(),
          closure.area() instanceof Closure.Drawn drawn ? Json.read(drawn.geoJson()) : null,
          closure.area() instanceof Closure.Rectangles whole
              ? whole.rectangles().stream().map(IcesRectangle::code).toList()
              : null,
          closure.gears() == null ? null : keys(closure.gears()),
          closure.season() == null ? null : Days.of(closure.season()),
          closure.firstYear(),
          closure.lastYear(),
          closure.site());
    }
  }

  /** The first and last closed days, such as "02-14". */
  @JsonTypeName("Season")
  @Given
  public record Days(String from, String to) {
    public static Days of(Season season) {
      return new Days(season.fromText(), season.toText());
    }
  }

  /** The ids of the datasets of one kind: one stands alone, and several make a list. */
  public record Ids(@JsonValue @Shape({String.class, String[].class}) Object oneOrList) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Data(
      @Nullable Ids effort,
      @Nullable Ids effortPattern,
      @Nullable Ids survey,
      @Nullable Ids bathymetry,
      @Nullable Ids temperature,
      @Nullable Ids currents,
      @Nullable Ids assessment,
      @Nullable Ids landings,
      @Nullable Ids seabed,
      @Nullable List<Integer> effortYears,
      @Nullable List<Integer> surveyYears,
      @Nullable Integer surveyQuarter) {

    static Data of(DataChoice data) {
      Map<Kind, Ids> ids =
          Maps.transformValues(data.named(), all -> new Ids(all.size() == 1 ? all.get(0) : all));
      return new Data(
          ids.get(Kind.EFFORT),
          ids.get(Kind.EFFORT_PATTERN),
          ids.get(Kind.SURVEY),
          ids.get(Kind.BATHYMETRY),
          ids.get(Kind.TEMPERATURE),
          ids.get(Kind.CURRENTS),
          ids.get(Kind.ASSESSMENT),
          ids.get(Kind.LANDINGS),
          ids.get(Kind.SEABED),
          data.effortYears() == null ? null : data.effortYears().ends(),
          data.surveyYears() == null ? null : data.surveyYears().ends(),
          data.surveyQuarter());
    }
  }

  /** Only the parameters that differ from the usual ones are written. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  @Given
  public record SweptArea(
      String catchability,
      String redistribution,
      String raising,
      @Nullable Double eurocutterShare,
      Map<String, Map<String, Double>> trawls,
      Map<String, Double> efficiency,
      Map<String, Map<String, Double>> species) {

    static SweptArea of(SweptAreaSettings settings) {

      Map<String, Map<String, Double>> trawls = new LinkedHashMap<>();
      for (Rig rig : BuiltInFleet.fleets().rigs()) {
        trawls.put(rig.id(), edits(settings, Dimension.values(), (all, size) -> all.of(rig, size)));
      }
      Map<String, Map<String, Double>> species = new LinkedHashMap<>();
      for (Species one : BuiltInSpecies.catalogue().all()) {
        species.put(
            one.name(), edits(settings, Trait.values(), (all, t) -> all.of(one.aphiaId(), t)));
      }
      trawls.values().removeIf(Map::isEmpty);
      species.values().removeIf(Map::isEmpty);
      return new SweptArea(
          key(settings.catchability()),
          key(settings.redistribution()),
          key(settings.raising()),
          settings.eurocutterShare(),
          trawls,
          edits(settings, Efficiency.values(), CatchParameters::of),
          species);
    }

    private static <E extends Enum<E>> Map<String, Double> edits(
        SweptAreaSettings settings, E[] names, BiFunction<CatchParameters, E, Double> value) {
      CatchParameters given = settings.parameters();
      CatchParameters usual = settings.catchability().parameters();
      return Arrays.stream(names)
          .filter(name -> !value.apply(given, name).equals(value.apply(usual, name)))
          .collect(toImmutableMap(JsonFields::key, name -> value.apply(given, name)));
    }
  }

  public static List<String> keys(Set<FleetSet> gears) {
    return gears.stream().sorted(FleetSet.ORDER).map(FleetSet::key).toList();
  }

  private static <K> Map<String, Double> byKey(
      Map<K, Double> values, List<K> order, Function<K, String> name) {
    return order.stream().filter(values::containsKey).collect(toImmutableMap(name, values::get));
  }
}
