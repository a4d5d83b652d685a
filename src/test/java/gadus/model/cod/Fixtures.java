package gadus.model.cod;

import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInFleet;
import gadus.model.fleet.FishingField;
import gadus.scenario.engine.CodOcean;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in fits on the built-in ocean and effort. */
final class Fixtures {

  private static final Map<String, CodState> ENDS = new ConcurrentHashMap<>();

  private Fixtures() {}

  static CodModel model(String fit) {
    CodSetup setup = BuiltInFits.get(fit).setup();
    CodSea sea = new CodOcean(Scenario.DEFAULT, Inputs.BUILT_IN).sea(setup.cells());
    return new CodModel(
        sea, setup, setup.conditioned() ? BuiltInFleet.fleetFishing() : BuiltInFleet.fishing());
  }

  /** A model's baseline fishing, times a factor. */
  static FishingField scaled(CodModel model, double factor) {
    FishingField usual = model.baselineField;
    return new FishingField(
        usual.fleets(),
        (fleet, month, r) -> factor * usual.swept().of(fleet, month, r),
        (fleet, month, r) -> factor * usual.even().of(fleet, month, r));
  }

  /** The stock when a fit's projection starts. */
  static CodState end(String fit) {
    return ENDS.computeIfAbsent(
        fit,
        name ->
            model(name)
                .start(BuiltInFits.get(name).parameters(), Outlook.USUAL)
                .run(BuiltInFits.get(name).setup().lastYear(), Chance.NONE)
                .end());
  }
}
