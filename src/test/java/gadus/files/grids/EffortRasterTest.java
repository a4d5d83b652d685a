package gadus.files.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.files.Samples;
import gadus.files.upload.Tally;
import gadus.files.upload.Unpacked;
import gadus.model.grid.CSquare;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EffortRasterTest extends Samples {
  private Map<CSquare, Double> amounts(
      String corner, double side, String cells, String... options) {
    String grid =
        "ncols 3\nnrows 1\n%s\ncellsize %s\nNODATA_value -1\n%s\n".formatted(corner, side, cells);
    try (Unpacked source = Unpacked.of(List.of(file("hours.asc", grid)))) {
      return GridImporter.readEffort(source, options(options), new Tally());
    }
  }

  @Test
  void sharesEachCellAmongItsSquares() {
    String corner = "xllcorner -0.1\nyllcorner 56";

    assertThat(amounts(corner, 0.05, "8 -1 3"))
        .isEqualTo(Map.of(CSquare.at(-0.07, 56.01).get(), 8.0, CSquare.at(0.01, 56.01).get(), 3.0));
    assertThat(amounts(corner, 0.1, "8 0 0").values()).containsExactly(2.0, 2.0, 2.0, 2.0);
    assertThat(amounts(corner, 0.01, "8 1 3").values()).containsExactly(12.0);
    assertRefused(() -> amounts(corner, 0.1, "8 -9 0"), "bad-value", "negative");
  }

  @Test
  void keepsTheSumOfAProjectedRaster() {
    var amounts = amounts("xllcorner 500000\nyllcorner 6200000", 5000, "8 1 3", "epsg=32631");

    assertThat(amounts.values().stream().mapToDouble(v -> v).sum()).isCloseTo(12, within(1e-9));
    assertThat(amounts.keySet()).map(s -> s.rectangle().code()).containsOnly("40F3");
  }

  @Test
  void everySquareIsFoundByItsCodeAndItsCentre() {
    assertThat(CSquare.at(-0.525, 53.875).get().code()).isEqualTo("7500:130:485:3");
    for (int index = 0; index < CSquare.COUNT; index += 37) {
      var square = new CSquare(index);
      assertThat(CSquare.find(square.code())).contains(square);
      assertThat(CSquare.at(square.centreLon(), square.centreLat())).contains(square);
    }
  }
}
