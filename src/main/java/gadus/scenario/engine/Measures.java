package gadus.scenario.engine;

import com.google.common.base.Suppliers;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Displacer;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.FishingField;
import gadus.model.sweptarea.CatchParameters;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.Comparison.Side;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A scenario's closures, effort scales and meshes, year by year. */
public final class Measures {
  private final Fishery fishery;
  private final List<PlacedClosure> closures;
  private final EffortField unclosed;
  private final CatchParameters parameters;
  private final Phase none;
  private final Map<Integer, Phase> byYear = new HashMap<>();

  /** The years in which the same closures are in force. */
  public record Phase(
      int closureCount,
      ClosedShares closed,
      Displacer.Result displaced,
      FishingField fishing,
      Supplier<Comparison> comparison) {}

  public Measures(Scenario scenario, Inputs inputs, Fishery fishery) {
    this.fishery = fishery;
    closures =
        IntStream.range(0, scenario.closures().size())
            .mapToObj(i -> PlacedClosure.of(scenario.closures().get(i), i, inputs, fishery))
            .toList();
    unclosed = fishery.effort().scaled(scenario.effortScale());
    CatchParameters meshed = fishery.parameters();
    for (var mesh : scenario.meshMm().entrySet()) {
      meshed = meshed.with(mesh.getKey(), CatchParameters.Dimension.MESH_MM, mesh.getValue());
    }
    parameters = meshed;
    none = baseline(fishery);
    Map<List<PlacedClosure>, Phase> phases = new HashMap<>();
    for (int year : projectedYears().toArray()) {
      List<PlacedClosure> inForce =
          closures.stream().filter(c -> c.applied().isInForce(year)).toList();
      byYear.put(
          year, phases.computeIfAbsent(inForce, list -> phase(list, scenario.displacement())));
    }
  }

  /** The same instance for all years with the same closures. */
  public ClosedShares closed(int year) {
    return in(year).closed;
  }

  /** The effort of the projected years before closures: the baseline's, times any scale. */
  public EffortField unclosed() {
    return unclosed;
  }

  /** With the scenario's meshes. */
  public CatchParameters parameters() {
    return parameters;
  }

  /** The baseline's own instance in a year with no measure in force. */
  public FishingField fishing(int year) {
    return in(year).fishing;
  }

  Phase in(int year) {
    return byYear.getOrDefault(year, none);
  }

  public List<PlacedClosure> closures() {
    return closures;
  }

  /** The first projected year with the most closures in force. */
  public int fullestYear() {
    return projectedYears()
        .boxed()
        .min(Comparator.comparingInt(year -> -in(year).closureCount))
        .orElseThrow();
  }

  public List<Phase> phases() {
    return projectedYears().mapToObj(this::in).distinct().toList();
  }

  private IntStream projectedYears() {
    return IntStream.rangeClosed(fishery.firstProjectedYear(), fishery.lastYear());
  }

  private static Phase baseline(Fishery fishery) {
    Side side = new Side(fishery.effort(), fishery.mortality());
    var same = new Comparison(fishery.fish(), side, side, fishery.effort(), ClosedShares.NONE);
    var unmoved = new Displacer.Result(fishery.effort(), Map.of(), false, false);
    return new Phase(0, ClosedShares.NONE, unmoved, fishery.fishing(), () -> same);
  }

  private Phase phase(List<PlacedClosure> inForce, Displacement rule) {
    if (inForce.isEmpty()
        && unclosed.equals(fishery.effort())
        && parameters.equals(fishery.parameters())) {
      return none;
    }
    ClosedShares closed =
        fishery.overlay().closedShares(inForce.stream().map(PlacedClosure::footprint).toList());
    Displacer.Result displaced = fishery.close(unclosed, closed, rule);
    EffortField field = displaced.field();
    return new Phase(
        inForce.size(),
        closed,
        displaced,
        Fishery.fishing(field, parameters),
        Suppliers.memoize(
            () ->
                new Comparison(
                    fishery.fish(),
                    new Side(fishery.effort(), fishery.mortality()),
                    new Side(field, fishery.mortality(field, parameters)),
                    unclosed,
                    closed)));
  }
}
