package gadus.model.sweptarea;

import static gadus.model.sweptarea.RaisingFactors.CLASS_CM;

import gadus.model.data.Assessment;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Derives raising factors for the five stocks that the paper uses. The survey's age-length key
 * turns its numbers at length into numbers at age, each age's factor is the assessed number over
 * the surveyed one, and the key carries the factors back to lengths.
 */
public final class SurveyRaising {
  private static final List<Integer> ASSESSED =
      List.of(Species.COD, Species.HADDOCK, Species.WHITING, Species.PLAICE, Species.SOLE);

  /** Surveys catch too few older fish to give each age a factor. */
  private static final int OLDEST_AGE = 6;

  private static final int LEAST_FISH_AGED = 200;

  private final SurveyedFish survey;
  private final SpeciesBiomass stock;
  private final List<Assessment.AtAge> assessed;

  private SurveyRaising(SurveyedFish survey, SpeciesBiomass stock, List<Assessment.AtAge> rows) {
    this.survey = survey;
    this.stock = stock;
    String northSeaStock = stock.species().faoCode().toLowerCase(Locale.ROOT) + ".27.4";
    Map<List<Integer>, Assessment.AtAge> byYearAndAge = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.stock().startsWith(northSeaStock) && survey.years().contains(row.year()))
        .filter(row -> row.numbersThousands() > 0)
        .forEach(row -> byYearAndAge.putIfAbsent(List.of(row.year(), row.age()), row));
    assessed = List.copyOf(byYearAndAge.values());
  }

  /** A stock with no assessed numbers in the survey's years gets no factors. */
  public static RaisingFactors derive(SurveyedFish survey, List<Assessment.AtAge> rows) {
    Map<Integer, List<Double>> otter = new HashMap<>();
    Map<Integer, List<Double>> beam = new HashMap<>();
    for (int id : ASSESSED) {
      survey
          .otterTrawled()
          .stock(id)
          .ifPresent(s -> new SurveyRaising(survey, s, rows).addTo(otter));
      survey
          .best()
          .stock(id)
          .filter(SpeciesBiomass::isBeamSurveyed)
          .ifPresent(s -> new SurveyRaising(survey, s, rows).addTo(beam));
    }
    return new RaisingFactors(otter, beam);
  }

  private void addTo(Map<Integer, List<Double>> table) {
    NavigableMap<Integer, double[]> key = ageLengthKey();
    List<Double> factors = key.isEmpty() ? List.of(biomassFactor()) : byLength(key);
    if (!assessed.isEmpty() && factors.stream().allMatch(f -> f > 0 && Double.isFinite(f))) {
      table.put(stock.species().aphiaId(), factors);
    }
  }

  /** By length in cm, the share of each age. Empty when too few fish were aged. */
  private NavigableMap<Integer, double[]> ageLengthKey() {
    NavigableMap<Integer, double[]> key = new TreeMap<>();
    int aged = 0;
    for (Survey.AgeReading reading : survey.ages()) {
      if (reading.aphiaId() == stock.species().aphiaId()
          && reading.age() >= 0
          && reading.fish() > 0) {
        double[] ages =
            key.computeIfAbsent((int) reading.lengthCm(), cm -> new double[OLDEST_AGE + 1]);
        ages[Math.min(reading.age(), OLDEST_AGE)] += reading.fish();
        aged += reading.fish();
      }
    }
    for (double[] ages : key.values()) {
      double total = Arrays.stream(ages).sum();
      Arrays.setAll(ages, age -> ages[age] / total);
    }
    return aged < LEAST_FISH_AGED ? new TreeMap<>() : key;
  }

  private List<Double> byLength(NavigableMap<Integer, double[]> key) {
    double[] byAge = byAge(key);
    int longestCm = Math.min(key.lastKey(), stock.classes.get(stock.classes.size() - 1).cm);
    List<Double> factors = new ArrayList<>();
    for (int from = 0; from <= longestCm; from += CLASS_CM) {
      double raised = 0;
      double surveyed = 0;
      for (int cm = from; cm < from + CLASS_CM; cm++) {
        double fish = Math.max(1, numbers(cm));
        double[] ages = nextOrLast(key, cm);
        for (int age = 0; age <= OLDEST_AGE; age++) {
          raised += fish * ages[age] * byAge[age];
        }
        surveyed += fish;
      }
      factors.add(raised / surveyed);
    }
    return factors;
  }

  /**
   * An age that the assessment or the survey lacks takes the next older one's, else the younger.
   */
  private double[] byAge(NavigableMap<Integer, double[]> key) {
    double[] surveyed = new double[OLDEST_AGE + 1];
    for (int cm : stock.lengthsCm()) {
      double[] ages = nextOrLast(key, cm);
      Arrays.setAll(surveyed, age -> surveyed[age] + numbers(cm) * ages[age]);
    }
    double[] numbers = new double[OLDEST_AGE + 1];
    assessed.forEach(row -> numbers[Math.min(row.age(), OLDEST_AGE)] += meanNumbersAtSurvey(row));
    NavigableMap<Integer, Double> known = new TreeMap<>();
    for (int age = 0; age <= OLDEST_AGE; age++) {
      if (numbers[age] > 0 && surveyed[age] > 0) {
        known.put(age, numbers[age] / surveyed[age]);
      }
    }
    double[] factors = new double[OLDEST_AGE + 1];
    Arrays.setAll(factors, age -> known.isEmpty() ? Double.NaN : nextOrLast(known, age));
    return factors;
  }

  private double biomassFactor() {
    return assessed.stream()
            .mapToDouble(row -> meanNumbersAtSurvey(row) * row.weightKg() / 1000)
            .sum()
        / stock.tonnes();
  }

  /** A row's part in the mean over the years, thinned to the middle of the survey's quarter. */
  private double meanNumbersAtSurvey(Assessment.AtAge row) {
    double deathRate =
        (Double.isNaN(row.f()) ? 0 : row.f()) + (Double.isNaN(row.m()) ? 0 : row.m());
    long years = assessed.stream().mapToInt(Assessment.AtAge::year).distinct().count();
    return 1000
        * row.numbersThousands()
        * Math.exp(-deathRate * (survey.quarter() - 0.5) / 4)
        / years;
  }

  private double numbers(int lengthCm) {
    return stock.tonnes(lengthCm) / SpeciesBiomass.weightT(lengthCm);
  }

  private static <V> V nextOrLast(NavigableMap<Integer, V> map, int at) {
    Map.Entry<Integer, V> next = map.ceilingEntry(at);
    return (next == null ? map.lastEntry() : next).getValue();
  }
}
