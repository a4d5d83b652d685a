package gadus.files.datasets;

import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One haul's HL rows from one table, packed, because an import holds a million of them. */
final class Counts {
  private static final int LENGTH_BITS = 16;

  private long[] speciesAndLength = new long[16];
  private double[] numbers = new double[16];
  private int rows;
  private final Set<Integer> missing = new TreeSet<>();

  void add(int aphiaId, int lengthCm, double number) {
    if (rows == numbers.length) {
      speciesAndLength = Arrays.copyOf(speciesAndLength, rows * 2);
      numbers = Arrays.copyOf(numbers, rows * 2);
    }
    speciesAndLength[rows] = (long) aphiaId << LENGTH_BITS | lengthCm;
    numbers[rows++] = number;
  }

  void markMissing(int aphiaId) {
    missing.add(aphiaId);
  }

  /** The species whose record is invalid or has no count at length. */
  Set<Integer> missing() {
    return missing;
  }

  int rows() {
    return rows;
  }

  Set<Integer> species() {
    return Arrays.stream(speciesAndLength, 0, rows)
        .mapToObj(packed -> (int) (packed >> LENGTH_BITS))
        .collect(Collectors.toSet());
  }

  /** Sexes, size categories and millimetre classes summed into 1 cm classes. */
  List<Survey.Catch> catches(double toPerHour) {
    var sums = new TreeMap<Long, Double>();
    for (int i = 0; i < rows; i++) {
      if (numbers[i] > 0) {
        sums.merge(speciesAndLength[i], numbers[i] * toPerHour, Double::sum);
      }
    }
    List<Survey.Catch> catches = new ArrayList<>();
    sums.forEach(
        (packed, perHour) ->
            catches.add(
                new Survey.Catch((int) (packed >> LENGTH_BITS), (int) (packed & 0xFFFF), perHour)));
    return catches;
  }
}
