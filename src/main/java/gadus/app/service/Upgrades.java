package gadus.app.service;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import gadus.builtin.GisData;
import gadus.builtin.Version;
import gadus.json.Finite;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.scenario.results.Provenance;
import gadus.scenario.results.Summary;
import gadus.store.ResultStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says what upgrades have done to a stored scenario's figures, and why. An earlier summary is read
 * as a tree, because it has the fields of its own version.
 */
public final class Upgrades {
  /** Less than this share of a figure is rounding, and no change. */
  private static final double ROUNDING = 1e-6;

  private final ResultStore store;
  private final Scenarios scenarios;

  Upgrades(ResultStore store, Scenarios scenarios) {
    this.store = store;
    this.scenarios = scenarios;
  }

  /** A summary, and what the last upgrade that changed it did. */
  @JsonTypeName("Results")
  public record Results(
      @JsonUnwrapped Summary summary,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Upgrade upgrade) {}

  /** How today's figures differ from those that an earlier Gadus gave. */
  @JsonTypeName("Upgrade")
  public record Upgrade(
      @JsonPropertyDescription("What gave the earlier figures.") Source provenance,
      Instant computedAt,
      @JsonPropertyDescription("Whether the scenario, its closures or its fit were edited since.")
          boolean scenarioEdited,
      @JsonPropertyDescription("How many figures of the whole summary differ.") int figuresChanged,
      List<String> reasons,
      @JsonPropertyDescription("The main figures that differ.") List<Change> changes) {}

  /** As a result's provenance. Gadus 0.1.0 recorded only its version. */
  public record Source(
      String version,
      @Nullable String fit,
      @Nullable String fitHash,
      @Nullable String builtInDataHash) {}

  @Finite
  public record Change(String title, String unit, double earlier, @Nullable Double now) {}

  @JsonTypeName("EarlierResults")
  public record Earlier(
      @JsonUnwrapped Upgrade upgrade,
      @JsonPropertyDescription("The results, as that version gave them.") RawJson summary) {}

  /** A row of changes.csv: why the figures under some keys of a summary changed in a version. */
  private record Note(String version, String keys, String fit, String reason) {}

  private record Figure(String title, String unit) {}

  public Results results(String id) {
    return results(id, scenarios.run(id).summary());
  }

  /** Only the id of a stored scenario has any upgrade. */
  public Results results(String id, Summary now) {
    return new Results(
        now,
        store.earlier(id).stream()
            .map(earlier -> compare(earlier, now))
            .filter(upgrade -> upgrade.figuresChanged > 0)
            .findFirst()
            .orElse(null));
  }

  /** Newest first. They can be read even when the scenario no longer runs. */
  public List<Earlier> earlier(String id) {
    List<ResultStore.Earlier> kept = store.earlier(id);
    if (kept.isEmpty()) {
      scenarios.describe(id); // Refuses an unknown id.
      return List.of();
    }
    try {
      Summary now = scenarios.run(id).summary();
      return kept.stream()
          .map(e -> new Earlier(compare(e, now), new RawJson(e.summary())))
          .toList();
    } catch (BadInputException refusal) {
      List<String> reasons =
          List.of("This version cannot run the scenario: " + refusal.getMessage());
      return kept.stream()
          .map(
              e -> {
                var source = source(e, Json.read(e.summary()));
                var upgrade =
                    new Upgrade(source, e.computedAt(), e.edited(), 0, reasons, List.of());
                return new Earlier(upgrade, new RawJson(e.summary()));
              })
          .toList();
    }
  }

  private static Upgrade compare(ResultStore.Earlier earlier, Summary summary) {
    JsonNode was = Json.read(earlier.summary());
    JsonNode now = Json.tree(summary);
    Source source = source(earlier, was);
    List<Change> changes = new ArrayList<>();
    Map<Figure, Double> today = mainFigures(now);
    mainFigures(was)
        .forEach(
            (figure, value) -> {
              Double twin = today.get(figure);
              double step = figure.unit.equals("%") ? 0.05 : 0.5;
              if (twin == null || Math.abs(twin - value) >= step) {
                changes.add(new Change(figure.title, figure.unit, value, twin));
              }
            });
    List<String> reasons = reasons(source, summary.provenance(), was, now);
    if (earlier.edited()) {
      reasons.add("The scenario, or a closure or fit that it names, has been edited since.");
    }
    return new Upgrade(
        source, earlier.computedAt(), earlier.edited(), differences(was, now), reasons, changes);
  }

  private static Source source(ResultStore.Earlier earlier, JsonNode summary) {
    return summary.has("provenance")
        ? Json.read(summary.get("provenance").toString(), Source.class)
        : new Source(earlier.version(), null, null, null);
  }

  private static List<String> reasons(Source then, Provenance today, JsonNode was, JsonNode now) {
    List<String> reasons = new ArrayList<>();
    if (!then.version.equals(today.version())) {
      reasons.add("Gadus was upgraded from %s to %s.".formatted(then.version, today.version()));
    }
    if (today.fit().equals(then.fit) && !today.fitHash().equals(then.fitHash)) {
      reasons.add("The cod fit '%s' has been replaced.".formatted(today.fit()));
    }
    if (then.builtInDataHash != null && !then.builtInDataHash.equals(today.builtInDataHash())) {
      reasons.add("The data that come with Gadus have changed.");
    }
    for (Note note : GisData.rows("changes.csv", Note.class)) {
      if (Version.isOlder(then.version, note.version)
          && (note.fit.isEmpty() || note.fit.equals(today.fit()))
          && List.of(note.keys.split(" ")).stream()
              .anyMatch(key -> differences(was.path(key), now.path(key)) > 0)) {
        reasons.add(note.reason);
      }
    }
    return reasons;
  }

  /** Counts the earlier numbers that are now another number, or none. */
  private static int differences(JsonNode was, JsonNode now) {
    if (was.isNumber()) {
      double gap = Math.abs(now.asDouble(Double.NaN) - was.asDouble());
      return now.isNumber() && gap <= ROUNDING * Math.max(1, Math.abs(was.asDouble())) ? 0 : 1;
    }
    int count = 0;
    for (var field : was.properties()) {
      count += differences(field.getValue(), now.path(field.getKey()));
    }
    for (int i = 0; was.isArray() && i < was.size(); i++) {
      count += differences(was.get(i), now.path(i));
    }
    return count;
  }

  /** Those that people quote, and that every version has. No data is left out. */
  private static Map<Figure, Double> mainFigures(JsonNode summary) {
    Map<Figure, Double> figures = new LinkedHashMap<>();
    int last = summary.at("/cod/years").size() - 1;
    figures.put(new Figure("Last projected year", ""), number(summary.at("/cod/years/" + last)));
    for (var region : summary.at("/cod/regions").properties()) {
      JsonNode cod = region.getValue();
      String stock = cod.path("title").asText() + " cod, last year: ";
      double baseline = number(cod.path("ssb_baseline_t").path(last));
      double effect = number(cod.path("ssb_t").path(last)) - baseline;
      figures.put(new Figure(stock + "change in SSB", "t"), effect);
      figures.put(new Figure(stock + "baseline SSB", "t"), baseline);
    }
    for (String gear : List.of("Beam", "Otter")) {
      JsonNode work = summary.path("effort").path(gear.toLowerCase(Locale.ROOT));
      String trawls = gear + " trawls: ";
      figures.put(
          new Figure(trawls + "hours displaced", "h"), number(work.path("displaced_hours")));
      figures.put(
          new Figure(trawls + "value displaced", "€"), number(work.path("displaced_value_eur")));
    }
    for (JsonNode species : summary.path("species")) {
      if (species.path("name").asText().equals("Gadus morhua")) {
        figures.put(
            new Figure("Cod: share removed by trawls in a year", "%"),
            number(species.path("removed_pct")));
      }
    }
    figures.values().removeIf(value -> value.isNaN());
    return figures;
  }

  private static double number(JsonNode value) {
    return value.isNumber() ? value.asDouble() : Double.NaN;
  }
}
