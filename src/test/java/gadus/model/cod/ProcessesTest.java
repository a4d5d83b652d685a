package gadus.model.cod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInCod;
import gadus.model.ocean.TransferMatrix;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Each process against a closed form, in a sea of one cell. */
class ProcessesTest {
  private static final double GROWTH = 0.104;
  private static final LifeHistory LIFE = BuiltInCod.LIFE_HISTORY;
  private static final Biology BIOLOGY =
      new Biology(
          LIFE, new GrowthSurface(List.of(), GROWTH, GROWTH), GROWTH, -1, List.of(0.3, 1.0));

  @Test
  void theMisprintsOfTableA1AreReadAsMeant() {
    assertThat(LIFE.weightG(70)).isCloseTo(3567, within(1.0));
    assertThat(1 / LIFE.eggDevelopmentPerDay(6)).isCloseTo(12.2, within(0.1));
    assertThat(2 * LIFE.eggsPerSpawner(LIFE.q(70))).isCloseTo(2e6, withinPercentage(2));
    assertThat(BIOLOGY.maturity(4.118 * GROWTH)).isCloseTo(1 - 1 / Math.E, within(1e-12));
  }

  @Test
  void eggsSurviveToSettlementAsTheTwoStagesSay() {
    double[] settled = {0};
    double[][] eggs = new double[Plankton.BATCHES][];
    Arrays.fill(eggs, new double[] {1e9});
    Plankton plankton =
        new Plankton(cell(), conditions(1e12), (batch, cell, fish, q, left) -> settled[0] += fish);
    for (int month = 0; month < 12; month++) {
      plankton.advance(month, eggs);
    }
    double larvalDays = 365 * Math.log(196.86 / 193.5) / GROWTH;
    assertThat(settled[0])
        .isCloseTo(
            eggs.length * 1e9 * Math.exp(-0.232 * 12 - 0.1 * larvalDays), withinPercentage(1e-6));
  }

  @Test
  void anOldCohortGrowsAndIsCaughtAsBaranovSays() {
    double[][] ages = new double[Population.AGES][3];
    Moments.add(ages[7], 0, 1000, 8 * GROWTH);
    double[][] fishing = new double[12][];
    Arrays.fill(fishing, new double[] {0.6});
    Population population = new Population(cell(), ages);

    Census census = population.advance(conditions(1e12), fishing);

    double[] cohort = population.ages()[8];
    assertThat(cohort[0]).isCloseTo(1000 * Math.exp(-0.8), withinPercentage(1e-4));
    assertThat(LIFE.lengthCm(cohort[1] / cohort[0]))
        .isCloseTo(197 - 196.86 * Math.exp(-9 * GROWTH), within(1e-9));
    double catchT = 0;
    for (double t = 0.0005; t < 1; t += 0.001) {
      double weightT = LIFE.weightG(LIFE.lengthCm((8 + t) * GROWTH)) / 1e6;
      catchT += 0.6 * 1000 * Math.exp(-0.8 * t) * weightT * 0.001;
    }
    assertThat(census.catchT[0]).isCloseTo(catchT, withinPercentage(0.1));
  }

  @Property(tries = 200, seed = "42")
  void crowdingMatchesAFineStepAndNeverOvershoots(
      @ForAll @DoubleRange(min = 0.5, max = 500) double load,
      @ForAll @DoubleRange(min = -0.3, max = 0.3) double growth,
      @ForAll @DoubleRange(min = 0.01, max = 0.4) double mortality) {
    int steps = 20_000;
    double stepped = load;
    for (int step = 0; step < steps; step++) {
      stepped *= Math.exp((growth - mortality * Math.max(0, stepped - 1)) / steps);
    }
    double end = load * Math.exp(growth - mortality * Crowding.meanExcess(load, growth, mortality));
    assertThat(end).isCloseTo(stepped, withinPercentage(0.1));
    assertThat(end).isGreaterThan(0.999 * Math.min(load, 1) * Math.exp(Math.min(0, growth)));
  }

  private static Habitat cell() {
    List<TransferMatrix> still = Collections.nCopies(4, TransferMatrix.identity(1));
    Spawning nowhere = new Spawning(new double[0][], new double[0][]);
    return new Habitat(
        1,
        new double[] {GROWTH},
        new Rates[] {new Rates(BIOLOGY)},
        still,
        still,
        still,
        still,
        nowhere);
  }

  private static Conditions conditions(double capacityT) {
    double[][] eggDevelopment = new double[12][];
    Arrays.fill(eggDevelopment, new double[] {1 / 12.0});
    return new Conditions(
        eggDevelopment, new double[] {0.1}, new double[] {capacityT}, new double[] {1});
  }
}
