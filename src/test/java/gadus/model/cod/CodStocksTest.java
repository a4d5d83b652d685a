package gadus.model.cod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.builtin.BuiltInCod;
import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInFleet;
import gadus.json.Json;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stocks and their areas are rows of data. */
class CodStocksTest {
  private static final CodStocks OLD = BuiltInCod.STOCKS_OF_2022;

  @Test
  void aNewStockAndItsBoundaryAreRowsAlone() {
    CodStock bight =
        new CodStock(
            2022,
            "bight",
            "Southern Bight",
            "cod.bight",
            "",
            "",
            "",
            Region.NORTH_SEA,
            4,
            1,
            2.0,
            0.2);
    var box = new CodStocks.Boundary(2022, "bight", Region.NORTH_SEA, -2, 5, 51, 54);
    CodStocks stocks =
        new CodStocks(
            plus(OLD.all(), bight),
            Stream.concat(Stream.of(box), OLD.boundaries().stream()).toList());
    CodFit fit = BuiltInFits.get("paper");
    CodSetup was = fit.setup();
    CodSetup setup =
        new CodSetup(
            was.form(),
            was.movement(),
            was.cells(),
            was.lastYear(),
            stocks,
            was.biology(),
            plus(was.meanF(), Collections.nCopies(50, 0.1)),
            List.of());
    CodParameters old = fit.parameters();
    CodParameters parameters =
        new CodParameters(
            plus(old.regions(), old.regions().get(0)),
            old.grounds(),
            old.settledDiffusionM2PerS(),
            old.bedCurrentShare(),
            null);

    CodModel model = new CodModel(Fixtures.model("paper").sea, setup, BuiltInFleet.fishing());
    CodYear year = model.start(parameters, Outlook.USUAL).run(1969, Chance.NONE).year(1969);

    assertThat(stocks.of(IcesRectangle.parse("34F2"))).contains(bight);
    assertThat(year.meanF(ReportedStock.of(bight))).isCloseTo(0.1, within(0.003));
    assertThat(year.total(CodOutput.SSB_T, bight)).isPositive();
    assertThat(
            year.total(CodOutput.SSB_T, bight)
                + year.total(CodOutput.SSB_T, stocks.named("north_sea")))
        .isCloseTo(year.total(CodOutput.SSB_T, Region.NORTH_SEA), within(1e-6));
  }

  @Test
  void aFitKeepsItsStocksAndLifeHistoryInItsJson() {
    CodFit fit = BuiltInFits.get("paper");
    assertThat(Json.text(fit)).contains("cod.27.7e-k", "asymptotic_length_cm");
    assertThat(BuiltInFits.parse(Json.text(fit))).isEqualTo(fit);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
