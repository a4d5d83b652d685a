package gadus.model.cod;

import com.google.common.base.Suppliers;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.ocean.Detours;
import gadus.model.ocean.Ocean;
import gadus.model.ocean.Soundings;
import java.util.Arrays;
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
  final Region[] region;
  final double[] shelfKm2;

  /** By month and cell. */
  final double[][] surfaceC = new double[12][];

  /** How much warmer a cell is, over the year, than its region's shelf. */
  final double[] warmerThanRegionC;

  final double[] degreesSouthOfRegion;

  private final Supplier<Detours> detours;

  public CodSea(Ocean ocean, Cells.Size size) {
    this.ocean = ocean;
    cells = new Cells(ocean.grid(), size);
    Soundings soundings = new Soundings(ocean);
    drift = new Drift(ocean.currents(), soundings, cells);
    detours = Suppliers.memoize(() -> new Detours(soundings, ocean.grid().rectangles()));
    region = IntStream.range(0, cells.count()).mapToObj(cells::region).toArray(Region[]::new);
    shelfKm2 = IntStream.range(0, cells.shelfCount()).mapToDouble(cells::shelfKm2).toArray();
    Arrays.setAll(surfaceC, month -> byCell(r -> ocean.temperatures().surfaceC(month, r)));
    warmerThanRegionC = aboveRegion(byCell(ocean.temperatures()::annualMeanC));
    degreesSouthOfRegion = aboveRegion(byCell(r -> -r.centreLat()));
  }

  public Ocean ocean() {
    return ocean;
  }

  public Cells cells() {
    return cells;
  }

  Detours detours() {
    return detours.get();
  }

  double[] byCell(ToDoubleFunction<IcesRectangle> value) {
    return IntStream.range(0, cells.count()).mapToDouble(cell -> cells.mean(cell, value)).toArray();
  }

  private double[] aboveRegion(double[] byCell) {
    double[] means = regionMeans(byCell);
    double[] above = new double[byCell.length];
    Arrays.setAll(above, cell -> byCell[cell] - means[region[cell].ordinal()]);
    return above;
  }

  /** Weighted by shelf area. */
  double[] regionMeans(double[] byCell) {
    double[] sums = new double[Region.values().length];
    double[] areas = new double[sums.length];
    for (int cell = 0; cell < shelfKm2.length; cell++) {
      sums[region[cell].ordinal()] += shelfKm2[cell] * byCell[cell];
      areas[region[cell].ordinal()] += shelfKm2[cell];
    }
    Arrays.setAll(sums, r -> sums[r] / areas[r]);
    return sums;
  }
}
