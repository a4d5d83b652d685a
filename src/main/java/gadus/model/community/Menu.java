package gadus.model.community;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The prey classes open to one kind of predator, shortest first. In that order each predator's prey
 * lie side by side, so that its day is two long loops over plain arrays.
 */
final class Menu {
  /** A class of a stock or resource, by its index among all classes. */
  record Prey(int index, String name, double fromCm, double toCm, boolean settledFish) {}

  /** One predator class's preference for the prey from {@code first} to the array's end. */
  static final class Taste {
    private final int first;
    private final double[] preference;

    private Taste(int first, double[] preference) {
      this.first = first;
      this.preference = preference;
    }
  }

  private final List<Prey> prey;
  private final double[] dietWeight;
  private final int[] index;

  Menu(List<Prey> all, ToDoubleFunction<Prey> weight) {
    prey =
        all.stream()
            .filter(one -> weight.applyAsDouble(one) > 0)
            .sorted(Comparator.comparingDouble(Prey::fromCm))
            .toList();
    dietWeight = prey.stream().mapToDouble(weight).toArray();
    index = prey.stream().mapToInt(Prey::index).toArray();
  }

  int size() {
    return index.length;
  }

  /** The index among all classes of the prey at a place on this menu. */
  int index(int place) {
    return index[place];
  }

  Taste taste(PreyPreference byLength, double predatorCm) {
    double[] row = new double[size()];
    Arrays.setAll(
        row, c -> dietWeight[c] * byLength.over(predatorCm, prey.get(c).fromCm, prey.get(c).toCm));
    int first = 0;
    int end = row.length;
    while (first < end && row[first] <= 0) {
      first++;
    }
    while (end > first && row[end - 1] <= 0) {
      end--;
    }
    // The leading zeros stay: the compiler vectorises a loop only when its arrays share an index.
    return new Taste(first, Arrays.copyOf(row, end));
  }

  /**
   * Spreads a need over the prey in proportion to preference times biomass, adding to the share of
   * each that is eaten. Both arrays are in menu order. Returns what was eaten: nothing with no
   * prey.
   */
  static double eat(Taste taste, double need, double[] biomass, double[] eatenShare) {
    double available = dot(taste.preference, biomass, taste.first);
    if (available <= 0) {
      return 0;
    }
    double[] preference = taste.preference;
    double scale = need / available;
    for (int c = taste.first; c < preference.length; c++) {
      eatenShare[c] += scale * preference[c];
    }
    return need;
  }

  /** Four sums, because one would make each addition wait for the last. */
  private static double dot(double[] row, double[] values, int first) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int c = first;
    for (; c < row.length - 3; c += 4) {
      s0 += row[c] * values[c];
      s1 += row[c + 1] * values[c + 1];
      s2 += row[c + 2] * values[c + 2];
      s3 += row[c + 3] * values[c + 3];
    }
    for (; c < row.length; c++) {
      s0 += row[c] * values[c];
    }
    return s0 + s1 + s2 + s3;
  }
}
