package gadus.builtin;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import gadus.model.data.FleetSet;
import gadus.model.fleet.Season;
import gadus.model.grid.Earth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Real closures, and stand-ins for those of Andrews et al. (2006). */
public final class BuiltInClosures {
  /** The rules and their corners, as the sources give them. */
  public static final String RULES_FILE = "closures/rules.csv";

  /** Their outlines, made from the corners and the coastline. */
  public static final String OUTLINES_FILE = "closures/outlines.csv";

  private static final Supplier<List<Entry>> ALL = Suppliers.memoize(BuiltInClosures::read);

  private BuiltInClosures() {}

  /**
   * One closure.
   *
   * @param approximate whether the outline was not read at its source
   * @param inForceSince the year from which it barred the modelled gears; null if it never has
   * @param ruleYear of the legal text that it follows; null for a stand-in
   * @param barsOnly the fishery that the real rule bars, when no fleet stands for it; else empty
   * @param source where the outline comes from, and what the real rule exempts
   */
  public record Entry(
      String id,
      String name,
      Geometry geometry,
      Set<FleetSet> gears,
      Season season,
      boolean approximate,
      @Nullable Integer inForceSince,
      @Nullable Integer ruleYear,
      String barsOnly,
      String source) {}

  public static List<Entry> all() {
    return ALL.get();
  }

  public static Optional<Entry> find(String id) {
    return all().stream().filter(entry -> entry.id().equals(id)).findAny();
  }

  private static List<Entry> read() {
    List<CSVRecord> outlines = GisData.csv(OUTLINES_FILE);
    return GisData.csv(RULES_FILE).stream().map(rule -> entry(rule, outlines)).toList();
  }

  private static Entry entry(CSVRecord rule, List<CSVRecord> outlines) {
    String id = rule.get("id");

    return new Entry(
        id,
        rule.get("name"),
        geometry(outlines.stream().filter(row -> row.get("id").equals(id)).findAny().orElseThrow()),
        BuiltInFleet.words(rule.get("gears")).stream()
            .map(key -> BuiltInFleet.fleets().named(key).orElseThrow())
            .collect(Collectors.toUnmodifiableSet()),
        Season.of(rule.get("from"), rule.get("to")),
        rule.get("outline").equals("approximate"),
        Ints.tryParse(rule.get("in_force_since")),
        Ints.tryParse(rule.get("rule_year")),
        rule.get("bars_only"),
        rule.get("source"));
  }

  private static Geometry geometry(CSVRecord outline) {
    try {
      return new WKTReader(Earth.GEOMETRY).read(outline.get("wkt"));
    } catch (ParseException e) {
      throw new IllegalStateException(OUTLINES_FILE + " is damaged", e);
    }
  }
}
