package gadus.model.data;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import java.util.Set;

/** The groups of fleets, which are all that many effort files tell apart. */
public enum Gear implements FleetSet {
  BEAM,
  OTTER,
  /** Seines, dredges, nets, lines and pots. */
  OTHER;

  /** Every fleet is in one of these. */
  public static final Set<FleetSet> ALL = ImmutableSet.copyOf(values());

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean includes(Fleet fleet) {
    return fleet.group() == this;
  }
}
