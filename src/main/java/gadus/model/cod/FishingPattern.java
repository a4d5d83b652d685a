package gadus.model.cod;

import gadus.model.data.Fleet;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import java.util.List;

/** A {@link FishingField} on the model's cells. The arrays are by fleet, month and cell. */
final class FishingPattern {
  final List<Fleet> fleets;
  final double[][][] swept;
  final double[][][] even;

  FishingPattern(CodSea sea, FishingField field) {
    fleets = field.fleets().all();
    swept = new double[fleets.size()][12][sea.shelfKm2.length];
    even = new double[fleets.size()][12][sea.shelfKm2.length];
    for (IcesRectangle rectangle : sea.ocean.grid().rectangles()) {
      int cell = sea.cells.of(rectangle);
      if (cell >= sea.shelfKm2.length) {
        continue;
      }
      double share = sea.cells.share(rectangle);
      for (Fleet fleet : fleets) {
        for (int month = 0; fleet.codShare() > 0 && month < 12; month++) {
          swept[fleet.index()][month][cell] += share * field.swept().of(fleet, month, rectangle);
          even[fleet.index()][month][cell] += share * field.even().of(fleet, month, rectangle);
        }
      }
    }
  }
}
