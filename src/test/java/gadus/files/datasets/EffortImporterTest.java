package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.EFFORT;
import static gadus.files.upload.DatasetKind.LANDINGS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.Gdal;
import gadus.RealData;
import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.FleetIds;
import gadus.model.data.Landings;
import gadus.model.grid.IcesRectangle;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffortImporterTest extends Samples {
  private static double total(Effort effort, int year, String... fleets) {
    return effort.rows().stream()
        .filter(
            row -> row.year() == year && List.of(fleets).contains(FleetIds.listedAs(row.fleet())))
        .mapToDouble(Effort.Row::amount)
        .sum();
  }

  /** The figure in the warning about what had no rectangle; zero when there is none. */
  private static double unplaced(Importer.Imported imported) {
    return imported.report().warnings().stream()
        .filter(warning -> warning.contains("could not be placed"))
        .filter(warning -> !warning.contains("other fishing"))
        .mapToDouble(w -> Double.parseDouble(w.substring(0, w.indexOf(' ')).replace(",", "")))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "Beam,,beam",
    "TBB,NONE,beam",
    "BEAM,80-89,beam_flatfish",
    "TBB,>=120,beam_flatfish",
    "BT2,,beam_flatfish",
    "TBB,32-54,beam_flatfish",
    "TBB,32,beam_flatfish",
    "TBB_DEF_70-99_0_0,,beam_flatfish",
    "BEAM,16-31,beam_shrimp",
    "BEAM,<16,beam_shrimp",
    "TBB,16D32,beam_shrimp",
    "TBB,22,beam_shrimp",
    "TBB_CRU_16-31_0_0,,beam_shrimp",
    "Shrimp beam trawl,,beam_shrimp",
    "Otter,,otter",
    "Otter trawls - bottom,,otter",
    "OTB,>=70,otter",
    "OTB,16-31,otter_nephrops",
    "OTT,80D100,otter_nephrops",
    "OTB_CRU_100-119_0_0,,otter_nephrops",
    "Nephrops trawls,,otter_nephrops",
    "TR2,,otter_nephrops",
    "TR1,,otter_whitefish",
    "PTB,100D110,otter_whitefish",
    "OTB_DEF_>=120_0_0,,otter_whitefish",
    "DEM_SEINE,>=120,seine",
    "SSC_DEF_70-99_0_0,,seine",
    "Dredges,,dredge",
    "GNS,,static",
    "Pots and traps,,static",
    "otter_nephrops,,otter_nephrops"
  })
  void mapsGears(String gear, String mesh, String fleet) {
    String row = gear + "," + (mesh == null ? "" : mesh) + ",2010,3,37F4,5\n";
    var imported =
        read(
            EFFORT,
            "gear,mesh,year,quarter,rect,hours\n"
                + row
                + "OTM,,2010,3,37F4,9\nXYZ,,2010,3,37F4,9\n");

    assertThat(((Effort) imported.dataset()).rows())
        .containsExactly(new Effort.Row(2010, 3, IcesRectangle.parse("37F4"), fleet, "", 5));
    assertThat(skipped(imported.report(), "'OTM' is not modelled")).isEqualTo(1);
    assertThat(skipped(imported.report(), "'XYZ' is not known")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kW-days", "days", "MW hours", "Effort (kW days)"})
  void neverReadsAnotherUnitAsHours(String header) {
    String table = "gear,year,rect," + header + "\nTBB,2010,37F4,100\n";
    var pattern = read(EFFORT, table, "column=effort=" + header);
    var converted = read(EFFORT, table, "hours_per_unit=0.25");

    assertThat(((Effort) pattern.dataset()).unit()).isEqualTo(header);
    assertThat(pattern.replacesBuiltIn()).isFalse();
    assertWarns(pattern.report(), "pattern only");
    assertThat(total((Effort) converted.dataset(), 2010, "beam")).isEqualTo(25);
    assertThat(converted.replacesBuiltIn()).isTrue();
    assertWarns(converted.report(), "multiplied by 0.25");
  }

  @Test
  void heedsAUnitColumnAndRefusesAMixture() {
    String table = "gear,year,rect,effort,unit\nTBB,2010,37F4,100,kW-days\n";

    assertThat(read(EFFORT, table).replacesBuiltIn()).isFalse();
    assertRefused(() -> read(EFFORT, table + "TBB,2011,37F4,1,hours"), "mixed-units", "line 3");
  }

  @Test
  void warnsWhenTwoFilesCoverTheSameFishing() {
    String table = "gear,year,rect,hours\nTBB,2010,37F4,";
    var imported = read(EFFORT, List.of(file("a.csv", table + 1), file("b.csv", table + 2)));

    assertWarns(imported.report(), "a.csv and b.csv", "counted twice");
  }

  @Test
  void countsOnlyTheReconstructedRowsOfTheCouceFile() {
    var imported = read(EFFORT, real("effort/couce2020", "*.gz"));
    var effort = (Effort) imported.dataset();

    assertThat(imported.report().rowsRead()).isEqualTo(32_675);
    assertThat(effort.meshKnown()).isFalse();
    assertThat(List.of(1985, 2000, 2010, 2015))
        .map(year -> List.of(total(effort, year, "beam"), total(effort, year, "otter")))
        .containsExactly(
            List.of(140_999.0, 2_327_864.0),
            List.of(1_358_847.0, 1_709_785.0),
            List.of(1_102_194.0, 666_852.0),
            List.of(863_571.0, 570_423.0));
  }

  @Test
  void accountsForEveryTrawlingHourOfTheStecfFiles() {
    var effort = (Effort) read(EFFORT, real("effort/stecf", "*.gz")).dataset();
    var year2010 = read(EFFORT, real("effort/stecf", "*2010*"));

    assertThat(effort.rows().stream().map(Effort.Row::year).distinct()).hasSize(13);
    assertThat(effort.meshKnown()).isTrue();
    assertThat(total(effort, 2010, "beam", "shrimp_beam", "otter") + unplaced(year2010))
        .isCloseTo(1_241_757 + 1_841_653, within(2.0));
    assertThat(total(effort, 2014, "shrimp_beam") / total(effort, 2014, "shrimp_beam", "beam"))
        .isCloseTo(0.68, within(0.01));
    assertThat(effort.rows()).anyMatch(row -> row.quarter() == 4 && row.country().equals("SCO"));
  }

  @Test
  void placesVmsSquaresWhereTheirPolygonsAre() {
    var imported = read(EFFORT, real("effort/ices_vms", "vms_effort*"));
    Map<List<Long>, Double> beam =
        ((EffortPattern) imported.dataset())
            .squares().stream()
                .filter(square -> square.fleet().equals("beam"))
                .collect(
                    Collectors.toMap(
                        s -> place(s.lon(), s.lat()), EffortPattern.Square::intensity));
    var features =
        Gdal.features(
            "/vsizip/" + RealData.path("effort/ices_vms/vms_effort_NrS.zip") + "/data",
            "-where",
            "fsh__FO = 'Beam trawls' AND lon > -1 AND lon < 1 AND lat > 49",
            "-limit",
            150);

    assertThat(imported.report().rowsRead()).isEqualTo(83_711);
    assertThat(imported.replacesBuiltIn()).isFalse();
    assertThat(features).hasSizeGreaterThan(100);
    for (var feature : features) {
      var own = feature.path("properties");
      assertThat(beam.get(place(own.path("lon").asDouble(), own.path("lat").asDouble())))
          .isCloseTo(own.path("mw_fshn").asDouble(), within(1e-9));
    }
  }

  private static List<Long> place(double lon, double lat) {
    return List.of(Math.round(lon * 1000), Math.round(lat * 1000));
  }

  @Test
  void takesTheSurfaceSweptAreaRatioForBothTrawls() {
    var imported = read(EFFORT, real("effort/ices_vms", "vms_sar*"));

    assertThat(skipped(imported.report(), "subsurface")).isEqualTo(63_364 / 2);
    assertThat(((EffortPattern) imported.dataset()).squares())
        .hasSize(2 * (int) imported.report().rowsUsed());
  }

  @Test
  void readsLandingsInTonnesOrKilograms() {
    String table = "year,rectangle,species,Landings (kg)\n2015,37F4,cod,1500\n2015,37F4,COD,C\n";
    var imported = read(LANDINGS, table);

    assertThat(((Landings) imported.dataset()).rows())
        .containsExactly(new Landings.Row(2015, IcesRectangle.parse("37F4"), "", "COD", 1.5));
    assertThat(skipped(imported.report(), "confidential")).isEqualTo(1);
    assertRefused(() -> read(LANDINGS, table.replace("kg", "lb")), "unknown-unit", "(lb)");
  }

  @ParameterizedTest
  @CsvSource({"2014, 49322, 57443", "2015, 53135, 54072", "2016, 55315, 69396"})
  void accountsForAllTheCodInTheStecfLandings(int year, int rows, double codT) throws Exception {
    InputFile file = real("landings/stecf", "*" + year + "*").get(0);
    var imported = read(LANDINGS, List.of(file));
    double placedT =
        ((Landings) imported.dataset())
            .rows().stream()
                .filter(row -> row.faoCode().equals("COD"))
                .mapToDouble(Landings.Row::tonnes)
                .sum();
    String codRows;
    try (var in = new GZIPInputStream(Files.newInputStream(file.path()))) {
      codRows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.matches(".*\"(COD|species)\".*"))
              .collect(Collectors.joining("\n"));
    }

    assertThat(imported.report().rowsRead()).isEqualTo(rows);
    assertThat(placedT + unplaced(read(LANDINGS, codRows))).isCloseTo(codT, within(1.5));
  }
}
