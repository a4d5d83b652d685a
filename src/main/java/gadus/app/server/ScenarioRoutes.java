package gadus.app.server;

import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Routes;
import gadus.app.service.Scenarios;
import gadus.app.service.Workspace;
import gadus.store.ScenarioStore;
import io.javalin.http.Context;
import java.util.Map;

/** Stores, lists, changes and deletes scenarios. */
final class ScenarioRoutes {
  private ScenarioRoutes() {}

  static void add(Routes routes, Workspace workspace) {
    Scenarios scenarios = workspace.scenarios();
    ScenarioStore store = workspace.store().scenarios();
    routes
        .post("/api/scenarios", "Run a scenario and store it")
        .note(
            "The stored scenario has every default filled in, and names the datasets that it used.")
        .accepts(JSON, "Scenario")
        .status(201)
        .produces(JSON, "Scenario")
        .handle(
            ctx -> {
              ObjectNode created = scenarios.create(Requests.jsonBody(ctx));
              send(
                  ctx.header("Location", "/api/scenarios/" + created.path("id").asText()), created);
            });
    routes
        .post("/api/drafts", "Run a scenario without storing it")
        .note(
            "Its id reads like a stored scenario's while the server holds it in memory. After that"
                + " it gives 404 with the code `draft-expired`, and posting it again gives the same id.")
        .accepts(JSON, "Scenario")
        .status(201)
        .produces(JSON, "Id")
        .handle(ctx -> ctx.json(Map.of("id", scenarios.draft(Requests.jsonBody(ctx)))));
    routes
        .get("/api/scenarios", "List the stored scenarios")
        .produces(JSON, "ScenarioList")
        .handle(ctx -> ctx.json(Map.of("scenarios", store.list())));
    routes
        .get("/api/scenarios/{id}", "Read a stored, draft or ready-made scenario")
        .produces(JSON, "Scenario")
        .handle(ctx -> send(ctx, scenarios.describe(ctx.pathParam("id"))));
    routes
        .put("/api/scenarios/{id}", "Replace a stored scenario")
        .note(Revisions.HOW)
        .accepts(JSON, "Scenario")
        .produces(JSON, "Scenario")
        .handle(
            ctx -> {
              String id = ctx.pathParam("id");
              int current = store.get(id).entry().revision();
              ObjectNode body = Requests.jsonBody(ctx);
              send(
                  ctx,
                  Revisions.edit(ctx, body, current, seen -> scenarios.update(id, seen, body)));
            });
    routes
        .delete("/api/scenarios/{id}", "Delete a stored scenario and its results")
        .handle(
            ctx -> {
              Revisions.checkIfMatch(ctx, store.get(ctx.pathParam("id")).entry().revision());
              store.delete(ctx.pathParam("id"));
            });
  }

  private static void send(Context ctx, ObjectNode scenario) {
    if (scenario.has("revision")) {
      Revisions.tag(ctx, scenario.path("revision").asInt());
    }
    ctx.json(scenario);
  }
}
