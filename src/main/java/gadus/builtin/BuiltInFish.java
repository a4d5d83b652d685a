package gadus.builtin;

import com.google.common.base.Suppliers;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.AssessedStock;
import gadus.model.sweptarea.RaisingFactors;
import gadus.model.sweptarea.RecordedCatch;
import gadus.model.sweptarea.SpeciesBiomass;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The starter fish, which are modelled: a smooth surface and length curve for each species. */
public final class BuiltInFish {
  /** Fitted to the plain means of the third quarter, as Piet et al. take them. */
  public static final String FILE = "starter/fish.json";

  /** Fitted to the capped catches of all quarters. */
  public static final String ROBUST_FILE = "starter/robust-fish.json";

  /** That of the age readings behind the built-in raising factors. */
  public static final int RAISED_QUARTER = 3;

  /** Of the figures in {@link #assessed}. */
  public static final int LAST_ASSESSED_YEAR = 2022;

  private static final Supplier<Surfaces> SURFACES =
      Suppliers.memoize(() -> GisData.json(FILE, Surfaces.class));
  private static final Supplier<Abundance> ABUNDANCE =
      Suppliers.memoize(() -> surfaces().abundance());
  private static final Supplier<Surfaces> ROBUST_SURFACES =
      Suppliers.memoize(() -> GisData.json(ROBUST_FILE, Surfaces.class));
  private static final Supplier<Abundance> ROBUST =
      Suppliers.memoize(() -> robustSurfaces().abundance());

  private BuiltInFish() {}

  /** The fitted species, the surveys that they were fitted to, and those surveys' raising. */
  public record Surfaces(
      int firstYear, int lastYear, int quarter, RaisingFactors raising, List<Fish> species) {
    private Abundance abundance() {
      List<IcesRectangle> coverage = StarterSurface.fishCoverage();
      return new Abundance(
          species.stream().map(fish -> fish.stock(coverage)).toList(), Set.copyOf(coverage));
    }
  }

  /** One species, in tonnes as the survey sees them. */
  public record Fish(String name, StarterSurface tonnes, StarterLengths lengths) {
    private SpeciesBiomass stock(List<IcesRectangle> coverage) {
      double[] totals = tonnes.over(coverage);
      SortedMap<Integer, double[]> byLength = new TreeMap<>();
      for (IcesRectangle rectangle : coverage) {
        double[] shares = totals[rectangle.index()] > 0 ? lengths.shares(rectangle) : new double[0];
        for (int i = 0; i < shares.length; i++) {
          double[] row =
              byLength.computeIfAbsent(lengths.shortestCm() + i, cm -> new double[totals.length]);
          row[rectangle.index()] = totals[rectangle.index()] * shares[i];
        }
      }
      return SpeciesBiomass.of(BuiltInSpecies.catalogue().parse(name), byLength);
    }
  }

  public static Surfaces surfaces() {
    return SURFACES.get();
  }

  /** Not raised. */
  public static Abundance abundance() {
    return ABUNDANCE.get();
  }

  public static Surfaces robustSurfaces() {
    return ROBUST_SURFACES.get();
  }

  /** Not raised. */
  public static Abundance robust() {
    return ROBUST.get();
  }

  public static List<RecordedCatch> catches() {
    return GisData.rows("recorded-catches.csv", RecordedCatch.class);
  }

  public static List<AssessedStock> assessed() {
    return GisData.rows("assessed-stocks.csv", AssessedStock.class);
  }
}
