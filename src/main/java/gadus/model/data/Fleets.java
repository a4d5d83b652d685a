package gadus.model.data;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The table of fleets. Every model takes its fleets from here, so a new one is a new row. */
public record Fleets(List<Fleet> all) {
  public Fleets {
    all = List.copyOf(all);
  }

  public int size() {
    return all.size();
  }

  public List<Fleet> in(FleetSet set) {
    return all.stream().filter(set::includes).toList();
  }

  public Optional<Fleet> find(String id) {
    return all.stream().filter(fleet -> fleet.id().equals(id)).findAny();
  }

  /** All that a user can name: the groups, then the fleets. */
  public List<FleetSet> choices() {
    return withFleets(Gear.ALL);
  }

  /** What the results give hours for: the groups of trawls, then the fleets. */
  public List<FleetSet> reported() {
    return withFleets(List.of(Gear.BEAM, Gear.OTTER));
  }

  public Optional<FleetSet> named(String key) {
    return choices().stream().filter(set -> set.key().equals(key)).findAny();
  }

  /** The fleet that stands for a group or a fleet: the first in the table. */
  public Fleet first(FleetSet set) {
    return in(set).get(0);
  }

  public List<Rig> rigs() {
    return all.stream()
        .sorted(Comparator.comparing(Fleet::group))
        .flatMap(fleet -> fleet.rigs().stream())
        .distinct()
        .toList();
  }

  /** A figure, summed over some fleets. */
  public double sum(FleetSet set, ToDoubleFunction<Fleet> figure) {
    double sum = 0;
    for (Fleet fleet : all) {
      sum += set.includes(fleet) ? figure.applyAsDouble(fleet) : 0;
    }
    return sum;
  }

  /** A fleet that bears its group's name is that group. */
  private List<FleetSet> withFleets(Collection<FleetSet> groups) {
    return Stream.concat(
            groups.stream(), all.stream().filter(fleet -> !fleet.id().equals(fleet.group().key())))
        .toList();
  }
}
