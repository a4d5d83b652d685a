package gadus.app.service;

import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import gadus.builtin.Version;
import gadus.json.Json;
import gadus.model.grid.Earth;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.question.ScenarioJson;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** A scenario with its datasets named, and its stored closures and fit as they were at one time. */
public final class Question {
  private final Scenario scenario;
  private final Inputs inputs;
  private final String key;

  Question(Scenario scenario, Inputs inputs) {
    this.scenario = scenario;
    this.inputs = inputs;
    key = hash(freeze());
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

  /** As JSON: all that {@link #thaw} needs but the datasets, which never change. */
  String freeze() {
    Map<String, Outline> closures = new TreeMap<>();
    inputs
        .closures()
        .forEach(
            (id, c) ->
                closures.put(id, new Outline(c.name(), new WKBWriter().write(c.geometry()))));
    return Json.text(
        new Frozen(
            inputs.storedFitJson(), ScenarioDocument.of(scenario), closures, Version.NUMBER));
  }

  static Question thaw(String text, Datasets datasets) {
    Frozen frozen = Json.read(text, Frozen.class);
    Map<String, Inputs.StoredClosure> closures =
        Maps.transformValues(
            frozen.closures, c -> new Inputs.StoredClosure(c.name, geometry(c.wkb)));
    return new Question(
        ScenarioJson.read(Json.tree(frozen.scenario)),
        new Inputs(datasets::named, closures, frozen.fit));
  }

  private record Frozen(
      @Nullable String fit, Object scenario, Map<String, Outline> closures, String gadus) {}

  @SuppressWarnings("ArrayRecordComponent") // It lives only while it is written or read.
  private record Outline(String name, byte[] wkb) {}

  static String hash(String content) {
    return Hashing.sha256().hashString(content, StandardCharsets.UTF_8).toString().substring(0, 32);
  }

  private static Geometry geometry(byte[] wkb) {
    try {
      return new WKBReader(Earth.GEOMETRY).read(wkb);
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }
}
