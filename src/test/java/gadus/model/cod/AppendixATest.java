package gadus.model.cod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInFleet;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the fast scheme to the paper's own, over a whole projection. */
class AppendixATest {
  /** Without fishing, crowding and the oldest fish dominate; with it, errors compound freely. */
  @ParameterizedTest
  @CsvSource({"current, true", "current, false", "paper, true", "paper, false", "variant-u2, true"})
  void regionalSsbIsWithinTwoPercentOfTheLiteralModel(String fit, boolean fished) {
    CodState start = Fixtures.end(fit);
    CodModel model = start.dynamics.model();
    FishingField field = fished ? BuiltInFleet.fishing() : Fixtures.NO_FISHING;
    List<CodYear> years = start.run(start.year() + 19, Chance.NONE).under(year -> field);
    FishingPattern pattern = new FishingPattern(model.sea, model.stocks, field);
    var literal = new LiteralAppendixA(start.dynamics.habitat(), model.setup.biology(), start.ages);

    for (CodYear fast : years) {
      double[][] fishing =
          pattern.fishing(fast.scales, fast.conditions.gearShares(), model.fullF(fast.year()));
      LiteralAppendixA.Year slow = literal.advance(fast.conditions, fishing);
      for (Region region : Region.values()) {
        assertThat(fast.total(CodOutput.SSB_T, region))
            .as("SSB of %s in %d", region, fast.year())
            .isCloseTo(total(model, slow.ssbT(), region), withinPercentage(2));
        assertThat(fast.total(CodOutput.CATCH_T, region))
            .as("catch of %s in %d", region, fast.year())
            .isCloseTo(total(model, slow.catchT(), region), withinPercentage(3));
      }
    }
  }

  private static double total(CodModel model, double[] byCell, Region region) {
    double[] byRectangle = model.sea.cells.spread(byCell);
    return IcesRectangle.all().stream()
        .filter(r -> Region.of(r).orElse(null) == region)
        .mapToDouble(r -> byRectangle[r.index()])
        .sum();
  }
}
