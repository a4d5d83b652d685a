package gadus.model.sweptarea;

import static gadus.model.data.Species.COD;
import static gadus.model.data.Species.HADDOCK;
import static gadus.model.data.Species.PLAICE;
import static gadus.model.data.Species.SOLE;
import static gadus.model.fleet.Seas.SMALL;
import static gadus.model.fleet.Seas.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Assessment.AtAge;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.data.Survey.AgeReading;
import gadus.model.data.Survey.Catch;
import gadus.model.data.Survey.Haul;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyedFishTest {
  private static final int TURBOT = 127149;
  private static final int SAITHE = 126441;
  private static final int SOLENETTE = 127153;

  private static Haul haul(String key, String code, String gear, Catch... catches) {
    return new Haul(key, 2004, 3, at(code), "", gear, 30, Double.NaN, List.of(catches));
  }

  private static Survey partial(Haul... hauls) {
    return new Survey(List.of(hauls), List.of(), Map.of());
  }

  /** With a winter haul of enough taxa to count as a record of the whole catch. */
  private static Survey whole(List<AgeReading> ages, Haul... hauls) {
    List<Catch> many = IntStream.range(1, 20).mapToObj(id -> new Catch(id, 10, 1)).toList();
    List<Haul> all = new ArrayList<>(List.of(hauls));
    all.add(new Haul("winter", 2004, 1, at("39F2"), "", "GOV", 30, Double.NaN, many));
    return new Survey(all, ages, Map.of(1, "Asterias rubens"));
  }

  private static SurveyedFish fish(Integer quarter, Survey... surveys) {
    return SurveyedFish.of(List.of(surveys), 0, 3000, quarter, BuiltInSpecies.catalogue(), SMALL);
  }

  /** The tonnes in a rectangle for one fish an hour in a GOV. */
  private static double unitT(String code, int cm) {
    return SMALL.seaKm2(at(code)) / 0.148 * 10 * Math.pow((cm + 0.5) / 100, 3) / 1000;
  }

  private static double tonnes(Abundance fish, int aphiaId, String code) {
    return fish.stock(aphiaId).orElseThrow().tonnes(at(code));
  }

  @Test
  void emptyHaulsCountAndRepeatedOnesDoNot() {
    Survey survey =
        whole(List.of(), haul("a", "39F4", "GOV", new Catch(COD, 50, 6)), haul("b", "39F4", "GOV"));

    SurveyedFish fish = fish(null, survey, survey);

    assertThat(fish.hauls()).isEqualTo(2);
    assertThat(tonnes(fish.best(), COD, "39F4")).isCloseTo(3 * unitT("39F4", 50), within(1e-9));
  }

  @Test
  void aSingleSpeciesSurveyDoesNotThinTheOthers() {
    SurveyedFish fish =
        fish(
            null,
            whole(List.of(), haul("a", "37F2", "GOV", new Catch(COD, 50, 6))),
            partial(haul("b", "37F2", "GOV", new Catch(TURBOT, 40, 2))));

    assertThat(tonnes(fish.best(), COD, "37F2")).isCloseTo(6 * unitT("37F2", 50), within(1e-9));
    assertThat(tonnes(fish.best(), TURBOT, "37F2")).isCloseTo(unitT("37F2", 40), within(1e-9));
  }

  @Test
  void flatfishComeFromBeamHaulsAndAreCarriedBeyondThem() {
    SurveyedFish fish =
        fish(
            null,
            whole(
                List.of(),
                haul("a", "37F2", "GOV", new Catch(PLAICE, 30, 1), new Catch(COD, 50, 1)),
                haul("b", "37F3", "GOV", new Catch(PLAICE, 30, 2)),
                haul("c", "37F2", "BT8", new Catch(PLAICE, 30, 5.9), new Catch(COD, 50, 99))));

    assertThat(tonnes(fish.best(), PLAICE, "37F2"))
        .isCloseTo(14.8 * unitT("37F2", 30), within(1e-6));
    assertThat(tonnes(fish.best(), PLAICE, "37F3"))
        .isCloseTo(29.6 * unitT("37F3", 30), within(1e-6));
    assertThat(tonnes(fish.best(), COD, "37F2")).isCloseTo(unitT("37F2", 50), within(1e-9));
  }

  @Test
  void keepsUncataloguedTaxaAndNamesTheQuartersThatThereAre() {
    Survey winter = whole(List.of());

    assertThat(fish(null, winter).quarter()).isEqualTo(1);
    assertThat(fish(null, winter).best().stock(1).orElseThrow().species())
        .isEqualTo(Species.uncatalogued(1, "Asterias rubens"));
    assertThatThrownBy(() -> fish(3, winter)).hasMessageContaining("years [2004] and quarters [1]");
  }

  @Test
  void raisingGivesEachAgeItsAssessedNumber() {
    List<AgeReading> ages =
        List.of(
            new AgeReading(COD, 2004, 3, at("37F2"), 10, 0, 100),
            new AgeReading(COD, 2004, 3, at("37F2"), 30, 1, 100),
            new AgeReading(COD, 2004, 3, at("37F2"), 60, 3, 100));
    SurveyedFish fish =
        fish(
            null,
            whole(
                ages,
                haul(
                    "a",
                    "37F2",
                    "GOV",
                    new Catch(COD, 10, 1),
                    new Catch(COD, 30, 1),
                    new Catch(COD, 60, 1),
                    new Catch(SOLE, 30, 1))));
    double surveyed = SMALL.seaKm2(at("37F2")) / 0.148;

    RaisingFactors factors =
        SurveyRaising.derive(
            fish,
            List.of(
                new AtAge("cod.27.47d20", 2004, 1, 0, 0, 8 * surveyed / 1000, 1),
                new AtAge("cod.27.47d20", 2004, 3, 0.6, 0.2, 2 * surveyed / 1000, 1),
                new AtAge("cod.27.7a", 2004, 2, 0, 0, 1e9, 1),
                new AtAge("sol.27.4", 2004, 3, 0, 0, 500, 0.2)));

    Abundance raised = factors.raise(fish.best());
    SpeciesBiomass cod = raised.stock(COD).orElseThrow();
    assertThat(cod.tonnes(10))
        .as("age 0, as age 1")
        .isCloseTo(8 * unitT("37F2", 10), withinPercentage(0.1));
    assertThat(cod.tonnes(30)).isCloseTo(8 * unitT("37F2", 30), withinPercentage(0.1));
    assertThat(cod.tonnes(60))
        .isCloseTo(2 * Math.exp(-0.5) * unitT("37F2", 60), withinPercentage(0.1));
    assertThat(tonnes(raised, SOLE, "37F2"))
        .as("with no ages, by biomass")
        .isCloseTo(100, within(1e-6));
  }

  @Test
  void otherSpeciesBorrowFactorsAndScalingKeepsTheLengths() {
    Abundance fish =
        fish(
                null,
                whole(
                    List.of(),
                    haul(
                        "a",
                        "37F2",
                        "GOV",
                        new Catch(SAITHE, 4, 1),
                        new Catch(SAITHE, 80, 1),
                        new Catch(SOLENETTE, 9, 1),
                        new Catch(TURBOT, 9, 1))))
            .best();
    var factors =
        new RaisingFactors(
            Map.of(
                COD,
                List.of(50.0, 2.0),
                HADDOCK,
                List.of(8.0),
                SOLE,
                List.of(7.0),
                PLAICE,
                List.of(70.0, 70.0, 3.0)),
            Map.of());

    Abundance raised = factors.raise(fish);
    SpeciesBiomass scaled =
        factors.scale(fish, new Selectivity(CatchParameters.PAPER)).stock(SAITHE).orElseThrow();

    assertThat(raised.stock(SAITHE).orElseThrow().tonnes(4))
        .isCloseTo(20 * unitT("37F2", 4), within(1e-9));
    assertThat(tonnes(raised, SOLENETTE, "37F2")).isCloseTo(7 * unitT("37F2", 9), within(1e-9));
    assertThat(tonnes(raised, TURBOT, "37F2")).isCloseTo(3 * unitT("37F2", 9), within(1e-9));
    assertThat(scaled.tonnes(4)).isCloseTo(4 * unitT("37F2", 4), within(1e-9));
    assertThat(scaled.tonnes(80)).isCloseTo(4 * unitT("37F2", 80), within(1e-6));
  }

  private static SurveyedFish robust(Integer quarter, Abundance northSea, Survey... surveys) {
    return SurveyedFish.robust(
        List.of(surveys), 0, 3000, quarter, BuiltInSpecies.catalogue(), SMALL, northSea);
  }

  private static final Abundance NONE = new Abundance(List.of(), Set.of());

  @Test
  void oneHugeHaulCountsNoMoreThanTheNextLargest() {
    Haul[] hauls =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    haul(
                        "h" + i,
                        i < 5 ? "37F2" : "39F4",
                        "GOV",
                        new Catch(COD, 50, i == 0 ? 5000 : 2)))
            .toArray(Haul[]::new);

    assertThat(tonnes(fish(null, partial(hauls)).best(), COD, "37F2"))
        .isGreaterThan(1000 * unitT("37F2", 50));
    assertThat(tonnes(robust(null, NONE, partial(hauls)).best(), COD, "37F2"))
        .isCloseTo(2 * unitT("37F2", 50), within(1e-9));
  }

  @Test
  void quartersArePooledUnlessOneIsAskedFor() {
    Survey survey =
        partial(
            haul("summer", "37F2", "GOV", new Catch(COD, 50, 6)),
            new Haul("winter", 2004, 1, at("37F2"), "", "GOV", 30, Double.NaN, List.of()));

    assertThat(tonnes(robust(null, NONE, survey).best(), COD, "37F2"))
        .isCloseTo(3 * unitT("37F2", 50), within(1e-9));
    assertThat(tonnes(robust(3, NONE, survey).best(), COD, "37F2"))
        .isCloseTo(6 * unitT("37F2", 50), within(1e-9));
  }

  @Test
  void haulsWithNoLengthsKeepTheirWeightAndBorrowLengths() {
    Abundance northSea =
        fish(null, partial(haul("a", "37F2", "GOV", new Catch(COD, 50, 1)))).best();
    List<Survey.Total> totals =
        List.of(new Survey.Total(COD, 3, 14.8), new Survey.Total(TURBOT, 2, 2 * 0.67));
    Survey west =
        new Survey(
            List.of(),
            List.of(),
            Map.of(),
            List.of(new Survey.Unmeasured(haul("w", "39F4", "GOV"), totals)));

    SurveyedFish fish = robust(null, northSea, west);

    assertThat(fish.unmeasuredHauls()).isEqualTo(1);
    assertThat(tonnes(fish.best(), COD, "39F4"))
        .isCloseTo(0.1 * SMALL.seaKm2(at("39F4")), within(1e-9));
    assertThat(fish.best().stock(COD).orElseThrow().lengthsCm()).containsExactly(50);
    assertThat(fish.best().stock(TURBOT).orElseThrow().lengthsCm())
        .as("from the mean weight")
        .containsExactly(40);
    assertThatThrownBy(() -> fish(null, west)).hasMessageContaining("no hauls with lengths");
  }
}
