package gadus.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.JsonFields;
import gadus.scenario.question.Scenario;
import java.util.List;

/** The summary's account of each input: which dataset it was, and whether it was modelled. */
final class Origins {
  private Origins() {}

  static ObjectNode json(Scenario scenario, Fishery fishery) {
    ObjectNode json = Json.object();
    for (Kind kind : Kind.values()) {
      List<String> ids = scenario.data().ids(kind);
      boolean optional =
          kind == Kind.EFFORT_PATTERN || kind == Kind.ASSESSMENT || kind == Kind.LANDINGS;
      if (!(ids.isEmpty() && optional)) {
        ObjectNode entry = json.putObject(kind.key());
        entry.put("id", ids.isEmpty() ? DataChoice.BUILT_IN : ids.get(0));
        ids.forEach(entry.putArray("ids")::add);
        entry
            .put("origin", ids.isEmpty() ? "modelled" : "imported")
            .put("label", label(kind, scenario));
      }
    }
    ObjectNode effort = json.withObjectProperty(Kind.EFFORT.key());
    fishery.effortInput().describe(effort);
    effort.put(
        "placement", scenario.data().ids(Kind.EFFORT_PATTERN).isEmpty() ? "sea_area" : "c_squares");
    ObjectNode survey = json.withObjectProperty(Kind.SURVEY.key());
    fishery.fishInput().describe(survey);
    survey.put("raising", JsonFields.key(scenario.sweptArea().raising()));
    return json;
  }

  static String label(Kind kind, Scenario scenario) {
    boolean builtIn = scenario.data().ids(kind).isEmpty();
    String imported = "Imported " + kind.key().replace('_', ' ');
    return switch (kind) {
      case BATHYMETRY -> builtIn ? "Built-in bathymetry: NOAA's ETOPO5 relief model" : imported;
      case TEMPERATURE -> builtIn ? "Built-in temperature: NOAA's monthly climatologies" : imported;
      case CURRENTS -> builtIn ? "Schematic currents, modelled from the bathymetry" : imported;
      case ASSESSMENT ->
          "Imported assessment, set beside the hindcast. Its F drives the cod model only through a fit made with it";
      default -> imported;
    };
  }
}
