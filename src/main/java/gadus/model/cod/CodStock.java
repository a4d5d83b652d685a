package gadus.model.cod;

import gadus.model.data.Assessment;
import gadus.model.grid.Region;
import org.jspecify.annotations.Nullable;

/**
 * An assessed stock: a row of the stocks table.
 *
 * @param edition the year whose set of ICES stocks it belongs to
 * @param component ICES's name for a substock; empty for a whole stock
 * @param partOf the title of the stock that a substock is part of, and mixes within; else empty
 * @param earlierIcesKey the stock whose assessment stands in before its own begins, or empty
 * @param sea the sea that holds most of it
 * @param oldestReferenceAge its F is a mean from {@link #YOUNGEST_REFERENCE_AGE} to this one
 */
public record CodStock(
    int edition,
    String key,
    String title,
    String icesKey,
    String component,
    String partOf,
    String earlierIcesKey,
    Region sea,
    int oldestReferenceAge,
    double blimT,
    @Nullable Double bpaT,
    double fMsy) {
  public static final int YOUNGEST_REFERENCE_AGE = 2;

  /** Whether a row of an assessment is about this stock. */
  public boolean answersTo(String stock, String substock) {
    return icesKey.equals(stock) && component.equals(substock);
  }

  /** A point that the assessment leaves out keeps its value. */
  CodStock with(Assessment.ReferencePoints points) {
    double trigger = points.bPaT() > 0 ? points.bPaT() : points.msyBtriggerT();
    return new CodStock(
        edition,
        key,
        title,
        icesKey,
        component,
        partOf,
        earlierIcesKey,
        sea,
        oldestReferenceAge,
        points.bLimT() > 0 ? points.bLimT() : blimT,
        trigger > 0 ? Double.valueOf(trigger) : bpaT,
        points.fMsy() > 0 ? points.fMsy() : fMsy);
  }
}
