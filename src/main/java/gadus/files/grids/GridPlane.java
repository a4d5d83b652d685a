package gadus.files.grids;

import gadus.model.data.OceanGrid.Variable;
import java.io.IOException;
import java.time.LocalDate;

/**
 * One variable at one time and depth, as a grid file holds it, and not yet read.
 *
 * @param unit the file's own, or empty
 */
record GridPlane(
    Variable variable,
    String unit,
    LocalDate first,
    LocalDate last,
    double depthM,
    GridWindow window,
    Cells cells) {

  interface Cells {
    /** A block of the file's cells, row by row, unpacked, with NaN for no data. */
    float[] read(int column, int row, int columns, int rows) throws IOException;
  }
}
