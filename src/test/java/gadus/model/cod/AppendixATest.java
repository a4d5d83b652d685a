package gadus.model.cod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the fast scheme to the paper's own, over a whole projection. */
class AppendixATest {
  /** Without fishing, crowding and the oldest fish dominate; with it, errors compound freely. */
  @ParameterizedTest
  @CsvSource({"current, true", "2022, true", "current, false", "paper, false", "variant-u2, true"})
  void regionalSsbIsWithinTwoPercentOfTheLiteralModel(String fit, boolean fished) {
    CodState start = Fixtures.end(fit);
    CodModel model = start.dynamics.model();
    FishingField field = Fixtures.scaled(model, fished ? 1 : 0);
    List<CodYear> years = start.run(start.year() + 19, Chance.NONE).under(year -> field);
    FishingPattern pattern = new FishingPattern(model.sea, field);
    var literal = new LiteralAppendixA(start.dynamics.habitat(), model, start.ages);

    for (CodYear fast : years) {
      LiteralAppendixA.Year slow =
          literal.advance(
              fast.drivers.conditions(), fast.drivers.scales().fishing(pattern).total());
      if (model.setup.conditioned()) {
        literal.anchor(start.dynamics, fast.drivers.anchoring());
      }
      for (CodStock stock : model.setup.stocks().all()) {
        assertThat(fast.total(CodOutput.SSB_T, stock))
            .as("SSB of %s in %d", stock.key(), fast.year())
            .isCloseTo(total(model, slow.ssbT(), stock), withinPercentage(2));
        assertThat(fast.total(CodOutput.CATCH_T, stock))
            .as("catch of %s in %d", stock.key(), fast.year())
            .isCloseTo(total(model, slow.catchT(), stock), withinPercentage(3));
      }
    }
  }

  private static double total(CodModel model, double[] byCell, CodStock stock) {
    double[] byRectangle = model.sea.cells.spread(byCell);
    return IcesRectangle.all().stream()
        .filter(r -> stock.equals(model.setup.stocks().of(r).orElse(null)))
        .mapToDouble(r -> byRectangle[r.index()])
        .sum();
  }
}
