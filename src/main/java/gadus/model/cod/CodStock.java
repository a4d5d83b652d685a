package gadus.model.cod;

import gadus.model.grid.Region;
import java.util.Map;
import java.util.TreeMap;

/**
 * The four assessed stocks, with figures from ICES Stock Assessment Graphs, assessment year 2022.
 * Each stock's F is a mean from age 2 to {@link #oldestReferenceAge}.
 */
public enum CodStock {
  NORTH_SEA("cod.27.47d20", 4, 69_841, 97_777, 0.28),
  WEST_OF_SCOTLAND("cod.27.6a", 5, 14_376, 20_126, 0.30),
  IRISH_SEA("cod.27.7a", 4, 8_303, 11_538, 0.222),
  CELTIC_SEA("cod.27.7e-k", 5, 4_200, 5_800, 0.29);

  public static final int YOUNGEST_REFERENCE_AGE = 2;

  private static final int[] PUBLISHED_YEARS = {
    1970, 1975, 1980, 1985, 1990, 1995, 2000, 2005, 2010, 2015, 2020, 2021
  };

  /** The western series that start later are aligned with the last years. */
  private static final int[][] PUBLISHED_SSB_T = {
    {213929, 169146, 118543, 92500, 66205, 77700, 56004, 32081, 67293, 83922, 44289, 44335},
    {25388, 19427, 13032, 6650, 2609, 2940, 6395, 2795, 3326},
    {36819, 40510, 28154, 23371, 17093, 8234, 4321, 7094, 3242, 8841, 5345, 6014},
    {10247, 9830, 17023, 14295, 7486, 4190, 5431, 6499, 1346, 1334}
  };

  private final String icesKey;
  private final int oldestReferenceAge;
  private final double blimT;
  private final double bpaT;
  private final double fMsy;

  CodStock(String icesKey, int oldestReferenceAge, double blimT, double bpaT, double fMsy) {
    this.icesKey = icesKey;
    this.oldestReferenceAge = oldestReferenceAge;
    this.blimT = blimT;
    this.bpaT = bpaT;
    this.fMsy = fMsy;
  }

  public static CodStock of(Region region) {
    return valueOf(region.name());
  }

  public String icesKey() {
    return icesKey;
  }

  public int oldestReferenceAge() {
    return oldestReferenceAge;
  }

  public double blimT() {
    return blimT;
  }

  public double bpaT() {
    return bpaT;
  }

  public double fMsy() {
    return fMsy;
  }

  /** Assessed SSB in every fifth year and 2021, in year order. */
  public Map<Integer, Double> publishedSsbT() {
    int[] ssbT = PUBLISHED_SSB_T[ordinal()];
    Map<Integer, Double> byYear = new TreeMap<>();
    for (int i = 0; i < ssbT.length; i++) {
      byYear.put(PUBLISHED_YEARS[PUBLISHED_YEARS.length - ssbT.length + i], (double) ssbT[i]);
    }
    return byYear;
  }
}
