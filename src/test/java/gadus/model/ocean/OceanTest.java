package gadus.model.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInOcean;
import gadus.builtin.BuiltInSea;
import gadus.builtin.GisData;
import gadus.builtin.RasterFile;
import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Slice;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OceanTest {
  private static final Ocean OCEAN = BuiltInOcean.get();
  private static final IcesRectangle INSIDE = IcesRectangle.parse("41F2");
  private static final IcesRectangle OUTSIDE = IcesRectangle.parse("36E4");

  /** The reference values are from an independent solution of the same problem by sparse LU. */
  @Test
  void theCirculationMatchesAnIndependentSolution() {
    RasterFile winds = GisData.json(BuiltInOcean.WIND_FILE, RasterFile.class);
    Wind wind = new Wind(annualMean(winds, "eastward"), annualMean(winds, "northward"));
    Raster psiSv = new Circulation(BuiltInSea.elevationM(), wind).psiSv();
    double[][] expected = {
      {0, 58, 0.609},
      {3, 56, 0.161},
      {6, 55, 0.098},
      {2, 60, 1.44},
      {4, 59, 1.42},
      {9, 58, 0.232},
      {-8, 57, 0.386}
    };
    for (double[] point : expected) {
      assertThat(psiSv.sample(point[0], point[1])).isCloseTo(point[2], withinPercentage(3));
    }
  }

  @Test
  void theBuiltInCurrentsGoAnticlockwiseRoundTheNorthSea() {
    assertThat(current(OCEAN, "48E8").northwardMPerS()).as("Fair Isle").isLessThan(-0.01);
    assertThat(current(OCEAN, "44F0").eastwardMPerS()).as("Dooley").isGreaterThan(0.02);
    assertThat(current(OCEAN, "43F8").eastwardMPerS()).as("Jutland").isGreaterThan(0.05);
    assertThat(current(OCEAN, "49F4").northwardMPerS()).as("outflow").isGreaterThan(0.02);
  }

  @Test
  void theCentralNorthSeaHasItsSeasons() {
    assertThat(OCEAN.temperatures().surfaceC(2, INSIDE)).isCloseTo(5.4, within(0.7));
    assertThat(OCEAN.temperatures().surfaceC(7, INSIDE)).isCloseTo(15.0, within(0.7));
  }

  @Test
  void theWayBySeaGoesRoundScotland() {
    Detours detours = new Detours(new Soundings(OCEAN), OCEAN.grid().rectangles());
    double[] km = detours.distancesKm(-2, 56.25);
    assertThat(km[detours.rectangles().indexOf(INSIDE)])
        .isCloseTo(Earth.distanceKm(-2, 56.25, 2.5, 56.25), withinPercentage(3));
    assertThat(km[detours.rectangles().indexOf(OUTSIDE)]).isBetween(850.0, 1200.0);
  }

  @Test
  void importsReplaceOnlyWhatTheyCover() {
    Ocean changed =
        OCEAN
            .withBathymetry(new OceanGrid(List.of(patch(Variable.ELEVATION_M, 1, 0, -300))))
            .withTemperatures(new OceanGrid(List.of(patch(Variable.TEMPERATURE_C, 1, 0, 3))))
            .withCurrents(
                new OceanGrid(
                    List.of(
                        patch(Variable.EASTWARD_M_PER_S, 1, 0, 0.5f),
                        patch(Variable.EASTWARD_M_PER_S, 1, 30, 0.25f),
                        patch(Variable.NORTHWARD_M_PER_S, 1, 0, -0.1f))));
    assertThat(changed.grid().shelfKm2(INSIDE)).isZero();
    assertThat(changed.grid().shelfKm2(OUTSIDE)).isEqualTo(OCEAN.grid().shelfKm2(OUTSIDE));
    assertThat(current(changed, "41F2").eastwardMPerS()).isCloseTo(0.25, within(1e-6));
    assertThat(current(changed, "36E4")).isEqualTo(current(OCEAN, "36E4"));
    Temperatures after = changed.temperatures();
    assertThat(after.surfaceC(0, INSIDE) + after.warmingC(Region.NORTH_SEA, 2010))
        .as("the imported year has the imported temperature")
        .isCloseTo(3, within(1e-6));
    assertThat(after.surfaceC(0, OUTSIDE)).isEqualTo(OCEAN.temperatures().surfaceC(0, OUTSIDE));
  }

  @Test
  void onlyTwelveMonthsMakeAClimate() {
    List<Slice> year =
        IntStream.rangeClosed(1, 12).mapToObj(m -> patch(Variable.TEMPERATURE_C, m, 0, 8)).toList();
    assertThat(Ocean.isClimate(new OceanGrid(year))).isTrue();
    assertThat(Ocean.isClimate(new OceanGrid(year.subList(0, 11)))).isFalse();
  }

  @Test
  void aRegionalSeriesGivesItsChangesAndNotItsLevel() {
    Temperatures warmed =
        OCEAN
            .withTemperatures(
                new TemperatureSeries(
                    List.of(
                        new TemperatureSeries.Row(Region.NORTH_SEA, 1990, 20),
                        new TemperatureSeries.Row(Region.NORTH_SEA, 1991, 21))))
            .temperatures();
    double trendC = 0.027 * 20.5;
    assertThat(warmed.warmingC(Region.NORTH_SEA, 1990)).isCloseTo(trendC - 0.5, within(1e-9));
    assertThat(warmed.warmingC(Region.NORTH_SEA, 1991)).isCloseTo(trendC + 0.5, within(1e-9));
  }

  private static Velocity current(Ocean ocean, String code) {
    return ocean.meanCurrent(IcesRectangle.parse(code), 1, 25);
  }

  /** One value over 1-4 E, 55-58 N. */
  private static Slice patch(Variable variable, int month, double depthM, float value) {
    float[] values = new float[16];
    Arrays.fill(values, value);
    LocalDate day = LocalDate.of(2010, month, 1);
    return new Slice(
        variable, day, day, depthM, new Raster(new Raster.Nodes(1, 55, 1, 1, 4, 4), values));
  }

  private static Raster annualMean(RasterFile file, String prefix) {
    float[] mean = new float[file.nodes().count()];
    for (int quarter = 0; quarter < 4; quarter++) {
      float[] values = file.band(BuiltInOcean.band(prefix, quarter)).values();
      for (int i = 0; i < mean.length; i++) {
        mean[i] += values[i] / 4;
      }
    }
    return new Raster(file.nodes(), mean);
  }
}
