package gadus.study.calibration;

import static gadus.model.cod.CodSetup.FIRST_YEAR;
import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodParameters;
import gadus.model.cod.CodSetup;
import gadus.model.cod.Outlook;
import gadus.model.cod.StockHistory;
import gadus.model.grid.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The errors of the cod model against SSB, recruits, catch and the survey map. SSB alone cannot
 * tell carrying capacity from larval mortality, and the effect of a closure hangs on that.
 */
final class CodProblem implements Problem {
  /** The paper makes the trend a constraint; a small standard deviation does the same. */
  private static final double TREND_SD = 0.06;

  private static final double NORTH_SEA_SSB_SD = 0.08;
  private static final double WESTERN_SSB_SD = 0.1;
  private static final double NORTH_SEA_CATCH_SD = 0.2;
  private static final double WESTERN_CATCH_SD = 0.8;
  private static final double RECRUITS_SD = 0.4;
  private static final double RECRUIT_LEVEL_SD = 0.15;
  private static final double MAP_SD = 0.5;

  /** Neighbouring cells are far from independent, so all the maps count as this many figures. */
  private static final double MAP_WEIGHT = 300;

  /** The paper's form has one map, and its errors are not on a log scale. */
  private static final double PAPER_MAP_WEIGHT = 150;

  /** Cod have moved north, and a closure acts on where they are now, so old surveys count less. */
  private static final double MAP_HALF_LIFE_YEARS = 10;

  /** Added to a cell's share of the mean before the logarithm, so that empty cells count little. */
  private static final double MAP_FLOOR = 0.2;

  private final CodModel model;
  private final ParameterSpace space;
  private final Runnable afterRun;
  private final List<Function<Hindcast, double[]>> terms = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  CodProblem(CodModel model, Evidence evidence, ParameterSpace space, Runnable afterRun) {
    this.model = model;
    this.space = space;
    this.afterRun = afterRun;
    evidence.stocks.forEach(this::addStock);
    List<SurveyMap> maps = evidence.maps(model.setup(), model.sea());
    double perYear =
        (paper() ? PAPER_MAP_WEIGHT : MAP_WEIGHT)
            / maps.stream().mapToDouble(this::discountedYears).sum();
    maps.forEach(map -> addMap(map, perYear * discountedYears(map)));
  }

  private double discountedYears(SurveyMap map) {
    return IntStream.rangeClosed(map.firstYear, map.lastYear)
        .mapToDouble(year -> Math.pow(0.5, (lastYear() - year) / MAP_HALF_LIFE_YEARS))
        .sum();
  }

  @Override
  public List<ParameterSpace.Axis> axes() {
    return space.axes();
  }

  @Override
  public double[] clamp(double[] x) {
    return space.clamp(x);
  }

  @Override
  public double[] weights() {
    return weights.stream().mapToDouble(weight -> weight).toArray();
  }

  @Override
  public double[] residuals(double[] x) {
    return residuals(hindcast(space.parameters(x)), x);
  }

  @Override
  public double[][] jacobian(double[] x) {
    Hindcast base = hindcast(space.parameters(x));
    double[] here = residuals(base, x);
    return IntStream.range(0, x.length)
        .parallel()
        .mapToObj(i -> derivatives(base, here, x, i))
        .toArray(double[][]::new);
  }

  private double[] derivatives(Hindcast base, double[] here, double[] x, int i) {
    ParameterSpace.Axis axis = axes().get(i);
    double step = x[i] + axis.step() <= axis.high() ? axis.step() : -axis.step();
    double[] moved = x.clone();
    moved[i] += step;
    CodParameters parameters = space.parameters(moved);
    Hindcast run =
        axis.firstYear() == SPIN_UP_YEAR
            ? hindcast(parameters)
            : base.continued(base.state(axis.firstYear()).under(parameters), lastYear());
    double[] there = residuals(run, moved);
    Arrays.setAll(there, row -> (there[row] - here[row]) / step);
    return there;
  }

  private Hindcast hindcast(CodParameters parameters) {
    return Hindcast.from(model.start(parameters, Outlook.USUAL), lastYear());
  }

  private double[] residuals(Hindcast run, double[] x) {
    afterRun.run();
    return DoubleStream.concat(
            terms.stream().flatMapToDouble(term -> Arrays.stream(term.apply(run))),
            IntStream.range(0, x.length).mapToDouble(i -> space.strain(x, i)))
        .toArray();
  }

  private void addStock(StockHistory stock) {
    boolean northSea = stock.stock().sea() == Region.NORTH_SEA;
    if (paper()) {
      addSeries(stock, CodOutput.SSB_T, stock.smoothedSsbT().tailMap(FIRST_YEAR), TREND_SD);
    } else {
      double sd = northSea ? NORTH_SEA_SSB_SD : WESTERN_SSB_SD;
      addSeries(stock, CodOutput.SSB_T, stock.ssbT().tailMap(FIRST_YEAR), sd);
    }
    double catchSd = northSea ? NORTH_SEA_CATCH_SD : WESTERN_CATCH_SD;
    addSeries(stock, CodOutput.CATCH_T, stock.catchT().tailMap(FIRST_YEAR), catchSd);
    addRecruits(stock);
  }

  private void addSeries(
      StockHistory stock, CodOutput output, Map<Integer, Double> observed, double sd) {
    observed.keySet().forEach(year -> weights.add(1.0));
    terms.add(run -> logErrors(run, stock, output, observed, 0).map(error -> error / sd).toArray());
  }

  /** The changes from year to year and the level are separate: the level hangs on an assumed M. */
  private void addRecruits(StockHistory stock) {
    Map<Integer, Double> observed = stock.recruits().subMap(FIRST_YEAR, lastYear());
    if (observed.isEmpty()) {
      return;
    }
    double offset = AtAgeEstimates.recruitOffset(stock, model.setup().biology().mortalityPower());
    observed.keySet().forEach(year -> weights.add(1.0));
    weights.add(Double.isNaN(offset) ? 0.0 : 1.0);
    terms.add(
        run -> {
          double[] errors = logErrors(run, stock, CodOutput.RECRUITS, observed, 1).toArray();
          double level = Arrays.stream(errors).sum() / errors.length;
          return DoubleStream.concat(
                  Arrays.stream(errors).map(error -> (error - level) / RECRUITS_SD),
                  DoubleStream.of(Double.isNaN(offset) ? 0 : (level + offset) / RECRUIT_LEVEL_SD))
              .toArray();
        });
  }

  private void addMap(SurveyMap map, double weight) {
    for (int i = 0; i < map.size(); i++) {
      weights.add(weight * map.hours(i) / map.size());
    }
    terms.add(
        run -> {
          double[] errors = map.relative(run.ssbT(map));
          Arrays.setAll(errors, i -> mapError(errors[i], map.observed(i)) / MAP_SD);
          return errors;
        });
    if (!paper()) {
      // Left free, the grounds would hide spawners where no haul can contradict them.
      map.unsurveyed().forEach(rectangle -> weights.add(weight / map.size()));
      terms.add(
          run -> Arrays.stream(map.unsurveyedExcess(run.ssbT(map))).map(e -> e / MAP_SD).toArray());
    }
  }

  private double mapError(double modelled, double observed) {
    return paper()
        ? modelled - observed
        : Math.log((modelled + MAP_FLOOR) / (observed + MAP_FLOOR));
  }

  private static DoubleStream logErrors(
      Hindcast run, StockHistory stock, CodOutput output, Map<Integer, Double> observed, int lag) {
    return observed.entrySet().stream()
        .mapToDouble(
            e -> Math.log((run.total(output, stock.stock(), e.getKey() + lag) + 1) / e.getValue()));
  }

  private boolean paper() {
    return model.setup().form() == CodSetup.Form.PAPER;
  }

  private int lastYear() {
    return model.setup().lastYear();
  }
}
