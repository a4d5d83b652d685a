package gadus.scenario.engine;

import gadus.builtin.BuiltInFleet;
import gadus.model.data.FleetSet;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Displacer;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.GroupShares;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the fleets fish in one year. A cod fit that knows only the three groups keeps the effort
 * that it was fitted with, so for it every measure is applied to that second field as well.
 *
 * @param moved the fleets' field, and what the last displacement could not do
 * @param byGroup null for a fit that knows the fleets
 */
record Deployment(Displacer displacer, Displacer.Result moved, @Nullable ByGroup byGroup) {

  /** The groups' field, with what moves it. */
  record ByGroup(Displacer displacer, GroupShares shares, EffortField field) {
    ByGroup with(EffortField other) {
      return new ByGroup(displacer, shares, other);
    }
  }

  EffortField field() {
    return moved.field();
  }

  /** The one that the cod model reads. */
  EffortField codField() {
    return byGroup == null ? field() : byGroup.field;
  }

  Deployment scaled(Map<FleetSet, Double> scales) {
    if (scales.values().stream().allMatch(scale -> scale == 1)) {
      return this;
    }
    return new Deployment(
        displacer,
        Displacer.Result.unmoved(field().scaled(scales)),
        byGroup == null ? null : byGroup.with(byGroup.shares.scaled(byGroup.field, scales)));
  }

  Deployment closed(ClosedShares closed, Displacement rule) {
    return new Deployment(
        displacer,
        displacer.apply(field(), closed, rule, BuiltInFleet::inshoreShare),
        byGroup == null
            ? null
            : byGroup.with(
                byGroup
                    .displacer
                    .apply(byGroup.field, byGroup.shares.closed(closed), rule)
                    .field()));
  }
}
