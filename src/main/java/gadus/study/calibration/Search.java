package gadus.study.calibration;

import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.question.CalibrationSettings.Method;
import gadus.study.calibration.Problem.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A calibration's search, one step at a time. Each step depends only on the state before it and the
 * seed, so a search that is resumed ends where it would have ended.
 *
 * <p>It descends on a coarse version of the problem, restarts there by the bootstrap of Wood
 * (2001), descends on the problem itself, and then looks for other points that fit about as well.
 */
final class Search {
  /** A descent ends when a step gains less than this share of the cost. */
  private static final double LEAST_GAIN = 0.001;

  private static final int BOOTSTRAP_STEPS = 2;
  private static final int ALTERNATIVE_STEPS = 3;

  /** An alternative's errors may be this much larger than the best fit's. */
  private static final double AS_GOOD = 1.1;

  /**
   * Where a search stands.
   *
   * @param stage 0 is the first descent; each restart is two more; then the last descent; then one
   *     for each alternative
   */
  record State(
      int stage,
      int step,
      List<Double> x,
      List<Double> best,
      double bestCost,
      List<List<Double>> alternatives) {}

  private final Problem coarse;
  private final Problem problem;
  private final CalibrationSettings settings;
  private @Nullable GaussNewton atBest;

  Search(Problem coarse, Problem problem, CalibrationSettings settings) {
    this.coarse = coarse;
    this.problem = problem;
    this.settings = settings;
  }

  State start(double[] x) {
    return new State(0, 0, list(x), list(x), Double.MAX_VALUE, List.of());
  }

  boolean done(State state) {
    return state.stage > lastDescent() + settings.alternatives();
  }

  /** A rough share of the work: the last descent costs about as much as all that comes before. */
  double progress(State state) {
    double within = state.stage + (double) state.step / settings.iterations();
    if (state.stage < lastDescent()) {
      return 0.4 * within / lastDescent();
    }
    return state.stage == lastDescent()
        ? 0.4 + 0.4 * (within - lastDescent())
        : 0.8 + 0.2 * (state.stage - lastDescent() - 1) / Math.max(1, settings.alternatives());
  }

  State advance(State state) {
    return state.stage > lastDescent() ? alternative(state) : descend(state);
  }

  private State descend(State state) {
    boolean last = state.stage == lastDescent();
    boolean bootstrap = !last && state.stage % 2 == 1;
    Problem active = last ? problem : coarse;
    Cost cost = bootstrap ? Cost.of(active).resampled(random(state.stage, -1)) : Cost.of(active);
    double[] x = array(state.x);
    double before = cost.of(active.residuals(x));
    double[] next =
        settings.method() == Method.SIMPLEX
            ? Simplex.improve(active, x, cost, random(state.stage, state.step))
            : new GaussNewton(active, x).improve(x, cost);
    double after = cost.of(active.residuals(next));
    int steps = bootstrap ? BOOTSTRAP_STEPS : settings.iterations();
    if (state.step + 1 < steps && after < before * (1 - LEAST_GAIN)) {
      return new State(
          state.stage, state.step + 1, list(next), state.best, state.bestCost, state.alternatives);
    }
    boolean better = last || (!bootstrap && after < state.bestCost);
    List<Double> best = better ? list(next) : state.best;
    return new State(
        state.stage + 1,
        0,
        bootstrap ? list(next) : best,
        best,
        better ? after : state.bestCost,
        state.alternatives);
  }

  /**
   * Refits to resampled observations under shifted priors. That moves far along the directions that
   * the data leave open, such as capacity against larval mortality, and little along the others.
   */
  private State alternative(State state) {
    double[] best = array(state.best);
    if (atBest == null) {
      atBest = new GaussNewton(problem, best);
    }
    SplittableRandom random = random(state.stage, -1);
    Cost truth = Cost.of(problem);
    Cost shaken = truth.resampled(random).withRandomPriors(random);
    double[] x = best;
    for (int step = 0; step < ALTERNATIVE_STEPS; step++) {
      x = atBest.improve(x, shaken);
    }
    List<List<Double>> found = new ArrayList<>(state.alternatives);
    double allowed = AS_GOOD * truth.ofObservations(problem.residuals(best));
    if (!Arrays.equals(x, best) && truth.ofObservations(problem.residuals(x)) <= allowed) {
      found.add(list(x));
    }
    return new State(state.stage + 1, 0, state.best, state.best, state.bestCost, found);
  }

  private int lastDescent() {
    return 1 + 2 * settings.restarts();
  }

  private SplittableRandom random(int stage, int step) {
    return new SplittableRandom(settings.seed() + 1_000_003L * stage + 7919L * step).split();
  }

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
