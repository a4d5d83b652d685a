package gadus.model.data;

import java.util.Comparator;

/** One fleet or a group of them: what a closure, an effort scale or a figure can name. */
public sealed interface FleetSet permits Gear, Fleet {
  /** Groups in their order, then fleets in theirs. */
  Comparator<FleetSet> ORDER = Comparator.comparingInt(FleetSet::rank);

  /** The name in JSON and SQL. */
  String key();

  boolean includes(Fleet fleet);

  private static int rank(FleetSet set) {
    return set instanceof Fleet fleet ? Gear.ALL.size() + fleet.index() : ((Gear) set).ordinal();
  }
}
