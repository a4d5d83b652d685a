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
 * @param powerKw of its mean vessel
 * @param depletion the share of the seabed's animals, by biomass, that one pass kills
 * @param inGroupHours false if its group's hours leave it out wherever the data tell it apart
 */
public record Fleet(
    int index,
    String id,
    String title,
    Gear group,
    List<Rig> rigs,
    double codShare,
    List<String> targets,
    List<String> communityFleets,
    double powerKw,
    double seabedKm2PerHour,
    double depletion,
    boolean inGroupHours)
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

  /** Whether it catches fish in the swept-area model. */
  public boolean sweeps() {
    return !rigs.isEmpty();
  }

  public boolean bottomTowed() {
    return seabedKm2PerHour > 0;
  }

  /** Whether its large boats are barred from the inshore ground that its small ones fish. */
  public boolean hasSmallBoats() {
    return rigs.stream().anyMatch(rig -> rig.ground() == Rig.Ground.INSHORE);
  }

  public Fleet withRigs(List<Rig> others) {
    return new Fleet(
        index,
        id,
        title,
        group,
        others,
        codShare,
        targets,
        communityFleets,
        powerKw,
        seabedKm2PerHour,
        depletion,
        inGroupHours);
  }
}
