package gadus.model.cod;

import static gadus.model.cod.CodOutput.SSB_T;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
  private static final CodState START = Fixtures.end("current");
  private static final CodModel MODEL = START.dynamics.model();
  private static final CodRun BASELINE = START.run(START.year() + 11, Chance.NONE);

  /** The reference is not the baseline, as when a scenario has measures of its own. */
  private static final FishingField REFERENCE = Fixtures.scaled(MODEL, 0.8);

  private static final Sensitivity SENSITIVITY =
      BASELINE.sensitivity(year -> REFERENCE, r -> true).orElseThrow();

  @ParameterizedTest
  @ValueSource(strings = {"50F1", "48E7", "44F9", "33F2", "36E4", "31E3"})
  void theGainFromClosingARectangleIsThatOfAFullRun(String code) {
    IcesRectangle closed = IcesRectangle.parse(code);
    var field =
        new FishingField(
            REFERENCE.fleets(),
            (fleet, month, r) -> r.equals(closed) ? 0 : REFERENCE.swept().of(fleet, month, r),
            (fleet, month, r) -> r.equals(closed) ? 0 : REFERENCE.even().of(fleet, month, r));
    CodYear before = Iterables.getLast(BASELINE.under(year -> REFERENCE));
    CodYear after = Iterables.getLast(BASELINE.under(year -> field));
    Map<CodStock, Double> estimateT = SENSITIVITY.ssbT(year -> field);

    for (CodStock stock : MODEL.setup.stocks().all()) {
      double gainT = after.total(SSB_T, stock) - before.total(SSB_T, stock);
      if (gainT > 1e-4 * before.total(SSB_T, stock)) {
        assertThat(estimateT.get(stock) - before.total(SSB_T, stock))
            .as(stock.key())
            .isCloseTo(gainT, withinPercentage(10));
      } else {
        assertThat(estimateT.get(stock))
            .isCloseTo(after.total(SSB_T, stock), withinPercentage(0.01));
      }
    }
  }

  @Test
  void aGuidedRunIsTheRunThatFollowsItsOwnPlankton() {
    CodState other = START.withRecruitmentExponent(0.9);
    int last = START.year() + 11;
    List<CodYear> followed = other.run(last, Chance.NONE).years();
    List<CodYear> guided = other.run(last, Chance.NONE, BASELINE).years();
    CodStock first = MODEL.setup.stocks().all().get(0);

    assertThat(Iterables.getLast(followed).total(SSB_T, first))
        .isNotCloseTo(BASELINE.year(last).total(SSB_T, first), withinPercentage(5));
    for (CodStock stock : MODEL.setup.stocks().all()) {
      assertThat(Iterables.getLast(guided).total(SSB_T, stock))
          .isCloseTo(Iterables.getLast(followed).total(SSB_T, stock), withinPercentage(0.5));
    }
  }
}
