package gadus.study.validation;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import gadus.model.data.Dataset;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The datasets that the baseline is tried on, by the part that each plays. */
public record RecordsEvidence(Map<String, List<Dataset>> datasets) {
  /** The ICES VMS layers of effort. */
  public static final String VMS = "vms";

  /** Couce's hours by year. */
  public static final String HISTORY = "history";

  public static final String SURVEY = "survey";

  boolean has(String part) {
    return !of(part).isEmpty();
  }

  List<Dataset> of(String part) {
    return datasets.getOrDefault(part, List.of());
  }

  RecordsEvidence with(String part, Dataset dataset) {
    return new RecordsEvidence(
        ImmutableMap.<String, List<Dataset>>builder()
            .putAll(datasets)
            .put(part, List.of(dataset))
            .buildKeepingLast());
  }

  /** No measures, for one year, with these parts in place of the built-in data. */
  Scenario scenario(Map<DataChoice.Kind, String> parts) {
    return ScenarioJson.read("{\"closures\": [], \"years\": 1}")
        .withDefaultData(Maps.transformValues(parts, this::ids));
  }

  Inputs inputs() {
    Map<String, Dataset> byId = new HashMap<>();
    datasets.forEach(
        (part, all) -> Streams.forEachPair(ids(part).stream(), all.stream(), byId::put));
    return Inputs.of(byId);
  }

  private List<String> ids(String part) {
    return IntStream.range(0, of(part).size()).mapToObj(i -> part + "-" + i).toList();
  }
}
