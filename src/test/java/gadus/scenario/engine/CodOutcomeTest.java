package gadus.scenario.engine;

import static gadus.scenario.engine.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.RealData;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.data.Assessment;
import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Slice;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.Outcome;
import gadus.scenario.layers.DatasetLayers;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Layer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodOutcomeTest {
  private static final IcesRectangle CENTRAL = IcesRectangle.parse("41F2");
  private static final Inputs INPUTS =
      Inputs.of(
          Map.of(
              "one-day-of-currents",
              new OceanGrid(
                  List.of(
                      patch(Variable.EASTWARD_M_PER_S, 0.3f),
                      patch(Variable.NORTHWARD_M_PER_S, 0))),
              "a-deep-hole",
              new OceanGrid(List.of(patch(Variable.ELEVATION_M, -400))),
              "as-published",
              northSea2020(44_289),
              "revised",
              northSea2020(80_000)));

  @Test
  void theLayerAddsUpToTheSummaryInAnyYear() {
    Outcome outcome = run("{'closures': [{'id': 'stand-in-stecf'}], 'years': 5}");
    JsonNode cod = Json.tree(outcome.summary()).get("cod");
    for (int year : List.of(1970, 2021, 2026)) {
      Layer layer = outcome.layer("ssb", LayerQuery.parse(Map.of("year", "" + year)));
      double sumT =
          layer.rectangles().stream()
              .filter(r -> Region.of(r).orElse(null) == Region.NORTH_SEA)
              .mapToDouble(layer.column("ssb_t")::at)
              .sum();
      assertThat(cod.get("years").get(year - 1970).asInt()).isEqualTo(year);
      assertThat(cod.at("/regions/north_sea/ssb_t").get(year - 1970).asDouble())
          .isCloseTo(sumT, withinPercentage(1e-9));
    }
    assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("stale"));
  }

  @Test
  void aShortSeriesIsShownButDrivesTheModelOnlyOnRequest() {
    String named = "{'closures': [], 'years': 2, 'data': {'currents': 'one-day-of-currents'}%s}";
    JsonNode builtIn = Json.tree(run("{'closures': [], 'years': 2}").summary()).get("cod");

    Outcome shown = run(named.formatted(""), INPUTS);
    assertThat(Json.tree(shown.summary()).get("cod")).isEqualTo(builtIn);
    assertThat(shown.warnings())
        .anyMatch(w -> w.contains("do not drive"))
        .noneMatch(w -> w.contains("other currents data"));
    assertThat(shown.layer("currents", LayerQuery.DEFAULT).column("eastward_m_per_s").at(CENTRAL))
        .isCloseTo(0.3, withinPercentage(0.01));

    Outcome driven = run(named.formatted(", 'use_short_ocean_series': true"), INPUTS);
    assertThat(Json.tree(driven.summary()).get("cod")).isNotEqualTo(builtIn);
    assertThat(driven.warnings()).anyMatch(w -> w.contains("other currents data"));
  }

  @Test
  void noCodSettleWhereImportedBathymetryIsTooDeep() {
    Outcome outcome =
        run("{'closures': [], 'years': 2, 'data': {'bathymetry': 'a-deep-hole'}}", INPUTS);
    Layer ssb = outcome.layer("ssb", LayerQuery.DEFAULT);
    assertThat(ssb.column("ssb_t").at(CENTRAL)).isZero();
    assertThat(ssb.column("cod_f").at(CENTRAL)).isNaN();
    assertThat(outcome.warnings()).anyMatch(w -> w.contains("other bathymetry data"));
    assertThat(ssb.notes()).anyMatch(note -> note.contains("other bathymetry data"));
  }

  @Test
  void anImportedGridIsShownByRectangle() {
    var grid =
        new OceanGrid(List.of(patch(Variable.TEMPERATURE_C, 8), patch(Variable.TEMPERATURE_C, 11)));
    Layer layer = DatasetLayers.of(grid, null, null, null);
    assertThat(layer.rectangles()).hasSize(16);
    assertThat(layer.column("temperature_c").at(IcesRectangle.parse("41F2"))).isEqualTo(9.5);
    assertThatThrownBy(() -> DatasetLayers.of(grid, 2000, null, null))
        .hasMessageContaining("no data");
  }

  /** The built-in figures have SSB in every fifth year alone, and these changes miss them. */
  @ParameterizedTest
  @CsvSource({"1, 1, false", "1.1, 1, true", "1, 3, true"})
  void theRealAssessmentIsTheFitsOwnUntilItsFOrSsbChanges(
      double fFactor, double ssbFactor, boolean stale) {
    var file =
        InputFile.of(RealData.path("assessments/ices_sag_2022/StockAssessmentGraphs.csv.gz"));
    var real =
        (Assessment)
            Importer.read(DatasetKind.ASSESSMENT, List.of(file), ImportOptions.NONE, Progress.NONE)
                .dataset();
    List<Assessment.Summary> rows =
        real.summaries().stream()
            .map(
                r ->
                    r.year() < 2016 || r.year() > 2019
                        ? r
                        : new Assessment.Summary(
                            r.stock(),
                            r.year(),
                            ssbFactor * r.ssbT(),
                            fFactor * r.meanF(),
                            1,
                            1,
                            1,
                            1))
            .toList();
    String id = "assessment-" + fFactor + "-" + ssbFactor;

    Outcome outcome =
        run(
            "{'closures': [], 'fit': '2022', 'years': 2, 'data': {'assessment': '" + id + "'}}",
            Inputs.of(Map.of(id, new Assessment(rows, List.of()))));

    assertThat(outcome.warnings().toString().contains("other assessment data")).isEqualTo(stale);
    assertThat(Json.tree(outcome.summary()).get("key_warnings"))
        .as("the hindcast is still near")
        .isEmpty();
  }

  @Test
  void onlyARevisedAssessmentMakesTheBuiltInFitStale() {
    String named = "{'closures': [], 'fit': '2022', 'years': 2, 'data': {'assessment': '%s'}}";
    assertThat(run(named.formatted("as-published"), INPUTS).warnings())
        .noneMatch(w -> w.contains("stale"));
    Outcome revised = run(named.formatted("revised"), INPUTS);
    assertThat(revised.warnings()).anyMatch(w -> w.contains("other assessment data"));
    assertThat(Json.tree(revised.summary()).at("/key_warnings/0").asText())
        .contains("before you rely");
    assertThat(
            Json.tree(revised.summary()).at("/cod/regions/north_sea/assessed_ssb_t/50").asDouble())
        .isEqualTo(80_000);
  }

  @Test
  void warmingLowersBothSidesAlike() {
    JsonNode usual = Json.tree(run("{'closures': []}").summary()).at("/cod/regions/north_sea");
    Outcome outcome = run("{'closures': [], 'warming_c_per_decade': 0.3}");
    JsonNode warmer = Json.tree(outcome.summary()).at("/cod/regions/north_sea");
    assertThat(warmer.get("ssb_t")).isEqualTo(warmer.get("ssb_baseline_t"));
    assertThat(warmer.at("/ssb_t/56")).isEqualTo(usual.at("/ssb_t/56"));
    assertThat(warmer.at("/ssb_t/76").asDouble())
        .isLessThan(0.9 * usual.at("/ssb_t/76").asDouble());
    assertThat(outcome.warnings()).anyMatch(w -> w.contains("correlation"));
  }

  @Test
  void warnsOfStocksThatChangeOnlyByExchange() {
    assertThat(
            run("{'closures': [{'id': 'stand-in-stecf'}], 'displacement': 'removed', 'fit': '2022'}")
                .warnings())
        .filteredOn(warning -> warning.contains("speculative"))
        .singleElement()
        .asString()
        .startsWith("West of Scotland");
    assertThat(run("{'closures': []}").warnings()).noneMatch(w -> w.contains("speculative"));
  }

  @Test
  void refusesTheWrongKindOfDataAndYearsThatWereNotRun() {
    assertThatThrownBy(() -> run("{'closures': [], 'data': {'currents': 'a-deep-hole'}}", INPUTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("data.currents");
    assertThatThrownBy(
            () -> run("{'closures': []}").layer("ssb", LayerQuery.parse(Map.of("year", "2047"))))
        .hasMessageContaining("1970 to 2046");
  }

  private static Assessment northSea2020(double ssbT) {
    return new Assessment(
        List.of(new Assessment.Summary("cod.27.47d20", 2020, ssbT, 0.4, 1, 1, 1, 1)), List.of());
  }

  /** One value over 1-4 E, 55-58 N. */
  private static Slice patch(Variable variable, float value) {
    float[] values = new float[16];
    Arrays.fill(values, value);
    return new Slice(
        variable,
        LocalDate.EPOCH,
        LocalDate.EPOCH,
        0,
        new Raster(new Raster.Nodes(1, 55, 1, 1, 4, 4), values));
  }
}
