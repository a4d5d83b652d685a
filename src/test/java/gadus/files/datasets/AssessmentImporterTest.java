package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.ASSESSMENT;
import static gadus.files.upload.DatasetKind.TEMPERATURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.model.data.Assessment;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Region;
import java.util.List;
import org.junit.jupiter.api.Test;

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

  @Test
  void neverAssignsNorthernShelfCodToARegion() {
    String shelf = HEADER + "2024,cod.27.46a7d20,2020,90000,tonnes,0.4\n";
    var mixed = read(ASSESSMENT, shelf + "2024,cod.27.7a,2020,5000,tonnes,0.1\n");

    assertRefused(
        () -> read(ASSESSMENT, shelf), "nothing-usable", "cod.27.46a7d20", "west of Scotland");
    assertThat(((Assessment) mixed.dataset()).summaries())
        .map(Assessment.Summary::stock)
        .containsExactly("cod.27.7a");
    assertThat(mixed.replacesBuiltIn()).isFalse();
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
