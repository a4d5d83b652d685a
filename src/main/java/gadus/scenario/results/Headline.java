package gadus.scenario.results;

import static gadus.scenario.results.Figures.last;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import gadus.model.data.Species;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The figures that lead an answer: money, the seabed, the cod, and sharks and rays. */
public record Headline(
    @JsonPropertyDescription("Of all fleets, as are the two values.") double valueAtRiskEur,
    double valueEur,
    double valueBaselineEur,
    @JsonPropertyDescription("Over all sea of 0 to 200 m, with the displaced fishing.")
        double seabedImpact,
    double seabedImpactBaseline,
    double sitesSeabedImpact,
    double sitesSeabedImpactBaseline,
    @JsonPropertyDescription("The stock that is touched most under the scenario's own rule.")
        String codStock,
    double codSsbT,
    double codSsbBaselineT,
    double elasmobranchRemovedPct,
    double elasmobranchRemovedBaselinePct) {

  /** The stock is given, so that every rule speaks of the same one. */
  static Headline of(Summary results, String codStock) {
    SeabedSummary.State shelf = results.seabed().total();
    SeabedSummary.State sites = results.seabed().inside();
    CodSummary.Series cod = Objects.requireNonNull(results.cod().stocks().get(codStock));
    Optional<GroupSummary> sharks =
        results.groups().stream()
            .filter(group -> group.group().equals(Species.Group.ELASMOBRANCHS.key()))
            .findAny();
    return new Headline(
        ofFleets(results, FleetSummary.FleetEffort::valueAtRiskEur),
        ofFleets(results, FleetSummary.FleetEffort::valueEur),
        ofFleets(results, FleetSummary.FleetEffort::valueBaselineEur),
        shelf.impact(),
        shelf.impactBaseline(),
        sites == null ? Double.NaN : sites.impact(),
        sites == null ? Double.NaN : sites.impactBaseline(),
        codStock,
        last(cod.ssbT()),
        last(cod.ssbBaselineT()),
        sharks.map(GroupSummary::removedPct).orElse(Double.NaN),
        sharks.map(GroupSummary::removedBaselinePct).orElse(Double.NaN));
  }

  /** Over those that have a figure; NaN if none has. */
  private static double ofFleets(Summary results, ToDoubleFunction<FleetSummary.FleetEffort> eur) {
    return results.fleets().fleets().stream()
        .mapToDouble(eur)
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }
}
