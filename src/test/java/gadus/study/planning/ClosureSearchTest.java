package gadus.study.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import gadus.builtin.BuiltInCod;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosureSearchTest {
  private static final Scenario SHORT = Plans.scenario("{'closures': [], 'years': 5}");
  private static final String EIGHT = "['38F3','39F6','48F2','44F9','44F4','45F3','47F2','50F1']";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'region': 'north_sea'",
        "'species': 'saithe'",
        "'goal': 'seabed', 'displacement': 'removed'",
        "'group': 'elasmobranchs', 'displacement': 'removed'"
      })
  void findsTheTrueFrontOfASmallCaseWithoutTryingItAll(String goal) {
    String json = "{%s, 'within': %s, 'points': 100, 'evaluations': 120}".formatted(goal, EIGHT);
    JobSettings.Search settings = JobSettings.search(new RawJson(json.replace('\'', '"')), SHORT);
    Trials trials =
        new Trials(
            Plans.ENGINE.fishery(SHORT, Inputs.BUILT_IN),
            SHORT,
            Inputs.BUILT_IN,
            settings.closing());
    Goal aim = Goal.of(settings, BuiltInCod.STOCKS, 0);
    record Option(Set<IcesRectangle> closed, double valueEur, double merit) {}
    List<Option> all =
        Sets.powerSet(settings.within()).parallelStream()
            .map(
                closed -> {
                  Trials.Trial trial = trials.close(closed);
                  return new Option(
                      closed,
                      trial.displacedValueEur(),
                      aim.sign() * aim.measure().applyAsDouble(trial));
                })
            .sorted(Comparator.comparingDouble(Option::valueEur))
            .toList();
    List<Set<IcesRectangle>> truth = new ArrayList<>();
    double best = all.get(0).merit;
    for (Option option : all) {
      if (option.merit > best) {
        best = option.merit;
        truth.add(new TreeSet<>(option.closed));
      }
    }

    JsonNode result = Plans.run(ClosureSearch::plan, SHORT, json);

    assertThat(truth).hasSizeGreaterThan(3);
    assertThat(Streams.stream(result.get("front")).map(ClosureSearchTest::rectangles).toList())
        .isEqualTo(truth);
    assertThat(result.get("evaluations").asInt()).isLessThan(all.size() * 2 / 3);
  }

  @Test
  void beatsTheMostCodAndAHundredRandomClosuresAndOpensAsAScenario() {
    JsonNode front =
        Plans.run(ClosureSearch::plan, SHORT, "{'points': 6, 'evaluations': 20}").get("front");
    Rivals rivals = new Rivals(SHORT);
    for (JsonNode point : front) {
      double marginT = point.get("gain").asDouble() - rivals.mostCodGainT(point);
      // The price of a lone rectangle can buy the rival that very one.
      if (rectangles(point).size() == 1) {
        assertThat(marginT).isNotNegative();
      } else {
        assertThat(marginT).isPositive();
      }
      assertThat(point.get("sea_km2").asDouble()).isLessThanOrEqualTo(100_000);
    }
    JsonNode point = front.get(front.size() / 2);
    assertThat(point.get("gain").asDouble()).isGreaterThan(rivals.randomGainsT(point)[99]);
    assertThat(Plans.lastNorthernShelfSsbT(ScenarioJson.read(point.get("scenario"))))
        .isCloseTo(point.get("goal_value").asDouble(), within(1e-6));
  }

  @Test
  void keepsToLocksAndAreaAndPrefersCompactShapes() {
    String settings =
        "{'species': 'plaice', 'displacement': 'removed', 'locked_in': ['37F3'], 'locked_out': ['37F4'],"
            + " 'largest_km2': 30000, 'evaluations': 30, 'compactness': %s, 'within': %s}";
    List<String> south =
        IcesRectangle.all().stream()
            .filter(
                r ->
                    r.centreLat() > 52
                        && r.centreLat() < 56
                        && r.centreLon() > 2
                        && r.centreLon() < 7)
            .map(r -> "'" + r + "'")
            .toList();
    JsonNode loose =
        Plans.run(ClosureSearch::plan, SHORT, settings.formatted(0, south)).get("front");
    JsonNode compact =
        Plans.run(ClosureSearch::plan, SHORT, settings.formatted(1, south)).get("front");
    for (JsonNode point : Streams.concat(Streams.stream(loose), Streams.stream(compact)).toList()) {
      assertThat(rectangles(point))
          .contains(IcesRectangle.parse("37F3"))
          .doesNotContain(IcesRectangle.parse("37F4"));
      assertThat(point.get("sea_km2").asDouble()).isLessThanOrEqualTo(30_000);
    }
    assertThat(edgesPerRectangle(compact)).isLessThan(edgesPerRectangle(loose));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'species': 'mermaid'} | mermaid",
        "{'species': 'cod', 'region': 'irish_sea'} | one goal",
        "{'locked_in': ['37F4'], 'locked_out': ['37F4']} | both locked in and locked out",
        "{'locked_in': ['37F4'], 'largest_km2': 100} | more than largest_km2",
        "{'within': ['34E8']} | no rectangle to try",
        "{'compactnes': 1} | unknown field 'compactnes'"
      })
  void refusesBadSettings(String settings, String cause) {
    assertThatThrownBy(() -> Plans.plan(ClosureSearch::plan, SHORT, settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static double edgesPerRectangle(JsonNode front) {
    double edges = 0;
    int count = 0;
    for (JsonNode point : front) {
      Set<IcesRectangle> closed = rectangles(point);
      for (IcesRectangle r : closed) {
        count++;
        edges +=
            4
                - closed.stream()
                    .filter(
                        o -> Math.abs(o.row() - r.row()) + Math.abs(o.column() - r.column()) == 1)
                    .count();
      }
    }
    return edges / count;
  }

  private static Set<IcesRectangle> rectangles(JsonNode point) {
    return new TreeSet<>(
        Streams.stream(point.get("rectangles"))
            .map(code -> IcesRectangle.parse(code.asText()))
            .toList());
  }
}
