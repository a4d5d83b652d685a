package gadus.model.cod;

import gadus.model.grid.Region;

/**
 * An assessed stock: a row of the stocks table.
 *
 * @param edition the year whose set of ICES stocks it belongs to
 * @param sea the sea that holds most of it
 * @param oldestReferenceAge its F is a mean from {@link #YOUNGEST_REFERENCE_AGE} to this one
 */
public record CodStock(
    int edition,
    String key,
    String title,
    String icesKey,
    Region sea,
    int oldestReferenceAge,
    double blimT,
    double bpaT,
    double fMsy) {
  public static final int YOUNGEST_REFERENCE_AGE = 2;
}
