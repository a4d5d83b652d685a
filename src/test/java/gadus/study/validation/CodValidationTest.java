package gadus.study.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.RealData;
import gadus.builtin.BuiltInFits;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Survey;
import gadus.model.data.TemperatureSeries;
import gadus.model.grid.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class CodValidationTest {
  private static final CodChecks CHECKS = new CodChecks(CodScores.recorded());

  @Test
  void everyTargetIsMet() {
    assertThat(CHECKS.all()).noneMatch(check -> Double.isNaN(check.value()));
    assertThat(CHECKS.all().stream().filter(check -> check.passed() != null))
        .hasSize(29)
        .allMatch(Check::passed);
  }

  @Test
  void thePageIsNotStale() {
    new CodPage(CHECKS)
        .files("cod.md")
        .forEach(
            (name, text) ->
                assertThat(Path.of("docs/validation", name))
                    .as("run: gadus validate cod --page docs/validation/cod.md, on an empty store")
                    .content(UTF_8)
                    .isEqualTo(text));
  }

  @Test
  void theRecordedScoresAreWhatTheRealDataGiveToday() throws IOException {
    Survey survey =
        (Survey)
            read(DatasetKind.SURVEY, "surveys/ns_ibts_exchange", "surveys/ns_ibts_2015_webservice");
    CodScores scores =
        CodScores.measured(List.of(assessment()), survey, List.of(), Assertions::fail);
    for (String fit : List.of("2022", "paper", "variant-a1", "variant-u3")) {
      Map<String, Double> recorded = new HashMap<>(BuiltInFits.get(fit).scores());
      recorded.keySet().removeIf(key -> key.startsWith("growth") || key.equals("objective"));
      recorded.forEach(
          (key, value) -> {
            assertThat(scores.isMeasured(fit, key)).as(key).isTrue();
            assertThat(scores.of(fit, key))
                .as("%s of %s", key, fit)
                .isCloseTo(value, within(0.001 * Math.max(1, Math.abs(value))));
          });
    }
  }

  @Test
  void theResponseToWarmingIsTheNorthSeasRegression() throws IOException {
    Map<Integer, Assessment.Summary> stock = new HashMap<>();
    assessment().summaries().stream()
        .filter(row -> row.stock().equals("cod.27.47d20"))
        .forEach(row -> stock.put(row.year(), row));
    var series =
        (TemperatureSeries)
            read(DatasetKind.TEMPERATURE, "ocean/ersst5_annual_regions_1940_2019.csv");
    List<TemperatureSeries.Row> years =
        series.rows().stream()
            .filter(row -> row.region() == Region.NORTH_SEA && row.year() >= 1970)
            .toList();
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        years.stream()
            .mapToDouble(
                row ->
                    Math.log(
                        stock.get(row.year() + 1).recruitsThousands()
                            / stock.get(row.year()).ssbT()))
            .toArray(),
        years.stream()
            .map(row -> new double[] {row.celsius(), row.year()})
            .toArray(double[][]::new));
    assertThat(regression.estimateRegressionParameters()[1]).isCloseTo(-0.49, within(0.005));
    assertThat(regression.estimateRegressionParametersStandardErrors()[1])
        .isCloseTo(0.19, within(0.005));
  }

  private static Assessment assessment() throws IOException {
    return (Assessment)
        read(DatasetKind.ASSESSMENT, "assessments/ices_sag_2022", "assessments/flstocks");
  }

  private static Dataset read(DatasetKind kind, String... places) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (String place : places) {
      try (Stream<Path> found = Files.walk(RealData.path(place))) {
        found
            .filter(
                file ->
                    Files.isRegularFile(file) && !file.getFileName().toString().startsWith("CA_"))
            .sorted()
            .forEach(file -> files.add(InputFile.of(file)));
      }
    }
    return Importer.read(kind, files, ImportOptions.NONE, Progress.NONE).dataset();
  }
}
