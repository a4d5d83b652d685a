package gadus.model.seabed;

import static gadus.model.fleet.Seas.at;
import static gadus.model.fleet.Seas.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInFleet;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.data.Seabed;
import gadus.model.fleet.ClosedArea;
import gadus.model.fleet.ClosureOverlay;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Displacer;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.fleet.Seas;
import gadus.model.fleet.Season;
import gadus.model.grid.CSquare;
import gadus.model.grid.Earth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** On the small sea, where beam trawls fish 37F2 evenly and a third of the squares of 37F3. */
class TrawlingTest {
  private static final Fleets FLEETS = BuiltInFleet.fleets();
  private static final Fleet BEAM = FLEETS.find("beam_flatfish").orElseThrow();
  private static final double HOURS = 20_000;
  private static final Ground GROUND = new Ground(Seas.SMALL, (lon, lat) -> 50, List.of());
  private static final EffortField EFFORT =
      RecordedEffort.ofLastYears(
              List.of(
                  Seas.effort(
                      new Effort.Row(2000, 0, at("37F2"), BEAM.id(), "", HOURS),
                      new Effort.Row(2000, 0, at("37F3"), BEAM.id(), "", HOURS))),
              Seas.SMALL,
              FLEETS)
          .field(rectangle -> 0);
  private static final ClosureOverlay OVERLAY =
      new ClosureOverlay(Seas.SMALL, FLEETS, List.of(new EffortPattern(lanes(BEAM.id()))));
  private static final Trawling USUAL = usual(GROUND, List.of());

  private static List<EffortPattern.Square> lanes(String fleet) {
    List<EffortPattern.Square> squares = new ArrayList<>();
    for (int i = 0; i < CSquare.PER_RECTANGLE; i += 3) {
      var square = new CSquare(CSquare.first(at("37F3")) + i);
      squares.add(
          new EffortPattern.Square(square.centreLon(), square.centreLat(), fleet, 1 + i % 7));
    }
    return squares;
  }

  private static Trawling usual(Ground ground, List<EffortPattern> ratios) {
    return new Trawling(
        new Tracks(ground, EFFORT, OVERLAY::squareShares, ratios), EFFORT, List.of());
  }

  private static Trawling closing(Displacement rule, ClosedArea... areas) {
    var displacer = new Displacer(Seas.SMALL, (f, r) -> 1, (f, r) -> 1, r -> new double[10], 100);
    var closed = OVERLAY.closedShares(List.of(areas).stream().map(OVERLAY::footprint).toList());
    return USUAL.under(
        displacer.apply(EFFORT, closed, rule).field(),
        List.of(areas).stream()
            .map(area -> new Trawling.Ban(Cover.of(area.geometry()), area.gears(), area.season()))
            .toList());
  }

  private static ClosedArea ban(Geometry area) {
    return new ClosedArea(area, Gear.ALL, Season.ALL_YEAR);
  }

  private static Trawling.State in(Trawling trawling, Geometry area) {
    return trawling.state(Cover.of(area), square -> true);
  }

  /** ICES's sum over half-year classes, from the logistic curve's density. */
  @ParameterizedTest
  @CsvSource({"6,3.49", "3.5,3.5", "9.2,2.6", "12,4.1"})
  void theTableGivesTheImpactOfIcesSum(double medianYears, double slope) {
    for (double depletion : new double[] {0, 0.003, 0.05, 0.3, 0.9, 2.5}) {
      double biomass = 0;
      double left = 0;
      for (double years = 0.5; years <= 200; years += 0.5) {
        double odds = Math.pow(years / medianYears, slope);
        double density = slope * odds / (years * (1 + odds) * (1 + odds));
        biomass += density;
        left += density * Math.max(0, 1 - depletion * years / 5.31);
      }
      assertThat(new Longevity(medianYears, slope).impact(depletion))
          .as("at %s", depletion)
          .isCloseTo(1 - left / biomass, within(0.002));
    }
  }

  @Test
  void theRatioIsTheSweptAreaOverTheSeaAndLanesDoLessHarmThanEvenTows() {
    Trawling.State even = in(USUAL, at("37F2").polygon());
    Trawling.State lanes = in(USUAL, at("37F3").polygon());
    double ratio = HOURS * BEAM.seabedKm2PerHour() / at("37F2").areaKm2();

    assertThat(List.of(even.sweptAreaRatio(), lanes.sweptAreaRatio()))
        .allSatisfy(one -> assertThat(one).isCloseTo(ratio, withinPercentage(1e-3)));
    assertThat(even.impact())
        .isCloseTo(Longevity.USUAL.impact(ratio * BEAM.depletion()), within(1e-5));
    assertThat(lanes.impact()).isLessThan(0.9 * even.impact());
    assertThat(lanes.untrawledShare()).isCloseTo(0.665, within(0.001));
    assertThat(in(USUAL, at("36E4").polygon()).impact()).as("no effort data").isNaN();
  }

  @Test
  void closedGroundHasNoImpactAndDisplacedHoursAreKeptAndEnterNoneOfIt() {
    var random = new Random(14);
    for (int trial = 0; trial < 40; trial++) {
      Displacement rule =
          List.of(Displacement.EFFORT, Displacement.NEARBY, Displacement.CPUE, Displacement.REVENUE)
              .get(trial % 4);
      Geometry one = disc(random);
      Geometry other = disc(random);
      Trawling after = closing(rule, ban(one), ban(other));
      Trawling.State inside = in(after, one.union(other));

      assertThat(List.of(inside.hours(), inside.sweptAreaRatio(), inside.impact()))
          .containsOnly(0.0);
      assertThat(after.state(GROUND.sea(), square -> true).hours())
          .isCloseTo(2 * HOURS, withinPercentage(1e-3));
      assertThat(after.state(CSquare.first(at("37F3")) + 1, 2).hours()).as("never fished").isZero();
    }
  }

  private static Geometry disc(Random random) {
    var centre = new Coordinate(2.2 + 1.6 * random.nextDouble(), 54.1 + 0.3 * random.nextDouble());
    return Earth.GEOMETRY.createPoint(centre).buffer(0.001 + 0.3 * random.nextDouble());
  }

  @Test
  void aSeasonOrAnotherGearLeavesItsShareAndOverlapsCountOnce() {
    Geometry site = box(2.2, 2.425, 54.1, 54.2);
    var spring = new ClosedArea(site, Gear.ALL, Season.of("01-01", "03-14"));
    double before = in(USUAL, site).hours();

    assertThat(in(closing(Displacement.REMOVED, spring, spring), site).hours())
        .isCloseTo(0.8 * before, withinPercentage(0.01));
    assertThat(
            in(
                    closing(
                        Displacement.REMOVED,
                        new ClosedArea(site, Set.of(Gear.OTTER), Season.ALL_YEAR)),
                    site)
                .hours())
        .isCloseTo(before, withinPercentage(1e-3));
  }

  @Test
  void aLayerOfRatiosSetsTheLevel() {
    List<EffortPattern.Square> twice = new ArrayList<>(lanes("beam"));
    twice.addAll(lanes("otter"));
    Trawling recorded =
        usual(GROUND, List.of(new EffortPattern(twice, EffortPattern.SWEPT_AREA_RATIO, false)));

    assertThat(recorded.state(CSquare.first(at("37F3")) + 3, 1).sweptAreaRatio())
        .isCloseTo(4, within(1e-4));
    assertThat(in(recorded, at("37F2").polygon())).isEqualTo(in(USUAL, at("37F2").polygon()));
  }

  @Test
  void importedSquaresBringTheirLongevityDepthAndHabitats() {
    var old = new CSquare(CSquare.first(at("37F2")));
    var deep = new CSquare(old.index() + 1);
    var ground =
        new Ground(
            Seas.SMALL,
            (lon, lat) -> 50,
            List.of(
                new Seabed(
                    List.of(new Seabed.Square(old, 12, 3, 40), new Seabed.Square(deep, 6, 3, 300)),
                    List.of(
                        new Seabed.Habitat(old, "Mud", 1), new Seabed.Habitat(old, "Sand", 3)))));
    Trawling trawling = usual(ground, List.of());
    Trawling.State mud = trawling.state(ground.sea(), ground.habitats().get(0));

    assertThat(mud.seaKm2()).isCloseTo(Earth.areaKm2(old.envelope()) / 4, within(1e-4));
    assertThat(mud.impact())
        .isCloseTo(
            new Longevity(12, 3).impact(mud.sweptAreaRatio() * BEAM.depletion()), within(1e-6));
    assertThat(ground.deepShare(Cover.of(box(2, 2.2, 54, 54.05)))).isCloseTo(0.25, within(1e-9));
  }

  /** Against small steps of the logistic equation, for fine classes. */
  @Test
  void recoveryTakesAsLongAsTheClassesNeedToGrowBack() {
    Geometry site = box(2.2, 2.4, 54.1, 54.2);
    double depletion = in(USUAL, site).sweptAreaRatio() * BEAM.depletion();
    double[] multiples = Longevity.classes(3.49, 4000);
    double[] biomass = new double[multiples.length];
    double lost = 0;
    for (int i = 0; i < biomass.length; i++) {
      biomass[i] = Math.max(0.01, 1 - depletion * 6 * multiples[i] / 5.31);
      lost += 1 - biomass[i];
    }
    double years = 0;
    for (double regained = 0; regained < 0.9 * lost; years += 0.01) {
      for (int i = 0; i < biomass.length; i++) {
        double growth = 0.01 * 5.31 / (6 * multiples[i]) * biomass[i] * (1 - biomass[i]);
        biomass[i] += growth;
        regained += growth;
      }
    }

    assertThat(Recovery.years(USUAL, closing(Displacement.REMOVED, ban(site)), Cover.of(site)))
        .isCloseTo(years, withinPercentage(5));
    assertThat(Recovery.years(USUAL, USUAL, Cover.of(site))).isNaN();
  }
}
