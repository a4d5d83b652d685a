package gadus.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.Locale;

/** The main figures of a scenario's results, for a terminal. */
final class ResultsText {
  private static final int SPECIES_SHOWN = 10;

  private ResultsText() {}

  static String of(JsonNode results) {
    StringBuilder text = new StringBuilder(results.path("name").asText()).append("\n\n");
    text.append(cod(results.path("cod")))
        .append('\n')
        .append(effort(results))
        .append('\n')
        .append(species(results))
        .append('\n');
    results
        .path("data")
        .forEach(
            input ->
                text.append(
                    input.has("label") ? "Data: " + input.path("label").asText() + "\n" : ""));
    results
        .path("warnings")
        .forEach(warning -> text.append("Warning: ").append(warning.asText()).append('\n'));
    return text.toString();
  }

  private static TextTable cod(JsonNode cod) {
    int last = cod.path("years").size() - 1;
    TextTable table =
        new TextTable(
            "Cod SSB in " + cod.path("years").path(last) + " (t)",
            "Baseline",
            "Scenario",
            "Change");
    for (JsonNode region : cod.path("regions")) {
      JsonNode before = region.path("ssb_baseline_t").path(last);
      JsonNode after = region.path("ssb_t").path(last);
      double changePct = 100 * (after.asDouble() / before.asDouble() - 1);
      table.add(
          region.path("title").asText(),
          figure("%,.0f", before),
          figure("%,.0f", after),
          Double.isFinite(changePct) ? String.format(Locale.ROOT, "%+.1f%%", changePct) : "");
    }
    return table;
  }

  private static TextTable effort(JsonNode results) {
    TextTable table =
        new TextTable("Hours in " + results.path("year"), "Baseline", "Scenario", "Displaced");
    for (var gear : results.path("effort").properties()) {
      JsonNode hours = gear.getValue();
      table.add(
          gear.getKey(),
          figure("%,.0f", hours.path("baseline_hours")),
          figure("%,.0f", hours.path("hours")),
          figure("%,.0f", hours.path("displaced_hours")));
    }
    return table;
  }

  private static TextTable species(JsonNode results) {
    TextTable table = new TextTable("Removed a year (%), largest changes", "Baseline", "Scenario");
    Streams.stream(results.path("species"))
        .sorted(
            Comparator.comparingDouble(
                s ->
                    -Math.abs(
                        s.path("removed_pct").asDouble()
                            - s.path("removed_baseline_pct").asDouble())))
        .limit(SPECIES_SHOWN)
        .forEach(
            s ->
                table.add(
                    s.path("name").asText(),
                    figure("%.1f", s.path("removed_baseline_pct")),
                    figure("%.1f", s.path("removed_pct"))));
    return table;
  }

  private static String figure(String format, JsonNode value) {
    return value.isNumber() ? String.format(Locale.ROOT, format, value.asDouble()) : "no data";
  }
}
