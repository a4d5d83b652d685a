package gadus.model.fleet;

import static gadus.model.fleet.Seas.BEAM;
import static gadus.model.fleet.Seas.OTHER;
import static gadus.model.fleet.Seas.OTTER;
import static gadus.model.fleet.Seas.at;
import static gadus.model.fleet.Seas.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.model.data.EffortPattern;
import gadus.model.data.Gear;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class ClosureOverlayTest {
  private static final ClosureOverlay BY_AREA =
      new ClosureOverlay(Seas.SMALL, Seas.FLEETS, List.of());

  private static ClosedArea always(Geometry geometry) {
    return new ClosedArea(geometry, Gear.ALL, Season.ALL_YEAR);
  }

  private static ClosedShares shares(ClosureOverlay overlay, ClosedArea... areas) {
    return overlay.closedShares(Arrays.stream(areas).map(overlay::footprint).toList());
  }

  @Test
  void overlappingClosuresCountOnce() {
    var shares = shares(BY_AREA, always(box(2, 2.75, 54, 54.5)), always(box(2.25, 3, 54, 54.5)));

    assertThat(shares.ofEffort(BEAM, 0, at("37F2"))).isEqualTo(1);
    assertThat(shares.everClosed(at("37F2"))).isEqualTo(1);
    assertThat(shares.everClosed(at("37F3"))).isZero();
  }

  @Test
  void onlyTheSeaCounts() {
    var shares = shares(BY_AREA, always(box(4.25, 6, 55, 55.5)));

    assertThat(shares.ofEffort(OTHER, 5, at("39F4"))).isCloseTo(0.5, within(1e-9));
    assertThat(BY_AREA.footprint(always(box(4.5, 6, 55, 55.5))).seaKm2()).isZero();
  }

  @Test
  void holesStayOpen() {
    Geometry ring = box(2, 3, 54, 54.5).difference(box(2.25, 2.75, 54.125, 54.375));

    assertThat(shares(BY_AREA, always(ring)).everClosed(at("37F2"))).isCloseTo(0.75, within(1e-4));
  }

  @Test
  void aSeasonCountsItsDaysAndItsGears() {
    var area = new ClosedArea(box(2, 2.5, 54, 54.5), Set.of(OTTER), Season.of("02-14", "04-30"));
    var shares = shares(BY_AREA, area);

    assertThat(shares.ofEffort(OTTER, 0, at("37F2"))).isZero();
    assertThat(shares.ofEffort(OTTER, 1, at("37F2"))).isCloseTo(0.5 * 15 / 28, within(1e-9));
    assertThat(shares.ofEffort(OTTER, 3, at("37F2"))).isCloseTo(0.5, within(1e-9));
    assertThat(shares.ofEffort(OTTER, 4, at("37F2"))).isZero();
    assertThat(shares.ofEffort(BEAM, 3, at("37F2"))).isZero();
  }

  @Test
  void aSeasonMayCrossTheNewYearOrBeALeapDay() {
    Season winter = Season.of("12-22", "01-10");
    var shares = shares(BY_AREA, new ClosedArea(box(2, 3, 54, 54.5), Set.of(BEAM), winter));
    var whole = ClosedShares.ofRectangles(List.of(at("37F2")), Set.of(BEAM), winter);

    for (int month = 0; month < 12; month++) {
      double expected = month == 0 || month == 11 ? 10.0 / 31 : 0;
      assertThat(shares.ofEffort(BEAM, month, at("37F2"))).isEqualTo(expected);
      assertThat(whole.ofEffort(BEAM, month, at("37F2"))).isEqualTo(expected);
    }
    assertThat(Season.of("02-29", "02-29").shareOf(1)).isEqualTo(1.0 / 28);
    assertThat(Season.of("02-29", "02-29").shareOf(2)).isZero();
  }

  @Test
  void seasonsThatOverlapAreJoinedDayByDay() {
    var shares =
        shares(
            BY_AREA,
            new ClosedArea(box(2, 2.5, 54, 54.5), Set.of(BEAM), Season.of("06-01", "06-20")),
            new ClosedArea(box(2.25, 3, 54, 54.5), Set.of(BEAM), Season.of("06-11", "06-30")));

    assertThat(shares.ofEffort(BEAM, 5, at("37F2"))).isCloseTo((0.5 + 1 + 0.75) / 3, within(1e-9));
  }

  @Test
  void squaresPlaceTheEffortOfTheGearsThatHaveThem() {
    var pattern =
        new EffortPattern(
            List.of(
                new EffortPattern.Square(2.025, 54.025, "beam", 3),
                new EffortPattern.Square(2.525, 54.025, "beam", 1)));
    var overlay = new ClosureOverlay(Seas.SMALL, Seas.FLEETS, List.of(pattern));

    var unfished = shares(overlay, always(box(2.55, 3, 54, 54.5)));
    var halfTheBusySquare = shares(overlay, always(box(2, 2.025, 54, 54.5)));

    assertThat(unfished.ofEffort(BEAM, 0, at("37F2"))).isZero();
    assertThat(unfished.ofEffort(OTTER, 0, at("37F2"))).isCloseTo(0.45, within(1e-9));
    assertThat(halfTheBusySquare.ofEffort(BEAM, 0, at("37F2"))).isCloseTo(0.375, within(1e-6));
  }
}
