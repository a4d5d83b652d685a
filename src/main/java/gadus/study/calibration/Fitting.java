package gadus.study.calibration;

import gadus.model.cod.CodFit;
import gadus.scenario.work.Part;
import java.util.List;
import java.util.Map;

/** A way to make a cod fit from its evidence. */
public interface Fitting {
  /** Throws BadInputException if the evidence is not enough for a fit. It runs no model. */
  void check();

  /** The fit records {@code datasets} as what it was made with. */
  CodFit run(Map<String, List<String>> datasets, Part part);
}
