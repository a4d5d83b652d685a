package gadus.study.validation;

import gadus.builtin.BuiltInSea;
import gadus.json.Json;
import gadus.model.data.Dataset;
import gadus.model.data.EffortPattern;
import gadus.model.data.Seabed;
import gadus.model.fleet.EffortField;
import gadus.model.grid.CSquare;
import gadus.model.seabed.Ground;
import gadus.model.seabed.Tracks;
import gadus.model.seabed.Trawling;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioJson;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The seabed model beside ICES WGFBIT's assessment of 2022, over sea of 0 to 200 m. */
public final class SeabedChecks {
  private static final double TOLERANCE = 0.02;

  private static final String PAGE =
      """
      # Validation of the seabed model

      The [seabed model](../models/seabed.md) beside the results of ICES WGFBIT for 2022, over sea of 0 to 200 m. This page is written by
      this command, from the ICES VMS layers of about 2024 and WGFBIT's longevity and habitat files:

      ```
      gadus validate seabed --effort FILE... --ratios FILE... --north-sea FILE... --celtic-seas FILE... --page docs/validation/seabed.md
      ```

      %s Nothing was tuned to ICES's results. The area that an hour sweeps was fitted to the VMS
      layers' own swept-area ratios, and ICES used other years of the same records, so the two are not independent.

      ## Greater North Sea

      The mean impact agrees better than its parts. The VMS layers of 2024 themselves give a lower swept-area ratio than ICES published, on more
      squares, and by habitat the impact may be out by a half or more.

      %s
      ## Celtic Seas

      ICES's longevity for these seas is provisional, and it has none north of 59 N. The ecoregion also reaches a little beyond Gadus's domain.

      %s
      ## Without c-squares

      Impact is concave in effort, so spreading the same hours evenly over each rectangle overstates it, and leaves almost no seabed untrawled.
      The starter data have this fault too.

      %s""";

  private static final String GRAIN = "Without c-squares";

  private record Published(String habitat, double sweptAreaRatio, double impact) {}

  private record Ecoregion(
      String name,
      double thousandKm2,
      double untrawledShare,
      Published whole,
      List<Published> habitats) {}

  private static final Ecoregion NORTH_SEA =
      new Ecoregion(
          "Greater North Sea",
          639,
          0.30,
          new Published("", 1.7, 0.10),
          List.of(
              new Published("Offshore circalittoral sand", 1.5, 0.09),
              new Published("Offshore circalittoral mud", 2.6, 0.19),
              new Published("Offshore circalittoral coarse sediment", 2.6, 0.12),
              new Published("Circalittoral sand", 1.7, 0.11),
              new Published("Circalittoral coarse sediment", 1.8, 0.09),
              new Published("Infralittoral sand", 1.5, 0.08)));

  private static final Ecoregion CELTIC_SEAS =
      new Ecoregion(
          "Celtic Seas",
          405,
          0.34,
          new Published("", 1.3, 0.08),
          List.of(
              new Published("Offshore circalittoral coarse sediment", 1.2, 0.07),
              new Published("Offshore circalittoral sand", 1.4, 0.08),
              new Published("Offshore circalittoral mud", 2.4, 0.17),
              new Published("Circalittoral coarse sediment", 0.3, 0.03),
              new Published("Circalittoral sand", 0.3, 0.04)));

  private final Fishery recorded;
  private final Trawling starter;
  private final List<EffortPattern> ratios;
  private final List<Check> checks = new ArrayList<>();

  private SeabedChecks(Fishery recorded, Trawling starter, List<EffortPattern> ratios) {
    this.recorded = recorded;
    this.starter = starter;
    this.ratios = ratios;
  }

  /** The effort is a VMS layer, and each seabed has the squares of its ecoregion and no others. */
  public static List<Check> all(
      Dataset effort, List<EffortPattern> ratios, Seabed northSea, Seabed celticSeas) {
    var engine = new Engine();
    Scenario scenario =
        ScenarioJson.read(
            Json.text(
                Map.of(
                    "closures", List.of(),
                    "data", Map.of("effort", "vms", "seabed", List.of("celtic", "north")))));
    Inputs inputs = Inputs.of(Map.of("vms", effort, "north", northSea, "celtic", celticSeas));
    var all =
        new SeabedChecks(
            engine.fishery(scenario, inputs),
            engine.fishery(Scenario.DEFAULT, Inputs.BUILT_IN).seabed().usual(),
            ratios);
    all.add(NORTH_SEA, northSea);
    all.add(CELTIC_SEAS, celticSeas);
    return all.checks;
  }

  private void add(Ecoregion region, Seabed seabed) {
    var squares = new BitSet(CSquare.COUNT);
    seabed.squares().stream()
        .filter(square -> square.depthM() <= Ground.SHELF_TO_M)
        .forEach(square -> squares.set(square.square().index()));
    Trawling imported = recorded.seabed().usual();
    Trawling.State state = over(imported, squares);
    String title = region.name + ": ";
    double impact = region.whole.impact;
    beside(title + "Area, 1000 km²", state.seaKm2() / 1000, region.thousandKm2);
    beside(title + "Swept-area ratio", state.sweptAreaRatio(), region.whole.sweptAreaRatio);
    beside(title + "Untrawled share", state.untrawledShare(), region.untrawledShare);
    checks.add(
        region.equals(NORTH_SEA)
            ? Check.within(title + "Impact", state.impact(), impact, TOLERANCE, Check.COMPARED)
            : Check.beside(title + "Impact", state.impact(), impact, Check.COMPARED));
    if (!ratios.isEmpty()) {
      Trawling.State given = over(trawling(imported.ground(), true, ratios), squares);
      beside(
          title + "Swept-area ratio, with the layer of ratios",
          given.sweptAreaRatio(),
          region.whole.sweptAreaRatio);
      beside(title + "Impact, with the layer of ratios", given.impact(), impact);
    }
    beside(
        title + "Impact, with the built-in longevity",
        over(trawling(starter.ground(), true, List.of()), squares).impact(),
        impact);
    beside(
        title + "Swept-area ratio, on the starter data",
        over(starter, squares).sweptAreaRatio(),
        region.whole.sweptAreaRatio);
    beside(title + "Impact, on the starter data", over(starter, squares).impact(), impact);
    addHabitats(region, seabed);
    double even = over(trawling(imported.ground(), false, List.of()), squares).impact();
    String name = GRAIN + ": " + region.name;
    beside(name + ", impact of the VMS effort by rectangle", even, impact);
    checks.add(
        Check.beside(
            name + ", % over that by c-square",
            100 * (even / state.impact() - 1),
            null,
            Check.COMPARED));
  }

  private void addHabitats(Ecoregion region, Seabed seabed) {
    var ground =
        new Ground(BuiltInSea.grid(), (lon, lat) -> Double.POSITIVE_INFINITY, List.of(seabed));
    Trawling trawling = trawling(ground, true, List.of());
    for (Published published : region.habitats) {
      for (Ground.Habitat habitat : ground.habitats()) {
        if (habitat.name().equals(published.habitat)) {
          Trawling.State state = trawling.state(ground.sea(), habitat);
          String name = region.name + ": " + published.habitat;
          beside(name + ", swept-area ratio", state.sweptAreaRatio(), published.sweptAreaRatio);
          beside(name + ", impact", state.impact(), published.impact);
        }
      }
    }
  }

  private Trawling trawling(Ground ground, boolean bySquare, List<EffortPattern> layers) {
    EffortField effort = recorded.effort();
    Tracks.Pattern pattern = bySquare ? recorded.overlay()::squareShares : (fleet, r) -> null;
    return new Trawling(new Tracks(ground, effort, pattern, layers), effort, List.of());
  }

  private static Trawling.State over(Trawling trawling, BitSet squares) {
    return trawling.state(trawling.ground().sea(), squares::get);
  }

  private void beside(String name, double value, double published) {
    checks.add(Check.beside(name, value, published, Check.COMPARED));
  }

  public static String page(List<Check> checks) {
    return PAGE.formatted(
        "Every figure is `compared`: no fit used ICES's, but they were in view.",
        CheckTable.markdown(Check.section(NORTH_SEA.name, checks)),
        CheckTable.markdown(Check.section(CELTIC_SEAS.name, checks)),
        CheckTable.markdown(Check.section(GRAIN, checks)));
  }
}
