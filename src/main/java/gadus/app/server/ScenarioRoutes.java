package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Routes;
import gadus.app.service.Scenarios;
import gadus.json.Given;
import gadus.scenario.question.ScenarioDocument;
import gadus.store.ScenarioStore;
import io.javalin.http.Context;
import java.util.List;

/** Stores, lists, changes and deletes scenarios. */
final class ScenarioRoutes {
  private ScenarioRoutes() {}

  /** A scenario that was read may be sent back with its revision. */
  @Given
  record ScenarioBody(int revision, @JsonUnwrapped ScenarioDocument scenario) {}

  record Id(String id) {}

  record ScenarioList(List<ScenarioStore.Entry> scenarios) {}

  static void add(Routes routes) {
    routes
        .post("/api/scenarios", "Run a scenario and store it")
        .note(
            "The stored scenario has every default filled in, and names the datasets that it used.")
        .accepts(JSON, ScenarioBody.class)
        .status(201)
        .json(
            Scenarios.Described.class,
            ctx -> {
              var created = workspace(ctx).scenarios().create(Requests.jsonBody(ctx));
              return tagged(ctx.header("Location", "/api/scenarios/" + created.id()), created);
            });
    routes
        .post("/api/drafts", "Run a scenario without storing it")
        .note(
            "Its id reads like a stored scenario's while the server holds it in memory. After that"
                + " it gives 404 with the code `draft-expired`, and posting it again gives the same id.")
        .accepts(JSON, ScenarioBody.class)
        .status(201)
        .json(Id.class, ctx -> new Id(workspace(ctx).scenarios().draft(Requests.jsonBody(ctx))));
    routes
        .get("/api/scenarios", "List the stored scenarios")
        .json(
            ScenarioList.class, ctx -> new ScenarioList(workspace(ctx).store().scenarios().list()));
    routes
        .get("/api/scenarios/{id}", "Read a stored, draft or ready-made scenario")
        .json(
            Scenarios.Described.class,
            ctx -> tagged(ctx, workspace(ctx).scenarios().describe(ctx.pathParam("id"))));
    routes
        .put("/api/scenarios/{id}", "Replace a stored scenario")
        .note(Revisions.HOW)
        .accepts(JSON, ScenarioBody.class)
        .json(
            Scenarios.Described.class,
            ctx -> {
              String id = ctx.pathParam("id");
              int current = workspace(ctx).store().scenarios().get(id).entry().revision();
              var body = Requests.jsonBody(ctx);
              return tagged(
                  ctx,
                  Revisions.edit(
                      ctx,
                      Requests.revision(body),
                      current,
                      seen -> workspace(ctx).scenarios().update(id, seen, body)));
            });
    routes
        .delete("/api/scenarios/{id}", "Delete a stored scenario and its results")
        .handle(
            ctx -> {
              Revisions.checkIfMatch(
                  ctx,
                  workspace(ctx).store().scenarios().get(ctx.pathParam("id")).entry().revision());
              workspace(ctx).store().scenarios().delete(ctx.pathParam("id"));
            });
  }

  private static Scenarios.Described tagged(Context ctx, Scenarios.Described scenario) {
    if (scenario.revision() != null) {
      Revisions.tag(ctx, scenario.revision());
    }
    return scenario;
  }
}
