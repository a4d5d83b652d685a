package gadus.scenario.question;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.builtin.BuiltInFleet;
import gadus.json.Json;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Rig;
import gadus.model.fleet.Displacement;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and checks a scenario's JSON. {@link ScenarioDocument} writes it. */
public final class ScenarioJson {
  static final int LONGEST_TEXT = 300;
  static final int EARLIEST_YEAR = 1900;
  static final int LATEST_YEAR = 2300;
  static final int MOST_YEARS = 200;
  private static final int MOST_CLOSURES = 5000;

  private ScenarioJson() {}

  /** Throws one BadInputException that lists every problem. */
  public static Scenario read(JsonNode json) {
    JsonFields root = JsonFields.root(json);
    Scenario usual = Scenario.DEFAULT;
    Scenario scenario =
        new Scenario(
            root.get("name").text(LONGEST_TEXT).filter(n -> !n.isBlank()).orElse(usual.name()),
            closures(root.get("closures").required()),
            closures(root.get("baseline_closures")),
            root.get("displacement")
                .choice(Displacement.ALL, Displacement::key)
                .orElse(usual.displacement()),
            root.get("nearby_range_km").number(5, 2000).orElse(usual.nearbyRangeKm()),
            effortScale(root.get("effort_scale")),
            meshMm(root.get("mesh_mm")),
            root.get("fit").text(LONGEST_TEXT).orElse(usual.fit()),
            root.get("years").whole(1, MOST_YEARS).orElse(usual.years()),
            root.get("start_year").whole(1971, 2100).orElse(null),
            root.get("warming_c_per_decade").number(-1, 2).orElse(usual.warmingCPerDecade()),
            root.get("recruitment_exponent").number(0, 1).orElse(null),
            root.get("use_short_ocean_series").flag().orElse(usual.useShortOceanSeries()),
            data(root.get("data")),
            SweptAreaJson.read(root.get("swept_area")),
            Appraisal.read(root.get("appraisal")));
    root.finish();
    return scenario;
  }

  /** Reads what Gadus wrote itself. */
  public static Scenario read(String text) {
    return read(Json.read(text));
  }

  private static List<Closure> closures(JsonFields list) {
    List<JsonFields> items = list.items();
    if (items.size() > MOST_CLOSURES) {
      list.refuse("has more than " + MOST_CLOSURES + " entries: join them into multipart areas");
      return List.of();
    }
    return items.stream().flatMap(item -> ClosureJson.read(item).stream()).toList();
  }

  private static Map<FleetSet, Double> effortScale(JsonFields json) {
    Map<FleetSet, Double> scales = new HashMap<>();
    for (FleetSet gear : BuiltInFleet.fleets().choices()) {
      json.get(gear.key()).number(0, 10).ifPresent(scale -> scales.put(gear, scale));
    }
    return scales;
  }

  /** The key "beam" sets the three beam rigs, and a rig's own key comes before it. */
  private static Map<Rig, Double> meshMm(JsonFields json) {
    Optional<Double> allBeam = SweptAreaJson.meshMm(json.get(Gear.BEAM));
    Map<Rig, Double> meshes = new HashMap<>();
    for (Rig rig : BuiltInFleet.fleets().rigs()) {
      SweptAreaJson.meshMm(json.get(rig.id()))
          .or(() -> allBeam.filter(mesh -> rig.catchesLike() == Gear.BEAM))
          .ifPresent(mesh -> meshes.put(rig, mesh));
    }
    return meshes;
  }

  private static DataChoice data(JsonFields json) {
    Map<DataChoice.Kind, List<String>> named = new EnumMap<>(DataChoice.Kind.class);
    for (DataChoice.Kind kind : DataChoice.Kind.values()) {
      JsonFields field = json.get(kind);
      List<String> ids =
          field.oneOrMore().stream()
              .flatMap(id -> id.text(LONGEST_TEXT).stream())
              .distinct()
              .toList();
      if (ids.size() > 1 && ids.contains(DataChoice.BUILT_IN)) {
        field.refuse("cannot join the built-in data with imported datasets");
      } else if (!ids.isEmpty()) {
        named.put(kind, ids);
      }
    }
    return new DataChoice(
        named,
        years(json.get("effort_years")),
        years(json.get("survey_years")),
        json.get("survey_quarter").whole(1, 4).orElse(null));
  }

  private static DataChoice.@Nullable Years years(JsonFields json) {
    List<JsonFields> items = json.oneOrMore();
    List<Integer> ends =
        items.stream().flatMap(item -> item.whole(EARLIEST_YEAR, LATEST_YEAR).stream()).toList();
    if (ends.isEmpty()) {
      return null;
    }
    int last = ends.get(ends.size() - 1);
    if (items.size() > 2 || ends.get(0) > last) {
      json.refuse("must be the first and the last year, such as [1998, 2004]");
    }
    return new DataChoice.Years(ends.get(0), last);
  }
}
