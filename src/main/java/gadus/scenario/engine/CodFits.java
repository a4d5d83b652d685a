package gadus.scenario.engine;

import gadus.builtin.BuiltInFits;
import gadus.model.BadInputException;
import gadus.model.cod.CodFit;
import gadus.model.data.Assessment;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;

/** Finds the cod fit that a scenario names. */
public final class CodFits {
  private CodFits() {}

  /** Where a projection starts unless its scenario or its closures say otherwise. */
  public static int usualYear(Scenario scenario, Inputs inputs) {
    return renewed(scenario, inputs).setup().lastYear() + 1;
  }

  /** Started from any of the scenario's assessments that are newer than the fit's own. */
  static CodFit renewed(Scenario scenario, Inputs inputs) {
    CodFit fit = named(scenario.fit(), inputs);
    return fit.setup().conditioned()
        ? fit.renewed(
            inputs.datasets(scenario.data(), DataChoice.Kind.ASSESSMENT, Assessment.class))
        : fit;
  }

  static CodFit named(String name, Inputs inputs) {
    String stored = inputs.storedFitJson();
    if (stored != null) {
      return BuiltInFits.parse(stored);
    }
    if (!BuiltInFits.NAMES.contains(name)) {
      throw new BadInputException(
          "unknown-fit",
          "fit: there is no cod fit '%s'. Use one of %s, or make it with gadus calibrate"
              .formatted(name, BuiltInFits.NAMES));
    }
    return BuiltInFits.get(name);
  }
}
