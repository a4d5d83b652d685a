package gadus.study.validation;

import static gadus.scenario.results.Figures.bothGears;
import static gadus.scenario.results.Figures.sum;
import static gadus.study.validation.Check.COMPARED;
import static gadus.study.validation.Check.FITTED;

import com.google.common.collect.ImmutableMap;
import gadus.builtin.BuiltInFish;
import gadus.builtin.StarterSurface;
import gadus.model.BadInputException;
import gadus.model.data.Fleet;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Level;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.RecordedCatch;
import gadus.model.sweptarea.StockMortality;
import gadus.model.sweptarea.UnassessedLevels;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.DataChoice.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What a scenario's baseline says of mortality, landings and value, beside the records. */
public final class RecordsChecks {
  private static final double TOLERATED_SHARE = 0.25;
  private static final double LANDINGS_FACTOR = 1.6;
  private static final double CATCH_FACTOR = 2;
  private static final double CUCKOO_RAY_LANDINGS_T = 183;
  private static final double MOST_PCT_IN_A_RECTANGLE = 12;
  private static final double MOST_SOLE_PCT_IN_A_RECTANGLE = 20;
  private static final double MOST_48E6_CUT_PCT = 6;

  /** Means of 2020-2022, from ICES's advice of 2023; cod's F is from that of 2026. */
  private static final List<Stock> STOCKS =
      List.of(
          new Stock("Cod", 0.397, 17_362),
          new Stock("Haddock", 0.194, 30_930),
          new Stock("Whiting", 0.138, 16_560),
          new Stock("Saithe", 0.361, 57_824),
          new Stock("Plaice", 0.091, 34_112),
          new Stock("Sole", 0.276, 7_436));

  /** The same, for the species whose F alone is checked. */
  private static final Map<String, Double> OTHER_F =
      ImmutableMap.of("Turbot", 0.366, "Witch", 0.271, "Hake", 0.189);

  /** In subarea 4, mean of 2021-2023, from ICES WGMIXFISH: TR1, TR2, BT1 with BT2, and seines. */
  private static final Map<String, Double> MILLION_EUR =
      ImmutableMap.of(
          "otter_whitefish", 290.0, "otter_nephrops", 44.1, "beam_flatfish", 113.9, "seine", 28.2);

  private record Stock(String name, double f, double landingsT) {}

  private final Engine engine;
  private final RecordsEvidence evidence;
  private final List<Check> checks = new ArrayList<>();

  private RecordsChecks(Engine engine, RecordsEvidence evidence) {
    this.engine = engine;
    this.evidence = evidence;
  }

  /** Checks that need data which the evidence lacks are left out. */
  public static List<Check> all(Engine engine, RecordsEvidence evidence) {
    RecordsChecks all = new RecordsChecks(engine, evidence);
    all.baseline("starter data", Map.of());
    if (evidence.has(RecordsEvidence.VMS) && evidence.has(RecordsEvidence.SURVEY)) {
      all.baseline(
          "VMS and survey",
          Map.of(Kind.EFFORT, RecordsEvidence.VMS, Kind.SURVEY, RecordsEvidence.SURVEY));
    }
    all.checks.addAll(EffortChecks.all(engine, evidence));
    return List.copyOf(all.checks);
  }

  private void baseline(String inputs, Map<Kind, String> data) {
    Fishery fishery = engine.fishery(evidence.scenario(data), evidence.inputs());
    Mortality mortality = fishery.mortality();
    for (Stock stock : STOCKS) {
      StockMortality ours = of(mortality, stock.name);
      String name = stock.name + " (" + inputs + ")";
      checks.add(
          Check.within(
              "F: " + name, bothGears(ours::f), stock.f, TOLERATED_SHARE * stock.f, FITTED));
      checks.add(
          Check.withinFactor(
              "Landings: " + name,
              bothGears(ours::landedT),
              stock.landingsT,
              LANDINGS_FACTOR,
              FITTED));
      IcesRectangle top =
          Collections.max(subarea4(), Comparator.comparingDouble(r -> landedT(ours, r)));
      checks.add(
          Check.atMost(
              "Rectangles: %s in %s, %% of landings (%s)".formatted(stock.name, top.code(), inputs),
              100 * landedT(ours, top) / sum(subarea4(), r -> landedT(ours, r)),
              stock.name.equals("Sole") ? MOST_SOLE_PCT_IN_A_RECTANGLE : MOST_PCT_IN_A_RECTANGLE,
              COMPARED));
    }
    OTHER_F.forEach(
        (name, f) -> {
          StockMortality ours = of(mortality, name);
          checks.add(
              Check.within(
                  "F: %s (%s)".formatted(name, inputs),
                  bothGears(ours::f),
                  f,
                  TOLERATED_SHARE * f,
                  FITTED));
        });
    unassessed(inputs, mortality);
    var closed =
        ClosedShares.ofRectangles(List.of(IcesRectangle.parse("48E6")), Gear.ALL, Season.ALL_YEAR);
    Mortality after =
        fishery.mortality(
            fishery.close(fishery.effort(), closed, Displacement.REMOVED).field(),
            fishery.parameters());
    checks.add(
        Check.atMost(
            "Rectangles: cut in cod removals when 48E6 is closed, % (" + inputs + ")",
            100 * (1 - of(after, "Cod").removedPct() / of(mortality, "Cod").removedPct()),
            MOST_48E6_CUT_PCT,
            COMPARED));
    MILLION_EUR.forEach(
        (id, recorded) -> {
          Fleet fleet = fishery.effort().fleets().find(id).orElseThrow();
          double ours = sum(subarea4(), r -> fishery.value().takings().valueEur(fleet, r)) / 1e6;
          checks.add(
              Check.within(
                  "Value: " + fleet.title() + " (" + inputs + ")",
                  ours,
                  recorded,
                  TOLERATED_SHARE * recorded,
                  FITTED));
        });
  }

  private void unassessed(String inputs, Mortality mortality) {
    for (RecordedCatch record : BuiltInFish.catches()) {
      mortality
          .stock(record.aphiaId())
          .ifPresent(
              ours ->
                  checks.add(
                      Check.withinFactor(
                          "Catches: %s (%s)".formatted(ours.species().englishName(), inputs),
                          ours.caughtT(),
                          record.catchT(),
                          CATCH_FACTOR,
                          FITTED)));
    }
    checks.add(
        Check.beside(
            "Catches: Cuckoo ray, beside its landings alone (" + inputs + ")",
            of(mortality, "Cuckoo ray").caughtT(),
            CUCKOO_RAY_LANDINGS_T,
            COMPARED));
    Map<Species, Level> assessed =
        mortality.stocks().stream()
            .filter(one -> one.stock().level().hasAssessment())
            .collect(Collectors.toMap(StockMortality::species, one -> one.stock().level()));
    double paperError = typicalError(assessed, species -> 1);
    checks.add(
        Check.beside("Related: the paper's level (" + inputs + ")", paperError, null, COMPARED));
    checks.add(
        Check.atMost(
            "Related: the other species' factor (" + inputs + ")",
            typicalError(assessed, one -> UnassessedLevels.relatedCatchability(one, assessed)),
            paperError,
            COMPARED));
  }

  /** The geometric mean of the factors by which a guess at each catchability is out. */
  private static double typicalError(Map<Species, Level> levels, ToDoubleFunction<Species> guess) {
    return Math.exp(
        sum(
                List.copyOf(levels.entrySet()),
                one ->
                    Math.abs(
                        Math.log(
                            guess.applyAsDouble(one.getKey()) / one.getValue().catchability())))
            / levels.size());
  }

  private static StockMortality of(Mortality mortality, String name) {
    return mortality
        .stock(SweptAreaChecks.species(name).aphiaId())
        .orElseThrow(
            () ->
                new BadInputException(
                    "no-hauls", "the survey has no " + name + ", which these checks need"));
  }

  private static double landedT(StockMortality stock, IcesRectangle rectangle) {
    return bothGears(gear -> stock.landedT(gear, rectangle));
  }

  private static List<IcesRectangle> subarea4() {
    return StarterSurface.effortCoverage();
  }
}
