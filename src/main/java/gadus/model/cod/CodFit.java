package gadus.model.cod;

import gadus.model.data.Assessment;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A calibration of the cod model. This is a stored format: its JSON must stay readable.
 *
 * @param alternatives other parameters that fit about as well, for ensembles
 * @param variability by stock
 * @param datasets the ids of the imports that it was made with, by kind; none means built-in data
 * @param scores how well it did, as measured when it was made
 */
public record CodFit(
    CodSetup setup,
    CodParameters parameters,
    List<CodParameters> alternatives,
    List<Variability> variability,
    Map<String, List<String>> datasets,
    Map<String, Double> scores) {

  public CodFit {
    alternatives = List.copyOf(alternatives);
    variability = List.copyOf(variability);
    datasets = Collections.unmodifiableMap(new TreeMap<>(datasets));
    scores = Collections.unmodifiableMap(new TreeMap<>(scores));
  }

  /** The same with no record of one kind of dataset, whose ids mean nothing in another store. */
  public CodFit without(String kind) {
    Map<String, List<String>> others = new TreeMap<>(datasets);
    others.remove(kind);
    return new CodFit(setup, parameters, alternatives, variability, others, scores);
  }

  /** Started from any of the assessments that are newer than its own. The maps stay as fitted. */
  public CodFit renewed(List<Assessment> assessments) {
    return new CodFit(
        setup.renewed(assessments), parameters, alternatives, variability, datasets, scores);
  }

  /** The best parameters, then their alternatives. */
  public List<CodParameters> candidates() {
    return Stream.concat(Stream.of(parameters), alternatives.stream()).toList();
  }
}
