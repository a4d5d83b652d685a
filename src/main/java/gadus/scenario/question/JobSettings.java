package gadus.scenario.question;

import static gadus.model.cod.CodSetup.FIRST_YEAR;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.builtin.BuiltInSpecies;
import gadus.json.Given;
import gadus.json.Json;
import gadus.json.Keys;
import gadus.json.RawJson;
import gadus.json.Shape;
import gadus.model.cod.CodSetup.Form;
import gadus.model.cod.Movement;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Season;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.question.CalibrationSettings.Method;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and checks the settings of jobs. All of a document's errors are reported together. */
public final class JobSettings {
  private static final int PAPER_LAST_YEAR = 2000;

  private JobSettings() {}

  /** Each member takes one of the displacement rules at random. */
  @Given
  public record Ensemble(
      int members, int seed, List<@Keys(Choices.Rules.class) Displacement> displacements) {}

  /** How the rectangles that a job tries are closed. */
  @Given
  public record Closing(
      Set<@Shape(String.class) FleetSet> gears,
      @Shape(ScenarioDocument.Days.class) Season season,
      @Keys(Choices.Rules.class) Displacement displacement) {}

  /**
   * A search for closures. The goal is the mortality of the species or the group, if either is
   * given, and else the cod SSB of the region or the stock: by default the fit's first stock.
   *
   * @param goal "seabed" for less impact on the seabed, in place of those
   * @param within the only rectangles that may be closed; empty for any
   */
  @Given
  public record Search(
      @JsonUnwrapped Closing closing,
      @Nullable Region region,
      @Nullable String stock,
      @Shape(String.class) @Nullable Species species,
      Species.@Nullable Group group,
      @Nullable String goal,
      double largestKm2,
      double compactness,
      Set<@Shape(String.class) IcesRectangle> lockedIn,
      Set<@Shape(String.class) IcesRectangle> lockedOut,
      Set<@Shape(String.class) IcesRectangle> within,
      int points,
      int evaluations,
      int seed) {}

  public static Ensemble ensemble(RawJson settings, Scenario scenario) {
    // Taking effort out of the fishery is a policy. Where effort that stays in will go is a guess.
    List<Displacement> usual =
        Displacement.ALL.stream()
            .filter(r -> r.pull().isEmpty() == scenario.displacement().pull().isEmpty())
            .toList();
    return read(
        settings,
        json -> {
          List<Displacement> given =
              json.get("displacements").oneOrMore().stream()
                  .flatMap(rule -> rule.choice(Displacement.ALL, Displacement::key).stream())
                  .toList();
          return new Ensemble(
              json.get("members").whole(5, 1000).orElse(100),
              seed(json),
              given.isEmpty() ? usual : given);
        });
  }

  public static Closing closing(RawJson settings, Scenario scenario) {
    return read(settings, json -> closing(json, scenario));
  }

  public static Search search(RawJson settings, Scenario scenario) {
    return read(settings, json -> search(json, scenario));
  }

  /** The last assessed year is asked for only when the settings leave the last year open. */
  public static CalibrationSettings calibration(RawJson settings, IntSupplier lastAssessedYear) {
    return read(
        settings,
        json -> {
          Form form = json.get("form").choice(Form.values()).orElse(Form.CURRENT);
          return new CalibrationSettings(
              json.get("name").text(ScenarioJson.LONGEST_TEXT).orElse(""),
              form,
              json.get("movement").choice(Movement.values()).orElse(Movement.A3),
              json.get("cells").choice(Cells.Size.values()).orElse(Cells.Size.RECTANGLES),
              json.get("last_year")
                  .whole(1995, 2100)
                  .orElseGet(
                      () -> form == Form.PAPER ? PAPER_LAST_YEAR : lastAssessedYear.getAsInt()),
              json.get("held_out_years").items().stream()
                  .flatMap(year -> year.whole(FIRST_YEAR, 2100).stream())
                  .toList(),
              json.get("last_landings_year").whole(FIRST_YEAR, 2100).orElse(2100),
              json.get("method").choice(Method.values()).orElse(Method.GAUSS_NEWTON),
              json.get("iterations").whole(1, 1000).orElse(12),
              json.get("restarts").whole(0, 100).orElse(1),
              json.get("alternatives").whole(0, 100).orElse(12),
              seed(json));
        });
  }

  private static Search search(JsonFields json, Scenario scenario) {
    if (Stream.of("region", "stock", "species", "group", "goal")
            .filter(n -> json.get(n).isGiven())
            .count()
        > 1) {
      json.refuse("can have one goal: give one of stock, region, species, group and goal");
    }
    Search search =
        new Search(
            closing(json, scenario),
            json.get("region").choice(Region.values()).orElse(null),
            json.get("stock").text(ScenarioJson.LONGEST_TEXT).orElse(null),
            json.get("species")
                .parsed(n -> BuiltInSpecies.catalogue().parse(n.asText()))
                .orElse(null),
            json.get("group").choice(Species.Group.values()).orElse(null),
            json.get("goal").choice(List.of("seabed"), goal -> goal).orElse(null),
            json.get("largest_km2").number(1, 2e6).orElse(100_000.0),
            json.get("compactness").number(0, 1).orElse(0.0),
            rectangles(json.get("locked_in")),
            rectangles(json.get("locked_out")),
            rectangles(json.get("within")),
            json.get("points").whole(2, 100).orElse(20),
            json.get("evaluations").whole(10, 600).orElse(120),
            seed(json));
    search.lockedIn.stream()
        .filter(search.lockedOut::contains)
        .forEach(both -> json.refuse("has " + both + " both locked in and locked out"));
    return search;
  }

  private static Closing closing(JsonFields json, Scenario scenario) {
    Set<FleetSet> gears = ClosureJson.gears(json.get("gears"));
    return new Closing(
        gears.isEmpty() ? Gear.ALL : gears,
        ClosureJson.season(json.get("season")).orElse(Season.ALL_YEAR),
        json.get("displacement")
            .choice(Displacement.ALL, Displacement::key)
            .orElse(scenario.displacement()));
  }

  private static Set<IcesRectangle> rectangles(JsonFields list) {
    return list.items().stream()
        .flatMap(item -> item.parsed(code -> IcesRectangle.parse(code.asText())).stream())
        .collect(toCollection(TreeSet::new));
  }

  private static int seed(JsonFields json) {
    return json.get("seed").whole(0, Integer.MAX_VALUE).orElse(1);
  }

  private static <T> T read(RawJson settings, Function<JsonFields, T> reader) {
    JsonFields root = JsonFields.root(Json.object().set("settings", Json.read(settings.text())));
    T value = reader.apply(root.get("settings"));
    root.finish();
    return value;
  }
}
