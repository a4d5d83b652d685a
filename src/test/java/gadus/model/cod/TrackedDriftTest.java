package gadus.model.cod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInOcean;
import gadus.model.grid.Cells;
import gadus.model.ocean.TransferMatrix;
import org.junit.jupiter.api.Test;

class TrackedDriftTest {
  @Test
  void theBuiltInDriftIsThatOfTheBuiltInOcean() {
    var fresh =
        new CodSea(BuiltInOcean.get(), Cells.Size.RECTANGLES, TrackedDrift.NONE)
            .tracked(BuiltInFits.get("current"))
            .matrices();
    var shipped = BuiltInOcean.drift().matrices();

    assertThat(shipped)
        .as("run: gadus make-data drift")
        .containsOnlyKeys(fresh.keySet())
        .hasSize(12);
    fresh.forEach(
        (name, entries) -> {
          var tracked = new TransferMatrix(entries);
          var stored = new TransferMatrix(shipped.get(name));
          for (int cell = 0; cell < tracked.cells(); cell++) {
            assertThat(stored.from(cell))
                .as(name)
                .containsExactly(tracked.from(cell), within(1e-12));
          }
        });
  }
}
