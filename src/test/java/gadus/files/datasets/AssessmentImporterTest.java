package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.ASSESSMENT;
import static gadus.files.upload.DatasetKind.TEMPERATURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.RealData;
import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.model.data.Assessment;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Region;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssessmentImporterTest extends Samples {
  private static final String COD = "cod.27.47d20";
  private static final String HEADER =
      "AssessmentYear,FishStock,Year,StockSize,StockSizeUnits,FishingPressure\n";

  private static List<Assessment.Summary> years(Importer.Imported imported, String stock) {
    return ((Assessment) imported.dataset())
        .summaries().stream().filter(s -> s.stock().equals(stock)).toList();
  }

  @Test
  void readsTheAdviceRunOfEachStockInTheIcesDownload() {
    var imported = read(ASSESSMENT, real("assessments/ices_sag_2022", "*.gz"));

    assertThat(imported.report().rowsRead()).isEqualTo(7_463);
    assertThat(skipped(imported.report(), "does not fit the header")).isEqualTo(43);
    assertThat(years(imported, COD)).hasSize(2023 - 1963 + 1);
    assertThat(years(imported, COD).get(2019 - 1963).meanF()).isCloseTo(0.490, within(5e-4));
    assertThat(years(imported, "cod.27.7a").get(1).ssbT()).isCloseTo(41_512, within(0.5));
    assertThat(years(imported, "cod.27.7a").get(1).recruitmentAge()).isZero();
    assertThat(years(imported, "dab.27.3a4"))
        .isNotEmpty()
        .allMatch(year -> Double.isNaN(year.ssbT()));
    assertWarns(imported.report(), "cod.27.7e-k is below its landings");
    assertThat(imported.replacesBuiltIn()).isTrue();
  }

  @Test
  void readsTheLongTableByAge() {
    var ages =
        ((Assessment) read(ASSESSMENT, real("assessments/flstocks", "*.gz")).dataset()).atAge();

    assertThat(ages).hasSize(5_607);
    assertThat(
            ages.stream()
                .filter(
                    a -> a.stock().equals(COD) && a.year() == 2019 && a.age() >= 2 && a.age() <= 4)
                .mapToDouble(Assessment.AtAge::f)
                .average()
                .orElseThrow())
        .isCloseTo(0.542, within(5e-4));
  }

  @Test
  void joinsAFolderOfMatricesUnderTheStockThatTheUserNames() {
    List<InputFile> files = real("assessments/cod_at_age_irish_sea", "*.csv");
    var imported = read(ASSESSMENT, files, "stock=cod.27.7a");

    assertThat(years(imported, "cod.27.7a").get(0).ssbT()).isCloseTo(15_691, within(0.5));
    assertThat(years(imported, "cod.27.7a").get(0).meanF()).isCloseTo(0.60, within(0.005));
    assertThat(((Assessment) imported.dataset()).atAge().get(6))
        .matches(
            a ->
                a.age() == 6
                    && a.f() > 0
                    && a.m() > 0
                    && a.numbersThousands() > 0
                    && a.weightKg() > 0);
    assertRefused(() -> read(ASSESSMENT, files), "missing-stock", "option stock");
  }

  @Test
  void asksWhatAnUnnamedMatrixHolds() {
    String matrix = "Year,1,2+\n2000,0.1,0.6\n";

    assertRefused(
        () -> read(ASSESSMENT, matrix, "stock=" + COD), "missing-variable", "option variable");
    assertThat(
            ((Assessment) read(ASSESSMENT, matrix, "stock=" + COD, "variable=f").dataset()).atAge())
        .map(Assessment.AtAge::f)
        .containsExactly(0.1, 0.6);
  }

  private Assessment assessment(String table, String... options) {
    return (Assessment) read(ASSESSMENT, table, options).dataset();
  }

  @Test
  void tellsSubstocksApartAndKeepsEachOnesReferencePoints() {
    String table =
        """
        FishStock,AssessmentComponent,AssessmentYear,AssessmentKey,Year,SSB,Blim,FMSY,FAge
        cod.27.46a7d20,Viking Substock,2031,7,2030,100,60,0.2,2-4
        cod.27.46a7d20,Southern Substock,2031,8,2030,40,30,0.25,2-4
        cod.27.46a7d20,Southern Substock,2030,3,2029,999,900,0.9,2-4
        """;
    Assessment found = assessment(table);

    assertThat(found.summaries())
        .map(s -> s.component() + " " + s.assessmentYear() + " " + s.ssbT())
        .containsExactly("southern 2031 40.0", "viking 2031 100.0");
    assertThat(found.referencePoints())
        .map(p -> p.component() + " " + p.bLimT() + " " + p.fMsy() + " " + p.fAges())
        .containsExactly("southern 30.0 0.25 2-4", "viking 60.0 0.2 2-4");
  }

  @Test
  void neverTakesAnUnnamedSubstockForTheWholeStock() {
    String table =
        """
        FishStock,AssessmentYear,AssessmentKey,Year,SSB
        cod.27.46a7d20,2031,7,2030,100
        cod.27.46a7d20,2031,8,2030,40
        """;

    assertRefused(() -> assessment(table), "nothing-usable", "AssessmentComponent");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Recruitment age 0 (millions),SSB ('000 t),F (2-5),Catch (kt)\n2001,80,12.5,0.3,4",
        "Year,R(age 0),Low,High,SSB,Low,High,Fbar(2-5),Catches\n2001,80000,1,2,12500,1,2,0.3,4000",
        "Year,Recruits age 0,SSB,F ages 2-5,Landings,Discards\n,millions,tonnes,,1000 t,t\n2001,80,12500,0.3,3,1000",
        "year,recruits_age0_thousands,ssb_kt,Fbar_2_5,catch_t\n2001,80000,12.5,0.3,4000",
        "Recruits in thousands, weights in thousand tonnes\nYear,Rec age 0,SSB,F2_5,Catches\n2001,80000,12.5,0.3,4",
        "Year,rec,recruitment_age,RecruitmentAge,SSB (low),SSB,F2-5,Catches\n2001,80000,0,0,1,12500,0.3,4000"
      })
  void readsUnitsAndAgesWhereverTheyAreWritten(String table) {
    Assessment found = assessment(table, "stock=cod.27.7a");

    assertThat(found.summaries())
        .map(
            s ->
                List.of(s.recruitsThousands(), s.ssbT(), s.meanF(), s.catchT(), s.recruitmentAge()))
        .containsExactly(List.of(80_000.0, 12_500.0, 0.3, 4_000.0, 0));
    assertThat(found.referencePoints())
        .map(Assessment.ReferencePoints::fAges)
        .containsExactly("2-5");
  }

  @Test
  void readsLowestoftFilesByTheirNamesAndRefusesOneCutShort() {
    String weights = "Weights\n1 2\n2000 2001\n1 2\n1\n0.1 0.7\n0.2\tNA\n";
    List<InputFile> files =
        List.of(file("nm.dat", "M\n1 5\n2000 2001\n1 1\n3\n0.2\n"), file("sw_Viking.dat", weights));

    assertThat(((Assessment) read(ASSESSMENT, files).dataset()).inputs())
        .allMatch(input -> input.stock().equals(Assessment.NORTHERN_SHELF_COD))
        .map(
            i ->
                i.component()
                    + " "
                    + i.quantity()
                    + " "
                    + i.year()
                    + " "
                    + i.age()
                    + " "
                    + i.value())
        .containsExactly(
            " M 2000 1 0.2",
            " M 2001 1 0.2",
            "viking STOCK_WEIGHT_KG 2000 1 0.1",
            "viking STOCK_WEIGHT_KG 2000 2 0.7",
            "viking STOCK_WEIGHT_KG 2001 1 0.2");
    assertRefused(() -> read(ASSESSMENT, files.subList(0, 1)), "missing-stock", "nm.dat");
    assertRefused(
        () -> assessment(weights.replace("2000 2001", "2000 2002"), "stock=" + COD),
        "bad-row",
        "line 7",
        "ends before");
  }

  @Test
  void readsTheNorthernShelfAssessmentAndItsInputs() {
    List<InputFile> files =
        Stream.of(
                "2026/summary_1983_2026.csv",
                "2026/at_age_2007_2026.csv",
                "2026/reference_points.csv",
                "2025_inputs/cn_NS.dat",
                "2025_inputs/landings_by_substock_area_year.csv",
                "2025_inputs/landings_by_substock_area_q1.csv")
            .map(name -> InputFile.of(RealData.path("assessments/cod_northern_shelf_" + name)))
            .toList();
    var found = (Assessment) read(ASSESSMENT, files, "assessment_year=2026").dataset();

    assertThat(found.summaries())
        .filteredOn(s -> s.year() == 2026 && s.assessmentYear() == 2026)
        .map(Assessment.Summary::ssbT)
        .containsExactly(21_367.0, 8_520.0, 16_594.0);
    assertThat(found.atAge()).hasSize(420);
    assertThat(found.referencePoints())
        .map(Assessment.ReferencePoints::bLimT)
        .containsExactly(23_422.0, 14_433.0, 14_027.0);
    assertThat(found.inputs())
        .filteredOn(i -> i.year() == 2024 && i.age() == 3)
        .map(i -> Math.round(10 * i.value()))
        .containsExactly(45_601L);
    assertThat(found.areaLandings())
        .filteredOn(l -> l.year() == 2024 && l.quarter() == 0)
        .map(l -> Math.round(l.landingsT()))
        .containsExactly(8_615L, 295L, 17_395L);
  }

  @Test
  void takesAStocksLatestAssessmentWholeAndRefusesAContradiction() {
    String older = "2021,cod.27.47d20,1999,1,tonnes,0.9\n2021,cod.27.47d20,2000,2,tonnes,0.9\n";
    String newer = "2022,cod.27.47d20,2000,3,tonnes,0.8\n";

    assertThat(years(read(ASSESSMENT, HEADER + newer + older), COD))
        .map(Assessment.Summary::ssbT)
        .containsExactly(3.0);
    assertRefused(
        () -> read(ASSESSMENT, HEADER + newer + newer.replace(",3,", ",4,")),
        "duplicate-row",
        "line 3");
  }

  @Test
  void readsRegionalTemperatureWideOrLongInCelsiusOrKelvin() {
    var expected =
        new TemperatureSeries(List.of(new TemperatureSeries.Row(Region.IRISH_SEA, 2000, 10.125)));
    var kelvin =
        (TemperatureSeries)
            read(TEMPERATURE, "year,region,sst\n2000,Irish Sea,283.275\n").dataset();

    assertThat(read(TEMPERATURE, "year;irish_sea;kattegat\n2000;10,125;9,000\n").dataset())
        .isEqualTo(expected);
    assertThat(kelvin.rows().get(0).celsius()).isCloseTo(10.125, within(1e-9));
    assertThat(((TemperatureSeries) read(TEMPERATURE, real("ocean", "ersst*")).dataset()).rows())
        .hasSize(4 * 80);
    assertRefused(() -> read(TEMPERATURE, "year,north_sea\n2000,0.4\n"), "bad-value", "Anomalies");
  }
}
