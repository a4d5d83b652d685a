package gadus.app.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import gadus.json.Json;
import gadus.model.grid.Earth;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** A scenario with its datasets named, and its stored closures and fit as they were at one time. */
public final class Question {
  private final Scenario scenario;
  private final Inputs inputs;
  private final String key;
  private final int size;

  Question(Scenario scenario, Inputs inputs) {
    this.scenario = scenario;
    this.inputs = inputs;
    String content = freeze().toString();
    key = hash(content);
    size = content.length();
  }

  public Scenario scenario() {
    return scenario;
  }

  public Inputs inputs() {
    return inputs;
  }

  /** The same for questions with the same content, and so the same answer. */
  public String key() {
    return key;
  }

  /** Roughly the bytes that it holds. */
  long weight() {
    return 4_000 + 4L * size;
  }

  /** All that {@link #thaw} needs but the datasets, which never change. */
  ObjectNode freeze() {
    ObjectNode frozen = Json.object().put("fit", inputs.storedFitJson());
    frozen.set("scenario", ScenarioJson.write(scenario));
    ObjectNode closures = frozen.putObject("closures");
    new TreeMap<>(inputs.closures())
        .forEach(
            (id, closure) ->
                closures
                    .putObject(id)
                    .put("name", closure.name())
                    .put(
                        "wkb",
                        Base64.getEncoder()
                            .encodeToString(new WKBWriter().write(closure.geometry()))));
    return frozen;
  }

  static Question thaw(JsonNode frozen, Datasets datasets) {
    Map<String, Inputs.StoredClosure> closures = new HashMap<>();
    for (var entry : frozen.path("closures").properties()) {
      JsonNode closure = entry.getValue();
      closures.put(
          entry.getKey(),
          new Inputs.StoredClosure(
              closure.path("name").asText(), geometry(closure.path("wkb").asText())));
    }
    return new Question(
        ScenarioJson.read(frozen.path("scenario")),
        new Inputs(datasets::named, closures, frozen.path("fit").textValue()));
  }

  static String hash(String content) {
    return Hashing.sha256().hashString(content, StandardCharsets.UTF_8).toString().substring(0, 32);
  }

  private static Geometry geometry(String wkb) {
    try {
      return new WKBReader(Earth.GEOMETRY).read(Base64.getDecoder().decode(wkb));
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }
}
