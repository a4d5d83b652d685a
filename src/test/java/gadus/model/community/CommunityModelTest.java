package gadus.model.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.RealData;
import gadus.builtin.BuiltInCommunity;
import gadus.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommunityModelTest {
  private static final Community FITTED = BuiltInCommunity.fitted();
  private static final CommunityModel MODEL = new CommunityModel(FITTED);
  private static final CommunityState END_OF_2008 = BuiltInCommunity.hindcast().end();
  private static final Fishing NONE = (stock, year, age) -> 0;

  @ParameterizedTest
  @ValueSource(strings = {"cod", "haddock", "plaice"})
  void aCohortsMeanLengthFollowsVonBertalanffy(String name) {
    Community immortal = FITTED;
    for (Trait trait :
        List.of(
            Trait.LARVAL_DEATHS,
            Trait.SETTLED_DEATHS,
            Trait.LARVAL_CROWDING,
            Trait.SETTLED_CROWDING,
            Trait.EGGS_PER_G)) {
      immortal = immortal.with(name, trait, 0);
    }
    CommunitySpecies stock = immortal.stock(name);
    LengthClasses classes = new LengthClasses(stock, 0);
    StockDynamics dynamics = new StockDynamics(classes, 2000, NONE);
    double[] fish = new double[classes.count];
    fish[0] = 1;
    double asymptote = stock.get(Trait.ASYMPTOTIC_CM);
    for (int age = 1; age <= 5; age++) {
      for (int day = 0; day < 365; day++) {
        dynamics.startDay(day, fish, new double[fish.length]);
        dynamics.endDay(fish, 0, new double[fish.length]);
      }
      double meanCm =
          IntStream.range(0, fish.length).mapToDouble(j -> fish[j] * classes.lengthCm[j]).sum();
      double left = Math.exp(-stock.get(Trait.GROWTH_PER_YEAR) * age);
      double range = asymptote - classes.lengthCm[0];
      // Moving up shrinks the gap to the asymptote by exp(-dq), which slows growth by about dq / 2.
      double dq = stock.get(Trait.GROWTH_PER_YEAR) / 365 / classes.movingUpPerDay;
      double slowed = Math.pow(1 - classes.movingUpPerDay * (1 - Math.exp(-dq)), 365 * age);
      assertThat(meanCm)
          .isCloseTo(asymptote - range * slowed, withinPercentage(0.01))
          .isCloseTo(asymptote - range * left, withinPercentage(100 * dq / 2));
      assertThat(Arrays.stream(fish).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void whatPredatorsEatIsWhatPreyLose() {
    double[] sea = END_OF_2008.classes().stream().mapToDouble(x -> x).toArray();
    double[] biomass = sea.clone();
    double[] demand = new double[sea.length];
    for (LengthClasses classes : MODEL.stocks) {
      StockDynamics stock = new StockDynamics(classes, 2009, Fishing.HISTORY);
      stock.startDay(100, sea, biomass);
      stock.fillDemand(sea, demand);
    }
    double[] eatenShare = new double[sea.length];
    double eaten = MODEL.predation.feed(biomass, demand, eatenShare);
    double lost = IntStream.range(0, sea.length).mapToDouble(i -> eatenShare[i] * biomass[i]).sum();
    assertThat(lost).isPositive().isCloseTo(eaten, withinPercentage(1e-9));
    // Only the fish that are themselves eaten go without.
    assertThat(eaten / Arrays.stream(demand).sum()).isBetween(0.98, 1.0);
  }

  @Test
  void aYearEqualsThePapersEquationsWrittenOut() {
    double[] literal = new LiteralCommunity(FITTED, END_OF_2008).afterOneYear();
    List<Double> ours =
        new CommunityModel(FITTED, 1).run(END_OF_2008, Fishing.HISTORY, 2009).end().classes();
    for (int i = 0; i < literal.length; i++) {
      assertThat(ours.get(i))
          .as("class " + i)
          .isCloseTo(literal[i], within(0.005 * literal[i] + 1e-9));
    }
  }

  @Test
  void reusingPredationForFiveDaysHardlyMovesTheLfi() {
    double daily = lfiIn2020(new CommunityModel(FITTED, 1), END_OF_2008, Fishing.HISTORY);
    assertThat(lfiIn2020(MODEL, END_OF_2008, Fishing.HISTORY)).isCloseTo(daily, within(0.001));
  }

  @Test
  void theStoredHindcastIsWhatTheParametersGive() {
    CommunityProjection fresh = MODEL.hindcast(Fishing.HISTORY, 2008);
    for (CommunityProjection.Year stored : BuiltInCommunity.hindcast().years()) {
      assertThat(fresh.in(stored.year()).lfi(FITTED)).isCloseTo(stored.lfi(FITTED), within(1e-9));
    }
    assertThat(lfiIn2020(MODEL, fresh.end(), NONE))
        .isCloseTo(lfiIn2020(MODEL, END_OF_2008, NONE), within(1e-9));
  }

  @Test
  void yearlyFAtAgeGivesNearlyTheBuiltInAnswer() throws IOException {
    Map<String, String[]> rows = new HashMap<>();
    for (String line :
        Files.readAllLines(RealData.path("community/north_sea_f_at_age_1960_2008.csv"))) {
      String[] cells = line.split(",", -1);
      rows.put(cells[0] + cells[1], cells);
    }
    Fishing yearly =
        (stock, year, age) ->
            Double.parseDouble(rows.get(stock.name() + Math.min(year, 2008))[2 + age]);
    CommunityState end = MODEL.hindcast(yearly, 2008).end();
    assertThat(lfiIn2020(MODEL, end, yearly))
        .isCloseTo(lfiIn2020(MODEL, END_OF_2008, Fishing.HISTORY), within(0.01));
  }

  @Test
  void nothingIsCaughtWithNoFishing() {
    assertThat(MODEL.run(END_OF_2008, NONE, 2009).last().stocks())
        .allSatisfy(stock -> assertThat(stock.catchKt()).isZero());
  }

  @Test
  void aMetierMovesFByItsShare() {
    CommunitySpecies cod = FITTED.stock("cod");
    double halved = Fishing.HISTORY.times("otter_trawl", 0.5).f(cod, 2020, 4);
    assertThat(halved / Fishing.HISTORY.f(cod, 2008, 4)).isCloseTo(1 - 0.67 / 2, within(1e-12));
    assertThat(IntStream.of(2, 3, 4).mapToDouble(a -> Fishing.HISTORY.f(cod, 2008, a)).sum() / 3)
        .isCloseTo(0.788, within(1e-12));
    assertThat(FITTED.stock("dab").fFactor(metier -> 0)).isZero();
  }

  @Test
  void refusesParametersThatContradictEachOther() {
    assertThatThrownBy(() -> new CommunityModel(FITTED.with("cod", Trait.MAX_CM, 200)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cod.L_max (200.0) must be below L_inf");
    assertThatThrownBy(() -> FITTED.with("cod", Trait.LARVAL_DEATHS, -1))
        .hasMessageContaining("cod.mu_p is -1.0");
  }

  private static double lfiIn2020(CommunityModel model, CommunityState start, Fishing fishing) {
    return model.run(start, fishing, 2020).last().lfi(FITTED);
  }
}
