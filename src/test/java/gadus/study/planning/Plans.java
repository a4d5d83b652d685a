package gadus.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.scenario.Engine;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Part;
import java.util.stream.IntStream;

/** Runs jobs with no queue. JSON is written with single quotes. */
public final class Plans {
  public static final Engine ENGINE = new Engine();

  public interface Planner {
    Computation<?, ?> plan(Engine engine, Scenario scenario, Inputs inputs, RawJson settings);
  }

  private Plans() {}

  public static Scenario scenario(String json) {
    return ScenarioJson.read(object(json));
  }

  public static Computation<?, ?> plan(Planner planner, Scenario scenario, String settings) {
    return planner.plan(ENGINE, scenario, Inputs.BUILT_IN, RawJson.of(object(settings)));
  }

  /** The parts' values pass through text, as they do through the store. */
  public static JsonNode run(Planner planner, Scenario scenario, String settings) {
    Computation<?, ?> job = plan(planner, scenario, settings);
    return Json.read(
        Json.text(
            job.combineStored(
                IntStream.range(0, job.parts())
                    .parallel()
                    .mapToObj(part -> RawJson.of(job.part(part, Part.UNWATCHED)))
                    .toList())));
  }

  static double lastNorthernShelfSsbT(Scenario scenario) {
    JsonNode series =
        Json.tree(ENGINE.run(scenario, Inputs.BUILT_IN).summary())
            .at("/cod/stocks/northern_shelf/ssb_t");
    return series.get(series.size() - 1).asDouble();
  }

  private static ObjectNode object(String json) {
    return (ObjectNode) Json.read(json.replace('\'', '"'));
  }
}
