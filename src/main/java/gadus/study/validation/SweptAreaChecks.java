package gadus.study.validation;

import static gadus.study.validation.Check.COMPARED;

import com.google.common.collect.ImmutableMap;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSpecies;
import gadus.builtin.PietTable;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.Redistribution;
import gadus.model.sweptarea.StockMortality;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.jspecify.annotations.Nullable;

/** The swept-area model beside Piet et al. (2009). Nothing in it is tuned to their results. */
public final class SweptAreaChecks {
  private static final int FIRST_PAPER_YEAR = 1998;
  private static final int LAST_PAPER_YEAR = 2004;
  private static final double LEAST_RANK_CORRELATION = 0.8;
  private static final double MOST_MEAN_DIFFERENCE_POINTS = 10;
  private static final double TOLERANCE_POINTS = 3;

  /** As near to catching everything as eq. 5 allows. */
  private static final double FULL_EFFICIENCY = 0.999;

  /** Totals from a separate short calculation of the same equations, on the survey of 2004. */
  private static final Map<String, Integer> SEPARATE_PCT =
      ImmutableMap.<String, Integer>builder()
          .put("Cod", 45)
          .put("Haddock", 29)
          .put("Whiting", 10)
          .put("Saithe", 69)
          .put("Grey gurnard", 10)
          .put("Hake", 53)
          .put("Ling", 54)
          .put("Plaice", 83)
          .put("Sole", 46)
          .put("Dab", 47)
          .put("Lemon sole", 26)
          .put("Long rough dab", 10)
          .put("Megrim", 29)
          .put("Turbot", 84)
          .put("Starry ray", 43)
          .buildOrThrow();

  private final TrawlEvidence evidence;
  private final EffortField effort;
  private final TrawlEvidence.Fish fish;
  private final Mortality standard;
  private final List<Check> checks = new ArrayList<>();

  private SweptAreaChecks(TrawlEvidence evidence) {
    this.evidence = evidence;
    effort =
        evidence.effortNear(FIRST_PAPER_YEAR, LAST_PAPER_YEAR).field(BuiltInFleet::inshoreShare);
    fish = evidence.fishNear(FIRST_PAPER_YEAR, LAST_PAPER_YEAR);
    standard = run(effort, fish.raised());
  }

  /** Checks that need data which the evidence lacks are left out. */
  public static List<Check> all(TrawlEvidence evidence) {
    SweptAreaChecks all = new SweptAreaChecks(evidence);
    all.besideTable4();
    all.besideSeparateCalculation();
    all.efficiency();
    all.redistributionAndRevenue();
    all.checks.addAll(LandingsChecks.all(evidence));
    all.checks.addAll(StarterChecks.all(evidence));
    return List.copyOf(all.checks);
  }

  static Mortality run(EffortField effort, Abundance fish) {
    return run(effort, fish, CatchParameters.PAPER, Redistribution.MONTHLY);
  }

  private static Mortality run(
      EffortField effort, Abundance fish, CatchParameters parameters, Redistribution interval) {
    return Mortality.of(effort, fish.within(effort::isKnown), parameters, interval);
  }

  static double removedPct(Mortality mortality, Species species) {
    return mortality.stock(species.aphiaId()).map(StockMortality::removedPct).orElse(Double.NaN);
  }

  /** Spearman's, over the pairs in which both have data. */
  static double rankCorrelation(double[] one, double[] other) {
    int[] both =
        IntStream.range(0, one.length).filter(i -> !Double.isNaN(one[i] + other[i])).toArray();
    return both.length < 3
        ? Double.NaN
        : new SpearmansCorrelation()
            .correlation(
                Arrays.stream(both).mapToDouble(i -> one[i]).toArray(),
                Arrays.stream(both).mapToDouble(i -> other[i]).toArray());
  }

  static double meanAbsoluteDifference(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> Math.abs(one[i] - other[i]))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** In the order of Table 4; NaN for a species that was not surveyed. */
  static double[] totalsPct(Mortality mortality) {
    return PietTable.rows().stream()
        .mapToDouble(row -> removedPct(mortality, row.species()))
        .toArray();
  }

  private void besideTable4() {
    double[] ours = totalsPct(standard);
    String inputs = evidence.effortLabel(FIRST_PAPER_YEAR, LAST_PAPER_YEAR) + ", " + fish.label();
    agreement(inputs + ", raised", ours, true);
    agreement("the same, not raised", totalsPct(run(effort, fish.surveyed())), false);
    TrawlEvidence.Fish allYears = evidence.fishNear(0, Integer.MAX_VALUE);
    if (!allYears.label().equals(fish.label())) {
      agreement(allYears.label() + ", raised", totalsPct(run(effort, allYears.raised())), true);
    }
    add(
        "Agreement: species of Table 4 that were surveyed",
        (double) Arrays.stream(ours).filter(Double::isFinite).count(),
        (double) ours.length);
    for (PietTable.Row row : PietTable.rows()) {
      standard
          .stock(row.species().aphiaId())
          .ifPresent(
              stock -> {
                String name =
                    "Table 4: %s (%s), "
                        .formatted(row.species().englishName(), row.species().name());
                add(name + "beam %", stock.removedPct(Gear.BEAM), row.beamPct());
                add(name + "otter %", stock.removedPct(Gear.OTTER), row.otterPct());
                add(name + "total %", stock.removedPct(), row.totalPct());
              });
    }
  }

  private void agreement(String inputs, double[] ours, boolean target) {
    double[] printed = PietTable.rows().stream().mapToDouble(PietTable.Row::totalPct).toArray();
    double correlation = rankCorrelation(ours, printed);
    String name = "Agreement: rank correlation with Table 4 (" + inputs + ")";
    checks.add(
        target
            ? Check.atLeast(name, correlation, LEAST_RANK_CORRELATION, COMPARED)
            : Check.beside(name, correlation, null, COMPARED));
    checks.add(
        Check.atMost(
            "Agreement: mean absolute difference from Table 4, points (" + inputs + ")",
            meanAbsoluteDifference(ours, printed),
            MOST_MEAN_DIFFERENCE_POINTS,
            COMPARED));
  }

  /** That calculation is of one effort file, which its beam hours identify. */
  private void besideSeparateCalculation() {
    EffortField large = evidence.effortNear(FIRST_PAPER_YEAR, LAST_PAPER_YEAR).field(r -> 0);
    boolean sameEffort = Math.abs(large.totalHours(Gear.BEAM) / 1_310_703 - 1) < 0.001;
    if (sameEffort && evidence.surveyYears().contains(LAST_PAPER_YEAR)) {
      Mortality plain = run(large, evidence.fishOf(LAST_PAPER_YEAR, LAST_PAPER_YEAR).surveyed());
      SEPARATE_PCT.forEach(
          (name, pct) ->
              checks.add(
                  Check.within(
                      "Separate calculation: " + name + ", total %",
                      removedPct(plain, species(name)),
                      pct,
                      TOLERANCE_POINTS,
                      COMPARED)));
    }
  }

  private void efficiency() {
    for (double efficiency : new double[] {0, FULL_EFFICIENCY}) {
      boolean none = efficiency == 0;
      String level = none ? "0" : "1";
      Mortality beam = with(Efficiency.BEAM_FLATFISH, efficiency);
      relative("beam efficiency on flatfish " + level, beam, "Plaice", none ? 13.0 : 113.0);
      relative("beam efficiency on flatfish " + level, beam, "Sole", none ? 4.0 : 105.0);
      Mortality otter = with(Efficiency.OTTER_LARGE_ROUNDFISH, efficiency);
      relative("otter efficiency on large roundfish " + level, otter, "Cod", none ? 11.0 : 167.0);
      relative(
          "otter efficiency on large roundfish " + level, otter, "Haddock", none ? 18.0 : 170.0);
      relative(
          "otter efficiency on large roundfish " + level, otter, "Whiting", none ? 33.0 : 152.0);
    }
  }

  private Mortality with(Efficiency row, double value) {
    return run(
        effort, fish.raised(), CatchParameters.PAPER.with(row, value), Redistribution.MONTHLY);
  }

  private void redistributionAndRevenue() {
    List<String> names = List.of("Cod", "Haddock", "Whiting", "Plaice", "Sole");
    for (Redistribution interval : Redistribution.values()) {
      if (interval != Redistribution.MONTHLY) {
        Mortality changed = run(effort, fish.raised(), CatchParameters.PAPER, interval);
        String change = interval.name().toLowerCase(Locale.ROOT) + " redistribution";
        names.forEach(name -> relative(change, changed, name, null));
      }
    }
    Mortality seeking = run(effort.spreadBy(standard::targetsEur), fish.raised());
    names.forEach(
        name ->
            relative(
                "effort follows revenue",
                seeking,
                name,
                name.equals("Cod") ? Double.valueOf(192) : null));
  }

  private void relative(String change, Mortality changed, String name, @Nullable Double printed) {
    double pct = 100 * removedPct(changed, species(name)) / removedPct(standard, species(name));
    if (Double.isFinite(pct)) {
      add("Sensitivity: " + name + ", " + change + ", % of standard", pct, printed);
    }
  }

  static Species species(String name) {
    return BuiltInSpecies.catalogue().parse(name);
  }

  private void add(String name, double value, @Nullable Double reference) {
    checks.add(Check.beside(name, value, reference, COMPARED));
  }
}
