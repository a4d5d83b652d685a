package gadus.study.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.scenario.question.Scenario;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Part;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnsembleTest {
  private static final Scenario CLOSED =
      Plans.scenario(
          "{'closures': [{'id': 'stand-in-stecf'}], 'displacement': 'removed', 'years': 8}");
  private static final JsonNode RESULT = Plans.run(Ensemble::plan, CLOSED, "{'members': 12}");

  @Test
  void sharedDrawsMakeTheChangeFarSurerThanTheStock() {
    JsonNode northSea = RESULT.at("/regions/north_sea");
    assertThat(RESULT.get("years")).hasSize(8);
    assertThat(northSea.at("/chance_of_increase/0").asDouble()).as("before any fishing").isZero();
    assertThat(northSea.at("/chance_of_increase/7").asDouble()).isEqualTo(1);
    assertThat(width(northSea.get("ssb_change_t")))
        .isPositive()
        .isLessThan(width(northSea.get("ssb_t")) / 2);
    assertThat(northSea.at("/chance_above_blim/7").asDouble())
        .isGreaterThanOrEqualTo(northSea.at("/chance_above_blim_baseline/7").asDouble())
        .isGreaterThanOrEqualTo(northSea.at("/chance_above_bpa/7").asDouble());
    JsonNode shelfT = RESULT.at("/stocks/northern_shelf/ssb_t");
    assertThat(Plans.lastNorthernShelfSsbT(CLOSED))
        .isBetween(shelfT.at("/p5/7").asDouble(), shelfT.at("/p95/7").asDouble());
  }

  @Test
  void withNoClosureNoMemberChanges() {
    JsonNode open =
        Plans.run(Ensemble::plan, Plans.scenario("{'closures': [], 'years': 8}"), "{'members': 5}");
    for (String side : List.of("p5", "p95")) {
      assertThat(open.at("/regions/north_sea/ssb_change_t/" + side))
          .allMatch(t -> t.asDouble() == 0);
      assertThat(open.get("species"))
          .allMatch(s -> s.at("/removed_change_pct/" + side).asDouble() == 0);
    }
    assertThat(open.get("rectangles"))
        .isNotEmpty()
        .noneMatch(r -> r.get("sign_uncertain").asBoolean());
    assertThat(open.get("species"))
        .as("gear efficiency still spreads the mortality itself")
        .anyMatch(
            s -> s.at("/removed_pct/p95").asDouble() > s.at("/removed_pct/p5").asDouble() + 1);
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnWhoRunsThePartsOrWhen() {
    List<RawJson> backwards =
        Stream.of(2, 1, 0)
            .map(
                part ->
                    Plans.plan(Ensemble::plan, CLOSED, "{'members': 12}")
                        .part(part, Part.UNWATCHED))
            .map(RawJson::of)
            .toList();
    Computation<?, ?> job = Plans.plan(Ensemble::plan, CLOSED, "{'members': 12}");
    assertThat(Json.tree(job.combineStored(Lists.reverse(backwards)))).isEqualTo(RESULT);
    assertThat(
            RawJson.of(
                Plans.plan(Ensemble::plan, CLOSED, "{'members': 12, 'seed': 2}")
                    .part(0, Part.UNWATCHED)))
        .isNotEqualTo(backwards.get(2));
  }

  private static double width(JsonNode band) {
    return band.at("/p95/7").asDouble() - band.at("/p5/7").asDouble();
  }
}
