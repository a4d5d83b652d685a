package gadus.builtin;

import com.google.common.base.Suppliers;
import gadus.model.data.Effort;
import gadus.model.fleet.FishingField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Selectivity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The starter effort, which is modelled: a smooth surface for each trawl gear. */
public final class BuiltInFleet {
  public static final String EFFORT_FILE = "starter/effort.json";
  public static final String INSHORE_FILE = "starter/inshore.csv";

  private static final Supplier<Effort> EFFORT =
      Suppliers.memoize(() -> GisData.json(EFFORT_FILE, Surfaces.class).effort());
  private static final Supplier<double[]> INSHORE = Suppliers.memoize(BuiltInFleet::readInshore);

  private BuiltInFleet() {}

  /** Mean hours a year, and the years that they were fitted to. */
  public record Surfaces(int firstYear, int lastYear, StarterSurface beam, StarterSurface otter) {
    private Effort effort() {
      List<Effort.Row> rows = new ArrayList<>();
      addRows(Effort.Fleet.BEAM, beam, rows);
      addRows(Effort.Fleet.OTTER, otter, rows);
      return new Effort(rows, Effort.HOURS, false);
    }

    private void addRows(Effort.Fleet fleet, StarterSurface surface, List<Effort.Row> rows) {
      List<IcesRectangle> coverage = StarterSurface.effortCoverage();
      double[] hours = surface.over(coverage);
      for (int year = firstYear; year <= lastYear; year++) {
        for (IcesRectangle rectangle : coverage) {
          rows.add(new Effort.Row(year, 0, rectangle, fleet, "", hours[rectangle.index()]));
        }
      }
    }
  }

  /** The same hours in each of the years that were fitted. */
  public static Effort effort() {
    return EFFORT.get();
  }

  /** The baseline of a scenario with the starter effort and every default. */
  public static FishingField fishing() {
    return RecordedEffort.ofLastYears(List.of(effort()), BuiltInSea.grid())
        .field(BuiltInFleet::inshoreShare)
        .fishing(new Selectivity(CatchParameters.PAPER)::largeCodKm2PerHour);
  }

  /** The share of a rectangle's sea that lies in the plaice box or within 12 miles of land. */
  public static double inshoreShare(IcesRectangle rectangle) {
    return INSHORE.get()[rectangle.index()];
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
