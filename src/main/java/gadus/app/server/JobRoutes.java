package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Routes;
import gadus.app.service.Question;
import gadus.app.service.Scenarios;
import gadus.app.service.Workspace;
import gadus.json.GeoJsonShapes;
import gadus.json.Given;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.json.Shape;
import gadus.model.BadInputException;
import gadus.model.cod.CodFit;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.question.Cost;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.store.Job;
import gadus.study.planning.EnsembleResult;
import gadus.study.planning.SearchResult;
import java.util.List;

/** Starts, watches and cancels jobs. */
final class JobRoutes {
  private static final List<String> FIELDS = List.of("kind", "scenario", "settings");

  private JobRoutes() {}

  @Given
  record JobRequest(
      @JsonPropertyDescription("`ensemble`, `value`, `search` or `calibration`.") String kind,
      @JsonPropertyDescription("An id or a scenario; the default closes nothing.")
          @Shape({String.class, ScenarioRoutes.ScenarioBody.class})
          Object scenario,
      @JsonPropertyDescription(
              "They depend on the kind, and have defaults. A calibration needs a `name`.")
          @Shape({
            JobSettings.Ensemble.class,
            JobSettings.Closing.class,
            JobSettings.Search.class,
            CalibrationSettings.class
          })
          Object settings) {}

  record JobResult(
      @JsonValue
          @Shape({
            EnsembleResult.class,
            GeoJsonShapes.FeatureCollection.class,
            SearchResult.class,
            CodFit.class
          })
          RawJson ofItsKind) {}

  record JobList(List<Job> jobs) {}

  static void add(Routes routes) {
    routes
        .post("/api/jobs", "Start an ensemble, a value layer, a closure search or a calibration")
        .note("Asking the same again returns the first job. A full queue gives 429.")
        .accepts(JSON, JobRequest.class)
        .status(202)
        .json(
            Job.class,
            ctx -> {
              Job job = submit(workspace(ctx), Requests.jsonBody(ctx));
              ctx.header("Location", "/api/jobs/" + job.id());
              return job;
            });
    routes
        .get("/api/jobs", "List the jobs, newest first")
        .json(JobList.class, ctx -> new JobList(workspace(ctx).store().jobs().list()));
    routes
        .get("/api/jobs/{id}", "A job's state and progress")
        .json(Job.class, ctx -> workspace(ctx).store().jobs().get(ctx.pathParam("id")));
    routes
        .get("/api/jobs/{id}/result", "A job's result")
        .note("409 until the job is done.")
        .json(
            JobResult.class,
            ctx -> new JobResult(workspace(ctx).jobs().result(ctx.pathParam("id"))));
    routes
        .post("/api/jobs/{id}/cancel", "Stop a job")
        .json(Job.class, ctx -> workspace(ctx).store().jobs().cancel(ctx.pathParam("id")));
    routes
        .delete("/api/jobs/{id}", "Stop a job and delete its result")
        .handle(ctx -> workspace(ctx).store().jobs().delete(ctx.pathParam("id")));
  }

  private static Job submit(Workspace workspace, ObjectNode body) {
    for (var field : body.properties()) {
      if (!FIELDS.contains(field.getKey())) {
        throw invalid(
            "'" + field.getKey() + "' is not a field of a job: use " + String.join(", ", FIELDS));
      }
    }
    JsonNode settings = body.hasNonNull("settings") ? body.get("settings") : Json.object();
    if (!settings.isObject()) {
      throw invalid("settings must be an object");
    }
    Question question = question(workspace.scenarios(), body.path("scenario"));
    Cost.checkJob(question.scenario(), question.inputs());
    return workspace.jobs().submit(body.path("kind").asText(), question, RawJson.of(settings));
  }

  private static Question question(Scenarios scenarios, JsonNode scenario) {
    if (scenario.isMissingNode() || scenario.isNull()) {
      return scenarios.resolve(Scenario.DEFAULT);
    }
    return scenario.isTextual()
        ? scenarios.question(scenario.asText())
        : scenarios.resolve(scenario);
  }

  private static BadInputException invalid(String cause) {
    return new BadInputException("invalid-job", cause);
  }
}
