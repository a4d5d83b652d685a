package gadus.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.common.collect.Streams;
import gadus.json.Json;
import gadus.scenario.work.Part;
import java.util.List;
import java.util.function.IntFunction;

/** Numbered model runs, a few to each part of a job. */
record Batches(int runs, int runsPerPart) {
  int parts() {
    return Math.max(1, (runs + runsPerPart - 1) / runsPerPart);
  }

  JsonNode run(int number, Part part, IntFunction<Object> run) {
    ArrayNode values = Json.MAPPER.createArrayNode();
    for (int i = number * runsPerPart; i < Math.min(runs, (number + 1) * runsPerPart); i++) {
      values.add(Json.tree(run.apply(i)));
      part.progress((double) values.size() / runsPerPart);
    }
    return values;
  }

  /** Every run's value, in order. */
  static <T> List<T> values(List<JsonNode> parts, Class<T> type) {
    return parts.stream()
        .flatMap(Streams::stream)
        .map(value -> Json.MAPPER.convertValue(value, type))
        .toList();
  }
}
