package gadus.model.data;

import java.util.Collection;
import java.util.List;

/**
 * Vessels that fish alike: one row of the {@link Fleets} table.
 *
 * @param index its place in the table, and in every array by fleet
 * @param rigs what it tows through the swept-area model; none for a fleet with no swept area
 * @param codShare its share of the cod's fishing mortality
 * @param targets the FAO codes of the species that it seeks
 * @param communityFleets the shares of F in the community model that follow its fishing
 */
public record Fleet(
    int index,
    String id,
    String title,
    Gear group,
    List<Rig> rigs,
    double codShare,
    List<String> targets,
    List<String> communityFleets)
    implements FleetSet {

  @Override
  public String key() {
    return id;
  }

  @Override
  public boolean includes(Fleet fleet) {
    return id.equals(fleet.id);
  }

  public boolean isIn(Collection<? extends FleetSet> sets) {
    return sets.stream().anyMatch(set -> set.includes(this));
  }

  public boolean sweeps() {
    return !rigs.isEmpty();
  }
}
