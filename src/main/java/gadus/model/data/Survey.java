package gadus.model.data;

import gadus.model.grid.IcesRectangle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Trawl survey records.
 *
 * @param hauls the valid hauls whose fish were measured, those that caught nothing included
 * @param scientificNames by AphiaID, for the taxa that the files themselves name
 * @param unmeasured the hauls that come with totals and no lengths
 */
public record Survey(
    List<Haul> hauls,
    List<AgeReading> ages,
    Map<Integer, String> scientificNames,
    List<Unmeasured> unmeasured)
    implements Dataset {

  public Survey {
    hauls = List.copyOf(hauls);
    ages = List.copyOf(ages);
    scientificNames = Map.copyOf(scientificNames);
    unmeasured = List.copyOf(unmeasured);
  }

  public Survey(List<Haul> hauls, List<AgeReading> ages, Map<Integer, String> scientificNames) {
    this(hauls, ages, scientificNames, List.of());
  }

  /** Several surveys as one, with what they share counted once. */
  public static Survey merge(List<Survey> surveys) {
    if (surveys.size() == 1) {
      return surveys.get(0);
    }
    Map<Integer, String> names = new HashMap<>();
    surveys.forEach(survey -> survey.scientificNames.forEach(names::putIfAbsent));
    List<Haul> hauls =
        countedOnce(surveys.stream().flatMap(survey -> survey.hauls.stream()).toList());
    return new Survey(
        hauls,
        surveys.stream().flatMap(survey -> survey.ages.stream()).distinct().toList(),
        names,
        notAmong(hauls, surveys.stream().flatMap(survey -> survey.unmeasured.stream()).toList()));
  }

  /** Each once, and without those that are also there with their lengths. */
  public static List<Unmeasured> notAmong(List<Haul> measured, List<Unmeasured> unmeasured) {
    Set<List<Object>> known = new HashSet<>();
    measured.forEach(haul -> known.add(haul.tow()));
    Set<String> keys = new HashSet<>();
    return unmeasured.stream()
        .filter(other -> !known.contains(other.haul.tow()) && keys.add(other.haul.key))
        .toList();
  }

  /** The hauls with lengths, then those without. */
  public Stream<Haul> allHauls() {
    return Stream.concat(hauls.stream(), unmeasured.stream().map(Unmeasured::haul));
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
    return hauls.stream().filter(haul -> haul.isIn(firstYear, lastYear, quarter)).toList();
  }

  /**
   * One tow, or one rectangle's mean where the file is a catch-rate product.
   *
   * @param key the same for the same haul in any file or layout, so that it is counted once
   * @param gear the DATRAS code, such as GOV or BT8
   * @param sweptKm2PerHour between the wings or along the beam; NaN when the file does not say
   * @param unrecorded the AphiaIDs of species whose catch is not known, which is not a catch of
   *     none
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
      List<Catch> catches,
      Set<Integer> unrecorded) {
    private static final String MEAN = "mean ";

    public Haul {
      catches = List.copyOf(catches);
      unrecorded = Set.copyOf(unrecorded);
    }

    /** A haul in which every species was recorded. */
    public Haul(
        String key,
        int year,
        int quarter,
        IcesRectangle rectangle,
        String country,
        String gear,
        double minutes,
        double sweptKm2PerHour,
        List<Catch> catches) {
      this(
          key,
          year,
          quarter,
          rectangle,
          country,
          gear,
          minutes,
          sweptKm2PerHour,
          catches,
          Set.of());
    }

    /** Stands for an hour's tow with an unnamed gear, and has no catches yet. */
    public static Haul rectangleMean(String survey, int year, int quarter, IcesRectangle at) {
      String key = MEAN + survey + " " + year + " " + quarter + " " + at;
      return new Haul(key, year, quarter, at, "", "", 60, Double.NaN, List.of());
    }

    public Haul with(String newKey, List<Catch> caught) {
      return with(newKey, caught, unrecorded);
    }

    public Haul with(String newKey, List<Catch> caught, Set<Integer> unknown) {
      return new Haul(
          newKey,
          year,
          quarter,
          rectangle,
          country,
          gear,
          minutes,
          sweptKm2PerHour,
          caught,
          unknown);
    }

    public boolean recorded(int aphiaId) {
      return !unrecorded.contains(aphiaId);
    }

    /** Quarter 0 takes all four. */
    public boolean isIn(int firstYear, int lastYear, int wanted) {
      return year >= firstYear && year <= lastYear && (wanted == 0 || quarter == wanted);
    }

    /** What is left of a haul's identity without its day. A key ends in the haul's number. */
    private List<Object> tow() {
      return List.of(placeAndTime(), gear, key.substring(key.lastIndexOf(' ') + 1));
    }

    private List<Object> placeAndTime() {
      return List.of(year, quarter, rectangle);
    }
  }

  /** A haul's catch of one species in the 1 cm class that starts at {@code lengthCm}. */
  public record Catch(int aphiaId, int lengthCm, double numberPerHour) {}

  /** A haul with no lengths, as FISHGLOB gives them. The haul itself has no catches. */
  public record Unmeasured(Haul haul, List<Total> totals) {
    public Unmeasured {
      totals = List.copyOf(totals);
    }

    /** Zero for a species that is not listed. */
    public Total total(int aphiaId) {
      return totals.stream()
          .filter(total -> total.aphiaId == aphiaId)
          .findAny()
          .orElse(new Total(aphiaId, 0, 0));
    }
  }

  /** A haul's whole catch of one species. Either figure is NaN when it is not given. */
  public record Total(int aphiaId, double numberPerHour, double kgPerHour) {}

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
