package gadus.app.server.ogc;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.primitives.Doubles;
import gadus.app.server.http.Requests;
import gadus.model.BadInputException;
import gadus.model.grid.Earth;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import io.javalin.http.Context;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The query of a request for features: which version of the layer, which features, which page. */
final class ItemQuery {
  /** A whole layer of rectangles fits on one page. */
  static final int DEFAULT_LIMIT = 1_000;

  static final int LARGEST_LIMIT = 10_000;

  private static final List<String> STANDARD = List.of("limit", "offset", "bbox", "datetime", "f");

  private final Map<String, String> given = new LinkedHashMap<>();
  private final Catalogue.Entry collection;
  final int limit;
  final int offset;

  ItemQuery(Context ctx, Catalogue.Entry collection) {
    this.collection = collection;
    ctx.queryParamMap().keySet().forEach(name -> given.compute(name, (n, none) -> text(ctx, n)));
    // The standard has a limit that is too large lowered, however large it is.
    limit =
        given.getOrDefault("limit", "").matches("\\+?0*[1-9]\\d{8,}")
            ? LARGEST_LIMIT
            : Math.min(
                LARGEST_LIMIT,
                Objects.requireNonNullElse(Requests.integer(ctx, "limit"), DEFAULT_LIMIT));
    offset = Objects.requireNonNullElse(Requests.integer(ctx, "offset"), 0);
    if (limit < 1 || offset < 0) {
      throw invalid("limit must be at least 1, and offset at least 0");
    }
    // No feature has a time, and the standard has such features match any.
    if (!isTimeOrInterval(given.getOrDefault("datetime", "/"))) {
      throw invalid(
          "datetime must be an RFC 3339 time or interval. Choose a layer's year with year");
    }
    if (!given.getOrDefault("f", "json").matches("(?i)(geo)?json")) {
      throw invalid("f must be json");
    }
  }

  private static boolean isTimeOrInterval(String text) {
    List<String> ends = Splitter.on('/').splitToList(text);
    try {
      List<Instant> times =
          ends.stream()
              .filter(end -> ends.size() != 2 || !end.matches("(\\.\\.)?"))
              .map(ItemQuery::instant)
              .toList();
      return ends.size() <= 2 && Comparators.isInOrder(times, Comparator.naturalOrder());
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  /** A date alone will do, and so will a time with no zone. An unescaped + arrives as a space. */
  private static Instant instant(String text) {
    String time = text.toUpperCase(Locale.ROOT).replace(' ', '+');
    String whole = time.contains("T") ? time : time + "T00:00";
    return OffsetDateTime.parse(
            whole.matches(".*T.*[Z+-].*")
                ? whole.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2")
                : whole + "Z")
        .toInstant();
  }

  /** A blank setting takes its default, but a blank filter asks for blank values. */
  private @Nullable String text(Context ctx, String name) {
    String text = Requests.text(ctx, name);
    boolean isSetting = STANDARD.contains(name) || collection.choices().contains(name);
    return text == null && !isSetting ? "" : text;
  }

  Map<String, String> parameters() {
    return given;
  }

  FeatureTable table() {
    Map<String, String> choices = new LinkedHashMap<>(given);
    choices.keySet().retainAll(collection.choices());
    return collection.table().apply(LayerQuery.parse(choices));
  }

  /** The fullest features come first, because QGIS takes a field's type from the first ten. */
  List<Feature> matches(FeatureTable table) {
    Predicate<Feature> wanted = given.containsKey("bbox") ? inBox(given.get("bbox")) : f -> true;
    List<String> fields = table.fields().stream().map(Field::name).toList();
    for (Map.Entry<String, String> filter : given.entrySet()) {
      int field = fields.indexOf(filter.getKey());
      if (field >= 0) {
        wanted = wanted.and(feature -> isEqual(feature.values().get(field), filter.getValue()));
      } else if (!STANDARD.contains(filter.getKey())
          && !collection.choices().contains(filter.getKey())) {
        throw invalid(
            "unknown query parameter '%s': this collection takes %s, %s and its fields %s"
                .formatted(filter.getKey(), STANDARD, collection.choices(), fields));
      }
    }
    // A layer too large for one page makes its features only as they are read, and has no gaps.
    if (table.features().size() > LARGEST_LIMIT
        && !given.containsKey("bbox")
        && Collections.disjoint(fields, given.keySet())) {
      return table.features();
    }
    return table.features().stream()
        .filter(wanted)
        .sorted(Comparator.comparingInt(feature -> Collections.frequency(feature.values(), null)))
        .toList();
  }

  /** GDAL 3.6 leaves a + unescaped, so it arrives as a space. */
  private static boolean isEqual(@Nullable Object value, String text) {
    Double number = Doubles.tryParse(text);
    return value instanceof Number own
        ? number != null && own.doubleValue() == number
        : value instanceof String words
            && (text.equals(words.strip()) || text.equals(words.replace('+', ' ').strip()));
  }

  private static Predicate<Feature> inBox(String text) {
    double[] box =
        Splitter.on(',')
            .trimResults()
            .splitToStream(text)
            .mapToDouble(part -> Objects.requireNonNullElse(Doubles.tryParse(part), Double.NaN))
            .toArray();
    int upper = box.length / 2;
    if ((box.length != 4 && box.length != 6)
        || !Doubles.asList(box).stream().allMatch(Double::isFinite)
        || box[1] > box[upper + 1]) {
      throw invalid("bbox must be west,south,east,north in degrees, not '" + text + "'");
    }
    if (box[1] < -90 || box[upper + 1] > 90) {
      throw invalid("bbox must have latitudes from -90 to 90, not '" + text + "'");
    }
    // A west edge beyond the east one means a box across the antimeridian.
    List<Envelope> parts =
        box[0] <= box[upper]
            ? List.of(new Envelope(box[0], box[upper], box[1], box[upper + 1]))
            : List.of(
                new Envelope(box[0], 180, box[1], box[upper + 1]),
                new Envelope(-180, box[upper], box[1], box[upper + 1]));
    List<Geometry> areas = parts.stream().map(Earth.GEOMETRY::toGeometry).toList();
    return feature -> areas.stream().anyMatch(area -> area.intersects(feature.geometry()));
  }

  private static BadInputException invalid(String message) {
    return new BadInputException(Requests.INVALID_PARAMETER, message);
  }
}
