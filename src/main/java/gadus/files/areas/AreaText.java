package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import com.google.common.base.CharMatcher;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.InputFile;
import gadus.json.GeoJsonGeometry;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Areas as well-known text. */
final class AreaText {
  private static final Pattern WKT_START =
      Pattern.compile(
          "(?i)(SRID=(\\d{1,6});\\s*)?(?=(MULTI)?(POLYGON|POINT|LINESTRING|GEOMETRYCOLLECTION|CURVEPOLYGON|SURFACE)\\s*(Z|M|ZM)?\\s*(\\(\\s*[-(\\d.MPLGC]|EMPTY))");

  private AreaText() {}

  static boolean isWkt(String text) {
    return WKT_START.matcher(text).lookingAt();
  }

  /** The system that an EWKT prefix such as "SRID=25832;" names. */
  static Optional<CoordinateSystem> projectionOf(String wkt) {
    Matcher start = WKT_START.matcher(wkt);
    return start.lookingAt() && start.group(2) != null
        ? Optional.of(CoordinateSystem.ofEpsg(Integer.parseInt(start.group(2))))
        : Optional.empty();
  }

  /** A layer has one coordinate system, which is that of its first geometry. */
  static void requireOneSystem(String first, String wkt, String where) {
    Optional<CoordinateSystem> own = projectionOf(wkt);
    if (own.isPresent() && !own.equals(projectionOf(first))) {
      throw new BadInputException(
          "wrong-crs", where + " has another SRID than the first geometry. Import them apart");
    }
  }

  /** Any number of geometries, one after the other. */
  static FeatureLayer readWkt(
      InputFile file, String text, Supplier<Optional<CoordinateSystem>> beside) {
    var layer = new FeatureLayer(file.name(), file.stem(), () -> projectionOf(text).or(beside));
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if ((depth == 0 && text.charAt(i) == ')') || i == text.length() - 1) {
        String one = CharMatcher.anyOf(",; \t\r\n").trimFrom(text.substring(start, i + 1));
        if (!one.isEmpty()) {
          requireOneSystem(text, one, layer.next());
          layer.add(layer.next(), geometry(one, layer.next()), Map.of());
        }
        start = i + 1;
      }
    }
    return layer;
  }

  static Geometry geometry(String wkt, String where) {
    int depth = 0;
    for (int i = 0; i < wkt.length(); i++) {
      depth += wkt.charAt(i) == '(' ? 1 : wkt.charAt(i) == ')' ? -1 : 0;
      Limits.check(depth, Limits.NESTING, where, "levels of nesting", "Flatten it");
    }
    Limits.check(
        CharMatcher.is(',').countIn(wkt),
        Limits.VERTICES_PER_AREA,
        where,
        "vertices",
        "Simplify it");
    try {
      String bare = wkt.replaceFirst("(?i)^SRID=\\d+;", "");
      if (bare.matches("(?is)\\s*(CURVEPOLYGON|MULTISURFACE).*")) {
        return Curves.ofWkt(bare);
      }
      return wkt.isEmpty() ? GEOMETRY.createPolygon() : new WKTReader(GEOMETRY).read(bare);
    } catch (ParseException | RuntimeException e) {
      throw GeoJsonGeometry.bad(
          where, "is not valid WKT: " + Words.shorten(String.valueOf(e.getMessage()), 120));
    }
  }
}
