package gadus.files.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.builtin.BuiltInClosures;
import gadus.builtin.BuiltInFits;
import gadus.json.Json;
import gadus.scenario.Outcome;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.results.GeoJson;
import java.util.ArrayList;
import java.util.List;

/**
 * A scenario's document without the ids that mean something only in its own store, so that it runs
 * in another. A stored closure becomes its outline. A dataset is left open, and so is the one that
 * is chosen where it runs; the results there say which that was.
 *
 * @param needs what another store must have to give the same figures, as lines for a reader
 */
record PortableScenario(String json, List<String> needs) {
  static PortableScenario of(Outcome outcome) {
    Scenario scenario = outcome.scenario();
    JsonNode document = Json.tree(ScenarioDocument.of(scenario));
    outline(document.path("closures"), outcome.closures());
    outline(document.path("baseline_closures"), outcome.baselineClosures());
    List<String> needs = new ArrayList<>();
    for (DataChoice.Kind kind : DataChoice.Kind.values()) {
      if (!scenario.data().ids(kind).isEmpty()) {
        document.withObjectProperty("data").remove(kind.key());
        needs.add(
            "To get the same figures from the scenario elsewhere, first import the same "
                + kind.key().replace('_', ' ')
                + " data there.");
      }
    }
    if (!BuiltInFits.NAMES.contains(scenario.fit())) {
      needs.add(
          "To run the scenario elsewhere, first calibrate the cod fit '"
              + scenario.fit()
              + "' there.");
    }
    return new PortableScenario(document.toPrettyString(), needs);
  }

  private static void outline(JsonNode written, List<AppliedClosure> applied) {
    for (int i = 0; i < written.size(); i++) {
      AppliedClosure closure = applied.get(i);
      if (closure.id() != null && BuiltInClosures.find(closure.id()).isEmpty()) {
        ObjectNode entry = (ObjectNode) written.get(i);
        entry.remove("id");
        entry
            .put("name", closure.name())
            .set("geometry", Json.read(GeoJson.geometry(closure.geometry())));
      }
    }
  }
}
