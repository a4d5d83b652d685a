package gadus.study.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import gadus.json.Json;
import gadus.scenario.question.Inputs;
import org.junit.jupiter.api.Test;

class ValueOfClosingTest {
  private static final String CLOSING =
      "'gears': ['otter'], 'season': {'from': '01-01', 'to': '04-30'}";

  @Test
  void aRectanglesValueIsWhatItsOwnScenarioGives() {
    JsonNode layer =
        Plans.run(
            ValueOfClosing::plan,
            Plans.scenario("{'closures': [], 'years': 3}"),
            "{" + CLOSING + ", 'displacement': 'removed'}");
    String alone =
        "{'closures': [{'rectangles': ['50F1'], %s}], 'displacement': 'removed', 'years': 3}";
    JsonNode summary =
        Json.tree(
            Plans.ENGINE.run(Plans.scenario(alone.formatted(CLOSING)), Inputs.BUILT_IN).summary());
    int last = summary.at("/cod/years").size() - 1;
    double gainT =
        Streams.stream(summary.at("/cod/regions"))
            .mapToDouble(
                r ->
                    r.get("ssb_t").get(last).asDouble()
                        - r.get("ssb_baseline_t").get(last).asDouble())
            .sum();
    double hours = summary.at("/effort/otter/displaced_hours").asDouble();

    assertThat(gainT).isPositive();
    assertThat(of(layer, "50F1").get("ssb_gain_t").asDouble())
        .isCloseTo(gainT, withinPercentage(0.01));
    assertThat(of(layer, "50F1").get("ssb_gain_kg_per_hour").asDouble())
        .isCloseTo(1000 * gainT / hours, withinPercentage(0.01));
    JsonNode shelf = summary.at("/seabed/total");
    assertThat(of(layer, "50F1").get("seabed_gain_km2").asDouble())
        .isPositive()
        .isCloseTo(
            shelf.get("sea_km2").asDouble()
                * (shelf.get("impact_baseline").asDouble() - shelf.get("impact").asDouble()),
            withinPercentage(0.01));
    JsonNode irishSea = of(layer, "36E4");
    assertThat(irishSea.get("ssb_gain_t").asDouble()).isPositive();
    assertThat(irishSea.get("ssb_gain_kg_per_eur").asDouble()).isPositive();
  }

  private static JsonNode of(JsonNode layer, String code) {
    return Streams.stream(layer.get("features"))
        .map(feature -> feature.get("properties"))
        .filter(properties -> properties.get("rectangle").asText().equals(code))
        .findAny()
        .orElseThrow();
  }
}
