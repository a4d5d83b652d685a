package gadus.scenario.question;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import gadus.builtin.BuiltInFleet;
import gadus.model.BadInputException;
import gadus.model.Words;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Which version of a layer is wanted, in the user's words. A layer ignores what it does not use.
 */
public record LayerQuery(
    @Nullable String species,
    @Nullable Integer year,
    @Nullable String group,
    @Nullable String gear,
    @Nullable String rectangle,
    @Nullable String bbox) {
  public static final LayerQuery DEFAULT = new LayerQuery(null, null, null, null);

  public LayerQuery(
      @Nullable String species,
      @Nullable Integer year,
      @Nullable String group,
      @Nullable String gear) {
    this(species, year, group, gear, null, null);
  }

  /** From query parameters, of which blank ones count as absent. */
  public static LayerQuery parse(Map<String, String> parameters) {
    String text = given(parameters, "year");
    Integer year = text == null ? null : Ints.tryParse(text);
    if (text != null && year == null) {
      throw new BadInputException(
          "invalid-year", "year must be a whole number, not '" + text + "'");
    }
    return new LayerQuery(
        given(parameters, "species"),
        year,
        given(parameters, "group"),
        given(parameters, "gear"),
        given(parameters, "rectangle"),
        given(parameters, "bbox"));
  }

  public LayerQuery in(@Nullable Integer otherYear) {
    return new LayerQuery(species, otherYear, group, gear, rectangle, bbox);
  }

  /** The whole domain, unless the query names a box. */
  public Envelope box() {
    if (bbox == null) {
      return new Envelope(ClosureShape.DOMAIN);
    }
    List<@Nullable Double> given =
        Splitter.on(',').trimResults().splitToStream(bbox).map(Doubles::tryParse).toList();
    double[] edges = given.stream().mapToDouble(edge -> edge == null ? Double.NaN : edge).toArray();
    if (edges.length != 4 || !(edges[0] <= edges[2] && edges[1] <= edges[3])) {
      throw new BadInputException(
          "invalid-parameter",
          "write bbox in degrees as WEST,SOUTH,EAST,NORTH, not " + Words.quote(bbox));
    }
    return new Envelope(edges[0], edges[2], edges[1], edges[3]);
  }

  public Species.@Nullable Group parsedGroup() {
    return group == null
        ? null
        : option("group", group, List.of(Species.Group.values()), JsonFields::key);
  }

  /** The chosen group or fleet, or both groups of trawls. */
  public List<FleetSet> gears() {
    return gear == null
        ? List.copyOf(EffortField.TRAWLS)
        : List.of(option("gear", gear, BuiltInFleet.fleets().reported(), FleetSet::key));
  }

  /** For the end of a title. */
  public String byGear() {
    return gear == null
        ? ""
        : " by " + gears().get(0).key() + (gears().get(0) instanceof Gear ? " trawls" : "");
  }

  private static @Nullable String given(Map<String, String> parameters, String name) {
    String text = parameters.getOrDefault(name, "").strip();
    return text.isEmpty() ? null : text;
  }

  private static <E> E option(String name, String text, List<E> options, Function<E, String> key) {
    return options.stream()
        .filter(option -> key.apply(option).equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-" + name,
                    "%s must be one of %s, not '%s'"
                        .formatted(
                            name,
                            options.stream().map(key).collect(Collectors.joining(", ")),
                            text)));
  }

  /** What the connectivity layer follows. */
  public String areaName() {
    return rectangle == null ? "the closures" : IcesRectangle.parse(rectangle).code();
  }
}
