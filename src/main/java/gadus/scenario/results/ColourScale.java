package gadus.scenario.results;

import com.google.common.collect.Lists;
import gadus.json.Finite;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Classes of values and their colours, which are ColorBrewer's (Cynthia Brewer), from its
 * colour-blind-safe sets. There is one more colour than breaks. The breaks are round numbers that
 * rise by a factor, because a few rectangles hold most of nearly everything.
 */
@Finite
public record ColourScale(List<Double> breaks, List<String> colours) {
  private static final List<String> FISH =
      List.of("#ffffe5", "#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8");
  private static final List<String> FISHING =
      List.of("#ffffe5", "#fff1b0", "#fee391", "#fec44f", "#fe9929", "#d95f0e", "#993404");
  private static final List<String> WATER =
      List.of("#f7fbff", "#deebf7", "#c6dbef", "#9ecae1", "#6baed6", "#4292c6", "#2171b5");

  /** From bad for the fish to good for them. */
  private static final List<String> DIVERGING =
      List.of(
          "#b35806", "#e08214", "#fdb863", "#fee0b6", "#fbfbf9", "#d1e5f0", "#92c5de", "#4393c3",
          "#2166ac");

  /**
   * A negligible effect must look pale, so a change's scale reaches this share of the baseline's
   * peak.
   */
  private static final double LEAST_REACH = 0.02;

  /** A change below this is rounding, and must not fill the map with colour. */
  private static final double LEAST_CHANGE = 1e-9;

  /** One scale for a field and its baseline, so that switching between them shows the change. */
  public static ColourScale ofLevels(Field field, double[] values, double[] baseline) {
    double[] sorted =
        DoubleStream.concat(Arrays.stream(values), Arrays.stream(baseline))
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    double top = sorted.length == 0 ? 1 : sorted[(int) (0.98 * (sorted.length - 1))];
    boolean narrow = sorted.length > 0 && sorted[(int) (0.35 * sorted.length)] > top / 15;
    Boolean good = field.moreIsBetter();
    List<String> colours = good == null ? WATER : good ? FISH : FISHING;
    List<String> digits = narrow ? List.of("1", "1.5", "2", "3", "5", "7") : List.of("1", "2", "5");
    return new ColourScale(ladder(top, digits, colours.size() - 1), colours);
  }

  /** For the values less the baseline. */
  public static ColourScale ofChange(Field field, double[] values, double[] baseline) {
    double top =
        IntStream.range(0, values.length)
            .mapToObj(
                i -> DoubleStream.of(Math.abs(values[i] - baseline[i]), LEAST_REACH * baseline[i]))
            .flatMapToDouble(sizes -> sizes)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    List<Double> steps = ladder(top > LEAST_CHANGE ? top : 10, List.of("1", "3"), 4);
    return new ColourScale(
        Stream.concat(Lists.reverse(steps).stream().map(step -> -step), steps.stream()).toList(),
        Boolean.TRUE.equals(field.moreIsBetter()) ? DIVERGING : Lists.reverse(DIVERGING));
  }

  /** The round numbers just below a top. They are parsed, so that 0.3 is not 3 times 0.1. */
  private static List<Double> ladder(double top, List<String> digits, int count) {
    int power = (int) Math.floor(Math.log10(top));
    List<Double> steps =
        IntStream.rangeClosed(power - count, power)
            .boxed()
            .flatMap(p -> digits.stream().map(digit -> Double.valueOf(digit + "e" + p)))
            .filter(step -> step < top)
            .toList();
    return steps.subList(steps.size() - count, steps.size());
  }
}
