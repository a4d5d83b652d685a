package gadus.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.fleet.Displacement;
import gadus.scenario.question.Scenario;
import java.util.function.Function;

/**
 * One scenario's main figures under every displacement rule. No one knows where the boats would go,
 * and the rule can decide whether a species gains or loses.
 */
public final class RuleComparison {
  private static final String[] REMOVAL = {"name", "group", "removed_pct", "removed_baseline_pct"};

  private RuleComparison() {}

  /** The names are those of the results. The cod's figures are of the last projected year. */
  public static ObjectNode of(Scenario scenario, Function<Scenario, Outcome> run) {
    ObjectNode json = Json.object();
    ArrayNode rules = json.putArray("rules");
    for (Displacement rule : Displacement.ALL) {
      Outcome outcome =
          run.apply(scenario.withClosures(scenario.name(), scenario.closures(), rule));
      ObjectNode summary = outcome.summary();
      json.put("cod_year", outcome.lastYear()).set("year", summary.path("year"));
      if (rule.equals(scenario.displacement())) {
        json.set("warnings", summary.path("warnings"));
      }
      addFigures(summary, rules.addObject().put("displacement", rule.key()));
    }
    return json;
  }

  private static void addFigures(JsonNode summary, ObjectNode rule) {
    ObjectNode cod = rule.putObject("cod");
    for (var region : summary.at("/cod/regions").properties()) {
      ObjectNode last = cod.putObject(region.getKey());
      for (String name : new String[] {"ssb_t", "ssb_baseline_t"}) {
        JsonNode series = region.getValue().path(name);
        last.set(name, series.path(series.size() - 1));
      }
    }
    for (String list : new String[] {"species", "groups"}) {
      ArrayNode rows = rule.putArray(list);
      summary.path(list).forEach(row -> rows.add(((ObjectNode) row).retain(REMOVAL)));
    }
    rule.set("effort", summary.path("effort"));
  }
}
