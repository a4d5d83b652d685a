package gadus.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * An area that scenarios can name.
 *
 * @param properties a built-in closure's gears, season and source, or an imported one's attributes
 * @param group shared by the areas of one import; null for a built-in or lone one
 */
public record StoredClosure(
    String id,
    String name,
    double areaKm2,
    double seaKm2,
    boolean builtIn,
    int revision,
    Map<String, ?> properties,
    MultiPolygon geometry,
    @Nullable String group) {

  /** A closure that is yet to be stored, under an id of its own. */
  public static StoredClosure create(
      String name,
      double areaKm2,
      double seaKm2,
      Map<String, ?> properties,
      MultiPolygon geometry) {
    return new StoredClosure(
        Ids.next("closure"), name, areaKm2, seaKm2, false, 1, properties, geometry, null);
  }
}
