package gadus.study.calibration;

import static gadus.model.cod.CodSetup.FIRST_YEAR;
import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import gadus.model.cod.CodParameters;
import gadus.model.cod.CodParameters.Ground;
import gadus.model.cod.CodParameters.Regional;
import gadus.model.cod.CodSetup;
import gadus.model.cod.LifeHistory;
import gadus.model.cod.Outlook;
import gadus.model.cod.StockHistory;
import gadus.model.grid.Earth;
import gadus.model.grid.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The free parameters of a setup, as a vector for an optimiser. Each has bounds that keep rates at
 * or above zero and capacities above zero, and a prior that holds it where the data say nothing.
 */
final class ParameterSpace {

  /** By region: about the larval mortality at which each stock of the 1970s replaces itself. */
  private static final double[] START_MORTALITY_PER_DAY = {0.11, 0.10, 0.14, 0.135};

  /**
   * By region, how much faster than the standard rate cod grow, and so how much sooner they settle.
   */
  private static final double[] START_PACE = {0.95, 1.22, 1.37, 1.41};

  /** By region, for 1990 and 10 °C. */
  private static final double[] TABLE_2_CAPACITY_T_PER_KM2 = {1.79, 1.49, 1.87, 0.2};

  private static final double SPAWNING_C = 6.5;

  /** The west of Scotland, the western Irish Sea and Trevose. No survey map places these. */
  private static final List<Ground> WESTERN_GROUNDS =
      List.of(new Ground(-6.8, 57, 150), new Ground(-5.3, 53.8, 90), new Ground(-6, 50.6, 130));

  /**
   * The paper has six grounds in all: here Viking, Fisher and the southern Dogger are the others.
   */
  private static final List<Ground> PAPER_GROUNDS =
      List.of(new Ground(1, 60, 250), new Ground(6, 57, 200), new Ground(2.5, 53.5, 200));

  /** Known spawning grounds, and the banks that are closed each winter for spawning cod. */
  private static final List<Ground> CURRENT_GROUNDS =
      List.of(
          new Ground(2, 60.4, 160), // Viking
          new Ground(-2, 59.7, 160), // Papa Bank and the Moray Firth
          new Ground(3.7, 58.4, 130), // the Coral edge and Egersund Bank
          new Ground(9.5, 57.8, 130), // Revet
          new Ground(5.5, 56.5, 160), // Fisher
          new Ground(1.3, 54.5, 160), // Flamborough and the Dogger
          new Ground(6, 54.6, 130), // the German Bight
          new Ground(2.7, 52.3, 130)); // the Southern Bight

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
  private final BitSet lattice = new BitSet();
  private final List<Axis> axes = new ArrayList<>();
  private final List<Function<double[], Regional>> regions = new ArrayList<>();
  private final List<Function<double[], Ground>> grounds = new ArrayList<>();
  private final ToDoubleFunction<double[]> diffusion;
  private final ToDoubleFunction<double[]> currentShare;

  ParameterSpace(CodSetup setup, List<StockHistory> stocks) {
    this.setup = setup;
    stocks.forEach(stock -> regions.add(regional(stock)));
    if (setup.movement().gathers()) {
      boolean paper = setup.form() == CodSetup.Form.PAPER;
      (paper ? PAPER_GROUNDS : CURRENT_GROUNDS).forEach(start -> grounds.add(ground(start, 90)));
      // Left free, they move off the real grounds, and so from under the closures that guard them.
      WESTERN_GROUNDS.forEach(known -> grounds.add(paper ? ground(known, 25) : x -> known));
    }
    // Each new pair of these two costs a particle tracking, so they move on a lattice.
    diffusion = setup.movement().diffuses() ? onLattice(5.6, 3, 6.9, 0.1, 0.8, Math::exp) : x -> 0;
    currentShare = setup.movement().drifts() ? onLattice(0.1, 0, 1, 0.02, 0.2, x -> x) : x -> 0;
  }

  List<Axis> axes() {
    return axes;
  }

  double[] start() {
    return clamp(axes.stream().mapToDouble(Axis::start).toArray());
  }

  /** The nearest point that is allowed. */
  double[] clamp(double[] x) {
    double[] inside = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Axis axis = axes.get(i);
      inside[i] = Math.min(axis.high, Math.max(axis.low, x[i]));
      if (lattice.get(i)) {
        inside[i] = Math.round(inside[i] / axis.step) * axis.step;
      }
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
        currentShare.applyAsDouble(x),
        null);
  }

  private Function<double[], Regional> regional(StockHistory stock) {
    boolean paper = setup.form() == CodSetup.Form.PAPER;
    double logSsb = Math.log(stock.ssbT().firstEntry().getValue());
    var startSsb = free(logSsb, logSsb - 4, logSsb + 3, 0.02, 0.7, Math::exp);
    // The Celtic Sea's stock is young and heavily fished, so it swings with single year classes.
    int yearsApart = stock.stock().sea() == Region.CELTIC_SEA ? 2 : 3;
    int knots = (setup.lastYear() - FIRST_YEAR + yearsApart - 1) / yearsApart + 1;
    int region = stock.stock().sea().ordinal();
    double start = START_MORTALITY_PER_DAY[region] * (paper ? START_PACE[region] : 1);
    Axis first = new Axis(start, 0, 0.5, 3e-4, 0.03, -1, 0);
    var mortality = curve(paper ? 2 : knots, first, paper ? 0.03 : yearsApart == 2 ? 0.02 : 0.009);
    // At this slope warm and cold cells of a region start with about the same survival.
    double level = paper ? 0.015 : 0.004;
    var perC = curve(1, new Axis(level, -0.06, 0.06, 3e-4, 0.008, -1, 0), 0.008);
    // Only the North Sea has survey maps, which show the stock's shift to the north.
    Function<double[], List<Double>> perDegree =
        !paper && stock.stock().sea() == Region.NORTH_SEA
            ? curve(2, new Axis(0, -0.02, 0.02, 1e-4, 0.002, -1, 0), 0.003)
            : x -> List.of(0.0);
    var logCapacity =
        curve(
            paper ? 2 : 1,
            new Axis(Math.log(TABLE_2_CAPACITY_T_PER_KM2[region]), -3.5, 2.5, 0.02, 0.7, -1, 0),
            0.7);
    ToDoubleFunction<double[]> capacityPerC = paper ? free(0, -1, 1, 0.02, 0.2, x -> x) : x -> 0;
    return x ->
        new Regional(
            startSsb.applyAsDouble(x),
            mortality.apply(x),
            perC.apply(x),
            perDegree.apply(x),
            paper ? perC.apply(x).get(0) : mortalityPerWarmingC(),
            logCapacity.apply(x).stream().map(Math::exp).toList(),
            capacityPerC.applyAsDouble(x));
  }

  /**
   * Warm eggs hatch sooner and so survive better. Larvae undo that and give the observed effect.
   */
  private double mortalityPerWarmingC() {
    LifeHistory life = setup.biology().life();
    double eggDaysSaved =
        1 / life.eggDevelopmentPerDay(SPAWNING_C - 0.5)
            - 1 / life.eggDevelopmentPerDay(SPAWNING_C + 0.5);
    return (eggDaysSaved * life.eggMortalityPerDay() - Outlook.RECRUITMENT_PER_C)
        / life.larvalDays(CodSetup.STANDARD_GROWTH_PER_YEAR);
  }

  /** A ground may move up to three times {@code sdKm} either way. */
  private Function<double[], Ground> ground(Ground start, double sdKm) {
    double latSd = sdKm / Earth.KM_PER_DEGREE;
    double lonSd = latSd / Math.cos(Math.toRadians(start.lat()));
    var lon =
        free(start.lon(), start.lon() - 3 * lonSd, start.lon() + 3 * lonSd, 0.05, lonSd, x -> x);
    var lat =
        free(start.lat(), start.lat() - 3 * latSd, start.lat() + 3 * latSd, 0.03, latSd, x -> x);
    double logKm = Math.log(start.radiusKm());
    double logSd = sdKm / 300;
    var radius = free(logKm, logKm - 3 * logSd, logKm + 3 * logSd, 0.03, logSd, Math::exp);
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

  /** A parameter that moves in whole steps. */
  private ToDoubleFunction<double[]> onLattice(
      double start, double low, double high, double step, double sd, DoubleUnaryOperator decode) {
    lattice.set(axes.size());
    return free(start, low, high, step, sd, x -> decode.applyAsDouble(Math.round(x / step) * step));
  }
}
