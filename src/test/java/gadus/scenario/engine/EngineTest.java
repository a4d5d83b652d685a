package gadus.scenario.engine;

import static gadus.model.fleet.Seas.at;
import static gadus.scenario.engine.Scenarios.box;
import static gadus.scenario.engine.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.builtin.BuiltInFleet;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.Outcome;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.Layers;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.ReadyMade;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole engine, cod model included, on the built-in data. */
class EngineTest {
  private static final String DOGGER = "{" + box(1.3, 4.2, 54.2, 55.7) + "}";

  private static double[] values(Layer layer, String column) {
    return layer.rectangles().stream().mapToDouble(layer.column(column)::at).toArray();
  }

  private static Layer layer(Outcome outcome, String name) {
    return outcome.layer(name, LayerQuery.DEFAULT);
  }

  private static JsonNode species(JsonNode summary, String englishName) {
    return summary
        .get("species")
        .valueStream()
        .filter(row -> row.get("english_name").asText().equals(englishName))
        .findAny()
        .orElseThrow();
  }

  private static double last(JsonNode series) {
    return series.get(series.size() - 1).asDouble();
  }

  /** Holds each field with "baseline" in its name equal to its twin, and counts them. */
  private static int assertPairsEqual(JsonNode node) {
    int pairs = node.valueStream().mapToInt(EngineTest::assertPairsEqual).sum();
    for (var field : node.properties()) {
      if (field.getKey().contains("baseline") && !field.getKey().equals("baseline_closures")) {
        String twin = field.getKey().replaceFirst("_baseline|baseline_", "");
        assertThat(node.get(twin)).as(twin).isEqualTo(field.getValue());
        pairs++;
      }
    }
    return pairs;
  }

  @Test
  void noClosureEqualsTheBaselineExactly() {
    Outcome outcome = run("{'closures': []}");

    assertThat(assertPairsEqual(Json.tree(outcome.summary()))).isGreaterThan(47 * 7);
    assertThat(assertPairsEqual(Json.tree(outcome.rectangle(at("37F4"), "plaice")))).isPositive();
    assertThat(Json.tree(outcome.summary()).get("species")).hasSize(47);
    Layer ssb = layer(outcome, "ssb");
    assertThat(values(ssb, "ssb_t")).isEqualTo(values(ssb, "ssb_baseline_t"));
    assertThat(outcome.fRatio(outcome.lastYear(), Species.COD, Gear.OTHER)).isEqualTo(1);
  }

  @Test
  void aClosureOnLandIsRunAndStillEqualsTheBaselineExactly() {
    Outcome outcome = run("{'closures': [{" + box(-2, -1, 52, 52.5) + "}]}");

    assertThat(assertPairsEqual(Json.tree(outcome.summary()))).isGreaterThan(47 * 7);
    assertThat(outcome.warnings()).anyMatch(text -> text.contains("no sea of the domain"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpue", "effort", "nearby", "revenue"})
  void displacementConservesHours(String rule) {
    Outcome outcome = run("{'closures': [" + DOGGER + "], 'displacement': '" + rule + "'}");
    Layer effort = layer(outcome, "effort");

    for (String gear : List.of("beam", "otter")) {
      JsonNode fleet = Json.tree(outcome.summary()).at("/effort/" + gear);
      double baseline = fleet.get("baseline_hours").asDouble();
      assertThat(fleet.get("displaced_hours").asDouble()).isGreaterThan(1000);
      assertThat(fleet.get("hours").asDouble()).isCloseTo(baseline, within(1e-6));
      assertThat(Arrays.stream(values(effort, "hours_" + gear)).filter(Double::isFinite).sum())
          .isCloseTo(baseline, within(1e-6));
      assertThat(effort.column("hours_" + gear).at(at("38F2"))).isZero();
    }
    assertThat(Json.tree(outcome.summary()).at("/worse_off/rectangles")).isNotEmpty();
    assertThat(outcome.warnings()).noneMatch(text -> text.contains("nowhere to go"));
  }

  @Test
  void aDuplicateClosureChangesNothing() {
    ObjectNode once = (ObjectNode) Json.tree(run("{'closures': [" + DOGGER + "]}").summary());
    ObjectNode twice =
        (ObjectNode) Json.tree(run("{'closures': [" + DOGGER + ", " + DOGGER + "]}").summary());

    for (ObjectNode summary : List.of(once, twice)) {
      summary.remove(List.of("closures", "sites"));
      summary.withObjectProperty("sites_total").remove("closures");
    }

    assertThat(twice).isEqualTo(once);
  }

  @ParameterizedTest
  @ValueSource(strings = {"removed", "cpue"})
  void closingEverythingGivesNoFishingAndARisingStock(String rule) {
    Outcome outcome =
        run("{'closures': [{" + box(-12, 12, 48.5, 62) + "}], 'displacement': '" + rule + "'}");

    assertThat(Arrays.stream(values(layer(outcome, "ssb"), "cod_f")).filter(Double::isFinite))
        .containsOnly(0.0);
    assertThat(Arrays.stream(values(layer(outcome, "mortality"), "f")).filter(Double::isFinite))
        .containsOnly(0.0);
    assertThat(Json.tree(outcome.summary()).get("species").findValues("removed_pct"))
        .allMatch(pct -> pct.asDouble() == 0);
    for (JsonNode region : Json.tree(outcome.summary()).at("/cod/regions")) {
      JsonNode ssb = region.get("ssb_t");
      // Irish Sea cod is hardly fished, and follows its falling recruits.
      if (last(region.get("cod_f_baseline")) > 0.1) {
        assertThat(last(ssb)).isGreaterThan(ssb.get(outcome.firstYear() - 1970).asDouble());
      }
      assertThat(last(ssb)).isGreaterThan(last(region.get("ssb_baseline_t")));
      assertThat(last(region.get("catch_t"))).isZero();
    }
    assertThat(
            outcome.warnings().stream()
                .anyMatch(text -> text.contains("hours a year have nowhere to go")))
        .isEqualTo(rule.equals("cpue"));
  }

  @Test
  void aClosureActsOnlyInItsYears() {
    Outcome outcome =
        run(
            "{'closures': [{"
                + box(-1, 3, 58, 61)
                + ", 'first_year': 2030, 'last_year': 2031}], 'displacement': 'removed'}");
    JsonNode cod = Json.tree(outcome.summary()).at("/cod/regions/north_sea");

    assertThat(cod.get("catch_t").get(2029 - 1970))
        .isEqualTo(cod.get("catch_baseline_t").get(2029 - 1970));
    assertThat(cod.get("catch_t").get(2030 - 1970).asDouble())
        .isLessThan(cod.get("catch_baseline_t").get(2030 - 1970).asDouble());
    assertThat(Json.tree(outcome.summary()).get("year").asInt()).isEqualTo(2030);
    assertThat(outcome.fRatio(2031, Species.COD, Gear.OTTER)).isBetween(0.3, 0.9);
    assertThat(outcome.fRatio(2032, Species.COD, Gear.OTTER)).isEqualTo(1);
    assertThat(outcome.warnings()).anyMatch(text -> text.contains("those of 2030"));
  }

  @Test
  void aScaleAndAMeshChangeTheScenarioAlone() {
    Outcome halved = run("{'closures': [], 'effort_scale': {'beam': 0.5, 'other': 0.25}}");
    JsonNode meshed = Json.tree(run("{'closures': [], 'mesh_mm': {'otter': 130}}").summary());

    assertThat(halved.fRatio(2030, Species.PLAICE, Gear.BEAM)).isCloseTo(0.5, within(1e-9));
    assertThat(halved.fRatio(2030, Species.PLAICE, Gear.OTTER)).isCloseTo(1, within(1e-9));
    assertThat(halved.fRatio(2030, Species.PLAICE, Gear.OTHER)).isCloseTo(0.25, within(1e-9));
    assertThat(halved.fRatioAtLength(2030, 30)).isStrictlyBetween(0.5, 1.0);
    assertThat(halved.fRatioAtLength(2030, 400)).isNaN();
    JsonNode haddock = species(meshed, "Haddock");
    assertThat(haddock.get("removed_pct").asDouble())
        .isLessThan(0.7 * haddock.get("removed_baseline_pct").asDouble());
    assertThat(haddock.get("removed_baseline_pct"))
        .isEqualTo(species(Json.tree(halved.summary()), "Haddock").get("removed_baseline_pct"));
  }

  @Test
  void namesTheRaysFirstAmongThoseMadeWorseOff() {
    JsonNode worse =
        Json.tree(run("{'closures': [], 'effort_scale': {'beam': 1.5}}").summary())
            .at("/worse_off/species");

    assertThat(worse.get(0).get("group").asText()).isEqualTo("elasmobranchs");
    assertThat(worse.findValuesAsText("english_name")).contains("Starry ray", "Plaice");
    assertThat(
            Json.tree(run("{'closures': [" + DOGGER + "], 'displacement': 'removed'}").summary())
                .at("/worse_off/species"))
        .isEmpty();
  }

  @Test
  void wholeRectanglesAgreeWithTheirOutlineAndWithTheQuickWay() {
    JsonNode drawn =
        Json.tree(run("{'closures': [{" + box(2, 4, 54, 54.5) + "}]}").summary()).get("effort");
    JsonNode picked =
        Json.tree(run("{'closures': [{'rectangles': ['37F2', '37F3']}]}").summary()).get("effort");
    Fishery fishery = Scenarios.ENGINE.fishery(Scenario.DEFAULT, Inputs.BUILT_IN);
    var closed =
        ClosedShares.ofRectangles(List.of(at("37F2"), at("37F3")), Gear.ALL, Season.ALL_YEAR);

    assertThat(picked).isEqualTo(drawn);
    assertThat(fishery.displacedHours(closed))
        .isCloseTo(
            drawn.findValues("displaced_hours").stream().mapToDouble(JsonNode::asDouble).sum(),
            withinPercentage(1e-6));
    assertThat(fishery.displacedValueEur(closed))
        .isCloseTo(
            run("{'closures': [{'rectangles': ['37F2', '37F3']}]}")
                .summary()
                .fleets()
                .fleets()
                .stream()
                .mapToDouble(fleet -> fleet.valueAtRiskEur())
                .sum(),
            withinPercentage(1e-6));
  }

  @Test
  void aBuiltInClosureBringsItsOwnRuleAndItsWarnings() {
    Outcome outcome =
        run(
            "{'closures': [{'id': 'long-hole'}, {'id': 'plaice-box', 'gears': 'beam'}, {'id': 'norway-pout-box'}]}");

    assertThat(outcome.closures().get(0).season()).isEqualTo(Season.of("01-01", "03-31"));
    assertThat(outcome.closures().get(1).gears()).containsExactly(Gear.BEAM);
    assertThat(outcome.warnings())
        .anyMatch(text -> text.startsWith("'Long Hole': much smaller than a rectangle"))
        .anyMatch(
            text -> text.startsWith("'Plaice box': the closure 'Plaice box' was already in force"))
        .anyMatch(text -> text.contains("'Long Hole' was already in force"))
        .anyMatch(text -> text.contains("the outline is approximate"))
        .anyMatch(text -> text.contains("the rule 'nearby' is better"))
        .anyMatch(text -> text.startsWith("Rectangles with effort but no survey haul"))
        .anyMatch(text -> text.startsWith("Effort is modelled"));
  }

  @Test
  void outsideTheDataThereIsNoDataButTheCodAreStillSpared() {
    Outcome outcome =
        run(
            "{'closures': [{'id': 'irish-sea-cod-box'}], 'displacement': 'removed', 'data': {'effort': 'north-sea'}}",
            Inputs.of(Map.of("north-sea", BuiltInFleet.groupEffort())));
    IcesRectangle irishSea = at("36E4");
    JsonNode cod = Json.tree(outcome.summary()).at("/cod/regions/irish_sea");

    assertThat(layer(outcome, "effort").column("hours_otter").at(irishSea)).isNaN();
    assertThat(layer(outcome, "mortality").column("f").at(irishSea)).isNaN();
    assertThat(layer(outcome, "landings").column("landings_t").at(irishSea)).isNaN();
    assertThat(layer(outcome, "landings").column("value_at_risk_eur").at(irishSea)).isPositive();
    assertThat(Json.tree(outcome.rectangle(irishSea, null)).at("/mortality/f").isNull()).isTrue();
    assertThat(last(cod.get("ssb_t"))).isGreaterThan(last(cod.get("ssb_baseline_t")));
  }

  @Test
  void layersAddUpAndHaveDistinctShapefileNames() {
    Outcome outcome = run("{'closures': [" + DOGGER + "]}");
    IcesRectangle place = at("36F3");
    double beam =
        outcome
            .layer("mortality", new LayerQuery(null, null, "elasmobranchs", "beam"))
            .column("f")
            .at(place);
    double otter =
        outcome
            .layer("mortality", new LayerQuery(null, null, "elasmobranchs", "OTTER"))
            .column("f")
            .at(place);
    Layer both = outcome.layer("mortality", new LayerQuery(null, null, "elasmobranchs", null));

    assertThat(beam + otter).isPositive().isCloseTo(both.column("f").at(place), within(1e-12));
    assertThat(both.notes()).allMatch(note -> note.startsWith("Modelled"));
    assertThat(Json.tree(outcome.rectangle(place, "RJR")).at("/mortality/f").asDouble())
        .isCloseTo(
            outcome
                .layer("mortality", new LayerQuery("starry RAY", null, null, null))
                .column("f")
                .at(place),
            within(1e-12));
    List<Field> fields =
        Layers.all().stream()
            .filter(LayerKind.About::isByRectangle)
            .flatMap(kind -> layer(outcome, kind.name()).columns().stream())
            .map(Layer.Column::field)
            .toList();
    assertThat(fields).extracting(Field::shortName).doesNotHaveDuplicates();
    assertThat(fields).extracting(Field::name).doesNotHaveDuplicates();
  }

  @Test
  void refusesWhatItDoesNotKnow() {
    Outcome outcome = run("{'closures': []}");

    assertThatThrownBy(() -> run("{'closures': [{'id': 'x'}]}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("closures[0].id");
    assertThatThrownBy(() -> layer(outcome, "x")).isInstanceOf(BadInputException.class);
    for (LayerQuery query :
        List.of(
            new LayerQuery("kraken", null, null, null),
            new LayerQuery(null, 1969, null, null),
            new LayerQuery(null, null, "birds", null),
            new LayerQuery(null, null, null, "other"),
            new LayerQuery("cod", null, "commercial", null))) {
      assertThatThrownBy(() -> outcome.layer("mortality", query))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void threadsGetTheSameAnswer() {
    List<JsonNode> answers =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(i -> Json.tree(run("{'closures': [" + DOGGER + "], 'years': 2}").summary()))
            .toList();

    assertThat(answers).containsOnly(answers.get(0));
  }

  @Test
  void thePapersScenariosAreReadyToRun() {
    assertThat(ReadyMade.all().keySet())
        .containsExactly(
            "paper-1",
            "paper-2a",
            "paper-2b",
            "paper-3a",
            "paper-3b",
            "paper-4a",
            "paper-4b",
            "paper-5",
            "today-plaice-box",
            "today-irish-sea");
    Outcome unfished = Scenarios.ENGINE.run(ReadyMade.all().get("paper-5"), Inputs.BUILT_IN);

    assertThat(unfished.firstYear()).isEqualTo(2001);
    assertThat(last(Json.tree(unfished.summary()).at("/cod/regions/north_sea/catch_t"))).isZero();
    assertThat(last(Json.tree(unfished.summary()).at("/cod/regions/irish_sea/catch_t")))
        .isPositive();
  }
}
