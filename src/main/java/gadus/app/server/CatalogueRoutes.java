package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.JSON;

import gadus.app.server.http.Routes;
import gadus.app.service.Fits;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSpecies;
import gadus.json.RawJson;
import gadus.model.cod.CodFit;
import gadus.model.data.Fleet;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.Layers;
import gadus.scenario.question.ReadyMade;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.results.SpeciesName;
import gadus.store.Refusals;
import java.util.ArrayList;
import java.util.List;

/** What there is to choose from. */
final class CatalogueRoutes {
  private CatalogueRoutes() {}

  record LayerList(List<LayerKind.About> layers) {}

  record ReadyMadeScenario(String id, String name, ScenarioDocument scenario) {}

  record ReadyMadeList(List<ReadyMadeScenario> scenarios) {}

  record SpeciesList(List<SpeciesName> species) {}

  /** The group is beam, otter or other, and the targets are FAO codes. */
  record KnownFleet(
      String id, String title, String group, boolean bottomTowed, List<String> targets) {
    KnownFleet(Fleet fleet) {
      this(fleet.id(), fleet.title(), fleet.group().key(), fleet.bottomTowed(), fleet.targets());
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
                    BuiltInSpecies.catalogue().all().stream().map(SpeciesName::of).toList()));
    routes
        .get("/api/fleets", "The fleets that a closure or an effort scale can name")
        .json(
            FleetList.class,
            ctx ->
                new FleetList(BuiltInFleet.fleets().all().stream().map(KnownFleet::new).toList()));
    routes
        .get("/api/layers", "The layers that a scenario has")
        .json(LayerList.class, ctx -> new LayerList(Layers.all()));
    routes
        .get("/api/ready-made", "Ready-made scenarios")
        .note("Their ids read like a stored scenario's.")
        .json(ReadyMadeList.class, ctx -> readyMade());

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

  private static ReadyMadeList readyMade() {
    List<ReadyMadeScenario> all = new ArrayList<>();
    ReadyMade.all()
        .forEach((id, s) -> all.add(new ReadyMadeScenario(id, s.name(), ScenarioDocument.of(s))));
    return new ReadyMadeList(all);
  }
}
