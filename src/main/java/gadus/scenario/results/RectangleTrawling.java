package gadus.scenario.results;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static gadus.scenario.results.Figures.series;
import static gadus.scenario.results.Figures.sum;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.primitives.Ints;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Comparison.Pair;
import gadus.scenario.results.Comparison.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the trawls do in one rectangle.
 *
 * @param effort by gear
 * @param mortality of the species that was asked for; null when the survey has none of it
 * @param species those that the survey found there, the heaviest first
 */
public record RectangleTrawling(
    double closedFraction,
    boolean effortKnown,
    boolean surveyed,
    Map<String, Hours> effort,
    @Nullable Detail mortality,
    List<Totals> species) {

  /** How the figures fit together. */
  public static final String NOTE =
      "A gear's F is the times that it sweeps the sea, multiplied by its F per pass. A pass that catches 63% of the fish has an F of 1."
          + " The share caught can pass 100%, because fish move in from other rectangles during the year.";

  /** The trawl frequency is the times that its sea is swept in a year. */
  public record Hours(
      double hours,
      double baselineHours,
      double displacedHours,
      double trawlFrequency,
      double trawlFrequencyBaseline) {}

  public record Rates(double f, double fBaseline, double removedPct, double removedBaselinePct) {}

  public record Totals(
      @JsonUnwrapped SpeciesName species,
      @JsonUnwrapped SpeciesLevel level,
      double biomassT,
      @JsonUnwrapped Rates rates) {}

  /** F per pass is the baseline's F over its trawl frequency. */
  public record ByGear(@JsonUnwrapped Rates rates, double fPerPass) {}

  public record Detail(
      @JsonUnwrapped Totals totals, ByGear beam, ByGear otter, ByLength byLength) {}

  public record ByLength(
      List<Integer> lengthCm,
      List<Double> biomassT,
      List<Double> fBeam,
      List<Double> fBeamBaseline,
      List<Double> fOtter,
      List<Double> fOtterBaseline) {}

  public static RectangleTrawling of(Comparison comparison, IcesRectangle r, Species species) {
    Place place = new Place(comparison, r, comparison.fish().surveyed().contains(r));
    return new RectangleTrawling(
        comparison.closed().everClosed(r),
        comparison.baseline().effort().isKnown(r),
        place.surveyed,
        EffortField.TRAWLS.stream().collect(toImmutableMap(Gear::key, place::hours)),
        comparison.pairs().stream()
            .filter(pair -> pair.now().species().equals(species))
            .findAny()
            .map(place::detail)
            .orElse(null),
        comparison.pairs().stream()
            .filter(pair -> pair.now().stock().tonnes(r) > 0)
            .sorted(Comparator.comparingDouble((Pair pair) -> -pair.now().stock().tonnes(r)))
            .map(place::totals)
            .toList());
  }

  private record Place(Comparison comparison, IcesRectangle r, boolean surveyed) {
    Hours hours(Gear gear) {
      Side now = comparison.scenario();
      Side before = comparison.baseline();
      return new Hours(
          now.effort().hours(gear, r),
          before.effort().hours(gear, r),
          comparison.unclosed().hoursUnder(comparison.closed(), gear, r),
          now.mortality().frequency().perYear(gear, r),
          before.mortality().frequency().perYear(gear, r));
    }

    Totals totals(Pair pair) {
      return new Totals(
          SpeciesName.of(pair.now().species()),
          SpeciesLevel.of(pair.now().stock().level()),
          surveyed ? pair.now().stock().tonnes(r) : Double.NaN,
          rates(pair, EffortField.TRAWLS));
    }

    Detail detail(Pair pair) {
      List<Integer> lengthsCm = Ints.asList(pair.now().stock().lengthsCm());
      return new Detail(
          totals(pair),
          byGear(pair, Gear.BEAM),
          byGear(pair, Gear.OTTER),
          new ByLength(
              lengthsCm,
              series(lengthsCm, cm -> surveyed ? pair.now().stock().tonnes(r, cm) : Double.NaN),
              series(lengthsCm, cm -> pair.now().f(Gear.BEAM, r, cm)),
              series(lengthsCm, cm -> pair.before().f(Gear.BEAM, r, cm)),
              series(lengthsCm, cm -> pair.now().f(Gear.OTTER, r, cm)),
              series(lengthsCm, cm -> pair.before().f(Gear.OTTER, r, cm))));
    }

    private ByGear byGear(Pair pair, Gear gear) {
      Rates rates = rates(pair, List.of(gear));
      return new ByGear(rates, rates.fBaseline / hours(gear).trawlFrequencyBaseline);
    }

    private Rates rates(Pair pair, List<Gear> gears) {
      double pctPerT = 100 / pair.now().stock().tonnes(r);
      return new Rates(
          sum(gears, gear -> pair.now().f(gear, r)),
          sum(gears, gear -> pair.before().f(gear, r)),
          pctPerT * sum(gears, gear -> pair.now().caughtT(gear, r)),
          pctPerT * sum(gears, gear -> pair.before().caughtT(gear, r)));
    }
  }
}
