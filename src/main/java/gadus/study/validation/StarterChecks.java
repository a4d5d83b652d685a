package gadus.study.validation;

import static gadus.study.validation.Check.COMPARED;
import static gadus.study.validation.Check.FITTED;
import static gadus.study.validation.SweptAreaChecks.meanAbsoluteDifference;
import static gadus.study.validation.SweptAreaChecks.rankCorrelation;
import static gadus.study.validation.SweptAreaChecks.removedPct;
import static gadus.study.validation.SweptAreaChecks.totalsPct;

import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.StarterSurface;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.SpeciesBiomass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.rank.Median;

/** The modelled starter data beside imported data of the years they were fitted to, and before. */
final class StarterChecks {
  private static final List<String> SHOWN =
      List.of(
          "Cod", "Haddock", "Whiting", "Saithe", "Plaice", "Sole", "Starry ray", "Thornback ray");

  private final TrawlEvidence evidence;
  private final RecordedEffort starter =
      RecordedEffort.ofLastYears(
          List.of(BuiltInFleet.groupEffort()), BuiltInSea.grid(), BuiltInFleet.fleets());
  private final EffortField starterField = starter.field(BuiltInFleet::inshoreShare);
  private final List<Check> checks = new ArrayList<>();

  private StarterChecks(TrawlEvidence evidence) {
    this.evidence = evidence;
  }

  static List<Check> all(TrawlEvidence evidence) {
    StarterChecks all = new StarterChecks(evidence);
    int first = all.starter.firstYear();
    int last = all.starter.lastYear();
    BuiltInFish.Surfaces fish = BuiltInFish.surfaces();
    boolean hasEffort = all.effort(first, last, FITTED);
    all.effort(first - 3, first - 1, COMPARED);
    boolean hasFish = all.fish(fish.firstYear(), fish.lastYear(), FITTED);
    all.fish(fish.firstYear() - 3, fish.firstYear() - 1, COMPARED);
    if (hasEffort && hasFish) {
      all.mortality(
          evidence.effortNear(first, last).field(BuiltInFleet::inshoreShare),
          evidence.fishOf(fish.firstYear(), fish.lastYear()).surveyed());
    }
    return all.checks;
  }

  /** Whether the evidence has these years. */
  private boolean effort(int first, int last, String role) {
    if (!evidence.effortYears().containsAll(List.of(first, last))) {
      return false;
    }
    EffortField real = evidence.effortNear(first, last).field(r -> 0);
    for (Gear gear : EffortField.TRAWLS) {
      add(
          "rank correlation with the %s hours of %d-%d".formatted(gear.key(), first, last),
          correlation(
              StarterSurface.effortCoverage(),
              r -> starterField.hours(gear, r),
              r -> real.hours(gear, r)),
          role);
    }
    return true;
  }

  /** Whether the evidence has these years. */
  private boolean fish(int first, int last, String role) {
    if (!evidence.surveyYears().containsAll(List.of(first, last))) {
      return false;
    }
    Abundance real = evidence.fishOf(first, last).surveyed();
    List<IcesRectangle> both =
        StarterSurface.fishCoverage().stream().filter(real.surveyed()::contains).toList();
    String name = "rank correlation with the surveyed biomass of " + first + "-" + last;
    List<Double> all = new ArrayList<>();
    for (SpeciesBiomass modelled : BuiltInFish.abundance().stocks()) {
      Species species = modelled.species();
      double correlation =
          real.stock(species.aphiaId())
              .map(seen -> correlation(both, modelled::tonnes, seen::tonnes))
              .orElse(Double.NaN);
      all.add(correlation);
      if (SHOWN.contains(species.englishName())) {
        add(name + ", " + species.englishName(), correlation, role);
      }
    }
    double[] finite = all.stream().mapToDouble(c -> c).filter(Double::isFinite).toArray();
    add(name + ", median of " + finite.length + " species", new Median().evaluate(finite), role);
    return true;
  }

  private void mortality(EffortField effort, Abundance fish) {
    Mortality imported = SweptAreaChecks.run(effort, fish);
    Mortality modelled = SweptAreaChecks.run(starterField, BuiltInFish.abundance());
    add(
        "rank correlation with the mortalities from imported data",
        rankCorrelation(totalsPct(modelled), totalsPct(imported)),
        FITTED);
    add(
        "mean absolute difference from those mortalities, points",
        meanAbsoluteDifference(totalsPct(modelled), totalsPct(imported)),
        FITTED);
    for (String name : SHOWN) {
      Species species = SweptAreaChecks.species(name);
      checks.add(
          Check.beside(
              "Starter: " + name + ", total %, beside that from imported data",
              removedPct(modelled, species),
              removedPct(imported, species),
              FITTED));
    }
  }

  private static double correlation(
      List<IcesRectangle> over,
      ToDoubleFunction<IcesRectangle> one,
      ToDoubleFunction<IcesRectangle> other) {
    return rankCorrelation(
        over.stream().mapToDouble(one).toArray(), over.stream().mapToDouble(other).toArray());
  }

  private void add(String name, double value, String role) {
    checks.add(Check.beside("Starter: " + name, value, null, role));
  }
}
