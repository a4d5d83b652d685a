package gadus.builtin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.model.cod.CodFit;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The calibrations of the cod model that come with Gadus. */
public final class BuiltInFits {
  /** The fits that a scenario can name. The folder's other fits serve {@code validate cod}. */
  public static final List<String> NAMES = List.of("current", "2022", "paper");

  /**
   * No user's fit can have these names. One named like another built-in fit stands in its place.
   */
  public static final List<String> RESERVED = List.of("current", "paper");

  private static final Map<String, CodFit> LOADED = new ConcurrentHashMap<>();

  private BuiltInFits() {}

  public static CodFit get(String name) {
    return LOADED.computeIfAbsent(
        name, key -> read(GisData.json("cod/" + key + ".json", ObjectNode.class)));
  }

  /** Reads a stored fit. */
  public static CodFit parse(String json) {
    try {
      return read(GisData.JSON.readValue(json, ObjectNode.class));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The earliest fits name neither their stocks nor their life history. */
  private static CodFit read(ObjectNode fit) {
    fit.withObject("/setup")
        .putIfAbsent("stocks", GisData.JSON.valueToTree(BuiltInCod.STOCKS_OF_2022));
    fit.withObject("/setup").withArrayProperty("conditioning");
    fit.withObject("/setup/biology")
        .putIfAbsent("life", GisData.JSON.valueToTree(BuiltInCod.LIFE_HISTORY));
    return GisData.JSON.convertValue(fit, CodFit.class);
  }
}
