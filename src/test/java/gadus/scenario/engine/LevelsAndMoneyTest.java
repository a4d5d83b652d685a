package gadus.scenario.engine;

import static gadus.model.fleet.Seas.at;
import static gadus.scenario.engine.Scenarios.ENGINE;
import static gadus.scenario.engine.Scenarios.read;
import static gadus.scenario.engine.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInValue;
import gadus.builtin.StarterSurface;
import gadus.model.data.Assessment;
import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.fleet.RecordedValue;
import gadus.model.fleet.Season;
import gadus.model.fleet.Takings;
import gadus.model.fleet.Valuation.Source;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Level;
import gadus.model.sweptarea.Level.Kind;
import gadus.scenario.Outcome;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.FleetSummary;
import gadus.scenario.results.RectangleTrawling;
import gadus.scenario.results.SpeciesSummary;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The level of mortality, and what closures cost, on the starter data and on made-up records. */
class LevelsAndMoneyTest {
  private static final String NOTHING = "{'closures': [], 'years': 1";
  private static final Fleets FLEETS = BuiltInFleet.fleets();
  private static final Fleet WHITEFISH = FLEETS.find("otter_whitefish").orElseThrow();
  private static final Fishery STARTER = ENGINE.fishery(read(NOTHING + "}"), Inputs.BUILT_IN);

  private static SpeciesSummary species(Outcome outcome, String name) {
    return outcome.summary().species().stream()
        .filter(s -> s.species().englishName().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static ValueInput valued(List<Landings.Row> rows) {
    return new ValueInput(
        List.of(new Landings(rows)), STARTER.effort(), Scenario.DEFAULT.sweptArea());
  }

  private static ClosedShares closed(String code) {
    return ClosedShares.ofRectangles(List.of(at(code)), Gear.ALL, Season.ALL_YEAR);
  }

  /** The starter's hours, all multiplied, as a file of one year. */
  private static Effort effort(int year, double times) {
    return new Effort(
        BuiltInFleet.effort().rows().stream()
            .map(r -> new Effort.Row(year, 0, r.rectangle(), r.fleet(), "", times * r.amount()))
            .toList(),
        Effort.HOURS,
        true);
  }

  private static Level level(Effort effort, Assessment... assessments) {
    EffortField field =
        RecordedEffort.ofLastYears(List.of(effort), BuiltInSea.grid(), FLEETS)
            .field(BuiltInFleet::inshoreShare);
    return new AssessedLevels(
            field, effort.rows().get(0).year(), List.of(assessments), Scenario.DEFAULT.sweptArea())
        .hold(BuiltInFish.robust(), BuiltInFish.robust())
        .stock(Species.PLAICE)
        .orElseThrow()
        .level();
  }

  @Test
  void eachSpeciesSaysItsLevelAndThePapersIsOneSettingAway() {
    Outcome held = run(NOTHING + "}");
    Outcome paper = run(NOTHING + ", 'swept_area': {'catchability': 'paper'}}");

    assertThat(species(held, "Plaice").level().level()).isEqualTo("assessed");
    assertThat(species(held, "Plaice").f()).isCloseTo(0.091, within(1e-9));
    assertThat(species(held, "Dab").level().level()).isEqualTo("catch");
    assertThat(species(held, "Thornback ray").landingsT()).isCloseTo(2150, withinPercentage(5));
    assertThat(species(held, "Thornback ray").f()).isBetween(0.03, 0.2);
    assertThat(species(held, "Turbot").landingsT()).isCloseTo(2480, withinPercentage(25));
    assertThat(species(held, "Cuckoo ray").level().level()).isEqualTo("related");
    assertThat(species(held, "Cuckoo ray").f()).isLessThan(species(paper, "Cuckoo ray").f() / 10);
    assertThat(paper.summary().species()).allMatch(s -> s.level().level().equals("paper"));
    assertThat(species(paper, "Plaice").f()).isGreaterThan(0.3);
  }

  @Test
  void aRectanglesFIsItsTimesSweptByItsFPerPass() {
    RectangleTrawling place = run(NOTHING + "}").rectangle(at("37F4"), "plaice").trawling();

    assertThat(place.mortality().beam().fPerPass()).isBetween(0.05, 1.0);
    assertThat(place.mortality().beam().rates().f())
        .isCloseTo(
            place.effort().get("beam").trawlFrequency() * place.mortality().beam().fPerPass(),
            within(1e-12));
  }

  @Test
  void onlyEffortThatCanSpeakForAStockSetsItsCatchability() {
    double usual = level(effort(2022, 1)).catchability();

    assertThat(level(effort(2022, 2)).catchability()).isCloseTo(usual / 2, within(1e-9));
    for (Effort unfit : List.of(effort(2022, 0.1), effort(1995, 2))) {
      assertThat(level(unfit).kind()).isEqualTo(Kind.BORROWED);
      assertThat(level(unfit).catchability()).isCloseTo(usual, within(1e-9));
    }
    var then =
        new Assessment(
            List.of(new Assessment.Summary("ple.27.420", 1995, 2e5, 0.3, 1, 1, 1, 1)), List.of());
    assertThat(level(effort(1995, 2), then).assessedF()).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void westernHaulsBorrowTheLevelAndYieldNoMoreThanIsLandedThere() {
    var haul = new Survey.Haul("a", 2019, 4, at("31E4"), "", "ROT", 30, Double.NaN, List.of());
    var totals = List.of(new Survey.Total(Species.SOLE, 5000, 1000));
    var west =
        new Survey(List.of(), List.of(), Map.of(), List.of(new Survey.Unmeasured(haul, totals)));
    Outcome outcome =
        run(NOTHING + ", 'data': {'survey': 'west'}}", Inputs.of(Map.of("west", west)));

    assertThat(species(outcome, "Sole").level().level()).isEqualTo("borrowed");
    assertThat(species(outcome, "Sole").landingsT()).isCloseTo(3600, withinPercentage(3));
    assertThat(outcome.warnings()).anyMatch(text -> text.contains("North Sea lengths"));
  }

  @Test
  void noClosureUnderAnyRuleRaisesAFleetsValue() {
    Random random = new Random(12);
    List<IcesRectangle> sea = STARTER.effort().grid().rectangles();
    Takings before = STARTER.value().takings();
    for (int trial = 0; trial < 30; trial++) {
      int first = random.nextInt(sea.size());
      List<IcesRectangle> area =
          sea.subList(
              first, Math.min(sea.size(), first + 1 + random.nextInt(1 << random.nextInt(8))));
      Set<FleetSet> gears =
          random.nextBoolean() ? Gear.ALL : Set.of(FLEETS.all().get(random.nextInt(FLEETS.size())));
      Season season =
          new Season(
              MonthDay.of(1 + random.nextInt(12), 1), MonthDay.of(1 + random.nextInt(12), 20));
      ClosedShares closed = ClosedShares.ofRectangles(area, gears, season);
      for (Displacement rule : Displacement.ALL) {
        Takings after = before.after(closed, STARTER.close(STARTER.effort(), closed, rule).field());
        for (Fleet fleet : FLEETS.all()) {
          double lost = before.valueEur(fleet) - after.valueEur(fleet);
          double atRisk = before.atRiskEur(closed, fleet);
          assertThat(lost)
              .as("%s, %s, trial %d", fleet.id(), rule, trial)
              .isBetween(rule == Displacement.REMOVED ? atRisk - 1 : -1e-3, atRisk + 1);
        }
      }
    }
  }

  @Test
  void theBeamGroupsValueIsThatOfItsHoursAndLeavesOutTheShrimpers() {
    FleetSummary bight =
        run("{'closures': [{'rectangles': ['37F8']}], 'years': 1}").summary().fleets();
    var byId = Maps.uniqueIndex(bight.fleets(), FleetSummary.FleetEffort::id);

    assertThat(byId.get("beam_shrimp").valueAtRiskEur()).isGreaterThan(1e6);
    assertThat(bight.effort().get("beam").work().displacedValueEur())
        .isEqualTo(byId.get("beam_flatfish").valueAtRiskEur());
  }

  @Test
  void everyFleetHasAValueInTheWestToo() {
    var fleets =
        run("{'closures': [{'rectangles': ['31E3', '36E5']}], 'years': 1, 'displacement': 'nearby'}")
            .summary()
            .fleets()
            .fleets();

    assertThat(fleets).allMatch(fleet -> fleet.valueBaselineEur() > 1e7);
    assertThat(fleets)
        .filteredOn(fleet -> fleet.id().equals("otter_nephrops"))
        .singleElement()
        .matches(
            fleet ->
                fleet.valueAtRiskEur() > 1e6
                    && fleet.valueEur() > fleet.valueBaselineEur() - fleet.valueAtRiskEur());
    assertThat(fleets)
        .filteredOn(fleet -> fleet.valueSource().equals("assumed"))
        .extracting(FleetSummary.FleetEffort::id)
        .containsExactly("beam_shrimp", "dredge");
  }

  @Test
  void recordedLandingsGiveTheValueAtRiskByCountry() {
    ValueInput value =
        valued(
            List.of(
                new Landings.Row(2022, 0, at("45F0"), "otter_whitefish", "DNK", "COD", 1, 3e7),
                new Landings.Row(
                    2022, 0, at("45F0"), "otter_whitefish", "GBR", "COD", 5000, Double.NaN),
                new Landings.Row(2022, 0, at("45F0"), "", "GBR", "HER", 9e4, 4e7),
                new Landings.Row(2022, 0, at("45F0"), Landings.PELAGIC, "GBR", "COD", 10, 4e7)));
    double codEurPerT = BuiltInValue.fit().market().find("COD").orElseThrow().eurPerT();

    var atRisk = value.takings().atRiskByCountry(closed("45F0"), WHITEFISH);
    assertThat(atRisk).containsOnlyKeys("DNK", "GBR");
    assertThat(atRisk.get("DNK")).isCloseTo(3e7, within(1.0));
    assertThat(atRisk.get("GBR")).isCloseTo(5000 * codEurPerT, within(1.0));
    assertThat(value.takings().atRiskByCountry(closed("38F2"), WHITEFISH))
        .as("beyond the file")
        .containsOnlyKeys("");
  }

  @Test
  void landingsWithNoGearGoToTheFleetsThatCatchTheSpecies() {
    var sole =
        new RecordedValue(
            List.of(new Landings(List.of(new Landings.Row(2022, at("34F3"), "NLD", "SOL", 100)))),
            BuiltInValue.fit().market(),
            STARTER.effort());
    double all = FLEETS.all().stream().mapToDouble(fleet -> sole.eur(fleet, at("34F3"))).sum();

    assertThat(all)
        .isCloseTo(
            100 * BuiltInValue.fit().market().find("SOL").orElseThrow().eurPerT(), within(1e-3));
    assertThat(sole.eur(FLEETS.find("beam_flatfish").orElseThrow(), at("34F3")))
        .isGreaterThan(0.9 * all);
  }

  @Test
  void anIncompleteFileGivesThePatternOnly() {
    Takings modelled = STARTER.value().takings();
    ValueInput value =
        valued(
            StarterSurface.effortCoverage().stream()
                .map(
                    r ->
                        new Landings.Row(
                            2022,
                            0,
                            r,
                            "otter_whitefish",
                            "",
                            "HAD",
                            1,
                            modelled.valueEur(WHITEFISH, r) * (r.equals(at("45F0")) ? 0.6 : 0.3)))
                .toList());

    assertThat(value.sources().get(WHITEFISH)).isEqualTo(Source.PATTERN);
    assertThat(value.keyWarning().orElseThrow()).contains("incomplete", WHITEFISH.title());
    assertThat(value.takings().valueEur(WHITEFISH))
        .isCloseTo(modelled.valueEur(WHITEFISH), withinPercentage(0.01));
    assertThat(value.takings().atRiskEur(closed("45F0"), WHITEFISH))
        .isCloseTo(2 * modelled.atRiskEur(closed("45F0"), WHITEFISH), withinPercentage(5));
  }
}
