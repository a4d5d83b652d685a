package gadus.model.sweptarea;

import static gadus.model.fleet.Seas.BEAM;
import static gadus.model.fleet.Seas.OTTER;
import static gadus.model.fleet.Seas.SMALL;
import static gadus.model.fleet.Seas.at;
import static gadus.model.fleet.Seas.beam;
import static gadus.model.fleet.Seas.otter;
import static gadus.model.sweptarea.CatchParameters.PAPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Effort;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.fleet.Seas;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.CatchParameters.Dimension;
import gadus.model.sweptarea.CatchParameters.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MortalityTest {
  private static final Species PLAICE = species("plaice");

  private static Species species(String name) {
    return BuiltInSpecies.catalogue().parse(name);
  }

  /** One length class, with so many tonnes in each named rectangle. */
  private static StockMortality run(
      EffortField effort,
      Species species,
      int cm,
      Map<String, Double> tonnes,
      Redistribution interval) {
    double[] row = new double[IcesRectangle.COUNT];
    tonnes.forEach((code, t) -> row[at(code).index()] = t);
    var fish =
        new Abundance(
            List.of(SpeciesBiomass.of(species, new TreeMap<>(Map.of(cm, row)))), Set.of());
    return Mortality.of(effort, fish, PAPER, interval).stocks().get(0);
  }

  @Test
  void oneRectangleByHand() {
    // The hours of 10,000 on 3,600 km², at this rectangle's area.
    EffortField effort = Seas.field(beam("37F4", 10_000 * SMALL.seaKm2(at("37F4")) / 3600));
    Selectivity selectivity = new Selectivity(PAPER);

    StockMortality plaice = run(effort, PLAICE, 30, Map.of("37F4", 1.0), Redistribution.YEARLY);

    assertThat(new TrawlFrequency(effort, PAPER).perYear(BEAM, at("37F4")))
        .isCloseTo(0.82667, within(5e-6));
    assertThat(selectivity.retainedShare(PLAICE, Seas.rig("beam_south"), 30))
        .isCloseTo(0.99930, within(5e-6));
    assertThat(selectivity.caughtShare(PLAICE, Seas.rig("beam_south"), 30))
        .isCloseTo(0.94934, within(5e-6));
    assertThat(plaice.removedPct()).isCloseTo(91.504, within(5e-4));
    assertThat(plaice.f(BEAM, at("37F4"))).isCloseTo(-Math.log(1 - 0.91504), within(1e-4));
    assertThat(plaice.f(BEAM)).isCloseTo(plaice.f(BEAM, at("37F4")), within(1e-12));
  }

  @Test
  void aSinkLosesMoreThanItHoldsWhileTheSpeciesCannot() {
    EffortField effort = Seas.field(beam("37F2", 1e7), beam("37F3", 0));
    Map<String, Double> tonnes = Map.of("37F2", 1.0, "37F3", 9.0);

    StockMortality monthly = run(effort, PLAICE, 40, tonnes, Redistribution.MONTHLY);

    assertThat(monthly.caughtT(BEAM, at("37F2")))
        .isCloseTo(10 * (1 - Math.pow(0.9, 12)), within(1e-9));
    assertThat(run(effort, PLAICE, 40, tonnes, Redistribution.YEARLY).removedPct())
        .isCloseTo(10, within(1e-9));
    assertThat(run(effort, PLAICE, 40, Map.of("37F2", 1.0), Redistribution.WEEKLY).removedPct())
        .isEqualTo(100);
  }

  @Test
  void fIsKnownWithoutFishButNotWithoutEffort() {
    EffortField effort = Seas.field(otter("37F2", 1000), otter("37F3", 1000));

    StockMortality cod =
        run(effort, species("cod"), 60, Map.of("37F2", 1.0), Redistribution.MONTHLY);

    assertThat(cod.f(OTTER, at("37F3")))
        .isPositive()
        .isCloseTo(cod.f(OTTER, at("37F2")), within(1e-9));
    assertThat(cod.f(OTTER, at("36E4"))).isNaN();
  }

  @Test
  void landingsFollowTheLandingSizeAndHighGrading() {
    Species cod = species("cod");
    Selectivity graded = new Selectivity(PAPER.with(Species.COD, Trait.HIGH_GRADING_CM, 5.5));

    assertThat(new Selectivity(PAPER).landedShare(cod, 35))
        .isCloseTo(1 / (1 + Math.pow(3, -0.5)), within(1e-12));
    assertThat(graded.landedShare(cod, 39)).isCloseTo(0.25, within(1e-12));
    assertThat(graded.landedShare(species("starry ray"), 50)).isZero();
  }

  @Test
  void l50MovesWithTheMesh() {
    Selectivity wide = new Selectivity(PAPER.with(Seas.rig("otter"), Dimension.MESH_MM, 135));

    assertThat(wide.retainedShare(species("cod"), Seas.rig("otter"), 40))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void anEditedCurveTouchesOnlyItsSpecies() {
    int dab = species("dab").aphiaId();
    var edited =
        PAPER.with(dab, Trait.BEAM_SELECTION_FACTOR, 4).with(dab, Trait.BEAM_SELECTION_RANGE_CM, 4);
    EffortField effort = randomEffort();
    Abundance fish = BuiltInFish.abundance().within(effort::isKnown);

    Mortality before = Mortality.of(effort, fish, PAPER, Redistribution.MONTHLY);
    Mortality after = Mortality.of(effort, fish, edited, Redistribution.MONTHLY);

    for (StockMortality one : before.stocks()) {
      double now = after.stock(one.species().aphiaId()).orElseThrow().removedPct();
      assertThat(now == one.removedPct())
          .as(one.species().name())
          .isEqualTo(one.species().aphiaId() != dab);
    }
  }

  @ParameterizedTest
  @EnumSource(Redistribution.class)
  void equalsTheLiteralEquations(Redistribution interval) {
    EffortField effort = randomEffort();
    Abundance fish = BuiltInFish.abundance().within(effort::isKnown);
    assertThat(fish.stocks()).hasSizeGreaterThan(25);

    for (StockMortality fast : Mortality.of(effort, fish, PAPER, interval).stocks()) {
      var slow = new LiteralSweptArea(effort, fast.stock(), interval.periods());
      var tolerance = within(1e-5 * fast.stock().tonnes());
      slow.beamT.forEach((r, t) -> assertThat(fast.caughtT(BEAM, r)).isCloseTo(t, tolerance));
      slow.otterT.forEach((r, t) -> assertThat(fast.caughtT(OTTER, r)).isCloseTo(t, tolerance));
    }
  }

  /** Quarterly, on both sides of the mesh line, with some eurocutters. */
  private static EffortField randomEffort() {
    Random random = new Random(7);
    List<Effort.Row> rows = new ArrayList<>();
    for (IcesRectangle rectangle : SMALL.rectangles()) {
      for (int quarter = 1; quarter <= 4; quarter++) {
        for (String fleet : List.of("beam", "otter")) {
          rows.add(new Effort.Row(2000, quarter, rectangle, fleet, "", 6000 * random.nextDouble()));
        }
      }
    }
    return RecordedEffort.ofLastYears(
            List.of(new Effort(rows, Effort.HOURS, true)), SMALL, Seas.FLEETS)
        .field(r -> 0.3);
  }
}
