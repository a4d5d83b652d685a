package gadus.scenario.engine;

import com.google.common.base.Suppliers;
import gadus.builtin.BuiltInFleet;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.data.Landings;
import gadus.model.fleet.Attraction;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.ClosureOverlay;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Displacer;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.FishingField;
import gadus.model.fleet.GroupShares;
import gadus.model.fleet.Months;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.Detours;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.Selectivity;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.SweptAreaSettings;
import gadus.scenario.results.LandingsCheck;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A baseline: the fleets, the fish and the cod with no measures, ready to have closures tried. */
public final class Fishery {
  private static final Supplier<Detours> DETOURS =
      Suppliers.memoize(
          () ->
              new CodOcean(Scenario.DEFAULT, Inputs.BUILT_IN).sea(Cells.Size.RECTANGLES).detours());

  private final SweptAreaSettings settings;
  private final EffortInput effortInput;
  private final FishInput fishInput;
  private final ClosureOverlay overlay;
  private final SeabedInput seabed;
  private final EffortField effort;
  private final FishingField fishing;
  private final Abundance fish;
  private final Mortality mortality;
  private final CodBaseline cod;
  private final Deployment usual;
  private final ValueInput value;
  private final @Nullable LandingsCheck recordedLandings;

  /** The spare core, if it is free, runs the cod beside the trawls. */
  public Fishery(
      Scenario baseline,
      Inputs inputs,
      EffortInput effortInput,
      FishInput fishInput,
      ClosureOverlay overlay,
      SpareCore spareCore) {
    this.effortInput = effortInput;
    this.fishInput = fishInput;
    this.overlay = overlay;
    settings = baseline.sweptArea();
    effort = effortInput.field(settings.eurocutterShare());
    seabed = new SeabedInput(baseline.data(), inputs, effort, overlay);
    boolean knowsFleets = CodFits.named(baseline.fit(), inputs).setup().conditioned();
    EffortField codEffort =
        knowsFleets ? effort : effortInput.groupField(settings.eurocutterShare());
    fishing = fishing(codEffort, settings.parameters());
    Supplier<CodBaseline> hindcast =
        spareCore.begin(() -> CodBaseline.of(baseline, inputs, fishing));
    fish = fishInput.abundance(baseline, inputs, effortInput, effort);
    mortality = mortality(effort, settings.parameters());
    List<Landings> landings = inputs.datasets(baseline.data(), Kind.LANDINGS, Landings.class);
    value = new ValueInput(landings, effort, settings);
    cod = hindcast.get();
    double rangeKm = baseline.nearbyRangeKm();
    usual =
        new Deployment(
            displacer(effort, rangeKm),
            Displacer.Result.unmoved(effort),
            knowsFleets
                ? null
                : new Deployment.ByGroup(
                    displacer(codEffort, rangeKm),
                    new GroupShares(effort, codEffort.fleets()),
                    codEffort));
    recordedLandings =
        landings.isEmpty()
            ? null
            : LandingsCheck.of(fish, mortality, landings, effortInput.recorded());
  }

  /** What the cod model needs of an effort field, with any gear efficiencies. */
  public static FishingField fishing(EffortField field, CatchParameters parameters) {
    return field.fishing(new Selectivity(parameters)::largeCodKm2PerHour);
  }

  public CatchParameters parameters() {
    return settings.parameters();
  }

  public EffortField effort() {
    return effort;
  }

  /** Of one recorded year. */
  EffortField effort(int year) {
    return effortInput.field(year, settings.eurocutterShare());
  }

  /** As the cod fit knows it: by fleet, or else by group. */
  public FishingField fishing() {
    return fishing;
  }

  /** As a fit that is yet to be made will know it. */
  public FishingField fishing(boolean byFleet) {
    return fishing(
        byFleet ? effort : effortInput.groupField(settings.eurocutterShare()), parameters());
  }

  public Mortality mortality() {
    return mortality;
  }

  /** The swept-area model under other effort, or with other gear. */
  public Mortality mortality(EffortField field, CatchParameters parameters) {
    return mortality(field, parameters, fish);
  }

  /** The same on some of the fish. */
  public Mortality mortality(EffortField field, CatchParameters parameters, Abundance some) {
    return Mortality.of(trawls(field), some, parameters, settings.redistribution());
  }

  /** In the order of the fish. */
  public List<Double> removedPct(EffortField field, CatchParameters parameters) {
    return Mortality.removedPct(trawls(field), fish, parameters, settings.redistribution());
  }

  private EffortField trawls(EffortField field) {
    return settings.catchability() == SweptAreaSettings.Catchability.PAPER
        ? field.asPaperTrawls()
        : field;
  }

  public Abundance fish() {
    return fish;
  }

  /** Closes a field, which is {@link #effort} or one made from it. */
  public Displacer.Result close(EffortField field, ClosedShares closed, Displacement rule) {
    return usual.displacer().apply(field, closed, rule, BuiltInFleet::inshoreShare);
  }

  /** What the cod model reads when closures act on the fleets as they are. */
  public FishingField fishing(ClosedShares closed, Displacement rule) {
    return fishing(usual.closed(closed, rule).codField(), parameters());
  }

  /** The fleets with no measures. */
  Deployment usual() {
    return usual;
  }

  private Displacer displacer(EffortField field, double nearbyRangeKm) {
    return new Displacer(
        field.grid(),
        tabulated(
            field.fleets(), codCatch(field, fishing(field, parameters()), cod.fishableBiomassT())),
        tabulated(field.fleets(), mortality::targetsEur),
        from -> DETOURS.get().distancesKm(from.centreLon(), from.centreLat()),
        nearbyRangeKm);
  }

  /** The baseline's trawl hours under some closures. */
  public double displacedHours(ClosedShares closed) {
    return effort.trawlHoursUnder(closed);
  }

  /** The value at risk of all fleets. */
  public double displacedValueEur(ClosedShares closed) {
    return Gear.ALL.stream().mapToDouble(group -> value.takings().atRiskEur(closed, group)).sum();
  }

  public ValueInput value() {
    return value;
  }

  public int firstProjectedYear() {
    return cod.firstProjectedYear();
  }

  public int lastYear() {
    return cod.lastYear();
  }

  public CodBaseline cod() {
    return cod;
  }

  public SeabedInput seabed() {
    return seabed;
  }

  public ClosureOverlay overlay() {
    return overlay;
  }

  public EffortInput effortInput() {
    return effortInput;
  }

  public FishInput fishInput() {
    return fishInput;
  }

  /** Null with no landings dataset. */
  public @Nullable LandingsCheck recordedLandings() {
    return recordedLandings;
  }

  /** Sea area times the cod catch per hour, which is the biomass times the rate of one hour. */
  private static Attraction codCatch(EffortField effort, FishingField fishing, double[] biomassT) {
    return (fleet, r) -> {
      double rate = Months.mean(month -> fishing.swept().of(fleet, month, r));
      return rate > 0 && fleet.codShare() > 0
          ? effort.grid().seaKm2(r) * biomassT[r.index()] * rate / effort.hours(fleet, r)
          : 0;
    };
  }

  private static Attraction tabulated(Fleets fleets, Attraction attraction) {
    double[][] table = new double[fleets.size()][IcesRectangle.COUNT];
    for (Fleet fleet : fleets.all()) {
      Arrays.setAll(table[fleet.index()], i -> attraction.of(fleet, IcesRectangle.of(i)));
    }
    return (fleet, rectangle) -> table[fleet.index()][rectangle.index()];
  }
}
