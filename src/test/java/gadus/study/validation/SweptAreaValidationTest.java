package gadus.study.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Suppliers;
import gadus.RealData;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInSpecies;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.Survey;
import gadus.model.fleet.RecordedEffort;
import gadus.model.fleet.Seas;
import gadus.model.grid.SeaGrid;
import gadus.model.sweptarea.SurveyedFish;
import gadus.scenario.engine.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class SweptAreaValidationTest {
  private static final String COUCE = "effort/couce2020/NorthSea_trawling_effort_1985to2015.csv.gz";

  private static final Supplier<Dataset> HOURS =
      Suppliers.memoize(() -> read(DatasetKind.EFFORT, Stream.of(COUCE)));
  private static final Supplier<Dataset> IBTS =
      Suppliers.memoize(() -> read(DatasetKind.SURVEY, exchangeFiles(2004, 2013)));

  private static Dataset read(DatasetKind kind, Stream<String> paths) {
    List<InputFile> files = paths.map(RealData::path).map(InputFile::of).toList();
    return Importer.read(kind, files, ImportOptions.NONE, Progress.NONE).dataset();
  }

  private static Stream<String> exchangeFiles(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj("surveys/ns_ibts_exchange/NS-IBTS_%d.csv.gz"::formatted);
  }

  @Test
  void thePageIsCurrentAndOnlySoleMissesItsTolerance() throws IOException {
    Stream<String> webService =
        Stream.of("HH", "HL").map("surveys/ns_ibts_2015_webservice/%s_2001-2006.csv.gz"::formatted);
    List<Check> checks =
        SweptAreaChecks.all(
            new TrawlEvidence(
                List.of(
                    HOURS.get(),
                    IBTS.get(),
                    read(DatasetKind.SURVEY, webService),
                    read(
                        DatasetKind.ASSESSMENT,
                        Stream.of(
                            "assessments/flstocks/Updated_stks_n82_R0_updated202408_selected_stocks.csv.gz")),
                    read(
                        DatasetKind.LANDINGS,
                        Stream.of(2014, 2015, 2016)
                            .map("landings/stecf/stecf_%d.csv.gz"::formatted)))));

    assertThat(checks).filteredOn(check -> check.passed() != null).hasSize(20);
    assertThat(checks)
        .filteredOn(check -> Boolean.FALSE.equals(check.passed()))
        .extracting(Check::name)
        .containsExactly("Separate calculation: Sole, total %");
    assertThat(Files.readString(Path.of("docs/validation/swept-area.md")))
        .isEqualTo(SweptAreaPage.of(checks));
  }

  @Test
  void theBaselineAgreesWithTheRecordsAndItsPageIsCurrent() throws IOException {
    List<Dataset> vms =
        Stream.of(
                "effort/ices_vms/vms_effort_NrS.zip",
                "effort/ices_vms_celtic_seas/vms_effort_CS.zip")
            .map(path -> read(DatasetKind.EFFORT, Stream.of(path)))
            .toList();
    List<Check> checks =
        RecordsChecks.all(
            Scenarios.ENGINE,
            new RecordsEvidence(
                Map.of(
                    RecordsEvidence.VMS,
                    vms,
                    RecordsEvidence.SURVEY,
                    List.of(IBTS.get()),
                    RecordsEvidence.HISTORY,
                    List.of(HOURS.get()))));

    assertThat(checks)
        .filteredOn(check -> check.passed() != null)
        .hasSize(91)
        .allMatch(Check::passed);
    assertThat(Files.readString(Path.of("docs/validation/records.md")))
        .isEqualTo(RecordsPage.of(checks));
  }

  @Test
  void soleMeetsItsFigureWhenTheThamesBanksAreLandAsInEtopo5() {
    List<Geometry> land = new ArrayList<>(List.of(BuiltInSea.land()));
    for (int i = 0; i < 12; i++) {
      for (int j = 0; j < 6; j++) {
        double lon = 1 + i / 12.0;
        double lat = 51.5 + j / 12.0;
        if (Math.round(BuiltInSea.elevationM().sample(lon, lat)) >= -2) {
          land.add(Seas.box(lon, lon + 1 / 12.0, lat, lat + 1 / 12.0));
        }
      }
    }
    SeaGrid grid = SeaGrid.of(OverlayNGRobust.union(land), (lon, lat) -> 50);
    var effort = List.of((Effort) HOURS.get());
    var survey = List.of((Survey) read(DatasetKind.SURVEY, exchangeFiles(2004, 2004)));

    var mortality =
        SweptAreaChecks.run(
            new RecordedEffort(effort, 1998, 2004, grid, BuiltInFleet.fleets())
                .field(rectangle -> 0),
            SurveyedFish.of(survey, 2004, 2004, 3, BuiltInSpecies.catalogue(), grid).best());

    assertThat(grid.seaKm2(Seas.at("32F1"))).isCloseTo(2600, within(100.0));
    assertThat(SweptAreaChecks.removedPct(mortality, SweptAreaChecks.species("sole")))
        .isCloseTo(46, within(1.5));
  }

  @Test
  void withNoImportsItSaysThatItsInputsAreModelled() {
    List<Check> checks = SweptAreaChecks.all(new TrawlEvidence(List.of()));

    assertThat(checks.get(0).name()).contains("modelled effort", "modelled fish");
    assertThat(checks).noneMatch(check -> check.name().startsWith("Starter"));
  }
}
