package gadus.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.json.Json;
import gadus.model.cod.CodSetup;
import gadus.model.cod.Movement;
import gadus.model.grid.Cells;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.question.CalibrationSettings.Method;
import gadus.study.calibration.ParameterSpace.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The optimisers, on a decay curve 5·exp(−0.3 t) + c whose answer is known. */
class SearchTest {
  /** One observation is wild. The true c is −0.5, which {@code leastC} may forbid. */
  private record Decay(double leastC) implements Problem {
    @Override
    public List<Axis> axes() {
      return List.of(
          new Axis(1, 0, 100, 0.01, 50, -1, 0),
          new Axis(1, 0, 10, 0.002, 50, -1, 0),
          new Axis(1, leastC, 10, 0.01, 50, -1, 0));
    }

    @Override
    public double[] clamp(double[] x) {
      return IntStream.range(0, 3)
          .mapToDouble(i -> Math.max(axes().get(i).low(), Math.min(axes().get(i).high(), x[i])))
          .toArray();
    }

    @Override
    public double[] weights() {
      return DoubleStream.generate(() -> 1).limit(30).toArray();
    }

    @Override
    public double[] residuals(double[] x) {
      DoubleStream errors =
          IntStream.range(0, 30)
              .mapToDouble(
                  t ->
                      x[0] * Math.exp(-x[1] * t)
                          + x[2]
                          - (5 * Math.exp(-0.3 * t) - 0.5)
                          - (t == 9 ? 1 : 0));
      return DoubleStream.concat(errors.map(e -> e / 0.01), Arrays.stream(x).map(v -> (v - 1) / 50))
          .toArray();
    }

    @Override
    public double[][] jacobian(double[] x) {
      double[] here = residuals(x);
      double[][] jacobian = new double[3][];
      for (int i = 0; i < 3; i++) {
        double[] moved = x.clone();
        moved[i] += 1e-6;
        double[] there = residuals(moved);
        Arrays.setAll(there, row -> (there[row] - here[row]) / 1e-6);
        jacobian[i] = there;
      }
      return jacobian;
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsTheTruthDespiteAnOutlier(Method method) {
    Search.State end = run(new Decay(-10), method, 1, state -> state);
    assertThat(Search.array(end.best())).containsExactly(new double[] {5, 0.3, -0.5}, within(0.01));
  }

  @ParameterizedTest
  @EnumSource
  void keepsWithinBounds(Method method) {
    assertThat(run(new Decay(0), method, 1, state -> state).best().get(2)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void endsTheSameAfterBeingSavedAndReadAtEveryStep(Method method) {
    Search.State resumed =
        run(
            new Decay(-10),
            method,
            7,
            state -> Json.MAPPER.convertValue(Json.read(Json.text(state)), Search.State.class));
    assertThat(resumed).isEqualTo(run(new Decay(-10), method, 7, state -> state));
  }

  @Test
  void theSeedChoosesTheAlternatives() {
    var first = run(new Decay(-10), Method.GAUSS_NEWTON, 1, state -> state).alternatives();
    assertThat(first).isNotEmpty();
    assertThat(run(new Decay(-10), Method.GAUSS_NEWTON, 2, state -> state).alternatives())
        .isNotEqualTo(first);
  }

  /** Each step is taken by a new search, as after a restart. */
  private static Search.State run(
      Problem problem, Method method, long seed, UnaryOperator<Search.State> between) {
    var settings =
        new CalibrationSettings(
            "test",
            CodSetup.Form.PAPER,
            Movement.A3,
            Cells.Size.PAPER,
            2000,
            List.of(),
            2100,
            method,
            200,
            2,
            3,
            seed);
    Search.State state = new Search(problem, problem, settings).start(new double[] {1, 1, 1});
    while (!new Search(problem, problem, settings).done(state)) {
      state = between.apply(new Search(problem, problem, settings).advance(state));
    }
    return state;
  }
}
