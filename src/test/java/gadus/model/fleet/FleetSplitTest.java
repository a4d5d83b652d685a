package gadus.model.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.builtin.BuiltInFleet;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetSplitTest {
  private static final Fleets FLEETS = BuiltInFleet.fleets();

  /** Every fleet has the same MW-hours, but for shrimpers, which keep to 37F2. */
  private static final FleetSplit SPLIT =
      new FleetSplit(
          FLEETS,
          (fleet, r) -> fleet.id().equals("beam_shrimp") && !r.equals(Seas.at("37F2")) ? 0.001 : 1);

  private static EffortField field(Effort split) {
    return RecordedEffort.ofLastYears(List.of(split), Seas.SMALL, FLEETS).field(r -> 0);
  }

  private static double hours(EffortField field, String key, String code) {
    return field.hours(FLEETS.named(key).orElseThrow(), Seas.at(code));
  }

  private static Effort.Row row(String fleet, String code, double amount) {
    return new Effort.Row(2000, 0, Seas.at(code), fleet, "", amount);
  }

  @Test
  void aGroupsHoursAreSharedWholeAndWeakerBoatsTakeMoreOfThem() {
    EffortField field =
        field(
            SPLIT.apply(
                new Effort(
                    List.of(row("beam", "37F2", 1033), row("beam", "37F3", 500)),
                    Effort.HOURS,
                    false)));

    assertThat(hours(field, "beam_shrimp", "37F2")).isCloseTo(822, within(1e-9));
    assertThat(hours(field, "beam", "37F2")).as("with its shrimpers").isCloseTo(1033, within(1e-9));
    assertThat(hours(field, "beam_shrimp", "37F3")).isZero();
    assertThat(hours(field, "otter", "37F2")).isZero();
    assertThat(hours(field, "seine", "37F2")).isNaN();
  }

  @Test
  void shrimpersThatTheDataTellApartStayOutOfTheBeamHours() {
    EffortField field =
        field(
            SPLIT.apply(
                new Effort(
                    List.of(row("beam", "37F2", 100), row("beam_shrimp", "37F2", 40)),
                    Effort.HOURS,
                    false)));

    assertThat(hours(field, "beam", "37F2")).isCloseTo(100, within(1e-9));
    assertThat(hours(field, "beam_shrimp", "37F2")).isCloseTo(40, within(1e-9));
  }

  @Test
  void megawattHoursBecomeHoursAndASquareInTwoLayersCountsOnce() {
    var square = new EffortPattern.Square(2.025, 54.025, "dredge", 38.2);
    var beside = new EffortPattern.Square(2.075, 54.025, "dredge", 3.82);
    List<EffortPattern> layers =
        List.of(
            new EffortPattern(List.of(square), EffortPattern.MW_HOURS, true),
            new EffortPattern(List.of(square, beside), EffortPattern.MW_HOURS, true));

    assertThat(hours(field(LayerHours.of(layers, SPLIT, 2024)), "dredge", "37F2"))
        .isCloseTo(110, within(1e-9));
  }

  @Test
  void onlyFleetsThatTheDataLackAreBorrowedAndOnlyWhereTheDataReach() {
    EffortField other =
        field(
            SPLIT.apply(
                Seas.effort(
                    row("seine", "37F2", 7),
                    row("seine", "37F3", 9),
                    row("otter_nephrops", "37F2", 50))));
    EffortField filled =
        field(SPLIT.apply(Seas.effort(row("beam", "37F2", 100)))).filledFrom(other);

    assertThat(filled.totalHours(Gear.OTHER)).isCloseTo(7, within(1e-9));
    assertThat(filled.totalHours(Gear.OTTER)).isZero();
  }
}
