package gadus.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.data.Assessment;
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
import gadus.study.calibration.Evidence;
import java.util.List;

/** A calibration on a scenario's data, as a job of one part that uses every core of its worker. */
public record CalibrationJob(
    Engine engine, Scenario scenario, Inputs inputs, CalibrationSettings settings)
    implements Computation {

  public static Computation plan(
      Engine engine, Scenario scenario, Inputs inputs, ObjectNode settings) {
    for (Kind kind : List.of(Kind.ASSESSMENT, Kind.SURVEY)) {
      if (scenario.data().ids(kind).isEmpty()) {
        throw new BadInputException(
            "missing-" + kind.key(),
            ("a calibration needs imported assessments (SSB, F and F at age of the four cod stocks)"
                    + " and surveys (NS-IBTS hauls and ages), and there is no %s: see gadus import")
                .formatted(kind.key()));
      }
    }
    List<Assessment> assessments = assessments(scenario, inputs);
    var job =
        new CalibrationJob(
            engine,
            scenario,
            inputs,
            JobSettings.calibration(settings, () -> Evidence.lastAssessedYear(assessments)));
    job.calibration(new CodOcean(scenario, inputs)).check();
    return job;
  }

  @Override
  public int parts() {
    return 1;
  }

  @Override
  public JsonNode part(int number, Part part) {
    CodOcean ocean = new CodOcean(scenario, inputs);
    return Json.tree(calibration(ocean).run(CodWarnings.datasets(scenario, ocean), part));
  }

  private Calibration calibration(CodOcean ocean) {
    Survey survey = Survey.merge(inputs.datasets(scenario.data(), Kind.SURVEY, Survey.class));
    Evidence evidence =
        new Evidence(
            assessments(scenario, inputs),
            survey,
            settings.form(),
            settings.lastYear(),
            settings.heldOutYears());
    return new Calibration(
        settings, evidence, ocean::sea, engine.fishery(scenario, inputs).fishing());
  }

  @Override
  public JsonNode combine(List<JsonNode> values) {
    return values.get(0);
  }

  private static List<Assessment> assessments(Scenario scenario, Inputs inputs) {
    return inputs.datasets(scenario.data(), Kind.ASSESSMENT, Assessment.class);
  }
}
