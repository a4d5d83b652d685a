package gadus.app.server;

import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Routes;
import gadus.app.service.Question;
import gadus.app.service.Scenarios;
import gadus.app.service.Workspace;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.scenario.question.Scenario;
import gadus.store.Job;
import gadus.store.JobStore;
import java.util.List;
import java.util.Map;

/** Starts, watches and cancels jobs. */
final class JobRoutes {
  private static final List<String> FIELDS = List.of("kind", "scenario", "settings");

  private JobRoutes() {}

  static void add(Routes routes, Workspace workspace) {
    JobStore store = workspace.store().jobs();
    routes
        .post("/api/jobs", "Start an ensemble, a value layer, a closure search or a calibration")
        .note("Asking the same again returns the first job. A full queue gives 429.")
        .accepts(JSON, "JobRequest")
        .status(202)
        .produces(JSON, "Job")
        .handle(
            ctx -> {
              Job job = submit(workspace, Requests.jsonBody(ctx));
              ctx.header("Location", "/api/jobs/" + job.id()).json(job);
            });
    routes
        .get("/api/jobs", "List the jobs, newest first")
        .produces(JSON, "JobList")
        .handle(ctx -> ctx.json(Map.of("jobs", store.list())));
    routes
        .get("/api/jobs/{id}", "A job's state and progress")
        .produces(JSON, "Job")
        .handle(ctx -> ctx.json(store.get(ctx.pathParam("id"))));
    routes
        .get("/api/jobs/{id}/result", "A job's result")
        .note("409 until the job is done.")
        .handle(ctx -> ctx.json(workspace.jobs().result(ctx.pathParam("id"))));
    routes
        .post("/api/jobs/{id}/cancel", "Stop a job")
        .produces(JSON, "Job")
        .handle(ctx -> ctx.json(store.cancel(ctx.pathParam("id"))));
    routes
        .delete("/api/jobs/{id}", "Stop a job and delete its result")
        .handle(ctx -> store.delete(ctx.pathParam("id")));
  }

  private static Job submit(Workspace workspace, ObjectNode body) {
    for (var field : body.properties()) {
      if (!FIELDS.contains(field.getKey())) {
        throw invalid(
            "'" + field.getKey() + "' is not a field of a job: use " + String.join(", ", FIELDS));
      }
    }
    JsonNode given = body.hasNonNull("settings") ? body.get("settings") : Json.object();
    if (!(given instanceof ObjectNode settings)) {
      throw invalid("settings must be an object");
    }
    return workspace
        .jobs()
        .submit(
            body.path("kind").asText(),
            question(workspace.scenarios(), body.path("scenario")),
            settings);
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
