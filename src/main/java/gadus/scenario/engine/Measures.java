package gadus.scenario.engine;

import com.google.common.base.Suppliers;
import gadus.builtin.BuiltInFleet;
import gadus.model.data.Fleets;
import gadus.model.data.Rig;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacer;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.FishingField;
import gadus.model.fleet.Takings;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Mortality;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.Comparison.Side;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scenario's closures, effort scales and meshes, year by year. The baseline's own closures act
 * first, on both sides; the scenario's measures then act on the effort as those have left it.
 */
public final class Measures {
  private final Fishery fishery;
  private final Scenario scenario;
  private final List<PlacedClosure> closures;
  private final List<PlacedClosure> baselineClosures;
  private final CatchParameters parameters;
  private final Baseline open;
  private final Map<Integer, Phase> byYear = new HashMap<>();

  /**
   * The years in which the same closures are in force.
   *
   * @param unclosed the baseline's effort, times any scale
   * @param closed what the scenario's own closures take of that
   */
  public record Phase(
      int closureCount,
      EffortField baselineEffort,
      EffortField unclosed,
      ClosedShares closed,
      Displacer.Result displaced,
      FishingField fishing,
      FishingField baselineFishing,
      Supplier<Comparison> comparison) {}

  /** The years in which the same closures are in the baseline, and their phase with no measures. */
  private record Baseline(
      List<PlacedClosure> inForce, ClosedShares closed, Deployment fleets, Phase unchanged) {}

  public Measures(Scenario scenario, Inputs inputs, Fishery fishery) {
    this.fishery = fishery;
    this.scenario = scenario;
    closures = PlacedClosure.all(scenario.closures(), "closures", inputs, fishery);
    baselineClosures =
        PlacedClosure.all(scenario.baselineClosures(), "baseline_closures", inputs, fishery);
    parameters = meshed(fishery.parameters(), scenario.meshMm());
    open =
        baseline(
            List.of(),
            ClosedShares.NONE,
            fishery.usual(),
            fishery.fishing(),
            fishery::mortality,
            fishery.value().takings());
    Map<List<PlacedClosure>, Baseline> baselines = new HashMap<>(Map.of(List.of(), open));
    Map<List<?>, Phase> phases = new HashMap<>();
    for (int year : projectedYears().toArray()) {
      Baseline baseline =
          baselines.computeIfAbsent(inForce(baselineClosures, year), this::baseline);
      List<PlacedClosure> added = inForce(closures, year);
      byYear.put(
          year,
          phases.computeIfAbsent(List.of(baseline.inForce, added), key -> phase(baseline, added)));
    }
  }

  /** The same instance for all years with the same closures. */
  public ClosedShares closed(int year) {
    return in(year).closed;
  }

  /** The effort of the fullest year before the scenario's closures. */
  public EffortField unclosed() {
    return in(fullestYear()).unclosed;
  }

  /** With the scenario's meshes. */
  public CatchParameters parameters() {
    return parameters;
  }

  /** The baseline's own instance in a year with no measure in force. */
  public FishingField fishing(int year) {
    return in(year).fishing;
  }

  /** The fishery's own instance in a year with no closure in the baseline. */
  public FishingField baselineFishing(int year) {
    return in(year).baselineFishing;
  }

  public Phase in(int year) {
    return byYear.getOrDefault(year, open.unchanged);
  }

  public List<PlacedClosure> closures() {
    return closures;
  }

  public List<PlacedClosure> baselineClosures() {
    return baselineClosures;
  }

  /** The first projected year with the most closures in force; the baseline's break a tie. */
  public int fullestYear() {
    return projectedYears()
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(year -> -in(year).closureCount)
                .thenComparingInt(year -> -inForce(baselineClosures, year).size()))
        .orElseThrow();
  }

  public List<Phase> phases() {
    return projectedYears().mapToObj(this::in).distinct().toList();
  }

  private IntStream projectedYears() {
    return IntStream.rangeClosed(fishery.firstProjectedYear(), fishery.lastYear());
  }

  private static List<PlacedClosure> inForce(List<PlacedClosure> all, int year) {
    return all.stream().filter(closure -> closure.applied().isInForce(year)).toList();
  }

  /** A rig that is not named takes the mesh of the rig that bears its group's name. */
  private static CatchParameters meshed(CatchParameters usual, Map<Rig, Double> meshMm) {
    Map<String, Double> byId =
        meshMm.keySet().stream().collect(Collectors.toMap(Rig::id, meshMm::get));
    CatchParameters meshed = usual;
    for (Rig rig : BuiltInFleet.fleets().rigs()) {
      Double mm = byId.getOrDefault(rig.id(), byId.get(rig.catchesLike().key()));
      meshed = mm == null ? meshed : meshed.with(rig, CatchParameters.Dimension.MESH_MM, mm);
    }
    return meshed;
  }

  private ClosedShares shares(List<PlacedClosure> inForce) {
    return fishery.overlay().closedShares(inForce.stream().map(PlacedClosure::footprint).toList());
  }

  /** What some of the closures alone would take of the effort that a year's baseline leaves. */
  ClosedShares taken(List<PlacedClosure> some, int year) {
    Set<IcesRectangle> reach = new HashSet<>();
    some.forEach(closure -> reach.addAll(closure.footprint().rectangles()));
    List<PlacedClosure> earlier =
        inForce(baselineClosures, year).stream()
            .filter(closure -> closure.footprint().rectangles().stream().anyMatch(reach::contains))
            .toList();
    return earlier.isEmpty()
        ? shares(some)
        : shares(Stream.concat(earlier.stream(), some.stream()).toList())
            .beyond(shares(earlier), shares(some), fishery.effort().fleets());
  }

  private Baseline baseline(List<PlacedClosure> inForce) {
    ClosedShares closed = shares(inForce);
    Deployment fleets = fishery.usual().closed(closed, scenario.displacement());
    return baseline(
        inForce,
        closed,
        fleets,
        Fishery.fishing(fleets.codField(), fishery.parameters()),
        () -> fishery.mortality(fleets.field(), fishery.parameters()),
        fishery.value().takings().after(closed, fleets.field()));
  }

  private Baseline baseline(
      List<PlacedClosure> inForce,
      ClosedShares closed,
      Deployment fleets,
      FishingField fishing,
      Supplier<Mortality> mortality,
      Takings takings) {
    EffortField field = fleets.field();
    Supplier<Comparison> same =
        Suppliers.memoize(
            () -> {
              Side side = new Side(field, mortality.get(), takings);
              return new Comparison(fishery.fish(), side, side, field, ClosedShares.NONE, takings);
            });
    return new Baseline(
        inForce,
        closed,
        fleets,
        new Phase(
            0,
            field,
            field,
            ClosedShares.NONE,
            Displacer.Result.unmoved(field),
            fishing,
            fishing,
            same));
  }

  private Phase phase(Baseline baseline, List<PlacedClosure> added) {
    Deployment unclosed = baseline.fleets.scaled(scenario.effortScale());
    boolean onlyClosures =
        unclosed.equals(baseline.fleets) && parameters.equals(fishery.parameters());
    Phase before = baseline.unchanged;
    if (added.isEmpty() && onlyClosures) {
      return before;
    }
    Fleets fleets = unclosed.field().fleets();
    ClosedShares closed =
        baseline.inForce.isEmpty()
            ? shares(added)
            : shares(Stream.concat(baseline.inForce.stream(), added.stream()).toList())
                .beyond(baseline.closed, shares(added), fleets);
    Deployment after = unclosed.closed(closed, scenario.displacement());
    return new Phase(
        added.size(),
        before.baselineEffort,
        unclosed.field(),
        closed,
        after.moved(),
        onlyClosures && !baseline.inForce.isEmpty() && closed.takesNothing(fleets)
            ? before.fishing
            : Fishery.fishing(after.codField(), parameters),
        before.fishing,
        Suppliers.memoize(
            () -> {
              Side usual = before.comparison.get().baseline();
              Takings takings = usual.takings().scaled(scenario.effortScale());
              Side changed =
                  new Side(
                      after.field(),
                      fishery.mortality(after.field(), parameters),
                      takings.after(closed, after.field()));
              return new Comparison(
                  fishery.fish(), usual, changed, unclosed.field(), closed, takings);
            }));
  }
}
