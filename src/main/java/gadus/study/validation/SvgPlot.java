package gadus.study.validation;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One panel of a figure for the manual: thousands of tonnes against years, in whole pixels. */
final class SvgPlot {
  private static final String BLUE = "#0072b2";

  private static final int WIDTH = 400;
  private static final int HEIGHT = 230;
  private static final int LEFT = 42;
  private static final int RIGHT = WIDTH - 18;
  private static final int TOP = 28;
  private static final int BOTTOM = HEIGHT - 26;

  private final StringBuilder marks = new StringBuilder();
  private final int firstYear;
  private final int lastYear;
  private final double topKt;

  SvgPlot(String title, int firstYear, int lastYear, double mostKt) {
    this.firstYear = firstYear;
    this.lastYear = lastYear;
    long power = Math.round(Math.pow(10, Math.floor(Math.log10(Math.max(mostKt, 5) / 5))));
    long step =
        power * IntStream.of(1, 2, 5, 10).filter(n -> 5L * n * power >= mostKt).min().orElse(10);
    topKt = Math.ceil(mostKt / step) * step;
    add("<text x='%d' y='16' font-weight='bold'>%s</text>", LEFT, title);
    for (long kt = 0; kt <= topKt; kt += step) {
      add("<path d='M%d %dH%d' stroke='#ddd'/>", LEFT, y((double) kt), RIGHT);
      add("<text x='%d' y='%d' text-anchor='end'>%d</text>", LEFT - 5, y((double) kt) + 4, kt);
    }
    int every = lastYear - firstYear > 30 ? 10 : 5;
    IntStream.rangeClosed(firstYear, lastYear)
        .filter(year -> year % every == 0)
        .forEach(
            year ->
                add(
                    "<text x='%d' y='%d' text-anchor='middle'>%d</text>",
                    x(year), BOTTOM + 17, year));
  }

  /** Panels in two columns. */
  static String figure(List<SvgPlot> panels) {
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n"
                .formatted(2 * WIDTH, (panels.size() + 1) / 2 * HEIGHT));
    svg.append("<rect width='100%' height='100%' fill='white'/>\n");
    for (int i = 0; i < panels.size(); i++) {
      svg.append("<g transform='translate(%d %d)'>\n".formatted(i % 2 * WIDTH, i / 2 * HEIGHT));
      svg.append(panels.get(i).marks).append("</g>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  SvgPlot line(int from, int to, IntToDoubleFunction kt) {
    String points =
        IntStream.rangeClosed(from, to)
            .mapToObj(year -> x(year) + "," + y(kt.applyAsDouble(year)))
            .collect(Collectors.joining(" "));
    return add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, BLUE);
  }

  SvgPlot dots(Map<Integer, Double> tonnesByYear) {
    tonnesByYear.forEach(
        (year, tonnes) -> {
          if (year >= firstYear && year <= lastYear) {
            add("<circle cx='%d' cy='%d' r='3.5'/>", x(year), y(tonnes / 1000));
          }
        });
    return this;
  }

  private int x(int year) {
    return LEFT + (RIGHT - LEFT) * (year - firstYear) / (lastYear - firstYear);
  }

  /** What is above the axis is drawn at its top. */
  private long y(double kt) {
    return Math.round(BOTTOM - (BOTTOM - TOP) * Math.min(1, kt / topKt));
  }

  @FormatMethod
  private SvgPlot add(String format, Object... values) {
    marks.append(String.format(Locale.ROOT, format, values)).append('\n');
    return this;
  }
}
