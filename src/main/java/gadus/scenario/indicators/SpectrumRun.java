package gadus.scenario.indicators;

import gadus.builtin.BuiltInCommunity;
import gadus.model.spectrum.SpectrumFishing;
import gadus.model.spectrum.SpectrumModel;
import gadus.model.spectrum.SpectrumParameters;
import gadus.model.spectrum.SpectrumParameters.Symbol;
import gadus.model.spectrum.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The size spectrum run alone, in the three ways that its paper runs it. */
public final class SpectrumRun {
  private static final int SWEEP_TENTHS = 30;
  private static final int GRID_STEPS = 5;

  private final SpectrumParameters parameters;

  /** A parameter as it was used. */
  public record Parameter(String name, String meaning, double value) {}

  /** The steady state, and what gave it. */
  public record Answer(List<Parameter> parameters, SteadyState steadyState) {}

  /** The steady state at an overall F. */
  public record AtF(double f, SteadyState steadyState) {}

  /** The steady state with one F on species of L∞ up to 20 cm and another on the rest. */
  public record BySize(double smallF, double largeF, SteadyState steadyState) {}

  /** One of the paper's scenarios, 1 to 4, with overrides such as {@code f:1.2}. */
  public SpectrumRun(int scenario, List<String> overrides) {
    SpectrumParameters changed = BuiltInCommunity.spectrum(scenario);
    for (var override : NamedNumbers.parse(overrides, "f:1.2").entrySet()) {
      changed = changed.with(Symbol.parse(override.getKey()), override.getValue());
    }
    parameters = changed;
  }

  public Answer answer() {
    return new Answer(
        Arrays.stream(Symbol.values())
            .map(symbol -> new Parameter(symbol.key(), symbol.meaning(), parameters.get(symbol)))
            .toList(),
        SpectrumModel.solve(parameters));
  }

  public SteadyState at(double f) {
    return SpectrumModel.solve(parameters.with(Symbol.F, f));
  }

  /** F from 0 to 3 in tenths. */
  public List<AtF> sweep() {
    return IntStream.rangeClosed(0, SWEEP_TENTHS)
        .mapToObj(tenths -> new AtF(tenths / 10.0, at(tenths / 10.0)))
        .toList();
  }

  /** The 36 pairs of F on small and on large species, each from 0 to 1.5 in steps of 0.3. */
  public List<BySize> grid() {
    List<BySize> cells = new ArrayList<>();
    for (int i = 0; i <= GRID_STEPS; i++) {
      for (int j = 0; j <= GRID_STEPS; j++) {
        double small = 3 * i / 10.0;
        double large = 3 * j / 10.0;
        SteadyState state = SpectrumModel.solve(parameters, SpectrumFishing.bySize(small, large));
        cells.add(new BySize(small, large, state));
      }
    }
    return cells;
  }
}
