package gadus.study.validation;

import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInFleet;
import gadus.model.BadInputException;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.Movement;
import gadus.model.data.Assessment;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.model.fleet.FishingField;
import gadus.scenario.engine.CodOcean;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.study.calibration.ConditionedScores;
import gadus.study.calibration.Evidence;
import gadus.study.calibration.Retrospective;
import gadus.study.calibration.Scores;
import gadus.study.calibration.StockEvidence;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The scores of the built-in fits: measured on imported data, or else as calibrate recorded them.
 */
public final class CodScores {
  /** The survey years that the unconditioned built-in fits left out. */
  static final List<Integer> HELD_OUT_YEARS = IntStream.rangeClosed(2007, 2013).boxed().toList();

  private final Function<String, Map<String, Double>> measure;
  private final Map<String, Map<String, Double>> measured = new HashMap<>();

  private CodScores(Function<String, Map<String, Double>> measure) {
    this.measure = measure;
  }

  public static CodScores recorded() {
    return new CodScores(name -> Map.of());
  }

  /** A fit that the data cannot score keeps its recorded scores, and {@code why} is told. */
  public static CodScores measured(
      List<Assessment> assessments, Survey survey, List<Landings> landings, Consumer<String> why) {
    CodOcean ocean = new CodOcean(Scenario.DEFAULT, Inputs.BUILT_IN);
    return new CodScores(
        name -> {
          CodFit fit = BuiltInFits.get(name);
          CodSetup setup = fit.setup();
          try {
            if (setup.conditioned()) {
              return conditioned(
                  fit, new StockEvidence(assessments), survey, landings, ocean.sea(setup.cells()));
            }
            Evidence evidence =
                new Evidence(assessments, survey, setup.form(), setup.lastYear(), HELD_OUT_YEARS);
            return Scores.of(fit, evidence, ocean.sea(setup.cells()), BuiltInFleet.fishing());
          } catch (BadInputException e) {
            why.accept(name + " keeps its recorded scores: " + e.getMessage());
            return Map.of();
          }
        });
  }

  /** The fit of one of Table 1's variants, on the paper's cells. */
  static String variant(Movement movement) {
    return "variant-" + movement.name().toLowerCase(Locale.ROOT);
  }

  /** Another assessment than the fit's own would score it on another scale. */
  private static Map<String, Double> conditioned(
      CodFit fit, StockEvidence stocks, Survey survey, List<Landings> landings, CodSea sea) {
    if (stocks.lastYear() != fit.setup().lastYear()) {
      throw new BadInputException(
          "missing-assessment",
          "the assessments end in %d, and its own in %d"
              .formatted(stocks.lastYear(), fit.setup().lastYear()));
    }
    FishingField field = BuiltInFleet.fleetFishing();
    Map<String, Double> scores =
        new HashMap<>(
            ConditionedScores.of(
                fit, new CodModel(sea, fit.setup(), field), stocks, survey, landings));
    scores.putAll(new Retrospective(fit, stocks, sea, field).scores(share -> {}));
    return scores;
  }

  /** A figure's name, which says so when it was not measured again. */
  String named(String title, String fit, String key) {
    return title + (isMeasured(fit, key) ? "" : " (recorded)");
  }

  /** NaN for a score that the fit lacks. */
  double of(String fit, String key) {
    return (isMeasured(fit, key) ? fresh(fit) : BuiltInFits.get(fit).scores())
        .getOrDefault(key, Double.NaN);
  }

  boolean isMeasured(String fit, String key) {
    return fresh(fit).containsKey(key);
  }

  private Map<String, Double> fresh(String fit) {
    return measured.computeIfAbsent(fit, measure);
  }
}
