package gadus.scenario.results;

import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Sums for results and layers. A figure that is not finite is no data, and is written as null. */
public final class Figures {
  private Figures() {}

  public static <T> double sum(Collection<T> items, ToDoubleFunction<T> figure) {
    double sum = 0;
    for (T item : items) {
      sum += figure.applyAsDouble(item);
    }
    return sum;
  }

  public static double bothGears(ToDoubleFunction<Gear> figure) {
    return sum(EffortField.TRAWLS, figure);
  }

  public static <T> T last(List<T> series) {
    return series.get(series.size() - 1);
  }

  static List<Double> series(List<Integer> lengthsCm, IntToDoubleFunction figure) {
    return lengthsCm.stream().map(figure::applyAsDouble).toList();
  }
}
