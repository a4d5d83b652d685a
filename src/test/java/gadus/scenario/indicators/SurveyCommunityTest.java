package gadus.scenario.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.data.Survey.Catch;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Layer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SurveyCommunityTest {
  private static final int HERRING = 126417;

  /** 37F2 has two hauls, one of them empty, so its mean is one cod of 45 cm. */
  private static final Survey SURVEY =
      new Survey(
          List.of(
              haul("a", 1, "37F2", new Catch(Species.COD, 45, 2), new Catch(HERRING, 25, 900)),
              haul("b", 1, "37F2"),
              haul("c", 1, "38F2", new Catch(Species.SOLE, 20, 10)),
              haul("d", 1, "39F2"),
              haul("e", 3, "37F2", new Catch(Species.COD, 80, 50))),
          List.of(),
          Map.of());

  @Test
  void rectanglesCountEquallyAndPelagicFishNotAtAll() {
    SurveyCommunity.Series series = new SurveyCommunity(SURVEY, null).series();
    double cod = Math.pow(45.5, 3);
    assertThat(series.hauls()).containsExactly(4);
    assertThat(series.lfi40Cm().get(0))
        .isCloseTo(cod / (cod + 10 * Math.pow(20.5, 3)), within(1e-12));
    assertThat(series.lfi50Cm()).containsExactly(0.0);
    assertThat(series.lfiEightSpecies()).containsExactly(1.0);
  }

  @Test
  void aRectangleWithNoFishHasNoData() {
    Layer.Column lfi = new SurveyCommunity(SURVEY, 1).layer(2010).column("lfi_40cm");
    assertThat(lfi.at(IcesRectangle.parse("37F2"))).isEqualTo(1);
    assertThat(lfi.at(IcesRectangle.parse("38F2"))).isZero();
    assertThat(lfi.at(IcesRectangle.parse("39F2"))).isNaN();
  }

  @Test
  void aQuarterWithNoHaulIsRefused() {
    assertThatThrownBy(() -> new SurveyCommunity(SURVEY, 2)).hasMessageContaining("only in [1, 3]");
  }

  private static Haul haul(String key, int quarter, String code, Catch... catches) {
    return new Haul(
        key, 2010, quarter, IcesRectangle.parse(code), "", "GOV", 30, Double.NaN, List.of(catches));
  }
}
