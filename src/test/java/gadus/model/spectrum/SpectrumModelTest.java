package gadus.model.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInCommunity;
import gadus.model.BadInputException;
import gadus.model.spectrum.SpectrumParameters.Symbol;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SpectrumModelTest {
  private static final SpectrumParameters KEY_RUN = BuiltInCommunity.spectrum(1);

  @Test
  void theSteadyStateMeetsTheEquationsOfPredationAndRecruitment() {
    SteadyState state = SpectrumModel.solve(KEY_RUN);
    for (int prey : new int[] {5, 15, 40}) {
      double m2 = 0;
      for (SteadyState.LengthClass predator : state.lengths()) {
        double cm = predator.lengthCm();
        double z = (3 * Math.log(cm / prey) - 5) / 1.699;
        m2 += cm > prey ? 2e-13 * predator.fish() * cm * cm * Math.exp(-z * z / 2) : 0;
      }
      assertThat(state.m2PerYear(prey)).isCloseTo(m2, within(1e-6));
    }
    for (SteadyState.Species one : state.species()) {
      double recruits =
          Math.exp(KEY_RUN.get(Symbol.RHO))
              * Math.pow(one.asymptoticCm(), KEY_RUN.get(Symbol.THETA))
              * Math.pow(one.ssbT(), 0.45);
      assertThat(one.recruits()).isCloseTo(recruits, withinPercentage(1e-8));
    }
  }

  @Test
  void withOnlyBackgroundDeathsASpeciesNumbersItsRecruitsOverM1() {
    SpectrumParameters quiet = KEY_RUN.with(Symbol.NU, 0).with(Symbol.F, 0);
    SizeSpecies species = new SizeSpecies(50, quiet, SpectrumFishing.overall(quiet));
    species.settle(new double[130]);
    double m1 = 0.8 * 4.5 * Math.pow(50, -0.6667);
    assertThat(Arrays.stream(species.fish).sum())
        .isCloseTo(species.recruits / m1, withinPercentage(1e-9));
  }

  @Test
  void fishingOnLargeSpeciesSetsTheSlope() {
    double light = slope(0.3, 0.3);
    assertThat(slope(0.3, 1.5)).isLessThan(light - 0.05);
    assertThat(slope(1.5, 0.3)).isCloseTo(light, within(0.005));
  }

  @Test
  void aLineNeedsTenLengthsWithFish() {
    assertThat(SpectrumLine.through(cm -> 1e6 * Math.exp(-0.1 * cm)).slopePerCm())
        .isCloseTo(-0.1, within(1e-12));
    assertThat(SpectrumLine.through(cm -> cm < 29 ? 5 : 0).slopePerCm()).isNaN();
  }

  @Test
  void failureToConvergeIsAnError() {
    SpectrumParameters wild =
        KEY_RUN.with(Symbol.PHI, 0.98).with(Symbol.RHO, 50).with(Symbol.NU, 1e-6);
    assertThatThrownBy(() -> SpectrumModel.solve(wild))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no steady state");
  }

  private static double slope(double smallF, double largeF) {
    return SpectrumModel.solve(KEY_RUN, SpectrumFishing.bySize(smallF, largeF)).slopePerCm();
  }
}
