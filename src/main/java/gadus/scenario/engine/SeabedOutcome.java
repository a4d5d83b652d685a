package gadus.scenario.engine;

import com.google.common.base.Suppliers;
import gadus.model.seabed.Cover;
import gadus.model.seabed.Trawling;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.SeabedSummary;
import gadus.scenario.results.SeabedSummary.Sides;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The seabed part of a scenario's results. It keeps the summary's year, and the last other one. */
public final class SeabedOutcome {
  private final Fishery fishery;
  private final Measures measures;
  private final IdentityHashMap<PlacedClosure, Trawling.Ban> bans = new IdentityHashMap<>();
  private final Supplier<Year> fullest;
  private @Nullable Year other;

  private record Year(Measures.Phase phase, Sides sides) {}

  public SeabedOutcome(Fishery fishery, Measures measures) {
    this.fishery = fishery;
    this.measures = measures;
    fullest = Suppliers.memoize(() -> work(measures.fullestYear()));
  }

  public synchronized Sides in(int year) {
    Measures.Phase phase = measures.in(year);
    if (phase.equals(fullest.get().phase)) {
      return fullest.get().sides;
    }
    if (other == null || !phase.equals(other.phase)) {
      other = work(year);
    }
    return other.sides;
  }

  private Year work(int year) {
    Measures.Phase phase = measures.in(year);
    Comparison effort = phase.comparison().get();
    List<Trawling.Ban> inForce = new ArrayList<>(inForce(measures.baselineClosures(), year));
    Trawling baseline = fishery.seabed().usual().under(effort.baseline().effort(), inForce);
    inForce.addAll(inForce(measures.closures(), year));
    return new Year(
        phase, new Sides(baseline, baseline.under(effort.scenario().effort(), inForce)));
  }

  /** The scenario's side alone, which needs no other model: see {@link Trawling#lostKm2}. */
  public double lostKm2(int year) {
    List<Trawling.Ban> inForce = new ArrayList<>(inForce(measures.baselineClosures(), year));
    inForce.addAll(inForce(measures.closures(), year));
    return fishery.seabed().usual().under(measures.in(year).displaced().field(), inForce).lostKm2();
  }

  private List<Trawling.Ban> inForce(List<PlacedClosure> closures, int year) {
    return closures.stream()
        .filter(
            closure -> year >= fishery.firstProjectedYear() && closure.applied().isInForce(year))
        .map(this::ban)
        .toList();
  }

  private synchronized Trawling.Ban ban(PlacedClosure closure) {
    return bans.computeIfAbsent(
        closure,
        c ->
            new Trawling.Ban(
                Cover.of(c.applied().geometry()), c.applied().gears(), c.applied().season()));
  }

  Cover cover(List<PlacedClosure> closures) {
    return Cover.union(closures.stream().map(closure -> ban(closure).cover()).toList());
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(fishery.effortInput().label() + "."));
    notes.addAll(fishery.seabed().notes());
    return notes;
  }

  public SeabedSummary summary() {
    SeabedInput input = fishery.seabed();
    return SeabedSummary.of(
        in(measures.fullestYear()),
        cover(measures.closures()),
        input.grain(),
        input.longevity(),
        notes());
  }
}
