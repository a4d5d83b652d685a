package gadus.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInCod;
import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInOcean;
import gadus.builtin.BuiltInSea;
import gadus.model.BadInputException;
import gadus.model.cod.Biology;
import gadus.model.cod.LifeHistory;
import gadus.model.cod.StockHistory;
import gadus.model.data.Assessment;
import gadus.model.data.Landings;
import gadus.model.data.Species;
import gadus.model.data.Survey.AgeReading;
import gadus.model.data.Survey.Catch;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.Cells;
import gadus.model.grid.IcesRectangle;
import gadus.model.ocean.Temperatures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The estimates that come before the search, on data made from known values. */
class EstimatesTest {
  private static final Temperatures TEMPERATURES = BuiltInOcean.get().temperatures();
  private static final IcesRectangle WEST = IcesRectangle.parse("41F1");
  private static final IcesRectangle EAST = IcesRectangle.parse("41F2");

  @Test
  void growthIsRecoveredFromAgesAndLengths() {
    ToDoubleFunction<IcesRectangle> truth = r -> 0.12 - 0.003 * (r.centreLat() - 54);
    List<AgeReading> readings = new ArrayList<>();
    for (IcesRectangle r : BuiltInSea.grid().rectangles()) {
      for (int age = 2; age <= 6; age++) {
        double q = truth.applyAsDouble(r) * (age + 0.125 - LifeHistory.HATCH_TIME_OF_YEAR);
        readings.add(
            new AgeReading(Species.COD, 2000, 1, r, BuiltInCod.LIFE_HISTORY.lengthCm(q), age, 10));
      }
    }
    GrowthEstimate growth = GrowthEstimate.of(readings, BuiltInCod.LIFE_HISTORY, TEMPERATURES);
    assertThat(growth.explained()).isGreaterThan(0.97);
    assertThat(
            growth
                .surface()
                .perYear(EAST.centreLon(), EAST.centreLat(), TEMPERATURES.annualMeanC(EAST)))
        .isCloseTo(truth.applyAsDouble(EAST), withinPercentage(1.5));
    assertThatThrownBy(
            () -> GrowthEstimate.of(readings.subList(0, 20), BuiltInCod.LIFE_HISTORY, TEMPERATURES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("CA records");
  }

  @Test
  void selectivityAndMortalityAreRecoveredFromRatesAtAge() {
    double[] shape = {0.4, 0.8, 1.2, 1.2, 1.2, 1.2};
    List<Assessment.Summary> summaries = new ArrayList<>();
    List<Assessment.AtAge> atAge = new ArrayList<>();
    for (int year = 1980; year < 2000; year++) {
      double f = 0.5 + 0.02 * (year - 1980);
      summaries.add(new Assessment.Summary("cod.27.47d20", year, 1e5, f, 1e5, 1, 1e5, 1e5));
      for (int age = 1; age <= 6; age++) {
        double m = Biology.naturalMortalityPerYear(age + 0.5, -0.8);
        atAge.add(new Assessment.AtAge("cod.27.47d20", year, age, f * shape[age - 1], m, 1, 1));
      }
    }
    List<Assessment> assessments = List.of(new Assessment(summaries, atAge));
    StockHistory stock =
        StockHistory.of(BuiltInCod.STOCKS_OF_2022.named("north_sea"), assessments, 1999);

    assertThat(Search.array(AtAgeEstimates.selectivity(List.of(stock), 1990, 1999)))
        .containsExactly(shape, within(1e-9));
    assertThat(AtAgeEstimates.mortalityPower(stock)).isCloseTo(-0.8, within(1e-4));
    assertThat(AtAgeEstimates.recruitOffset(stock, -0.8)).isCloseTo(0, within(1e-9));
    assertThat(stock.recruits().firstKey()).as("the year that they were spawned").isEqualTo(1979);
    assertThat(stock.smoothedF(1999).get(30)).isCloseTo(0.7, withinPercentage(1));
    assertThatThrownBy(
            () -> StockHistory.of(BuiltInCod.STOCKS_OF_2022.named("irish_sea"), assessments, 1999))
        .hasMessageContaining("cod.27.7a");
  }

  @Test
  void theSurveyMapRaisesScottishHaulsByTheirOwnCatchability() {
    List<Haul> hauls = List.of(haul(WEST, "SCO", 10), haul(EAST, "DEN", 20), haul(EAST, "DEN", 0));
    SurveyMap map =
        new SurveyMap(
            hauls,
            BuiltInFits.get("2022").setup().biology(),
            BuiltInSea.grid(),
            new Cells(BuiltInSea.grid(), Cells.Size.RECTANGLES),
            2000,
            2000);
    assertThat(map.observed(0) / map.observed(1)).isCloseTo(0.479 / 0.338, within(1e-9));
    assertThat(map.hours(1) / map.hours(0)).isEqualTo(2);
    double[] modelledT = new double[IcesRectangle.COUNT];
    modelledT[WEST.index()] = 479;
    modelledT[EAST.index()] = 338;
    assertThat(map.spatialError(modelledT)).isCloseTo(0, within(1e-9));
  }

  @Test
  void theEffortProxyIsLandingsOverCatchRate() {
    List<Landings.Row> landings =
        IntStream.of(2014, 2015)
            .boxed()
            .flatMap(
                y -> List.of(WEST, EAST).stream().map(r -> new Landings.Row(y, r, "", "COD", 100)))
            .toList();
    Map<IcesRectangle, Double> hours =
        EffortProxy.of(landings, List.of(haul(WEST, "DEN", 10), haul(EAST, "DEN", 40)));
    assertThat(hours.get(WEST))
        .isCloseTo(100e6 / (10 * BuiltInCod.LIFE_HISTORY.weightG(65.5)), within(1e-6));
    assertThat(hours.get(EAST)).isCloseTo(hours.get(WEST) / 4, within(1e-6));
    assertThatThrownBy(() -> EffortProxy.of(landings, List.of()))
        .isInstanceOf(BadInputException.class);
  }

  private static Haul haul(IcesRectangle rectangle, String country, double codPerHour) {
    List<Catch> catches =
        List.of(new Catch(Species.COD, 65, codPerHour), new Catch(Species.SOLE, 30, 9));
    return new Haul(
        country + codPerHour, 2000, 1, rectangle, country, "GOV", 30, Double.NaN, catches);
  }
}
