package gadus.files.areas;

import gadus.files.upload.CoordinateSystem;
import gadus.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/** One layer of an area file, in the file's own coordinates and not yet checked. */
final class FeatureLayer {
  /** The place is for messages, such as "zones.shp, feature 3". */
  record Feature(String where, Geometry geometry, Map<String, String> attributes) {}

  private final String where;
  private final String name;
  private final Supplier<Optional<CoordinateSystem>> projection;
  private final List<Feature> features = new ArrayList<>();
  private long vertices;

  /**
   * The projection is asked for only when the user has given none, so a bad one can be overruled.
   */
  FeatureLayer(String where, String name, Supplier<Optional<CoordinateSystem>> projection) {
    this.where = where;
    this.name = name;
    this.projection = projection;
  }

  /** For the formats that are in longitude and latitude by definition. */
  static FeatureLayer inDegrees(String where, String name) {
    return new FeatureLayer(where, name, () -> Optional.of(CoordinateSystem.WGS84));
  }

  /** The place of the feature that is added next. */
  String next() {
    return where + ", feature " + (features.size() + 1);
  }

  void add(String place, Geometry geometry, Map<String, String> attributes) {
    vertices += geometry.getNumPoints();
    Limits.check(vertices, Limits.VERTICES, where, "vertices", "Simplify or split it");
    Limits.check(features.size() + 1L, Limits.FEATURES, where, "features", "Split it");
    features.add(new Feature(place, geometry, attributes));
  }

  String where() {
    return where;
  }

  String name() {
    return name;
  }

  /** Empty when the file does not say. */
  Optional<CoordinateSystem> projection() {
    return projection.get();
  }

  List<Feature> features() {
    return features;
  }
}
