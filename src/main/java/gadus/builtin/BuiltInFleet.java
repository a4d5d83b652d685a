package gadus.builtin;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.data.Rig;
import gadus.model.fleet.FishingField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Selectivity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The table of fleets, and the starter effort, which is modelled: a smooth surface for each. */
public final class BuiltInFleet {
  public static final String EFFORT_FILE = "starter/effort.json";
  public static final String INSHORE_FILE = "starter/inshore.csv";

  private static final Supplier<Fleets> FLEETS = Suppliers.memoize(BuiltInFleet::readFleets);
  private static final Supplier<Effort> EFFORT =
      Suppliers.memoize(() -> GisData.json(EFFORT_FILE, Surfaces.class).effort());
  private static final Supplier<double[]> INSHORE = Suppliers.memoize(BuiltInFleet::readInshore);

  private BuiltInFleet() {}

  /** Mean hours a year, and the years that they were fitted to. */
  public record Surfaces(int firstYear, int lastYear, StarterSurface beam, StarterSurface otter) {
    private Effort effort() {
      List<Effort.Row> rows = new ArrayList<>();
      addRows(Gear.BEAM.key(), beam, rows);
      addRows(Gear.OTTER.key(), otter, rows);
      return new Effort(rows, Effort.HOURS, false);
    }

    private void addRows(String fleet, StarterSurface surface, List<Effort.Row> rows) {
      List<IcesRectangle> coverage = StarterSurface.effortCoverage();
      double[] hours = surface.over(coverage);
      for (int year = firstYear; year <= lastYear; year++) {
        for (IcesRectangle rectangle : coverage) {
          rows.add(new Effort.Row(year, 0, rectangle, fleet, "", hours[rectangle.index()]));
        }
      }
    }
  }

  public static Fleets fleets() {
    return FLEETS.get();
  }

  /** The same hours in each of the years that were fitted. */
  public static Effort effort() {
    return EFFORT.get();
  }

  /** The baseline of a scenario with the starter effort and every default. */
  public static FishingField fishing() {
    return RecordedEffort.ofLastYears(List.of(effort()), BuiltInSea.grid(), fleets())
        .field(BuiltInFleet::inshoreShare)
        .fishing(new Selectivity(CatchParameters.PAPER)::largeCodKm2PerHour);
  }

  /** The share of a rectangle's sea that lies in the plaice box or within 12 miles of land. */
  public static double inshoreShare(IcesRectangle rectangle) {
    return INSHORE.get()[rectangle.index()];
  }

  private static Fleets readFleets() {
    Map<String, Rig> rigs = Maps.uniqueIndex(GisData.rows("fleets/rigs.csv", Rig.class), Rig::id);
    List<Fleet> fleets = new ArrayList<>();
    for (var row : GisData.csv("fleets/fleets.csv")) {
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
              words(row.get("community_fleets"))));
    }
    return new Fleets(fleets);
  }

  static List<String> words(String cell) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(cell);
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
