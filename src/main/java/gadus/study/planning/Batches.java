package gadus.study.planning;

import gadus.scenario.work.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Numbered model runs, a few to each part of a job. */
record Batches(int runs, int runsPerPart) {
  int parts() {
    return Math.max(1, (runs + runsPerPart - 1) / runsPerPart);
  }

  <T> List<T> run(int number, Part part, IntFunction<T> run) {
    List<T> values = new ArrayList<>();
    for (int i = number * runsPerPart; i < Math.min(runs, (number + 1) * runsPerPart); i++) {
      values.add(run.apply(i));
      part.progress((double) values.size() / runsPerPart);
    }
    return values;
  }

  /** Every run's value, in order. */
  static <T> List<T> values(List<List<T>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }
}
