package gadus.scenario;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import gadus.builtin.BuiltInSpecies;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.scenario.cautions.Cautions;
import gadus.scenario.engine.CodOutcome;
import gadus.scenario.engine.Fishery;
import gadus.scenario.engine.Measures;
import gadus.scenario.engine.PlacedClosure;
import gadus.scenario.engine.Run;
import gadus.scenario.layers.DatasetLayers;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.ClosureJson;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scenario's results, each beside its baseline. Any number of threads may read them. */
public final class Outcome {
  public static final List<LayerKind> LAYERS =
      List.of(
          new LayerKind("ssb", "Cod spawning stock biomass", List.of("year")),
          new LayerKind("cod", "Cod biomass, recruits, eggs and catch", List.of("year")),
          new LayerKind(
              "mortality", "Swept-area mortality", List.of("species", "group", "gear", "year")),
          new LayerKind("effort", "Trawling effort", List.of("year")),
          new LayerKind("landings", "Predicted landings", List.of("gear", "year")),
          new LayerKind("depth", "Depth", List.of()),
          new LayerKind("currents", "Residual currents", List.of()),
          new LayerKind("connectivity", "Larval connectivity", List.of("rectangle", "year")));

  private final Run run;
  private final Scenario scenario;
  private final Fishery fishery;
  private final Measures measures;
  private final CodOutcome cod;
  private final List<String> keyWarnings;
  private final List<String> warnings;
  private final Supplier<ObjectNode> summary = Suppliers.memoize(this::summarise);

  /** A layer that every outcome has, and the parts of a {@link LayerQuery} that it heeds. */
  public record LayerKind(String name, String title, List<String> parameters) {}

  Outcome(Scenario scenario, Inputs inputs, Fishery fishery) {
    this.scenario = scenario;
    this.fishery = fishery;
    run = Run.of(scenario, inputs, fishery);
    measures = run.measures();
    cod = run.cod();
    Cautions cautions = new Cautions(run);
    keyWarnings = cautions.key();
    warnings = cautions.all();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The first projected year. The cod's layers and series reach back to 1970. */
  public int firstYear() {
    return fishery.firstProjectedYear();
  }

  public int lastYear() {
    return fishery.lastYear();
  }

  public List<AppliedClosure> closures() {
    return measures.closures().stream().map(PlacedClosure::applied).toList();
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The caller's own copy. */
  public ObjectNode summary() {
    return summary.get().deepCopy();
  }

  /** The species that have figures, by scientific name. */
  public List<Species> species() {
    return fishery.fish().stocks().stream().map(SpeciesBiomass::species).toList();
  }

  public List<String> layerNames() {
    return LAYERS.stream().map(LayerKind::name).toList();
  }

  /**
   * The cod's layers default to the last year, and the trawls' to the year of the summary: the
   * first with the most closures in force.
   */
  public Layer layer(String name, LayerQuery query) {
    Integer year = query.year();
    return switch (name) {
      case "ssb", "cod", "currents" -> withEffortNote(cod.layer(name, year));
      case "connectivity" -> cod.connectivity(query.areaName(), area(query.rectangle()), year);
      case "mortality" -> mortality(query);
      case "effort" -> run.in(year).effortLayer(List.of(fishery.effortInput().label() + "."));
      case "landings" -> run.in(year).landingsLayer(query.parsedGear(), trawlNotes());
      case "depth" ->
          DatasetLayers.depth(
              fishery.cod().grid(), Origins.label(DataChoice.Kind.BATHYMETRY, scenario));
      default ->
          throw new BadInputException(
              "unknown-layer", "there is no layer '" + name + "': use one of " + layerNames());
    };
  }

  /** Everything known of one rectangle, with the mortality of a species: cod by default. */
  public ObjectNode rectangle(IcesRectangle rectangle, @Nullable String species) {
    SeaGrid grid = fishery.cod().grid();
    double depthM = grid.meanDepthM(rectangle);
    ObjectNode json = Json.object().put("rectangle", rectangle.code());
    json.put("region", Region.of(rectangle).map(Region::key).orElse(null));
    json.put("sea_km2", grid.seaKm2(rectangle)).put("shelf_km2", grid.shelfKm2(rectangle));
    json.put("depth_m", Double.isNaN(depthM) ? null : Double.valueOf(depthM));
    json.put("year", measures.fullestYear());
    json.setAll(run.in(null).rectangle(rectangle, species(species)));
    json.set("cod", Json.tree(cod.rectangle(rectangle)));
    trawlNotes().forEach(json.putArray("notes")::add);
    return json;
  }

  /**
   * A gear's F on a species in a year, over the baseline's; NaN for a species with no data. Other
   * gears have no swept area, so theirs is the ratio of their fishing where the species lives.
   */
  public double fRatio(int year, int aphiaId, FleetSet gear) {
    return run.in(year).fRatio(aphiaId, gear);
  }

  /** The same for both trawls on all demersal fish of one length; NaN where there are none. */
  public double fRatioAtLength(int year, int lengthCm) {
    return run.in(year).fRatioAtLength(lengthCm);
  }

  private ObjectNode summarise() {
    ObjectNode json = Json.object().put("name", scenario.name());
    json.set("cod", Json.tree(cod.summary()));
    json.put("year", measures.fullestYear());
    json.setAll(run.in(null).summary());
    json.set("recorded_landings", fishery.recordedLandings());
    ArrayNode closures = json.putArray("closures");
    closures().forEach(closure -> ClosureJson.write(closure, closures.addObject()));
    json.set("data", Origins.json(scenario, fishery));
    warnings.forEach(json.putArray("warnings")::add);
    keyWarnings.forEach(json.putArray("key_warnings")::add);
    return json;
  }

  private Layer mortality(LayerQuery query) {
    Species.Group group = query.parsedGroup();
    List<String> notes = new ArrayList<>(trawlNotes());
    if (group != null) {
      if (query.species() != null) {
        throw new BadInputException("invalid-query", "give a species or a group, not both");
      }
      String title = group.key().replace('_', ' ').replace("non ", "non-");
      return run.in(query.year())
          .mortalityLayer(title, s -> s.group() == group, query.parsedGear(), notes);
    }
    Species species = species(query.species());
    if (!species().contains(species)) {
      notes.add(
          "The survey has no "
              + species.name()
              + " where the effort is known, so there are no data.");
    }
    return run.in(query.year())
        .mortalityLayer(species.name(), species::equals, query.parsedGear(), notes);
  }

  /** From the catalogue, or else from the taxa that only the survey names. */
  private Species species(@Nullable String text) {
    String name = requireNonNullElse(text, "cod").strip();
    return species().stream()
        .filter(s -> s.name().equalsIgnoreCase(name) || Integer.toString(s.aphiaId()).equals(name))
        .findFirst()
        .orElseGet(() -> BuiltInSpecies.catalogue().parse(name));
  }

  /** By rectangle index, the share that is in the named rectangle, or else in the closures. */
  private double[] area(@Nullable String code) {
    double[] shares = new double[IcesRectangle.COUNT];
    if (code == null) {
      Arrays.setAll(shares, i -> run.in(null).closed().everClosed(IcesRectangle.of(i)));
    } else {
      shares[IcesRectangle.parse(code).index()] = 1;
    }
    return shares;
  }

  private Layer withEffortNote(Layer layer) {
    if (layer.name().equals("currents")) {
      return layer;
    }
    List<String> notes = new ArrayList<>(layer.notes());
    notes.add(fishery.effortInput().label() + ".");
    return new Layer(layer.name(), layer.title(), layer.rectangles(), layer.columns(), notes);
  }

  private List<String> trawlNotes() {
    return List.of(fishery.effortInput().label() + ".", fishery.fishInput().label() + ".");
  }
}
