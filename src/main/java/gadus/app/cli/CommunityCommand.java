package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.builtin.PublishedCommunity;
import gadus.model.BadInputException;
import gadus.scenario.indicators.CommunityRun;
import gadus.scenario.indicators.CommunitySeries;
import gadus.scenario.indicators.FishingFactors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "community",
    description = "Project the Large Fish Indicator of the North Sea community from 2008.")
final class CommunityCommand extends GadusCommand {
  @Option(
      names = "--factor",
      paramLabel = "LEVER:K",
      description = "Multiply the fishing of all, a métier or a species, as in otter_trawl:0.5.")
  List<String> factors = new ArrayList<>();

  @Option(names = "--fmsy", description = "Fish every species at F_MSY.")
  boolean atFmsy;

  @Option(names = "--high-cod-recruitment", description = "Cut the deaths of young cod by 25%%.")
  boolean highCodRecruitment;

  @Option(names = "--years", description = "Years after 2008. Default: ${DEFAULT-VALUE}.")
  int years = CommunityRun.DEFAULT_YEARS;

  @Option(
      names = "--set",
      paramLabel = "SPECIES.NAME:X",
      description = "Override a parameter, as in cod.mu_p:0.2.")
  List<String> overrides = new ArrayList<>();

  @Option(names = "--lfi", description = "The target of --cut. Default: ${DEFAULT-VALUE}.")
  double target = PublishedCommunity.LFI_TARGET;

  @ArgGroup Question question = new Question();

  /** Asked in place of the projection. */
  static final class Question {
    @Option(names = "--cut", paramLabel = "LEVER", description = "Find the cut that meets --lfi.")
    @Nullable String cutLever;

    @Option(names = "--yield", paramLabel = "LEVER", description = "Give cod's yield curve.")
    @Nullable String yieldLever;

    @Option(names = "--parameters", description = "List the built-in parameters.")
    boolean parameters;
  }

  @Override
  protected void run() {
    if (question.parameters) {
      printParameters();
      return;
    }
    boolean oneLever = question.cutLever != null || question.yieldLever != null;
    if (oneLever && (atFmsy || !factors.isEmpty())) {
      throw new BadInputException(
          "bad-parameter", "--cut and --yield start from 2008's F: leave out --factor and --fmsy.");
    }
    CommunityRun run = new CommunityRun(overrides, highCodRecruitment, years);
    if (question.cutLever != null) {
      printCut(run.cutToReach(question.cutLever, target));
    } else if (question.yieldLever != null) {
      printYield(run.yieldCurve(question.yieldLever));
    } else {
      printSeries(run.series(FishingFactors.parse(factors), atFmsy));
    }
  }

  private void printSeries(CommunitySeries series) {
    TextTable table = new TextTable("Year", "LFI", "LFI at 2008's F", "Cod, kt", "Cod landed, kt");
    CommunitySeries.Species cod = series.species().get(0);
    for (int i = series.years().indexOf(series.fishingYear()); i < series.years().size(); i++) {
      table.add(
          series.years().get(i),
          fixed(3, series.lfi().get(i)),
          fixed(3, series.lfiBaseline().get(i)),
          fixed(0, cod.biomassKt().get(i)),
          fixed(0, cod.landingsKt().get(i)));
    }
    String notes = String.join("\n", series.notes());
    print(series, table + "\nThe target is " + series.lfiTarget() + ".\n" + notes);
  }

  private void printCut(CommunityRun.Cut cut) {
    String goal = " an LFI of %s in %d.".formatted(cut.lfiTarget(), cut.year());
    Double pct = cut.cutPct();
    print(
        cut,
        pct == null
            ? "No cut on " + cut.lever() + " reaches" + goal
            : "A cut of " + fixed(0, pct) + "% on " + cut.lever() + " reaches" + goal);
  }

  private void printYield(List<CommunityRun.Point> points) {
    TextTable table = new TextTable("Factor", "LFI", "Cod, kt", "Cod landed, kt");
    for (CommunityRun.Point at : points) {
      table.add(
          at.factor(),
          fixed(3, at.lfi()),
          fixed(0, at.codBiomassKt()),
          fixed(0, at.codLandingsKt()));
    }
    print(Map.of("points", points), table.toString());
  }

  private void printParameters() {
    List<CommunityRun.Parameter> parameters = CommunityRun.parameters();
    StringBuilder text = new StringBuilder();
    for (CommunityRun.Parameter parameter : parameters) {
      text.append(parameter.name()).append(": ").append(parameter.meaning()).append("\n ");
      parameter.values().forEach((name, x) -> text.append(" " + name + "=" + x.floatValue()));
      text.append('\n');
    }
    print(Map.of("parameters", parameters), text.toString());
  }

  static String fixed(int decimals, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }
}
