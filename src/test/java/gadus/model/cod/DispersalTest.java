package gadus.model.cod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispersalTest {
  /** Every third cell is closed, so the eggs change by very different factors side by side. */
  @Test
  void theBaselinesSettlersScaledAreThoseOfTheScenariosOwnPlankton() {
    CodState start = Fixtures.end("current");
    Habitat habitat = start.dynamics.habitat();
    Conditions sea = start.dynamics.environment().in(start.year(), Chance.NONE);
    double[][] open = new double[12][habitat.shelfCells()];
    double[][] closed = new double[12][habitat.shelfCells()];
    for (int month = 0; month < 12; month++) {
      Arrays.fill(open[month], 1);
      Arrays.setAll(closed[month], cell -> cell % 3 == 0 ? 0 : 1);
    }
    Population baseline = new Population(habitat, start.ages);
    Population followed = new Population(habitat, start.ages);
    Population scaled = new Population(habitat, start.ages);

    Census usual = baseline.advance(sea, open);
    followed.advance(sea, closed);
    scaled.advance(sea, closed, usual, start.dynamics.dispersal().get());

    double gain = apart(followed, baseline, habitat);
    assertThat(gain).isGreaterThan(0.02 * young(baseline, habitat));
    assertThat(apart(followed, scaled, habitat)).isLessThan(0.05 * gain);
    assertThat(young(scaled, habitat)).isCloseTo(young(followed, habitat), withinPercentage(0.2));
  }

  private static double young(Population population, Habitat habitat) {
    return IntStream.range(0, habitat.shelfCells()).mapToDouble(c -> population.fish(0, c)).sum();
  }

  private static double apart(Population a, Population b, Habitat habitat) {
    return IntStream.range(0, habitat.shelfCells())
        .mapToDouble(cell -> Math.abs(a.fish(0, cell) - b.fish(0, cell)))
        .sum();
  }
}
