package gadus.app.cli;

import static gadus.app.cli.CommunityCommand.fixed;

import gadus.app.cli.command.GadusCommand;
import gadus.model.spectrum.SteadyState;
import gadus.scenario.indicators.SpectrumRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "size-spectrum", description = "Find the steady state of the size spectrum.")
final class SpectrumCommand extends GadusCommand {
  @Option(names = "--scenario", description = "The paper's scenario, 1 to 4. Default: 1.")
  int scenario = 1;

  @Option(
      names = "--set",
      paramLabel = "NAME:X",
      description = "Override a parameter, as in f:1.2.")
  List<String> overrides = new ArrayList<>();

  @ArgGroup Series series = new Series();

  static final class Series {
    @Option(names = "--sweep", description = "Every F from 0 to 3, in tenths.")
    boolean sweep;

    @Option(names = "--grid", description = "The 36 pairs of F on small and on large species.")
    boolean grid;
  }

  @Override
  protected void run() {
    SpectrumRun run = new SpectrumRun(scenario, overrides);
    TextTable table =
        new TextTable(
            series.grid ? "F small, large" : "F",
            "Slope",
            "Intercept",
            "Biomass, Mt",
            "Catch, Mt",
            "Eaten, Mt",
            "M2 at 10 cm",
            "Mean weight, g",
            "Mean L_inf, cm");
    if (series.sweep) {
      List<SpectrumRun.AtF> runs = run.sweep();
      runs.forEach(at -> add(table, at.f(), at.steadyState()));
      print(Map.of("runs", runs), table.toString());
    } else if (series.grid) {
      List<SpectrumRun.BySize> runs = run.grid();
      runs.forEach(at -> add(table, at.smallF() + ", " + at.largeF(), at.steadyState()));
      print(Map.of("runs", runs), table.toString());
    } else {
      SpectrumRun.Answer answer = run.answer();
      answer.parameters().stream()
          .filter(parameter -> parameter.name().equals("f"))
          .forEach(f -> add(table, f.value(), answer.steadyState()));
      print(answer, table.toString());
    }
  }

  private static void add(TextTable table, Object f, SteadyState state) {
    table.add(
        f,
        fixed(4, state.slopePerCm()),
        fixed(2, state.intercept()),
        fixed(2, state.biomassT() / 1e6),
        fixed(2, state.catchT() / 1e6),
        fixed(2, state.eatenT() / 1e6),
        fixed(2, state.m2PerYear(10)),
        fixed(1, state.meanWeightG()),
        fixed(1, state.meanAsymptoticCm()));
  }
}
