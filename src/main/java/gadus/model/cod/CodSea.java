package gadus.model.cod;

import com.google.common.base.Suppliers;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.ocean.Detours;
import gadus.model.ocean.Ocean;
import gadus.model.ocean.Soundings;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An ocean divided into the cod model's cells. It keeps the tracked drift, which takes seconds to
 * make, so share one among all the runs on that ocean. It is thread-safe.
 */
public final class CodSea {
  final Ocean ocean;
  final Cells cells;
  final Drift drift;

  /** By cell, the sea whose warming it has. */
  final Region[] temperatureZone;

  final double[] shelfKm2;

  /** By month and cell. */
  final double[][] surfaceC = new double[12][];

  private final Supplier<Detours> detours;

  public CodSea(Ocean ocean, Cells.Size size, TrackedDrift known) {
    this.ocean = ocean;
    cells = new Cells(ocean.grid(), size);
    Soundings soundings = new Soundings(ocean);
    drift = new Drift(ocean.currents(), soundings, cells, known);
    detours = Suppliers.memoize(() -> new Detours(soundings, ocean.grid().rectangles()));
    temperatureZone =
        IntStream.range(0, cells.count())
            .mapToObj(cell -> cells.commonest(cell, List.of(Region.values()), Region::nearest))
            .toArray(Region[]::new);
    shelfKm2 = IntStream.range(0, cells.shelfCount()).mapToDouble(cells::shelfKm2).toArray();
    Arrays.setAll(surfaceC, month -> byCell(r -> ocean.temperatures().surfaceC(month, r)));
  }

  public Ocean ocean() {
    return ocean;
  }

  public Cells cells() {
    return cells;
  }

  /** What a fit whose settled fish only diffuse needs, with its alternatives. */
  public TrackedDrift tracked(CodFit fit) {
    return drift.tracked(
        fit.candidates().stream().map(CodParameters::settledDiffusionM2PerS).toList());
  }

  public Detours detours() {
    return detours.get();
  }

  double[] byCell(ToDoubleFunction<IcesRectangle> value) {
    return IntStream.range(0, cells.count()).mapToDouble(cell -> cells.mean(cell, value)).toArray();
  }
}
