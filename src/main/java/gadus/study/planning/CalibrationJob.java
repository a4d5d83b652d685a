package gadus.study.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodSetup;
import gadus.model.data.Assessment;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.scenario.Engine;
import gadus.scenario.engine.CodOcean;
import gadus.scenario.engine.CodWarnings;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Part;
import gadus.study.calibration.Calibration;
import gadus.study.calibration.ConditionedCalibration;
import gadus.study.calibration.Evidence;
import gadus.study.calibration.Fitting;
import gadus.study.calibration.StockEvidence;
import java.util.List;

/** A calibration on a scenario's data, as a job of one part that uses every core of its worker. */
public record CalibrationJob(
    Engine engine, Scenario scenario, Inputs inputs, CalibrationSettings settings)
    implements Computation<CodFit, CodFit> {

  public static CalibrationJob plan(
      Engine engine, Scenario scenario, Inputs inputs, RawJson settings) {
    for (Kind kind : List.of(Kind.ASSESSMENT, Kind.SURVEY)) {
      if (scenario.data().ids(kind).isEmpty()) {
        throw new BadInputException(
            "missing-" + kind.key(),
            ("a calibration needs imported assessments (SSB, F and F at age of the cod stocks)"
                    + " and surveys (NS-IBTS hauls and ages), and there is no %s: see gadus import")
                .formatted(kind.key()));
      }
    }
    List<Assessment> assessments = assessments(scenario, inputs);
    StockEvidence stocks = new StockEvidence(assessments);
    var job =
        new CalibrationJob(
            engine,
            scenario,
            inputs,
            JobSettings.calibration(
                settings,
                () ->
                    stocks.hasSubstocks()
                        ? stocks.lastYear()
                        : Evidence.lastAssessedYear(assessments)));
    job.calibration(new CodOcean(scenario, inputs)).check();
    return job;
  }

  @Override
  public int parts() {
    return 1;
  }

  @Override
  public CodFit part(int number, Part part) {
    CodOcean ocean = new CodOcean(scenario, inputs);
    return calibration(ocean).run(CodWarnings.datasets(scenario, ocean), part);
  }

  private Fitting calibration(CodOcean ocean) {
    Survey survey = Survey.merge(inputs.datasets(scenario.data(), Kind.SURVEY, Survey.class));
    StockEvidence stocks = new StockEvidence(assessments(scenario, inputs));
    if (settings.form() == CodSetup.Form.ASSESSED
        || (settings.form() == CodSetup.Form.CURRENT && stocks.hasSubstocks())) {
      return new ConditionedCalibration(
          settings,
          stocks,
          survey,
          inputs.datasets(scenario.data(), Kind.LANDINGS, Landings.class),
          ocean.sea(settings.cells()),
          engine.fishery(scenario, inputs).fishing(true));
    }
    Evidence evidence =
        new Evidence(
            assessments(scenario, inputs),
            survey,
            settings.form(),
            settings.lastYear(),
            settings.heldOutYears());
    return new Calibration(
        settings, evidence, ocean::sea, engine.fishery(scenario, inputs).fishing(false));
  }

  @Override
  public TypeReference<CodFit> valueType() {
    return new TypeReference<>() {};
  }

  @Override
  public CodFit combine(List<CodFit> values) {
    return values.get(0);
  }

  private static List<Assessment> assessments(Scenario scenario, Inputs inputs) {
    return inputs.datasets(scenario.data(), Kind.ASSESSMENT, Assessment.class);
  }
}
