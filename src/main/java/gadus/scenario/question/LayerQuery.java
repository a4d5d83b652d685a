package gadus.scenario.question;

import com.google.common.primitives.Ints;
import gadus.builtin.BuiltInFleet;
import gadus.model.BadInputException;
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

/**
 * Which version of a layer is wanted, in the user's words. A layer ignores what it does not use.
 */
public record LayerQuery(
    @Nullable String species,
    @Nullable Integer year,
    @Nullable String group,
    @Nullable String gear,
    @Nullable String rectangle) {
  public static final LayerQuery DEFAULT = new LayerQuery(null, null, null, null);

  public LayerQuery(
      @Nullable String species,
      @Nullable Integer year,
      @Nullable String group,
      @Nullable String gear) {
    this(species, year, group, gear, null);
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
        given(parameters, "rectangle"));
  }

  public LayerQuery in(@Nullable Integer otherYear) {
    return new LayerQuery(species, otherYear, group, gear, rectangle);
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
