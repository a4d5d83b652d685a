package gadus.scenario.question;

import gadus.json.Given;
import gadus.model.cod.CodSetup;
import gadus.model.cod.Movement;
import gadus.model.grid.Cells;
import java.util.List;

/**
 * What to fit, and how hard to search.
 *
 * @param name what scenarios will call the fit
 * @param lastYear nothing later is used, but for the surveys that stand in for the paper's
 * @param heldOutYears survey years that are left out of the fit, to test its map
 * @param lastLandingsYear later landings are left out of a conditioned fit, to test its map
 * @param iterations the most for one descent
 * @param restarts bootstrap restarts after the first descent
 * @param alternatives how many other good fits to look for
 */
@Given
public record CalibrationSettings(
    String name,
    CodSetup.Form form,
    Movement movement,
    Cells.Size cells,
    int lastYear,
    List<Integer> heldOutYears,
    int lastLandingsYear,
    Method method,
    int iterations,
    int restarts,
    int alternatives,
    long seed) {

  public CalibrationSettings {
    heldOutYears = List.copyOf(heldOutYears);
  }

  public enum Method {
    /** Levenberg-Marquardt on reweighted residuals: far fewer model runs than the simplex. */
    GAUSS_NEWTON,
    /** The downhill simplex that the paper used. */
    SIMPLEX
  }
}
