package gadus.scenario;

import com.google.common.base.Suppliers;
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
import gadus.scenario.engine.PastYears;
import gadus.scenario.engine.PlacedClosure;
import gadus.scenario.engine.Run;
import gadus.scenario.engine.SeabedOutcome;
import gadus.scenario.engine.Sites;
import gadus.scenario.engine.SpareCore;
import gadus.scenario.layers.Layers;
import gadus.scenario.layers.RectangleLayer;
import gadus.scenario.layers.SeabedLayer;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.ClosureSummary;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FleetSummary;
import gadus.scenario.results.GroupSummary;
import gadus.scenario.results.History;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Origins;
import gadus.scenario.results.Provenance;
import gadus.scenario.results.RecruitmentComparison;
import gadus.scenario.results.RectangleReport;
import gadus.scenario.results.RectangleTrawling;
import gadus.scenario.results.SeabedSummary;
import gadus.scenario.results.SpeciesSummary;
import gadus.scenario.results.Summary;
import gadus.scenario.results.WorseOff;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scenario's results, each beside its baseline. Any number of threads may read them. */
public final class Outcome {

  private final Run run;
  private final Provenance provenance;
  private final Scenario scenario;
  private final Fishery fishery;
  private final Measures measures;
  private final CodOutcome cod;
  private final Cautions cautions;
  private final Supplier<Summary> summary = Suppliers.memoize(this::summarise);

  private final Supplier<Trawls> trawls;

  /** The parts of the summary that need no cod projection. */
  private record Trawls(
      List<SpeciesSummary> species,
      List<GroupSummary> groups,
      FleetSummary fleets,
      SeabedSummary seabed,
      WorseOff worseOff) {
    static Trawls of(Fishery fishery, Measures measures, SeabedOutcome seabed) {
      Comparison comparison = measures.in(measures.fullestYear()).comparison().get();
      return new Trawls(
          SpeciesSummary.all(comparison),
          GroupSummary.all(comparison),
          FleetSummary.of(comparison, fishery.value().sources()),
          seabed.summary(),
          WorseOff.of(comparison));
    }
  }

  Outcome(Scenario scenario, Inputs inputs, Fishery fishery, SpareCore spareCore) {
    this.scenario = scenario;
    provenance = Provenance.of(scenario, inputs);
    this.fishery = fishery;
    Measures placed = new Measures(scenario, inputs, fishery);
    SeabedOutcome seabed = new SeabedOutcome(fishery, placed);
    measures = placed;
    trawls = spareCore.begin(() -> Trawls.of(fishery, placed, seabed));
    cod = fishery.cod().project(measures);
    run = new Run(scenario, fishery, measures, cod, seabed);
    cautions = new Cautions(run);
  }

  public Provenance provenance() {
    return provenance;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** What it shares with every outcome on the same data. */
  public Fishery baseline() {
    return fishery;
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

  /** Each recorded year's effort and its F on a species, in a rectangle or else the whole sea. */
  public History history(@Nullable IcesRectangle rectangle, @Nullable String species) {
    return new PastYears(fishery).history(rectangle, run.species(species));
  }

  public List<AppliedClosure> baselineClosures() {
    return measures.baselineClosures().stream().map(PlacedClosure::applied).toList();
  }

  public List<String> warnings() {
    return cautions.all();
  }

  /** Computed once. */
  public Summary summary() {
    return summary.get();
  }

  /** It runs the cod model under two more assumptions. */
  public RecruitmentComparison recruitment() {
    return cod.recruitment();
  }

  /** The species that have figures, by scientific name. */
  public List<Species> species() {
    return fishery.fish().stocks().stream().map(SpeciesBiomass::species).toList();
  }

  /** Any layer of {@link Layers}. */
  public FeatureTable table(String name, LayerQuery query) {
    return Layers.named(name).table(run, query);
  }

  /** One of those that are by rectangle. */
  public Layer layer(String name, LayerQuery query) {
    if (Layers.named(name) instanceof RectangleLayer byRectangle) {
      return byRectangle.layer(run, query);
    }
    throw new BadInputException(
        "invalid-query", "the " + name + " layer is not by rectangle: ask for it as GeoJSON");
  }

  /** The seabed layer, without the cost of its geometry. */
  public SeabedLayer.Squares squares(LayerQuery query) {
    return SeabedLayer.squares(run, query);
  }

  /** Everything known of one rectangle, with the mortality of a species: cod by default. */
  public RectangleReport rectangle(IcesRectangle rectangle, @Nullable String species) {
    Species chosen = run.species(species);
    List<String> notes = new ArrayList<>(run.trawlNotes());
    run.levelNote(chosen).ifPresent(notes::add);
    notes.add(RectangleTrawling.NOTE);
    SeaGrid grid = fishery.cod().grid();
    return new RectangleReport(
        rectangle.code(),
        Region.of(rectangle).map(Region::key).orElse(null),
        grid.seaKm2(rectangle),
        grid.shelfKm2(rectangle),
        grid.meanDepthM(rectangle),
        measures.fullestYear(),
        RectangleTrawling.of(run.in(null), rectangle, chosen),
        cod.rectangle(rectangle),
        notes);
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

  private Summary summarise() {
    CodSummary codSummary = cod.summary();
    Trawls caught = trawls.get();
    return new Summary(
        scenario.name(),
        provenance,
        codSummary,
        measures.fullestYear(),
        caught.species,
        caught.groups,
        caught.fleets,
        caught.seabed,
        Sites.of(run),
        caught.worseOff,
        fishery.recordedLandings(),
        closures().stream().map(ClosureSummary::of).toList(),
        baselineClosures().stream().map(ClosureSummary::of).toList(),
        Origins.of(
            scenario,
            fishery.effortInput().describe(scenario),
            fishery.fishInput().describe(scenario),
            fishery.value().describe(scenario)),
        cautions.all(),
        cautions.key(),
        cautions.placed());
  }
}
