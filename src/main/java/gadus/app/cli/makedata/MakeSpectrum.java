package gadus.app.cli.makedata;

import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInCommunity;
import gadus.builtin.BuiltInCommunity.Fit;
import gadus.builtin.PublishedCommunity;
import gadus.builtin.PublishedCommunity.SpectrumFigure;
import gadus.model.spectrum.SpectrumModel;
import gadus.model.spectrum.SpectrumParameters;
import gadus.model.spectrum.SpectrumParameters.Symbol;
import gadus.model.spectrum.SteadyState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes spectrum-fit.json: the paper gives no units for recruitment, so it is tuned again. */
@Command(
    name = "size-spectrum",
    description = "Fit rho and theta of each size-spectrum scenario to the paper's Table 2.")
public final class MakeSpectrum extends GadusCommand {
  @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("gis-data", "community");

  @Override
  protected void run() throws IOException {
    Map<String, Map<String, Double>> values = new TreeMap<>();
    for (int scenario = 1; scenario <= BuiltInCommunity.SPECTRUM_SCENARIOS; scenario++) {
      double[] best = fit(scenario);
      values.put(
          String.valueOf(scenario),
          new TreeMap<>(Map.of(Symbol.RHO.key(), best[0], Symbol.THETA.key(), best[1])));
    }
    Path file = Files.createDirectories(out).resolve(BuiltInCommunity.SPECTRUM_FIT_FILE);
    MakeCommunity.write(new Fit(values), file);
    print(Map.of("file", file.toString()), "Wrote " + file + ".");
  }

  private static double[] fit(int scenario) {
    SpectrumParameters start = BuiltInCommunity.unfittedSpectrum(scenario);
    List<SpectrumFigure> targets =
        PublishedCommunity.spectrum(scenario).stream().filter(SpectrumFigure::fitted).toList();
    return ResidualFit.minimise(
        point -> {
          SteadyState state =
              SpectrumModel.solve(start.with(Symbol.RHO, point[0]).with(Symbol.THETA, point[1]));
          return targets.stream().mapToDouble(t -> Math.log(t.in(state) / t.value())).toArray();
        },
        new double[] {start.get(Symbol.RHO), start.get(Symbol.THETA)},
        100,
        point -> {});
  }
}
