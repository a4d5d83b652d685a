package gadus.builtin;

import gadus.model.cod.CodFit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The calibrations of the cod model that come with Gadus. */
public final class BuiltInFits {
  /** The fits that a scenario can name. The folder's other fits serve {@code validate cod}. */
  public static final List<String> NAMES = List.of("current", "paper");

  private static final Map<String, CodFit> LOADED = new ConcurrentHashMap<>();

  private BuiltInFits() {}

  public static CodFit get(String name) {
    return LOADED.computeIfAbsent(name, key -> GisData.json("cod/" + key + ".json", CodFit.class));
  }
}
