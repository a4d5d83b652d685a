package gadus.scenario.question;

import static gadus.scenario.engine.Scenarios.box;
import static gadus.scenario.engine.Scenarios.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.fleet.Seas;
import gadus.scenario.question.DataChoice.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioJsonTest {
  private static final String EVERYTHING =
      """
      {'name': 'Æbelø', 'closures': [{'id': 'trevose'}, {'rectangles': ['37f4', '37F3']},
        {'name': 'Box', %s, 'gears': ['otter', 'beam'], 'season': {'from': '11-01', 'to': '02-29'},
         'first_year': 2025, 'last_year': 2034}],
       'displacement': 'nearby', 'nearby_range_km': 50, 'effort_scale': {'other': 0.5},
       'mesh_mm': {'beam': 90, 'beam_north': 120}, 'fit': 'paper', 'years': 5, 'start_year': 2010,
       'warming_c_per_decade': 0.3, 'use_short_ocean_series': true,
       'data': {'effort': 'a', 'survey': ['b', 'c'], 'currents': 'built-in',
         'effort_years': [1998, 2004], 'survey_years': [2004, 2004], 'survey_quarter': 1},
       'swept_area': {'redistribution': 'weekly', 'raising': 'assessment', 'eurocutter_share': 0.0,
         'trawls': {'otter': {'width_m': 60}}, 'efficiency': {'beam_flatfish': 0.5},
         'species': {'TUR': {'landing_size_cm': 30, 'price_eur_per_kg': 11}}}}
      """
          .formatted(box(2, 4, 54, 55));

  @Test
  void everythingButClosuresHasADefault() {
    assertThat(read("{'closures': [], 'fit': null}")).isEqualTo(Scenario.DEFAULT);
  }

  @Test
  void readsBackWhatItWrites() {
    Scenario scenario = read(EVERYTHING);
    ObjectNode written = write(scenario);

    assertThat(ScenarioJson.read(Json.read(written.toString()))).isEqualTo(scenario);
    assertThat(written.at("/swept_area/species/Scophthalmus maximus/price_eur_per_kg").asDouble())
        .isEqualTo(11);
    assertThat(scenario.meshMm())
        .isEqualTo(
            Map.of(
                Seas.rig("beam_south"),
                90.0,
                Seas.rig("eurocutter"),
                90.0,
                Seas.rig("beam_north"),
                120.0));
  }

  @Test
  void theStoresChoiceFillsOnlyWhatWasLeftOpen() {
    DataChoice data =
        read(EVERYTHING)
            .withDefaultData(
                Map.of(
                    Kind.EFFORT,
                    List.of("x"),
                    Kind.CURRENTS,
                    List.of("y"),
                    Kind.LANDINGS,
                    List.of("z")))
            .data();

    assertThat(data.ids(Kind.EFFORT)).containsExactly("a");
    assertThat(data.ids(Kind.CURRENTS)).isEmpty();
    assertThat(data.ids(Kind.LANDINGS)).containsExactly("z");
    assertThat(data.named().get(Kind.BATHYMETRY)).containsExactly("built-in");
  }

  @Test
  void reportsEveryProblemAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    "{'closures': [{'id': 'a', 'gears': ['harpoon']}], 'years': 0, 'displacment': 'cpue'}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "closures[0].gears[0] must be one of beam, otter, other, otter_whitefish,",
            "years must be a whole number from 1 to 200, not 0",
            "unknown field 'displacment'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {} | closures is missing
          {'closures': {}} | closures must be a list
          {'closures': [null]} | closures[0] needs exactly one of
          {'closures': [{'id': 'a', 'rectangles': ['37F4']}]} | needs exactly one of
          {'closures': [{'rectangles': ['99Z9']}]} | closures[0].rectangles[0]: '99Z9'
          {'closures': [{'geometry': {'type': 'Point', 'coordinates': [2, 54]}}]} | closures[0].geometry
          {'closures': [{'id': 'a', 'gears': []}]} | gears is an empty list
          {'closures': [{'id': 'a', 'season': {'from': '02-30', 'to': '03-01'}}]} | season.from: "02-30" is not a date
          {'closures': [{'id': 'a', 'season': {'from': '02-01'}}]} | season.to is missing
          {'closures': [{'id': 'a', 'first_year': 2030, 'last_year': 2029}]} | first_year 2030 after
          {'closures': [], 'years': 2.5} | years must be a whole number
          {'closures': [], 'data': {'effort_years': [2004, 1998]}} | the first and the last year
          {'closures': [], 'data': {'survey': ['built-in', 'a']}} | cannot join the built-in data
          {'closures': [], 'swept_area': {'efficiency': {'beam_flatfish': 1}}} | from 0 to 0.999
          {'closures': [], 'swept_area': {'species': {'kraken': {}}}} | 'kraken' is not a known species
          {'closures': [], 'swept_area': {'species': {'dab': {'price_eur_per_kg': 1}}}} | needs landing_size_cm
          {'closures': [], 'swept_area': {'trawls': {'otter': {'width': 1}}}} | trawls.otter has the unknown field 'width'
          """)
  void namesTheCause(String json, String cause) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aWrongValueAnywhereIsReadOrRefused() {
    JsonNode values =
        Json.read(
            "[null, true, -1, 1e300, 12345678901234567890, \"\", \"x\", [], [null], [[]], {}, {\"a\": 1}]");
    ObjectNode whole = write(read(EVERYTHING));
    int refused = 0;
    for (JsonNode parent : objects(whole)) {
      for (String name : parent.properties().stream().map(Map.Entry::getKey).toList()) {
        JsonNode original = parent.get(name);
        for (JsonNode value : values) {
          ((ObjectNode) parent).set(name, value);
          try {
            Scenario scenario = ScenarioJson.read(whole);
            assertThat(ScenarioJson.read(write(scenario))).isEqualTo(scenario);
          } catch (BadInputException e) {
            refused++;
          }
        }
        ((ObjectNode) parent).set(name, original);
      }
    }
    assertThat(refused).isGreaterThan(300);
  }

  @Test
  void theManualsExamplesAreValid() throws IOException {
    List<String> examples =
        Pattern.compile("```json\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/scenarios.md")))
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(examples).isNotEmpty().allSatisfy(json -> ScenarioJson.read(Json.read(json)));
  }

  private static List<JsonNode> objects(JsonNode node) {
    return Stream.concat(
            Stream.of(node).filter(JsonNode::isObject),
            node.valueStream().flatMap(child -> objects(child).stream()))
        .toList();
  }

  private static ObjectNode write(Scenario scenario) {
    return (ObjectNode) Json.tree(ScenarioDocument.of(scenario));
  }
}
