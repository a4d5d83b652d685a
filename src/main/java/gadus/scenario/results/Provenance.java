package gadus.scenario.results;

import gadus.builtin.Fingerprints;
import gadus.builtin.Version;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;

/** What gave a result, beyond the scenario and its datasets. */
public record Provenance(String version, String fit, String fitHash, String builtInDataHash) {
  public static Provenance of(Scenario scenario, Inputs inputs) {
    String stored = inputs.storedFitJson();
    return new Provenance(
        Version.NUMBER,
        scenario.fit(),
        stored == null ? Fingerprints.builtInFit(scenario.fit()) : Fingerprints.of(stored),
        Fingerprints.builtInData());
  }

  /** As one line, with no comma, so that a CSV need not quote it. */
  public String text() {
    return "Gadus %s; cod fit %s %s; built-in data %s"
        .formatted(version, fit, fitHash, builtInDataHash);
  }
}
