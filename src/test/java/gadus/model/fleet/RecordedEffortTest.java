package gadus.model.fleet;

import static gadus.model.fleet.Seas.BEAM;
import static gadus.model.fleet.Seas.OTHER;
import static gadus.model.fleet.Seas.OTTER;
import static gadus.model.fleet.Seas.SMALL;
import static gadus.model.fleet.Seas.at;
import static gadus.model.fleet.Seas.beam;
import static gadus.model.fleet.Seas.effort;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.model.BadInputException;
import gadus.model.data.Effort;
import gadus.model.data.Effort.Row;
import gadus.model.data.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordedEffortTest {
  private static Row row(int year, String country, double hours) {
    return new Row(year, 0, at("37F2"), "beam", country, hours);
  }

  private static double hours(RecordedEffort recorded) {
    return recorded.field(r -> 0).hours(BEAM, at("37F2"));
  }

  @Test
  void takesTheMeanOfTheLastThreeYearsOrOfThoseAskedFor() {
    var years =
        List.of(
            effort(row(2000, "", 900), row(2001, "", 10), row(2002, "", 20), row(2005, "", 60)));

    assertThat(hours(RecordedEffort.ofLastYears(years, SMALL, Seas.FLEETS)))
        .isCloseTo(30, within(1e-9));
    RecordedEffort gappy = new RecordedEffort(years, 2002, 2006, SMALL, Seas.FLEETS);
    assertThat(hours(gappy)).isCloseTo(40, within(1e-9));
    assertThat(gappy.warnings()).anyMatch(text -> text.contains("only [2002, 2005]"));
    assertThatThrownBy(() -> new RecordedEffort(years, 1990, 1991, SMALL, Seas.FLEETS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("it has [2000, 2001, 2002, 2005]");
  }

  @Test
  void twoDatasetsAddCountriesButNeverRepeatThem() {
    var joined =
        RecordedEffort.ofLastYears(
            List.of(
                effort(row(2000, "NLD", 100)),
                effort(row(2000, "NLD", 999), row(2000, "BEL", 10)),
                effort(row(2000, "", 999))),
            SMALL,
            Seas.FLEETS);

    assertThat(hours(joined)).isCloseTo(110, within(1e-9));
    assertThat(joined.warnings()).anyMatch(text -> text.startsWith("2 effort rows repeat"));
  }

  @Test
  void refusesToJoinUnits() {
    var days = new Effort(List.of(beam("37F3", 1)), "kW-days", true);

    assertThatThrownBy(
            () ->
                RecordedEffort.ofLastYears(
                    List.of(effort(beam("37F2", 1)), days), SMALL, Seas.FLEETS))
        .hasMessageContaining("different units");
  }

  @Test
  void noRowIsZeroInsideTheCoverageAndUnknownOutsideIt() {
    EffortField field =
        Seas.field(
            beam("37F2", 1), beam("37F3", 1), beam("37F4", 1), beam("38F2", 1), beam("38F3", 1));
    FishingField fishing = field.fishing(trawl -> 1);

    assertThat(field.hours(BEAM, at("39F3"))).isZero();
    assertThat(fishing.even().of(BEAM, 0, at("39F3"))).isZero();
    assertThat(field.hours(BEAM, at("36E4"))).isNaN();
    assertThat(fishing.even().of(BEAM, 0, at("36E4"))).isEqualTo(1);
    assertThat(fishing.even().of(OTHER, 0, at("37F2"))).isEqualTo(1);
    assertThat(fishing.even().of(OTTER, 0, at("37F2")))
        .as("a gear with no hours at all")
        .isEqualTo(1);
    assertThat(fishing.swept().of(BEAM, 1, at("37F2")))
        .isCloseTo(1 / SMALL.seaKm2(at("37F2")), within(1e-12));
  }

  @Test
  void aFewRowsSpeakOnlyForThemselves() {
    assertThat(Seas.field(beam("37F2", 1)).hours(BEAM, at("37F3"))).isNaN();
  }

  @Test
  void straysAreLeftOutWithAWarning() {
    var extra = effort(new Row(2015, 0, at("44F9"), "otter", "", 47));
    var recorded =
        new RecordedEffort(
            List.of(BuiltInFleet.groupEffort(), extra), 2015, 2015, BuiltInSea.grid(), Seas.FLEETS);

    assertThat(recorded.field(r -> 0).hours(OTTER, at("44F9"))).isNaN();
    assertThat(recorded.warnings())
        .anyMatch(text -> text.startsWith("47 hours a year were left out"));
  }

  @Test
  void theMeshLineStepsNorthAtFiveEast() {
    assertThat(
            List.of("38F4", "39F4", "40F5", "41F5").stream()
                .map(c -> Rig.Ground.NORTH.holds(at(c))))
        .containsExactly(false, true, false, true);
  }
}
