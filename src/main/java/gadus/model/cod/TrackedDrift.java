package gadus.model.cod;

import gadus.model.ocean.TransferMatrix;
import java.util.Map;

/** Transfer matrices of one ocean on one set of cells, by name, which need no tracking again. */
public record TrackedDrift(Map<String, TransferMatrix.Entries> matrices) {
  public static final TrackedDrift NONE = new TrackedDrift(Map.of());
}
