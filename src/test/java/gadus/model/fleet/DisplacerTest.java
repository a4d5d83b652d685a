package gadus.model.fleet;

import static gadus.model.fleet.Seas.BEAM;
import static gadus.model.fleet.Seas.OTHER;
import static gadus.model.fleet.Seas.OTTER;
import static gadus.model.fleet.Seas.SMALL;
import static gadus.model.fleet.Seas.at;
import static gadus.model.fleet.Seas.beam;
import static gadus.model.fleet.Seas.box;
import static gadus.model.fleet.Seas.otter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class DisplacerTest {
  private static final ClosureOverlay OVERLAY = new ClosureOverlay(SMALL, Seas.FLEETS, List.of());
  private static final EffortField FIELD =
      Seas.field(
          beam("37F2", 600),
          beam("37F3", 100),
          beam("37F4", 300),
          otter("38F2", 50),
          otter("38F3", 70),
          beam("36E4", 500));

  /** Cod draw in proportion to longitude, revenue lies in 37F3 alone, and a column is 100 km. */
  private static final Displacer DISPLACER =
      new Displacer(
          SMALL,
          (gear, r) -> Math.max(0, r.west()),
          (gear, r) -> r.equals(at("37F3")) ? 1 : 0,
          from ->
              SMALL.rectangles().stream()
                  .mapToDouble(to -> 100 * Math.abs(to.west() - from.west()))
                  .toArray(),
          100);

  private static ClosedShares closed(Geometry area, Season season) {
    var footprint = OVERLAY.footprint(new ClosedArea(area, Gear.ALL, season));
    return OVERLAY.closedShares(List.of(footprint));
  }

  private static Displacer.Result close(EffortField field, Geometry area, Displacement rule) {
    return DISPLACER.apply(field, closed(area, Season.ALL_YEAR), rule);
  }

  private static void assertBeamHours(EffortField field, double... southernRow) {
    double[] hours =
        Arrays.stream(new String[] {"37F2", "37F3", "37F4"})
            .mapToDouble(code -> field.hours(BEAM, at(code)))
            .toArray();
    assertThat(hours).containsExactly(southernRow, within(1e-6));
    assertThat(field.hours(BEAM, at("38F3"))).as("where only otter trawls fish").isZero();
    assertThat(field.hours(BEAM, at("36E4"))).as("another region").isCloseTo(500, within(1e-9));
  }

  @Test
  void removedHoursLeave() {
    var result = close(FIELD, box(2, 2.5, 54, 54.5), Displacement.REMOVED);

    assertBeamHours(result.field(), 300, 100, 300);
    assertThat(result.strandedHours().get(BEAM)).isZero();
  }

  @Test
  void effortFollowsTheHoursThatRemain() {
    var field = close(FIELD, box(2, 2.5, 54, 54.5), Displacement.EFFORT).field();

    assertBeamHours(field, 300 * 10 / 7.0, 100 * 10 / 7.0, 300 * 10 / 7.0);
  }

  @Test
  void cpueFollowsOpenAreaTimesCatchRate() {
    var field = close(FIELD, box(2, 2.5, 54, 54.5), Displacement.CPUE).field();

    assertBeamHours(field, 300 + 300 / 8.0, 100 + 900 / 8.0, 300 + 1200 / 8.0);
  }

  @Test
  void nearbyFadesWithDistance() {
    var field = close(FIELD, box(2, 3, 54, 54.5), Displacement.NEARBY).field();

    double near = 100 / (100 + 300 / Math.E);
    assertBeamHours(field, 0, 100 + 600 * near, 300 + 600 * (1 - near));
  }

  @Test
  void revenueFollowsValueOrElseEffort() {
    var withValue = close(FIELD, box(2, 3, 54, 54.5), Displacement.REVENUE);
    var without = close(FIELD, box(3, 4, 54, 54.5), Displacement.REVENUE);

    assertBeamHours(withValue.field(), 0, 700, 300);
    assertThat(withValue.followedEffort()).isFalse();
    assertBeamHours(without.field(), 600 * 10 / 9.0, 0, 300 * 10 / 9.0);
    assertThat(without.followedEffort()).isTrue();
  }

  @Test
  void hoursWithNowhereToGoAreRemovedAndCounted() {
    var result = close(FIELD, box(2, 5, 54, 54.5), Displacement.CPUE);

    assertBeamHours(result.field(), 0, 0, 0);
    assertThat(result.strandedHours().get(BEAM)).isCloseTo(1000, within(1e-6));
    assertThat(result.evenStranded()).isFalse();
  }

  @Test
  void vesselsKeepTheirSizeAndFlag() {
    Effort effort =
        Seas.effort(
            new Effort.Row(2000, 0, at("37F2"), "beam", "NLD", 600),
            new Effort.Row(2000, 0, at("37F3"), "beam", "BEL", 100));
    EffortField inshore =
        RecordedEffort.ofLastYears(List.of(effort), SMALL, Seas.FLEETS)
            .field(r -> r.equals(at("37F2")) ? 1 : 0);

    EffortField moved = close(inshore, box(2, 3, 54, 54.5), Displacement.EFFORT).field();

    assertThat(moved.hours(BEAM, Seas.rig("eurocutter"), 0, at("37F3")))
        .isCloseTo(600 * 31 / 365.0, within(1e-9));
    assertThat(moved.hours(BEAM, Seas.rig("beam_south"), 0, at("37F3")))
        .isCloseTo(100 * 31 / 365.0, within(1e-9));
    assertThat(moved.hours("NLD", BEAM, at("37F3"))).isCloseTo(600, within(1e-9));
    assertThat(moved.hours("BEL", BEAM, at("37F3"))).isCloseTo(100, within(1e-9));
  }

  @Test
  void largeBoatsKeepOutOfInshoreGroundUnderEveryRule() {
    ToDoubleFunction<IcesRectangle> inshore = r -> r.equals(at("37F3")) ? 1 : 0;
    EffortField field =
        RecordedEffort.ofLastYears(
                List.of(
                    Seas.effort(
                        beam("37F2", 600),
                        beam("37F3", 100),
                        beam("37F4", 300),
                        beam("36E4", 500))),
                SMALL,
                Seas.FLEETS)
            .field(inshore);
    ClosedShares offshore = closed(box(2, 3, 54, 54.5), Season.ALL_YEAR);
    ClosedShares coast = closed(box(3, 4, 54, 54.5), Season.ALL_YEAR);

    for (Displacement rule : Displacement.ALL.subList(1, Displacement.ALL.size())) {
      assertThat(
              List.of("37F2", "37F3", "37F4").stream()
                  .mapToDouble(
                      code ->
                          DISPLACER
                              .apply(field, offshore, rule, inshore)
                              .field()
                              .hours(BEAM, at(code)))
                  .toArray())
          .as(rule.key())
          .containsExactly(new double[] {0, 100, 900}, within(1e-6));
      assertThat(DISPLACER.apply(field, coast, rule, inshore).field().totalHours(BEAM))
          .as("small boats may go offshore")
          .isCloseTo(1500, within(1e-6));
    }
  }

  @Test
  void laterClosuresTakeOnlyWhatEarlierOnesLeftAndSendNothingIntoThem() {
    ClosedShares earlier = closed(box(2, 2.5, 54, 54.5), Season.ALL_YEAR);
    ClosedShares both = closed(box(2, 3.5, 54, 54.5), Season.ALL_YEAR);
    EffortField baseline = DISPLACER.apply(FIELD, earlier, Displacement.EFFORT).field();
    ClosedShares more = both.beyond(earlier, both, Seas.FLEETS);

    assertBeamHours(
        DISPLACER.apply(baseline, more, Displacement.EFFORT).field(), 0, 1000 / 7.0, 6000 / 7.0);
    assertThat(earlier.beyond(earlier, earlier, Seas.FLEETS).takesNothing(Seas.FLEETS)).isTrue();
    assertThat(more.takesNothing(Seas.FLEETS)).isFalse();
  }

  @Test
  void aSeasonTakesOnlyTheHoursOfItsQuarter() {
    EffortField summer = Seas.field(new Effort.Row(2000, 3, at("37F2"), "otter", "", 920));
    Geometry area = box(2, 3, 54, 54.5);

    assertThat(summer.hoursUnder(closed(area, Season.of("01-01", "06-30")), OTTER, at("37F2")))
        .isZero();
    assertThat(summer.hoursUnder(closed(area, Season.of("06-01", "07-10")), OTTER, at("37F2")))
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void aScaleReachesTheFishingThatHasNoHours() {
    EffortField scaled = FIELD.scaled(Map.of(BEAM, 0.5, OTHER, 2.0));

    assertThat(scaled.totalHours(BEAM)).isCloseTo(750, within(1e-9));
    assertThat(scaled.totalHours(OTTER)).isEqualTo(FIELD.totalHours(OTTER));
    assertThat(scaled.evenRate(OTHER, at("37F2"))).isEqualTo(2);
  }

  @Property(tries = 200, seed = "20")
  void displacementConservesEffort(
      @ForAll @DoubleRange(min = 1, max = 5) double west,
      @ForAll @DoubleRange(min = 0.01, max = 4) double width,
      @ForAll @DoubleRange(min = 53.5, max = 55.4) double south,
      @ForAll("rules") Displacement rule,
      @ForAll boolean seasonal) {
    Season season = seasonal ? Season.of("11-20", "02-10") : Season.ALL_YEAR;
    ClosedShares closed = closed(box(west, west + width, south, south + 1), season);

    var result = DISPLACER.apply(FIELD, closed, rule);

    for (Fleet gear : List.of(BEAM, OTTER)) {
      double taken =
          SMALL.rectangles().stream()
              .mapToDouble(r -> FIELD.hoursUnder(closed, gear, r))
              .filter(Double::isFinite)
              .sum();
      double lost = rule.equals(Displacement.REMOVED) ? taken : result.strandedHours().get(gear);
      assertThat(result.field().totalHours(gear) + lost)
          .isCloseTo(FIELD.totalHours(gear), within(1e-6));
      assertThat(Arrays.stream(result.field().monthlyHours(gear)).min().orElseThrow())
          .isNotNegative();
    }
    if (!rule.equals(Displacement.REMOVED)) {
      assertThat(evenKm2(result.field())).isCloseTo(evenKm2(FIELD), within(1e-6));
    }
  }

  @Provide
  Arbitrary<Displacement> rules() {
    return Arbitraries.of(Displacement.ALL);
  }

  @Test
  void everyRuleIsOffered() {
    assertThat(Displacement.ALL.stream().<Class<?>>map(Object::getClass))
        .containsExactlyInAnyOrder(Displacement.class.getPermittedSubclasses());
  }

  private static double evenKm2(EffortField field) {
    double sum = 0;
    for (IcesRectangle rectangle : SMALL.rectangles()) {
      sum += field.evenRate(OTHER, rectangle) * SMALL.seaKm2(rectangle);
    }
    return sum;
  }
}
