package gadus.scenario;

import gadus.Json;

/** Scenarios from JSON written with single quotes, on one engine that all the tests share. */
final class Scenarios {
  static final Engine ENGINE = new Engine();

  private Scenarios() {}

  static Scenario read(String json) {
    return ScenarioJson.read(Json.read(json.replace('\'', '"')));
  }

  static Outcome run(String json) {
    return run(json, Inputs.BUILT_IN);
  }

  static Outcome run(String json, Inputs inputs) {
    return ENGINE.run(read(json), inputs);
  }

  /** A closure's geometry field. */
  static String box(double west, double east, double south, double north) {
    return "'geometry': {'type': 'Polygon', 'coordinates': [[[%1$s,%3$s],[%2$s,%3$s],[%2$s,%4$s],[%1$s,%4$s],[%1$s,%3$s]]]}"
        .formatted(west, east, south, north);
  }
}
