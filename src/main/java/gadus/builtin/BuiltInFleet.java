package gadus.builtin;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.data.Rig;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.FishingField;
import gadus.model.fleet.FleetSplit;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Selectivity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The table of fleets, and their starter effort, which is modelled. */
public final class BuiltInFleet {
  public static final String EFFORT_FILE = "starter/effort.json";
  public static final String GROUP_EFFORT_FILE = "starter/group-effort.json";
  public static final String INSHORE_FILE = "starter/inshore.csv";

  private static final Supplier<Fleets> FLEETS = Suppliers.memoize(() -> read("fleets/fleets.csv"));
  private static final Supplier<Fleets> GROUPS = Suppliers.memoize(() -> read("fleets/groups.csv"));
  private static final Supplier<StarterEffort> STARTER =
      Suppliers.memoize(() -> GisData.json(EFFORT_FILE, StarterEffort.class));
  private static final Supplier<FleetSplit> SPLIT =
      Suppliers.memoize(() -> STARTER.get().split(fleets()));
  private static final Supplier<Effort> EFFORT =
      Suppliers.memoize(() -> STARTER.get().effort(split()));
  private static final Supplier<Effort> GROUP_EFFORT =
      Suppliers.memoize(() -> GisData.json(GROUP_EFFORT_FILE, GroupSurfaces.class).effort());
  private static final Supplier<double[]> INSHORE = Suppliers.memoize(BuiltInFleet::readInshore);

  private static final Supplier<EffortField> FIELD =
      Suppliers.memoize(
          () ->
              RecordedEffort.ofLastYears(List.of(effort()), BuiltInSea.grid(), fleets())
                  .field(BuiltInFleet::inshoreShare));

  private BuiltInFleet() {}

  /** Mean hours a year in ICES subarea 4, and the years that they were fitted to. */
  public record GroupSurfaces(
      int firstYear, int lastYear, StarterSurface beam, StarterSurface otter) {
    private Effort effort() {
      List<Effort.Row> rows = new ArrayList<>();
      List<IcesRectangle> coverage = StarterSurface.effortCoverage();
      ImmutableMap.of(Gear.BEAM, beam.over(coverage), Gear.OTTER, otter.over(coverage))
          .forEach(
              (group, hours) -> {
                for (int year = firstYear; year <= lastYear; year++) {
                  for (IcesRectangle r : coverage) {
                    rows.add(new Effort.Row(year, 0, r, group.key(), "", hours[r.index()]));
                  }
                }
              });
      return new Effort(rows, Effort.HOURS, false);
    }
  }

  public static Fleets fleets() {
    return FLEETS.get();
  }

  /** The three groups as fleets, with the shares of cod F that the older fits were made with. */
  public static Fleets groups() {
    return GROUPS.get();
  }

  /** That of the VMS layers, which do not state it themselves. */
  public static int starterYear() {
    return STARTER.get().year();
  }

  public static FleetSplit split() {
    return SPLIT.get();
  }

  /** The hours of every fleet, over the whole domain. */
  public static Effort effort() {
    return EFFORT.get();
  }

  /** The same as a field. */
  public static EffortField field() {
    return FIELD.get();
  }

  /** The starter effort that the older cod fits were made with: the trawls of 2013-2015. */
  public static Effort groupEffort() {
    return GROUP_EFFORT.get();
  }

  /** The baseline of the fits that know the three groups, on their starter effort. */
  public static FishingField fishing() {
    return fishing(groupEffort(), groups());
  }

  /** The baseline of the fits that know the fleets, on the starter effort. */
  public static FishingField fleetFishing() {
    return fishing(effort(), fleets());
  }

  /** The share of a rectangle's sea that lies in the plaice box or within 12 miles of land. */
  public static double inshoreShare(IcesRectangle rectangle) {
    return INSHORE.get()[rectangle.index()];
  }

  static List<String> words(String cell) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(cell);
  }

  private static FishingField fishing(Effort effort, Fleets fleets) {
    return RecordedEffort.ofLastYears(List.of(effort), BuiltInSea.grid(), fleets)
        .field(BuiltInFleet::inshoreShare)
        .fishing(new Selectivity(CatchParameters.PAPER)::largeCodKm2PerHour);
  }

  private static Fleets read(String table) {
    Map<String, Rig> rigs = Maps.uniqueIndex(GisData.rows("fleets/rigs.csv", Rig.class), Rig::id);
    List<Fleet> fleets = new ArrayList<>();
    for (var row : GisData.csv(table)) {
      double powerKw = Double.parseDouble(row.get("power_kw"));
      fleets.add(
          new Fleet(
              fleets.size(),
              row.get("id"),
              row.get("title"),
              Gear.valueOf(row.get("group").toUpperCase(Locale.ROOT)),
              words(row.get("rigs")).stream()
                  .map(id -> requireNonNull(rigs.get(id), "rigs.csv has no " + id))
                  .toList(),
              Double.parseDouble(row.get("cod_share")),
              words(row.get("targets")),
              words(row.get("community_fleets")),
              powerKw,
              Double.parseDouble(row.get("seabed_km2_per_mw_hour")) * powerKw / 1000,
              Double.parseDouble(row.get("depletion")),
              Boolean.parseBoolean(row.get("in_group_hours"))));
    }
    return new Fleets(fleets);
  }

  private static double[] readInshore() {
    double[] shares = new double[IcesRectangle.COUNT];
    for (var row : GisData.csv(INSHORE_FILE)) {
      shares[IcesRectangle.parse(row.get("rectangle")).index()] =
          Double.parseDouble(row.get("inshore_share"));
    }
    return shares;
  }
}
