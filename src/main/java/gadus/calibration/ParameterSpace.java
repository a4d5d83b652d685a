package gadus.calibration;

import static gadus.cod.CodSetup.FIRST_YEAR;
import static gadus.cod.CodSetup.SPIN_UP_YEAR;

import gadus.cod.CodParameters;
import gadus.cod.CodParameters.Ground;
import gadus.cod.CodParameters.Regional;
import gadus.cod.CodSetup;
import gadus.cod.LifeHistory;
import gadus.grid.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The free parameters of a setup, as a vector for an optimiser. Each has bounds that keep rates at
 * or above zero and capacities above zero, and a prior that holds it where the data say nothing.
 */
final class ParameterSpace {
  /**
   * Change in log recruits per spawner in a year that is 1 °C warmer: a regression for the North
   * Sea on ERSST and a trend, 1970-2019, with a standard error of 0.19.
   */
  static final double RECRUITMENT_PER_C = -0.49;

  private static final int YEARS_BETWEEN_KNOTS = 3;
  private static final double SPAWNING_C = 6.5;

  /**
   * Viking, Fisher, the southern Dogger, the west of Scotland, the western Irish Sea and Trevose.
   */
  private static final List<Ground> GROUNDS =
      List.of(
          new Ground(1, 60, 250),
          new Ground(5.5, 56.8, 200),
          new Ground(2.5, 53.5, 200),
          new Ground(-6.5, 56.5, 150),
          new Ground(-5.4, 53.8, 100),
          new Ground(-5.8, 50.7, 130));

  /**
   * One free parameter.
   *
   * @param step a small change that the model can feel, for derivatives
   * @param after the parameter that the prior is centred on, or -1 for {@code start}
   * @param firstYear the first year that it bears on
   */
  record Axis(
      double start,
      double low,
      double high,
      double step,
      double priorSd,
      int after,
      int firstYear) {}

  private final CodSetup setup;
  private final List<Axis> axes = new ArrayList<>();
  private final List<Function<double[], Regional>> regions = new ArrayList<>();
  private final List<Function<double[], Ground>> grounds = new ArrayList<>();
  private final ToDoubleFunction<double[]> diffusion;
  private final ToDoubleFunction<double[]> currentShare;

  ParameterSpace(CodSetup setup, List<StockHistory> stocks) {
    this.setup = setup;
    stocks.forEach(stock -> regions.add(regional(stock)));
    if (setup.movement().gathers()) {
      GROUNDS.forEach(start -> grounds.add(ground(start)));
    }
    // Each new pair of these two costs a particle tracking, so they move on a lattice.
    diffusion =
        setup.movement().diffuses()
            ? free(
                Math.log(150), Math.log(20), Math.log(1000), 0.2, 0.8, x -> Math.exp(snap(x, 0.1)))
            : x -> 0;
    currentShare =
        setup.movement().drifts() ? free(0.2, 0, 1, 0.04, 0.25, x -> snap(x, 0.02)) : x -> 0;
  }

  List<Axis> axes() {
    return axes;
  }

  double[] start() {
    return axes.stream().mapToDouble(Axis::start).toArray();
  }

  double[] clamp(double[] x) {
    double[] inside = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      inside[i] = Math.min(axes.get(i).high, Math.max(axes.get(i).low, x[i]));
    }
    return inside;
  }

  /** How many prior standard deviations a parameter is from its centre. */
  double strain(double[] x, int i) {
    Axis axis = axes.get(i);
    return (x[i] - (axis.after < 0 ? axis.start : x[axis.after])) / axis.priorSd;
  }

  CodParameters parameters(double[] x) {
    return new CodParameters(
        regions.stream().map(region -> region.apply(x)).toList(),
        grounds.stream().map(ground -> ground.apply(x)).toList(),
        diffusion.applyAsDouble(x),
        currentShare.applyAsDouble(x));
  }

  private Function<double[], Regional> regional(StockHistory stock) {
    boolean paper = setup.form() == CodSetup.Form.PAPER;
    double logSsb = Math.log(stock.ssbT().firstEntry().getValue());
    var startSsb = free(logSsb, logSsb - 4, logSsb + 3, 0.02, 0.7, Math::exp);
    int knots = (setup.lastYear() - FIRST_YEAR + YEARS_BETWEEN_KNOTS - 1) / YEARS_BETWEEN_KNOTS + 1;
    var mortality =
        curve(paper ? 2 : knots, new Axis(0.11, 0, 0.5, 3e-4, 0.05, -1, 0), paper ? 0.03 : 0.007);
    // Only the North Sea has a survey map, which can show the stock's shift to the north.
    int gradients = !paper && stock.region() == Region.NORTH_SEA ? 2 : 1;
    var perC = curve(gradients, new Axis(0, -0.03, 0.03, 3e-4, 0.005, -1, 0), 0.005);
    // The prior is Table 2's North Sea capacity.
    var logCapacity =
        curve(paper ? 2 : 1, new Axis(Math.log(1.79), -3, 2.5, 0.02, 0.7, -1, 0), 0.5);
    ToDoubleFunction<double[]> capacityPerC = paper ? free(0, -1, 1, 0.02, 0.2, x -> x) : x -> 0;
    return x ->
        new Regional(
            startSsb.applyAsDouble(x),
            mortality.apply(x),
            perC.apply(x),
            paper ? perC.apply(x).get(0) : mortalityPerWarmingC(),
            logCapacity.apply(x).stream().map(Math::exp).toList(),
            capacityPerC.applyAsDouble(x));
  }

  /**
   * Warm eggs hatch sooner and so survive better. Larvae undo that and give the observed effect.
   */
  private double mortalityPerWarmingC() {
    double eggDaysSaved =
        1 / LifeHistory.eggDevelopmentPerDay(SPAWNING_C - 0.5)
            - 1 / LifeHistory.eggDevelopmentPerDay(SPAWNING_C + 0.5);
    return (eggDaysSaved * LifeHistory.EGG_MORTALITY_PER_DAY - RECRUITMENT_PER_C)
        / LifeHistory.larvalDays(setup.biology().growth().perYear(3, 56, 10));
  }

  private Function<double[], Ground> ground(Ground start) {
    var lon = free(start.lon(), start.lon() - 4, start.lon() + 4, 0.05, 1.2, x -> x);
    var lat = free(start.lat(), start.lat() - 2, Math.min(62, start.lat() + 2), 0.03, 0.7, x -> x);
    var radius =
        free(Math.log(start.radiusKm()), Math.log(50), Math.log(500), 0.03, 0.4, Math::exp);
    return x -> new Ground(lon.applyAsDouble(x), lat.applyAsDouble(x), radius.applyAsDouble(x));
  }

  private ToDoubleFunction<double[]> free(
      double start, double low, double high, double step, double sd, DoubleUnaryOperator decode) {
    int index = axes.size();
    axes.add(new Axis(start, low, high, step, sd, -1, SPIN_UP_YEAR));
    return x -> decode.applyAsDouble(x[index]);
  }

  /** Knots over the fitted years, each held near the one before. */
  private Function<double[], List<Double>> curve(int knots, Axis first, double changeSd) {
    int from = axes.size();
    for (int k = 0; k < knots; k++) {
      int firstYear =
          k == 0
              ? SPIN_UP_YEAR
              : FIRST_YEAR + (k - 1) * (setup.lastYear() - FIRST_YEAR) / (knots - 1);
      double sd = k == 0 ? first.priorSd : changeSd;
      axes.add(
          new Axis(
              first.start,
              first.low,
              first.high,
              first.step,
              sd,
              k == 0 ? -1 : from + k - 1,
              firstYear));
    }
    return x -> Arrays.stream(x, from, from + knots).boxed().toList();
  }

  private static double snap(double value, double spacing) {
    return Math.round(value / spacing) * spacing;
  }
}
