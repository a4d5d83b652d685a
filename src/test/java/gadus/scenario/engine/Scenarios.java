package gadus.scenario.engine;

import gadus.json.Json;
import gadus.scenario.Engine;
import gadus.scenario.Outcome;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;

/** Scenarios from JSON written with single quotes, on one engine that all the tests share. */
public final class Scenarios {
  public static final Engine ENGINE = new Engine();

  private Scenarios() {}

  public static Scenario read(String json) {
    return ScenarioJson.read(Json.read(json.replace('\'', '"')));
  }

  public static Outcome run(String json) {
    return run(json, Inputs.BUILT_IN);
  }

  public static Outcome run(String json, Inputs inputs) {
    return ENGINE.run(read(json), inputs);
  }

  /** A closure's geometry field. */
  public static String box(double west, double east, double south, double north) {
    return "'geometry': {'type': 'Polygon', 'coordinates': [[[%1$s,%3$s],[%2$s,%3$s],[%2$s,%4$s],[%1$s,%4$s],[%1$s,%3$s]]]}"
        .formatted(west, east, south, north);
  }
}
