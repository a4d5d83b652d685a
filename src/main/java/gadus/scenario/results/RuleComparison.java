package gadus.scenario.results;

import static gadus.scenario.results.Figures.last;

import com.google.common.collect.Maps;
import gadus.model.fleet.Displacement;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One scenario's main figures under every displacement rule. No one knows where the boats would go,
 * and the rule can decide whether a species gains or loses. The names are those of the results.
 *
 * @param codYear of the cod's figures: the last projected year
 * @param warnings under the scenario's own rule
 */
public record RuleComparison(List<Rule> rules, int codYear, int year, List<String> warnings) {
  public record Rule(
      String displacement,
      Headline headline,
      Map<String, Ssb> cod,
      Map<String, Ssb> codStocks,
      List<Removal> species,
      List<GroupRemoval> groups,
      Map<String, FleetSummary.GroupEffort> effort) {}

  public record Ssb(double ssbT, double ssbBaselineT) {}

  public record Removal(String name, String group, double removedPct, double removedBaselinePct) {}

  public record GroupRemoval(String group, double removedPct, double removedBaselinePct) {}

  public static RuleComparison of(Scenario scenario, Function<Scenario, Summary> run) {
    Summary own = run.apply(scenario);
    List<Rule> rules = new ArrayList<>();
    for (Displacement rule : Displacement.ALL) {
      Summary summary =
          run.apply(scenario.withClosures(scenario.name(), scenario.closures(), rule));
      rules.add(
          new Rule(
              rule.key(),
              Headline.of(summary, own.cod().leadStock()),
              lastSsb(summary.cod().regions()),
              lastSsb(summary.cod().stocks()),
              summary.species().stream().map(RuleComparison::removal).toList(),
              summary.groups().stream()
                  .map(g -> new GroupRemoval(g.group(), g.removedPct(), g.removedBaselinePct()))
                  .toList(),
              summary.fleets().effort()));
    }
    return new RuleComparison(rules, last(own.cod().years()), own.year(), own.warnings());
  }

  private static Map<String, Ssb> lastSsb(Map<String, CodSummary.Series> areas) {
    return Maps.transformValues(areas, s -> new Ssb(last(s.ssbT()), last(s.ssbBaselineT())));
  }

  private static Removal removal(SpeciesSummary s) {
    return new Removal(
        s.species().name(), s.species().group(), s.removedPct(), s.removedBaselinePct());
  }
}
