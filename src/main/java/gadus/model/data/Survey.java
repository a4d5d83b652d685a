package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /** Several surveys as one, with what they share counted once. */
  public static Survey merge(List<Survey> surveys) {
    if (surveys.size() == 1) {
      return surveys.get(0);
    }
    Map<Integer, String> names = new HashMap<>();
    surveys.forEach(survey -> survey.scientificNames.forEach(names::putIfAbsent));
    return new Survey(
        countedOnce(surveys.stream().flatMap(survey -> survey.hauls.stream()).toList()),
        surveys.stream().flatMap(survey -> survey.ages.stream()).distinct().toList(),
        names);
  }

  /**
   * Keeps the fuller of two records of one haul, and drops a rectangle's mean where the rectangle
   * has hauls of its own in that quarter.
   */
  public static List<Haul> countedOnce(List<Haul> hauls) {
    Map<String, Haul> byKey = new LinkedHashMap<>();
    Set<List<Object>> towed = new HashSet<>();
    for (Haul haul : hauls) {
      byKey.merge(haul.key, haul, (a, b) -> b.catches.size() > a.catches.size() ? b : a);
      if (!haul.key.startsWith(Haul.MEAN)) {
        towed.add(haul.placeAndTime());
      }
    }
    return byKey.values().stream()
        .filter(haul -> !(haul.key.startsWith(Haul.MEAN) && towed.contains(haul.placeAndTime())))
        .toList();
  }

  /** The hauls of some years, in one quarter, or in all when that is 0. */
  public List<Haul> select(int firstYear, int lastYear, int quarter) {
    return hauls.stream()
        .filter(haul -> haul.year >= firstYear && haul.year <= lastYear)
        .filter(haul -> quarter == 0 || haul.quarter == quarter)
        .toList();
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
    private static final String MEAN = "mean ";

    public Haul {
      catches = List.copyOf(catches);
    }

    /** Stands for an hour's tow with an unnamed gear, and has no catches yet. */
    public static Haul rectangleMean(String survey, int year, int quarter, IcesRectangle at) {
      String key = MEAN + survey + " " + year + " " + quarter + " " + at;
      return new Haul(key, year, quarter, at, "", "", 60, Double.NaN, List.of());
    }

    public Haul with(String newKey, List<Catch> caught) {
      return new Haul(
          newKey, year, quarter, rectangle, country, gear, minutes, sweptKm2PerHour, caught);
    }

    private List<Object> placeAndTime() {
      return List.of(year, quarter, rectangle);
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
