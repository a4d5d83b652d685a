package gadus.data;

import gadus.grid.IcesRectangle;
import java.util.List;
import java.util.Map;

/**
 * Trawl survey records.
 *
 * @param hauls the valid hauls, those that caught nothing included
 * @param scientificNames by AphiaID, for the taxa that the files themselves name
 */
public record Survey(List<Haul> hauls, List<AgeReading> ages, Map<Integer, String> scientificNames)
    implements Dataset {

  public Survey {
    hauls = List.copyOf(hauls);
    ages = List.copyOf(ages);
    scientificNames = Map.copyOf(scientificNames);
  }

  /**
   * One tow, or one rectangle's mean where the file is a catch-rate product.
   *
   * @param key the same for the same haul in any file or layout, so that it is counted once
   * @param gear the DATRAS code, such as GOV or BT8
   * @param sweptKm2PerHour between the wings or along the beam; NaN when the file does not say
   */
  public record Haul(
      String key,
      int year,
      int quarter,
      IcesRectangle rectangle,
      String country,
      String gear,
      double minutes,
      double sweptKm2PerHour,
      List<Catch> catches) {
    public Haul {
      catches = List.copyOf(catches);
    }
  }

  /** A haul's catch of one species in the 1 cm class that starts at {@code lengthCm}. */
  public record Catch(int aphiaId, int lengthCm, double numberPerHour) {}

  /** Fish of one length and age, in winter rings. */
  public record AgeReading(
      int aphiaId,
      int year,
      int quarter,
      IcesRectangle rectangle,
      double lengthCm,
      int age,
      int fish) {}
}
