package gadus.app.server;

import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.app.server.http.Routes;
import gadus.app.service.Fits;
import gadus.app.service.Workspace;
import gadus.builtin.BuiltInSpecies;
import gadus.json.Json;
import gadus.model.data.Species;
import gadus.scenario.Outcome;
import gadus.scenario.question.ReadyMade;
import gadus.scenario.question.ScenarioJson;
import gadus.store.Refusals;
import java.util.Map;

/** What there is to choose from. */
final class CatalogueRoutes {
  private CatalogueRoutes() {}

  static void add(Routes routes, Workspace workspace) {
    routes
        .get("/api/species", "The species that Gadus knows by name")
        .produces(JSON, "SpeciesList")
        .handle(
            ctx ->
                ctx.json(
                    Map.of(
                        "species",
                        BuiltInSpecies.catalogue().all().stream()
                            .map(CatalogueRoutes::species)
                            .toList())));
    routes
        .get("/api/layers", "The layers that a scenario has")
        .produces(JSON, "LayerList")
        .handle(ctx -> ctx.json(Map.of("layers", Outcome.LAYERS)));
    routes
        .get("/api/ready-made", "Ready-made scenarios")
        .note("Their ids read like a stored scenario's.")
        .produces(JSON, "ReadyMadeList")
        .handle(ctx -> ctx.json(readyMade()));
    addFits(routes, workspace.fits());
  }

  private static void addFits(Routes routes, Fits fits) {
    routes
        .get("/api/fits", "The cod fits that a scenario can name")
        .produces(JSON, "FitList")
        .handle(ctx -> ctx.json(Map.of("fits", fits.list())));
    routes
        .get("/api/fits/{name}", "Read a calibrated fit")
        .handle(
            ctx -> {
              String name = ctx.pathParam("name");
              ctx.json(
                  Json.read(
                      fits.find(name)
                          .orElseThrow(() -> Refusals.notFound("calibrated fit", name))));
            });
    routes
        .delete("/api/fits/{name}", "Delete a calibrated fit")
        .note("409 while a stored scenario uses it.")
        .handle(ctx -> fits.delete(ctx.pathParam("name")));
  }

  private static ObjectNode species(Species species) {
    return Json.object()
        .put("name", species.name())
        .put("english_name", species.englishName())
        .put("fao_code", species.faoCode().isEmpty() ? null : species.faoCode())
        .put("aphia_id", species.aphiaId())
        .put("group", species.group().key());
  }

  private static ObjectNode readyMade() {
    ObjectNode reply = Json.object();
    ArrayNode list = reply.putArray("scenarios");
    ReadyMade.all()
        .forEach(
            (id, scenario) ->
                list.addObject()
                    .put("id", id)
                    .put("name", scenario.name())
                    .set("scenario", ScenarioJson.write(scenario)));
    return reply;
  }
}
