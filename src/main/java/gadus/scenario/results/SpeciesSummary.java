package gadus.scenario.results;

import static gadus.scenario.results.Figures.bothGears;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.model.data.Gear;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.StockMortality;
import java.util.List;

/** What the trawls take of one species in a year. The percentages are of its biomass. */
public record SpeciesSummary(
    @JsonUnwrapped SpeciesName species,
    @JsonUnwrapped SpeciesLevel level,
    double removedPct,
    double removedBaselinePct,
    double beamPct,
    double beamBaselinePct,
    double otterPct,
    double otterBaselinePct,
    double f,
    double fBaseline,
    double biomassT,
    double landingsT,
    double landingsBaselineT,
    double discardsT,
    double discardsBaselineT,
    double valueEur,
    double valueBaselineEur) {

  public static List<SpeciesSummary> all(Comparison comparison) {
    Mortality baseline = comparison.baseline().mortality();
    return comparison.pairs().stream()
        .map(pair -> of(pair.now(), pair.before(), baseline.priceEurPerT(pair.now().species())))
        .toList();
  }

  private static SpeciesSummary of(StockMortality now, StockMortality before, double eurPerT) {
    return new SpeciesSummary(
        SpeciesName.of(now.species()),
        SpeciesLevel.of(now.stock().level()),
        now.removedPct(),
        before.removedPct(),
        now.removedPct(Gear.BEAM),
        before.removedPct(Gear.BEAM),
        now.removedPct(Gear.OTTER),
        before.removedPct(Gear.OTTER),
        bothGears(now::f),
        bothGears(before::f),
        now.stock().tonnes(),
        bothGears(now::landedT),
        bothGears(before::landedT),
        bothGears(now::discardedT),
        bothGears(before::discardedT),
        eurPerT * bothGears(now::landedT),
        eurPerT * bothGears(before::landedT));
  }
}
