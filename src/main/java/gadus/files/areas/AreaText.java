package gadus.files.areas;

import static gadus.model.grid.Earth.GEOMETRY;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import gadus.files.tables.RectangleCell;
import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.files.upload.Text;
import gadus.json.GeoJsonGeometry;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.grid.IcesRectangle;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Areas in plain text: WKT, or a list of corners or of rectangle codes. */
final class AreaText {
  private static final Pattern WKT_START =
      Pattern.compile(
          "(?i)(SRID=(\\d{1,6});\\s*)?(?=(MULTI)?(POLYGON|POINT|LINESTRING|GEOMETRYCOLLECTION)\\s*(Z|M|ZM)?\\s*(\\(\\s*[-(\\d.MPLG]|EMPTY))");
  private static final Splitter CODES =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf(",;\""))).omitEmptyStrings();
  private static final int LONGEST_LIST_LINE = 100_000;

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

  /** Any number of geometries, one after the other. */
  static FeatureLayer readWkt(InputFile file, String text) {
    var layer = new FeatureLayer(file.name(), file.stem(), () -> projectionOf(text));
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if ((depth == 0 && text.charAt(i) == ')') || i == text.length() - 1) {
        String one = CharMatcher.anyOf(",; \t\r\n").trimFrom(text.substring(start, i + 1));
        if (!one.isEmpty()) {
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
      return wkt.isEmpty()
          ? GEOMETRY.createPolygon()
          : new WKTReader(GEOMETRY).read(wkt.replaceFirst("(?i)^SRID=\\d+;", ""));
    } catch (ParseException | RuntimeException e) {
      throw GeoJsonGeometry.bad(
          where, "is not valid WKT: " + Words.shorten(String.valueOf(e.getMessage()), 120));
    }
  }

  /** A line of words names the area that follows it. Empty when the text lists nothing. */
  static Optional<FeatureLayer> readList(
      InputFile file, String text, ImportOptions options, Tally tally) {
    var outlines = new Outlines(tally);
    String name = "";
    String unusedName = "";
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = Text.trim(lines.next());
      String where = file.name() + ", line " + number;
      Limits.check(line.length(), LONGEST_LIST_LINE, where, "characters", "Break the line");
      List<String> tokens = CODES.splitToList(line.replaceFirst("\\.$", ""));
      if (tokens.isEmpty()) {
        continue;
      }
      unusedName = "";
      if (tokens.stream().anyMatch(IcesRectangle::isCode) || isRestorable(tokens)) {
        for (String token : tokens) {
          if (token.chars().anyMatch(Character::isDigit)) {
            outlines.addRectangle(name, token, where);
          }
        }
        continue;
      }
      List<Coordinate> corners = Corners.parse(line);
      for (Coordinate corner : corners) {
        outlines.addCorner(name, corner, where);
      }
      if (corners.isEmpty() && (Corners.looksLikeCorner(line) || line.matches("\\d\\w{2,4}"))) {
        throw new BadInputException(
            "bad-corner",
            "%s: %s is neither a corner nor a rectangle. Write a corner like 54°30'N 7°30'E, and a rectangle like 37F4"
                .formatted(where, Words.quote(line)));
      }
      if (corners.isEmpty()) {
        name = CharMatcher.anyOf("#:,;\" ").trimFrom(line);
        unusedName = where + ": " + Words.quote(line);
      }
    }
    if (!outlines.isEmpty() && !unusedName.isEmpty()) {
      tally.warn(unusedName + " is no corner or rectangle, and was left out");
    }
    return outlines.isEmpty()
        ? Optional.empty()
        : Optional.of(outlines.toLayer(file.name(), file.stem(), options));
  }

  private static boolean isRestorable(List<String> tokens) {
    return tokens.size() == 1 && RectangleCell.parse(tokens.get(0)).restored();
  }
}
