package gadus.scenario;

import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.model.Recent;
import gadus.model.fleet.ClosureOverlay;
import gadus.scenario.engine.CodFits;
import gadus.scenario.engine.EffortInput;
import gadus.scenario.engine.FishInput;
import gadus.scenario.engine.Fishery;
import gadus.scenario.engine.SpareCore;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.SweptAreaSettings;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios. It keeps the last few baselines, so a new closure costs only what the closure
 * changes. Any number of threads may share one engine.
 */
public final class Engine {

  private final Recent<List<?>, Fishery> fisheries = Recent.inHeapPct(8);
  private final Recent<List<?>, EffortInput> efforts = Recent.inHeapPct(1);
  private final Recent<List<?>, FishInput> fish = Recent.inHeapPct(2);
  private final Recent<List<?>, ClosureOverlay> overlays = Recent.inHeapPct(2);

  private final Recent<List<?>, Integer> usualYears = Recent.inHeapPct(0.2);
  private final SpareCore spareCore;

  /** One that works on its callers' threads alone. */
  public Engine() {
    this(SpareCore.NONE);
  }

  private Engine(SpareCore spareCore) {
    this.spareCore = spareCore;
  }

  /**
   * One that works out the trawls and the cod side by side, on a thread of its own whenever that is
   * free.
   */
  public static Engine onTwoCores() {
    return new Engine(SpareCore.one());
  }

  /** Throws BadInputException when the scenario names what is missing or does not fit. */
  public Outcome run(Scenario scenario, Inputs inputs) {
    return new Outcome(scenario, inputs, fishery(scenario, inputs), spareCore);
  }

  /** The scenario's baseline, on which its measures have no bearing. */
  public Fishery fishery(Scenario scenario, Inputs inputs) {
    // With the year stated, scenarios that name the usual one share a baseline with the rest.
    int usualYear =
        usualYears.get(
            key(scenario.fit(), inputs.storedFitJson(), scenario.data().ids(Kind.ASSESSMENT)),
            unused -> CodFits.usualYear(scenario, inputs));
    Scenario baseline = scenario.startingBy(usualYear).baseline();
    DataChoice data = baseline.data();
    return fisheries.get(
        key(baseline, inputs.storedFitJson()),
        unused ->
            new Fishery(
                baseline,
                inputs,
                effort(data, inputs),
                fish(data, baseline.sweptArea().catchability(), inputs),
                overlay(data, inputs),
                spareCore));
  }

  private EffortInput effort(DataChoice data, Inputs inputs) {
    return efforts.get(
        key(data.ids(Kind.EFFORT), data.effortYears()), unused -> EffortInput.of(data, inputs));
  }

  private FishInput fish(
      DataChoice data, SweptAreaSettings.Catchability catchability, Inputs inputs) {
    return fish.get(
        key(
            data.ids(Kind.SURVEY),
            data.ids(Kind.ASSESSMENT),
            data.surveyYears(),
            data.surveyQuarter(),
            catchability),
        unused -> FishInput.of(data, catchability, inputs));
  }

  private ClosureOverlay overlay(DataChoice data, Inputs inputs) {
    return overlays.get(
        key(data.ids(Kind.EFFORT), data.ids(Kind.EFFORT_PATTERN)),
        unused ->
            new ClosureOverlay(
                BuiltInSea.grid(), BuiltInFleet.fleets(), EffortInput.patterns(data, inputs)));
  }

  private static List<?> key(@Nullable Object... parts) {
    return Arrays.asList(parts);
  }
}
