package gadus.community;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who eats whom. Each predator takes the food that it needs from its prey in proportion to
 * preference times biomass. The preference matrix is sparse, and is held as runs of adjacent prey.
 */
final class Predation {
  /** What all fish eat before they settle. */
  private static final String PLANKTON = "zooplankton";

  /** It eats other fish only while they are in the plankton. */
  private static final String FILTER_FEEDER = "herring";

  private static final class Run {
    final int firstPrey;
    final double[] preference;

    Run(int firstPrey, double[] preference) {
      this.firstPrey = firstPrey;
      this.preference = preference;
    }
  }

  private record Predator(int index, double lengthCm, List<Run> runs) {}

  /** Longest first, so that a fish that has been eaten no longer eats. */
  private final List<Predator> predators = new ArrayList<>();

  Predation(List<LengthClasses> fish, List<Resource> resources) {
    List<double[]> resourceEdges =
        resources.stream()
            .map(r -> IntStream.rangeClosed(0, Resource.CLASSES).mapToDouble(r::edgeCm).toArray())
            .toList();
    for (LengthClasses predator : fish) {
      PreyPreference preference = new PreyPreference(predator.stock);
      for (int k = 0; k < predator.count; k++) {
        double cm = predator.lengthCm[k];
        List<Run> runs = new ArrayList<>();
        int offset = 0;
        for (LengthClasses prey : fish) {
          int edible = predator.stock.name().equals(FILTER_FEEDER) ? prey.firstSettled : prey.count;
          double weight = dietWeight(predator, k, prey.stock.name());
          addRun(runs, offset, Arrays.copyOf(prey.edgeCm, edible + 1), weight, preference, cm);
          offset += prey.count;
        }
        for (int r = 0; r < resources.size(); r++) {
          double weight = dietWeight(predator, k, resources.get(r).name());
          addRun(runs, offset, resourceEdges.get(r), weight, preference, cm);
          offset += Resource.CLASSES;
        }
        predators.add(new Predator(predator.offset + k, cm, runs));
      }
    }
    predators.sort(Comparator.comparingDouble(Predator::lengthCm).reversed());
  }

  private static double dietWeight(LengthClasses predator, int k, String prey) {
    if (k < predator.firstSettled) {
      return prey.equals(PLANKTON) ? 1 : 0;
    }
    return predator.stock.diet().getOrDefault(prey, 0.0);
  }

  private static void addRun(
      List<Run> runs, int offset, double[] edgeCm, double weight, PreyPreference by, double cm) {
    if (weight == 0) {
      return;
    }
    double[] row = new double[edgeCm.length - 1];
    Arrays.setAll(row, c -> weight * by.over(cm, edgeCm[c], edgeCm[c + 1]));
    int from = 0;
    int to = row.length;
    while (from < to && row[from] <= 0) {
      from++;
    }
    while (to > from && row[to - 1] <= 0) {
      to--;
    }
    if (from < to) {
      runs.add(new Run(offset + from, Arrays.copyOfRange(row, from, to)));
    }
  }

  /**
   * Fills {@code eatenShare} for one day. A share passes 1 where predators want more than there is;
   * the caller caps it.
   *
   * @param demand the food that each fish class needs if none of it is eaten, g/m²
   * @return all that was eaten, g/m²
   */
  double feed(double[] biomass, double[] demand, double[] eatenShare) {
    Arrays.fill(eatenShare, 0);
    double total = 0;
    for (Predator predator : predators) {
      double need = Math.max(0, 1 - eatenShare[predator.index]) * demand[predator.index];
      double available = 0;
      for (Run run : predator.runs) {
        available += dot(run.preference, biomass, run.firstPrey);
      }
      if (available > 0) {
        total += need;
        for (Run run : predator.runs) {
          addScaled(run.preference, need / available, eatenShare, run.firstPrey);
        }
      }
    }
    return total;
  }

  /** Two sums, because one would make each addition wait for the last. */
  private static double dot(double[] row, double[] values, int first) {
    double even = 0;
    double odd = 0;
    int c = 0;
    for (; c + 1 < row.length; c += 2) {
      even += row[c] * values[first + c];
      odd += row[c + 1] * values[first + c + 1];
    }
    return even + odd + (c < row.length ? row[c] * values[first + c] : 0);
  }

  private static void addScaled(double[] row, double scale, double[] target, int first) {
    for (int c = 0; c < row.length; c++) {
      target[first + c] += scale * row[c];
    }
  }
}
