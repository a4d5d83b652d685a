package gadus.model.cod;

import static gadus.model.cod.CodOutput.CATCH_T;
import static gadus.model.cod.CodOutput.RECRUITS;
import static gadus.model.cod.CodOutput.SSB_T;
import static gadus.model.grid.Region.NORTH_SEA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInFits;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** The model with no conditioning. */
class CodModelTest {
  private static final CodFit FIT = BuiltInFits.get("2022");
  private static final CodState START = Fixtures.end("2022");
  private static final CodRun BASELINE = START.run(START.year() + 9, Chance.NONE);
  private static final CodYear LAST = BASELINE.year(START.year() + 9);

  @Test
  void theBaselineHasTheAssessedF() {
    for (CodStock stock : FIT.setup().stocks().all()) {
      assertThat(LAST.meanF(ReportedStock.of(stock)))
          .isCloseTo(FIT.setup().meanF(stock, LAST.year()), withinPercentage(3));
    }
  }

  @Test
  void unchangedFishingGivesTheBaselineExactly() {
    CodYear same = BASELINE.under(year -> Fixtures.scaled(START.dynamics.model(), 1)).get(9);
    for (CodOutput output : CodOutput.values()) {
      assertThat(same.byRectangle(output)).isEqualTo(LAST.byRectangle(output));
    }
  }

  @Test
  void aRunMayStopAndGoOn() {
    CodRun second = START.run(START.year() + 3, Chance.NONE).end().run(LAST.year(), Chance.NONE);
    assertThat(second.year(LAST.year()).byRectangle(SSB_T)).isEqualTo(LAST.byRectangle(SSB_T));
  }

  @Test
  void withoutFishingNothingIsCaughtAndTheStockRises() {
    List<CodYear> years = BASELINE.under(year -> Fixtures.scaled(START.dynamics.model(), 0));
    assertThat(years.get(9).byRectangle(CATCH_T)).containsOnly(0);
    assertThat(years.stream().map(year -> year.total(SSB_T, NORTH_SEA)).toList()).isSorted();
  }

  @Test
  void gatheringAndMovingKeepEveryFish() {
    Habitat habitat = START.dynamics.habitat();
    double[][] start = new double[habitat.shelfCells()][];
    Arrays.setAll(start, cell -> Arrays.copyOfRange(START.ages[3], 3 * cell, 3 * cell + 3));
    double[][] cells = Arrays.stream(start).map(double[]::clone).toArray(double[][]::new);
    habitat.spawning().gather(cells, 3);
    assertThat(cells).isNotEqualTo(start);
    for (var quarter : habitat.settledDrift()) {
      double[][] before = cells;
      cells = new double[before.length][3];
      quarter.move(before, cells, 3);
    }
    assertThat(Arrays.stream(cells).flatMapToDouble(Arrays::stream).sum())
        .isCloseTo(Arrays.stream(START.ages[3]).sum(), withinPercentage(1e-9));
  }

  @Test
  void connectivityAccountsForEverySettler() {
    double[] all = {0};
    Plankton plankton =
        new Plankton(
            START.dynamics.habitat(),
            LAST.drivers.conditions(),
            (b, c, fish, q, left) -> all[0] += fish);
    for (int month = 0; month < 12; month++) {
      plankton.advance(month, LAST.census.eggs);
    }
    Connectivity young = BASELINE.connectivity(LAST);
    double[] everywhere = new double[IcesRectangle.COUNT];
    Arrays.fill(everywhere, 1);
    assertThat(Arrays.stream(young.destinations(everywhere)).sum())
        .isCloseTo(all[0], withinPercentage(2));

    IcesRectangle source = IcesRectangle.parse("42F6");
    IcesRectangle downstream = IcesRectangle.parse("43F7");
    assertThat(young.destinations(only(source))[downstream.index()])
        .isEqualTo(young.origins(only(downstream))[source.index()], within(1e-6))
        .isGreaterThan(0);
    assertThat(young.destinations(only(source))[IcesRectangle.parse("36E4").index()]).isZero();
  }

  @Test
  void aDegreeOfWarmingCostsTheObservedShareOfRecruits() {
    CodState warmed =
        START
            .dynamics
            .model()
            .start(FIT.parameters(), new Outlook(10, 1))
            .run(START.year() - 1, Chance.NONE)
            .end();
    int next = START.year() + 1;
    double ratio =
        warmed.run(next, Chance.NONE).year(next).total(RECRUITS, NORTH_SEA)
            / BASELINE.year(next).total(RECRUITS, NORTH_SEA);
    assertThat(Math.log(ratio)).isCloseTo(-0.49, within(0.1));
  }

  @Test
  void randomYearClassesHaveTheStatedSpreadAndMean() {
    double[] draws = new Variability(0.5, 0, 0).drawYearClasses(40_000, new SplittableRandom(1));
    assertThat(Arrays.stream(draws).average().orElseThrow()).isCloseTo(1, within(0.01));
    assertThat(Math.sqrt(StatUtils.variance(Arrays.stream(draws).map(Math::log).toArray())))
        .isCloseTo(0.5, within(0.01));
  }

  private static double[] only(IcesRectangle rectangle) {
    double[] shares = new double[IcesRectangle.COUNT];
    shares[rectangle.index()] = 1;
    return shares;
  }
}
