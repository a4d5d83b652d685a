package gadus.model.cod;

import gadus.model.ocean.TransferMatrix;
import java.util.List;

/**
 * What stays the same from year to year in a run. The first {@code shelfCells} cells have ground to
 * settle on. Growth and rates are by cell, and the matrices by quarter.
 */
@SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
record Habitat(
    int shelfCells,
    double[] growthPerYear,
    Rates[] rates,
    List<TransferMatrix> eggDrift,
    List<TransferMatrix> larvalDrift,
    List<TransferMatrix> settlingDrift,
    List<TransferMatrix> settledDrift,
    Spawning spawning) {

  int cells() {
    return growthPerYear.length;
  }
}
