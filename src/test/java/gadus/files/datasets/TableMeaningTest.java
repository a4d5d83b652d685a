package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.EFFORT;
import static gadus.files.upload.DatasetKind.LANDINGS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gadus.files.Samples;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Landings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a table's other columns, rows and words do to its figures, and the layouts of this field.
 */
class TableMeaningTest extends Samples {
  private List<String> effort(String table, String... options) {
    return ((Effort) read(EFFORT, table, options).dataset())
        .rows().stream()
            .map(
                r ->
                    "%d Q%d %s %s %s"
                        .formatted(r.year(), r.quarter(), r.rectangle(), r.fleet(), r.amount()))
            .toList();
  }

  private double hours(String table) {
    return ((Effort) read(EFFORT, table).dataset())
        .rows().stream().mapToDouble(Effort.Row::amount).sum();
  }

  private List<String> landings(String table, String... options) {
    return ((Landings) read(LANDINGS, table, options).dataset())
        .rows().stream()
            .map(
                r ->
                    (r.fleet() + " " + r.faoCode() + " " + r.tonnes() + " " + r.valueEur()).strip())
            .toList();
  }

  @Test
  void namesTheFilesLinesColumnsAndOptionsThatItDidNotUse() throws IOException {
    String table =
        "Provisional figures\nYear,Rect,Gear,Hours,Skipper,\n2019,40F1,OTB,5,Ann,late\n# checked twice\n";
    byte[] zip =
        zip(
            Map.of(
                "e.csv", table.getBytes(UTF_8),
                "key.csv", "Gear,Metier,Meaning\nOTB,x,Otter trawl\n".getBytes(UTF_8),
                "map.png", new byte[] {1, 0, 2}));
    var report =
        read(EFFORT, List.of(file("e.zip", zip)), "gear=BOM=beam", "column=country=Flagge")
            .report();

    assertWarns(report, "Columns not used", "'Skipper'", "column 6");
    assertWarns(report, "Lines not used", "Provisional figures", "checked twice");
    assertWarns(report, "Files not used", "map.png");
    assertWarns(report, "left out", "key.csv");
    assertWarns(report, "Options not used", "gear BOM", "Flagge");
  }

  @Test
  void takesTheMoreExactOfTwoColumnsAndAsksBetweenEquals() {
    String table = "year,rect,gear,hours,fishing hours\n2019,40F1,OTB,24,9\n";
    String equals = "year,rect,gear,hours (logbook),hours (VMS)\n2019,40F1,OTB,24,9\n";

    assertThat(hours(table)).isEqualTo(9);
    assertWarns(read(EFFORT, table).report(), "'fishing hours' was read", "in place of 'hours'");
    assertThat(effort(table, "column=effort=hours")).containsExactly("2019 Q0 40F1 otter 24.0");
    assertRefused(() -> hours(equals), "ambiguous-column", "(logbook)", "(VMS)", "effort=HEADER");
    assertThat(hours("year,rect,gear,hours,Hours\n2019,40F1,OTB,9,9\n")).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019,1,40F1,All,OTB,small,30",
        "2019,1,40F1,DNK,OTB,All lengths,10",
        "2019,Total,40F1,DNK,OTB,small,10",
        "2019,,40F1 Total,,,,30",
        "2019,1,40F1,EU,OTB,small,30",
        "2019,1,40F1,,OTB,small,30",
        "2019,1,40F1,All,OTB,small,30\n2019,All,40F1,All,OTB,All,30"
      })
  void leavesOutASubtotalInAnyColumn(String subtotal) {
    String table =
        "Year,Quarter,Rect,Country,Gear,Size,Hours\n2019,1,40F1,DNK,OTB,small,10\n"
            + subtotal
            + "\n2019,1,40F1,NOR,OTB,small,20\n";

    assertThat(hours(table)).isEqualTo(30);
    assertThat(skipped(read(EFFORT, table).report(), "subtotal"))
        .isEqualTo(subtotal.lines().count());
  }

  @Test
  void keepsARowForAllCountriesThatIsTheOnlyRecord() {
    String header = "Year,Rect,Country,Gear,Hours\n";

    assertThat(hours(header + "1990,40F1,All,OTB,7\n2019,40F1,DNK,OTB,10\n2019,40F1,All,OTB,10\n"))
        .isEqualTo(17);
    assertThat(hours(header + "2019,40F1,DNK,OTB,10\n2019,40F1,,OTB,10\n")).isEqualTo(20);
    assertThat(hours(header + "2019,40F1,DNK,OTB,10\n2019,40F1,All others,OTB,10\n")).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({
    "C,confidential",
    "[c],confidential",
    "*,confidential",
    "NK,not given",
    "..,not given",
    "-999,not given"
  })
  void countsWithheldAndMissingFiguresApart(String marker, String reason) {
    var imported = read(EFFORT, "year,rect,gear,hours\n2019,40F1,OTB,4\n2019,40F2,OTB," + marker);

    assertThat(((Effort) imported.dataset()).rows()).hasSize(1);
    assertThat(skipped(imported.report(), reason)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,rect,gear,Hours (thousands)\n2019,40F1,OTB,1.5",
        "year,rect,gear,effort\n,,,1000 hours\n2019,40F1,OTB,1.5",
        "Trawling in thousands of hours\nyear,rect,gear,effort\n2019,40F1,OTB,1.5",
        "year,rect,Beam hours,Otter hours,Total hours\n2019,40F1,500,1000,1500"
      })
  void readsHoursHoweverTheirUnitIsWritten(String table) {
    assertThat(hours(table)).isEqualTo(1500);
  }

  @ParameterizedTest
  @CsvSource({
    "2019-08-30,3",
    "2019-08,3",
    "30/08/2019,3",
    "08/30/2019,3",
    "01.08.2019,3",
    "Aug-19,3",
    "43707,3",
    "01/08/2019,0"
  })
  void takesTheYearAndQuarterFromADate(String date, int quarter) {
    String table =
        "date,cell_ll_lat,cell_ll_lon,geartype,fishing_hours\n" + date + ",55.5,1,trawlers,2\n";

    assertThat(effort(table, "gear=trawlers=otter"))
        .containsExactly("2019 Q" + quarter + " 40F1 otter 2.0");
    assertRefused(() -> effort(table), "nothing-usable", "TRAWLERS", "option gear");
  }

  @Test
  void readsFdiByItsMetierAndItsHalfDegreeSquares() {
    String table =
        """
        YEAR,QUARTER,GEAR_TYPE,MESH_SIZE_RANGE,METIER,RECTANGLE_TYPE,RECTANGLE_LAT,RECTANGLE_LON,C_SQUARE,TOTFISHDAYS
        2019,2,TBB,NK,TBB_CRU_16-31_0_0,05*1,55.75,1.5,NA,3
        2019,2,OTB,NK,OTB_DEF_>=120_0_0,NA,NA,NA,7500:371:3,4
        2019,2,OTB,120DXX,NK,5*5,57.5,2.5,NA,99
        """;

    assertThat(effort(table))
        .containsExactly("2019 Q2 40F1 beam_shrimp 3.0", "2019 Q2 44E8 otter_whitefish 4.0");
    assertThat(skipped(read(EFFORT, table).report(), "larger than a rectangle")).isEqualTo(1);
  }

  @Test
  void readsRdbesEffortAndLandings() {
    String effort =
        """
        CEyear,CEquarter,CEstatisticalRectangle,CEmetier6,CEofficialFishingDays,CEofficialVesselFishingHour
        2019,4,40F1,SSC_DEF_>=120_0_0,2,31
        """;
    String landings =
        """
        CLyear,CLstatisticalRectangle,CLmetier6,CLspeciesCode,CLspeciesFaoCode,CLcatchCategory,CLofficialWeight,CLscientificWeight,CLtotalOfficialLandingsValue
        2019,40F1,TBB_CRU_16-31_0_0,107552,,Lan,1,2000,9000
        2019,40F1,TBB_CRU_16-31_0_0,107552,CSH,Lan,500,,1000
        2019,40F1,TBB_CRU_16-31_0_0,107552,CSH,RegDis,700,700,0
        """;

    assertThat(effort(effort)).containsExactly("2019 Q4 40F1 seine 31.0");
    assertThat(landings(landings)).containsExactly("beam_shrimp CSH 2.5 10000.0");
  }

  @Test
  void readsTheVmsAndLogbookDataCalls() {
    String vms =
        """
        Year,C-square,MetierL4,MetierL5,MetierL6,kWFishingHour
        2018,1500:144:122:1,OTB,CRU,OTB_CRU_70-99_0_0,3000
        2019,1500:144:122:1,DRB,MOL,DRB_MOL_0_0_0,500
        """;
    String logbook =
        "Year,Month,ICESrectangle,MetierL6,FishingDays,TotWeight,TotValue\n2019,5,40F1,GNS_DEF_120-219_0_0,3,1500,4000\n";
    var layer = (EffortPattern) read(EFFORT, vms).dataset();

    assertThat(layer.unit()).isEqualTo(EffortPattern.MW_HOURS);
    assertThat(layer.squares())
        .containsExactly(
            new EffortPattern.Square(4.225, 54.225, "dredge", 2019, 0.5),
            new EffortPattern.Square(4.225, 54.225, "otter_nephrops", 2018, 3));
    assertThat(effort(logbook)).containsExactly("2019 Q2 40F1 static 3.0");
    assertThat(landings(logbook)).containsExactly("static  1.5 4000.0");
    assertThat(read(LANDINGS, logbook).replacesBuiltIn()).isFalse();
  }

  @Test
  void readsARasterOfEffortAsAPattern() {
    String grid =
        "ncols 2\nnrows 1\nxllcorner 1.5\nyllcorner 55.6\ncellsize 0.05\nNODATA_value -1\n3 8\n";
    var pattern = (EffortPattern) read(EFFORT, List.of(file("hours.asc", grid))).dataset();

    assertThat(pattern.unit()).isEmpty();
    assertThat(pattern.squares())
        .filteredOn(square -> square.fleet().equals("otter"))
        .map(square -> square.lon() + " " + (float) square.intensity())
        .containsExactly("1.525 3.0", "1.575 8.0");
  }

  @Test
  void neverTakesMoneyForWeightNorPoundsForEuros() {
    String table =
        "Year,Rect,Species,Landings (£),Landings (kg)\n2019,40F1,Haddock,\"£3,000.00\",2000\n";

    assertThat(landings(table)).containsExactly("HAD 2.0 NaN");
    assertWarns(read(LANDINGS, table).report(), "3,000 GBP", "exchange_rate");
    assertThat(landings(table, "exchange_rate=1.25")).containsExactly("HAD 2.0 3750.0");
    assertRefused(
        () -> landings("Year,Rect,Species,Landings (€)\n2019,40F1,HAD,9\n"),
        "missing-column",
        "landings");
  }

  @Test
  void keepsTheWeightWhenAnExtraColumnIsUnclear() {
    String table =
        "Year,Month,Rect,Species,tonnes,Value (£),Value (€),Gear (1),Gear (2)\n2019,spring,40F1,SOL,1,8,9,TBB,OTB\n";

    assertThat(landings(table)).containsExactly("SOL 1.0 9.0");
    assertWarns(read(LANDINGS, table).report(), "left out", "Gear (1)", "Gear (2)");
    assertWarns(read(LANDINGS, table).report(), "month could not be read");
  }

  @Test
  void keepsWeightWithNoValueApartFromWeightWithOne() {
    assertThat(
            landings(
                "Year,Rect,Species,tonnes,Value (EUR)\n2019,40F1,SOL,1,9000\n2019,40F1,SOL,4,C\n"))
        .containsExactly("SOL 1.0 9000.0", "SOL 4.0 NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "Saithe,POK",
    "Pollachius virens,POK",
    "126441,POK",
    "pok,POK",
    "Nephrops,NEP",
    "King scallop,SCE",
    "WHE,WHE"
  })
  void knowsASpeciesByAnyName(String name, String code) {
    String table = "year,rect,species,tonnes\n2019,40F1," + name + ",1\n2019,40F1,Kraken,2\n";

    assertThat(landings(table)).containsExactly(code + " 1.0 NaN");
    assertWarns(read(LANDINGS, table).report(), "Species not used", "Kraken");
  }
}
