package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.JSON;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import gadus.app.server.http.Routes;
import gadus.app.service.Fits;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSpecies;
import gadus.json.Json;
import gadus.json.RawJson;
import gadus.model.cod.CodFit;
import gadus.model.data.Fleet;
import gadus.model.data.Species;
import gadus.scenario.layers.Layers;
import gadus.scenario.question.ReadyMade;
import gadus.scenario.question.ScenarioDocument;
import gadus.store.Refusals;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What there is to choose from. */
final class CatalogueRoutes {
  private CatalogueRoutes() {}

  record KnownSpecies(
      String name, String englishName, @Nullable String faoCode, int aphiaId, String group) {}

  record SpeciesList(List<KnownSpecies> species) {}

  /** The group is beam, otter or other, and the targets are FAO codes. */
  record KnownFleet(
      String id, String title, String group, boolean bottomTowed, List<String> targets) {
    KnownFleet(Fleet fleet) {
      this(fleet.id(), fleet.title(), fleet.group().key(), fleet.sweeps(), fleet.targets());
    }
  }

  record FleetList(List<KnownFleet> fleets) {}

  record FitList(List<Fits.Entry> fits) {}

  static void add(Routes routes) {
    routes
        .get("/api/species", "The species that Gadus knows by name")
        .json(
            SpeciesList.class,
            ctx ->
                new SpeciesList(
                    BuiltInSpecies.catalogue().all().stream()
                        .map(CatalogueRoutes::species)
                        .toList()));
    routes
        .get("/api/fleets", "The fleets that a closure or an effort scale can name")
        .json(
            FleetList.class,
            ctx ->
                new FleetList(BuiltInFleet.fleets().all().stream().map(KnownFleet::new).toList()));
    routes
        .get("/api/layers", "The layers that a scenario has")
        .produces(JSON, "LayerList")
        .handle(ctx -> ctx.json(Map.of("layers", Layers.all())));
    routes
        .get("/api/ready-made", "Ready-made scenarios")
        .note("Their ids read like a stored scenario's.")
        .produces(JSON, "ReadyMadeList")
        .handle(ctx -> ctx.json(readyMade()));

    routes
        .get("/api/fits", "The cod fits that a scenario can name")
        .json(FitList.class, ctx -> new FitList(workspace(ctx).fits().list()));
    routes
        .get("/api/fits/{name}", "Read a calibrated fit")
        .produces(JSON, CodFit.class)
        .handle(
            ctx -> {
              String name = ctx.pathParam("name");
              ctx.json(
                  new RawJson(
                      workspace(ctx)
                          .fits()
                          .find(name)
                          .orElseThrow(() -> Refusals.notFound("calibrated fit", name))));
            });
    routes
        .delete("/api/fits/{name}", "Delete a calibrated fit")
        .note("409 while a stored scenario uses it.")
        .handle(ctx -> workspace(ctx).fits().delete(ctx.pathParam("name")));
  }

  private static KnownSpecies species(Species species) {
    return new KnownSpecies(
        species.name(),
        species.englishName(),
        Strings.emptyToNull(species.faoCode()),
        species.aphiaId(),
        species.group().key());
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
                    .set("scenario", Json.tree(ScenarioDocument.of(scenario))));
    return reply;
  }
}
