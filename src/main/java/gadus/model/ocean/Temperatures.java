package gadus.model.ocean;

import gadus.model.data.OceanGrid;
import gadus.model.data.Raster;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/**
 * Sea surface temperature: a monthly climatology by rectangle, which stands for 1970, and each
 * region's warming since then.
 */
public final class Temperatures {
  private static final int BASE_YEAR = 1970;
  private static final int LAST_YEAR = 2030;

  /** Linear trends of NOAA ERSST v5 for 1970-2019, in the order of {@link Region}. */
  private static final double[] TREND_C_PER_YEAR = {0.027, 0.019, 0.023, 0.021};

  private final double[][] byMonthC;
  private final double[][] warmingC;

  private Temperatures(double[][] byMonthC, double[][] warmingC) {
    this.byMonthC = byMonthC;
    this.warmingC = warmingC;
  }

  /** Twelve monthly rasters with no gaps, under the published trends. */
  public static Temperatures of(List<Raster> monthsC) {
    double[][] byMonthC = new double[12][];
    Arrays.setAll(
        byMonthC,
        month ->
            IcesRectangle.all().stream()
                .mapToDouble(r -> monthsC.get(month).sample(r.centreLon(), r.centreLat()))
                .toArray());
    double[][] warmingC = new double[Region.values().length][LAST_YEAR - BASE_YEAR + 1];
    for (Region region : Region.values()) {
      Arrays.setAll(warmingC[region.ordinal()], y -> y * TREND_C_PER_YEAR[region.ordinal()]);
    }
    return new Temperatures(byMonthC, warmingC);
  }

  /** The climatology in month 0 to 11. */
  public double surfaceC(int month, IcesRectangle rectangle) {
    return byMonthC[month][rectangle.index()];
  }

  public double annualMeanC(IcesRectangle rectangle) {
    return Arrays.stream(byMonthC).mapToDouble(month -> month[rectangle.index()]).sum() / 12;
  }

  /** How much warmer a year is than the climatology. */
  public double warmingC(Region region, int year) {
    return warmingC[region.ordinal()][Math.min(LAST_YEAR, Math.max(BASE_YEAR, year)) - BASE_YEAR];
  }

  /** Takes the grid's values where it has them, less the warming that its years already hold. */
  Temperatures with(OceanGrid grid) {
    Climatology imported = new Climatology(grid, OceanGrid.Variable.TEMPERATURE_C);
    int[] years = grid.slices().stream().mapToInt(slice -> slice.first().getYear()).toArray();
    double[][] next = new double[12][IcesRectangle.COUNT];
    for (IcesRectangle r : IcesRectangle.all()) {
      double sinceBaseC =
          Arrays.stream(years).mapToDouble(y -> warmingC(Region.nearest(r), y)).sum()
              / years.length;
      for (int month = 0; month < 12; month++) {
        double celsius = imported.at(month, r.centreLon(), r.centreLat(), 0);
        next[month][r.index()] = Double.isNaN(celsius) ? surfaceC(month, r) : celsius - sinceBaseC;
      }
    }
    return new Temperatures(next, warmingC);
  }

  /**
   * Takes the series' year-to-year changes. Its mean is not used: the climatology sets the level.
   */
  Temperatures with(TemperatureSeries series) {
    double[][] next = Arrays.stream(warmingC).map(double[]::clone).toArray(double[][]::new);
    for (Region region : Region.values()) {
      TreeMap<Integer, Double> celsius = new TreeMap<>();
      series.rows().stream()
          .filter(row -> row.region() == region)
          .filter(row -> row.year() >= BASE_YEAR && row.year() <= LAST_YEAR)
          .forEach(row -> celsius.put(row.year(), row.celsius()));
      double levelC =
          celsius.entrySet().stream()
              .mapToDouble(entry -> entry.getValue() - warmingC(region, entry.getKey()))
              .average()
              .orElse(0);
      celsius.forEach((year, value) -> next[region.ordinal()][year - BASE_YEAR] = value - levelC);
    }
    return new Temperatures(byMonthC, next);
  }
}
