package gadus.scenario.engine;

import static gadus.model.fleet.Seas.at;
import static gadus.scenario.engine.Scenarios.box;
import static gadus.scenario.engine.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.RealData;
import gadus.files.areas.AreaReader;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.json.Json;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.FleetIds;
import gadus.model.fleet.Seas;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.Outcome;
import gadus.scenario.layers.DatasetLayers;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Layer;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The engine on real files, each read when it is first named. */
class ImportedDataTest {
  private static final Map<String, Dataset> READ = new ConcurrentHashMap<>();
  private static final Inputs INPUTS = new Inputs(ImportedDataTest::dataset, Map.of(), null);

  private static Dataset dataset(String id) {
    return READ.computeIfAbsent(
        id,
        key ->
            switch (key) {
              case "couce" ->
                  read(
                      DatasetKind.EFFORT,
                      "effort/couce2020/NorthSea_trawling_effort_1985to2015.csv.gz");
              case "stecf" ->
                  read(
                      DatasetKind.EFFORT, "effort/stecf/map__effort_by_rectangle_data_2014.csv.gz");
              case "vms" -> read(DatasetKind.EFFORT, "effort/ices_vms/vms_effort_NrS.zip");
              case "ibts" ->
                  read(DatasetKind.SURVEY, "surveys/ns_ibts_exchange/NS-IBTS_2004.csv.gz");
              case "bts" -> read(DatasetKind.SURVEY, "surveys/bts_cpue/BTS_CPUE_turbot.csv.gz");
              case "landings" -> read(DatasetKind.LANDINGS, "landings/stecf/stecf_2014.csv.gz");
              default -> throw new AssertionError(key);
            });
  }

  private static Dataset read(DatasetKind kind, String path) {
    return Importer.read(
            kind, List.of(InputFile.of(RealData.path(path))), ImportOptions.NONE, Progress.NONE)
        .dataset();
  }

  private static JsonNode species(Outcome outcome, String faoCode) {
    return Json.tree(outcome.summary())
        .get("species")
        .valueStream()
        .filter(row -> row.get("fao_code").asText().equals(faoCode))
        .findAny()
        .orElseThrow();
  }

  @Test
  void couceAndOneSurveyGiveTheKnownTotals() {
    Outcome outcome =
        run(
            "{'closures': [], 'years': 1, 'data': {'effort': 'couce', 'survey': 'ibts', 'effort_years': [1998, 2004]}, 'swept_area': {'eurocutter_share': 0, 'catchability': 'paper'}}",
            INPUTS);
    JsonNode summary = Json.tree(outcome.summary());

    assertThat(summary.at("/effort/beam/hours").asDouble())
        .isCloseTo(1_310_703, withinPercentage(0.01));
    assertThat(summary.at("/effort/otter/hours").asDouble())
        .isCloseTo(1_556_200, withinPercentage(0.01));
    assertThat(Json.tree(outcome.rectangle(at("37F4"), null)).at("/effort/beam/hours").asDouble())
        .isCloseTo(19_211, within(1.0));
    assertThat(species(outcome, "COD").get("removed_pct").asDouble()).isCloseTo(45, within(1.0));
    assertThat(species(outcome, "PLE").get("beam_pct").asDouble()).isCloseTo(64.4, within(1.0));
    assertThat(species(outcome, "HER").get("group").asText()).isEqualTo("other");
    assertThat(summary.at("/data/effort/origin").asText()).isEqualTo("imported");
    assertThat(summary.at("/groups/0/sinks")).isNotEmpty();
    assertThat(outcome.layer("effort", LayerQuery.DEFAULT).column("hours_otter").at(at("44F9")))
        .as("the Skagerrak")
        .isNaN();
  }

  @Test
  void countriesAddUpToTheirGearAndSeasonsFollowTheQuarters() {
    String closure =
        "{'closures': [{" + box(2, 5, 52, 54) + ", 'season': {'from': '01-01', 'to': '03-31'}}],";
    JsonNode summary =
        Json.tree(
            run(
                    closure
                        + "'years': 1, 'displacement': 'nearby', 'data': {'effort': 'stecf', 'landings': 'landings'}}",
                    INPUTS)
                .summary());

    for (String field :
        List.of(
            "hours",
            "displaced_hours",
            "displaced_value_eur",
            "landings_t",
            "value_eur",
            "value_baseline_eur")) {
      double sum =
          summary
              .get("countries")
              .valueStream()
              .filter(row -> row.get("gear").asText().equals("beam"))
              .mapToDouble(row -> row.get(field).asDouble())
              .sum();
      assertThat(sum)
          .as(field)
          .isPositive()
          .isCloseTo(summary.at("/effort/beam/" + field).asDouble(), withinPercentage(1e-6));
    }
    double firstQuarter =
        ((Effort) dataset("stecf"))
            .rows().stream()
                .filter(row -> row.quarter() == 1 && FleetIds.listedAs(row.fleet()).equals("beam"))
                .filter(row -> Seas.box(2, 5, 52, 54).covers(row.rectangle().polygon()))
                .mapToDouble(Effort.Row::amount)
                .sum();
    assertThat(summary.at("/effort/beam/displaced_hours").asDouble())
        .isCloseTo(firstQuarter, withinPercentage(1e-6));
    assertThat(summary.at("/data/effort/timing").asText()).isEqualTo("quarterly");
    assertThat(summary.at("/recorded_landings/species").findValuesAsText("fao_code"))
        .contains("COD", "SOL", "MEG");
  }

  @Test
  void theWindFarmsRunAsOneScenarioAndSquaresShowThemLittleFished() throws Exception {
    Map<String, Inputs.StoredClosure> farms = new HashMap<>();
    try (var files = Files.list(RealData.path("polygons/wind_farms"))) {
      AreaReader.read(
              files.map(InputFile::of).toList(),
              ImportOptions.parse(Map.of("filter", List.of("STATUS=Production"))))
          .areas()
          .forEach(
              area ->
                  farms.put(
                      "farm-" + farms.size(),
                      new Inputs.StoredClosure(area.name(), area.geometry())));
    }
    Inputs inputs = new Inputs(ImportedDataTest::dataset, farms, null);
    String start =
        farms.keySet().stream()
            .map(id -> "{'id': '" + id + "'}")
            .collect(Collectors.joining(",", "{'years': 1, 'closures': [", "]"));

    Outcome byArea = run(start + "}", inputs);
    Outcome bySquares = run(start + ", 'data': {'effort_pattern': 'vms'}}", inputs);

    assertThat(Json.tree(bySquares.summary()).at("/effort/beam/displaced_hours").asDouble())
        .isPositive()
        .isLessThan(
            0.6 * Json.tree(byArea.summary()).at("/effort/beam/displaced_hours").asDouble());
    assertThat(Json.tree(bySquares.summary()).at("/data/effort/placement").asText())
        .isEqualTo("c_squares");
    assertThat(byArea.warnings())
        .hasSizeLessThan(20)
        .anyMatch(text -> text.contains("no c-square pattern is loaded"));
  }

  @Test
  void aTurbotSurveyGivesNoDataOnCodAndServesBesideAWholeOne() {
    Outcome alone = run("{'closures': [], 'years': 1, 'data': {'survey': 'bts'}}", INPUTS);
    Outcome joined =
        run("{'closures': [], 'years': 1, 'data': {'survey': ['ibts', 'bts']}}", INPUTS);

    assertThat(Json.tree(alone.summary()).get("species").findValuesAsText("fao_code"))
        .containsExactly("TUR");
    assertThat(alone.layer("mortality", LayerQuery.DEFAULT).column("f").at(at("37F4"))).isNaN();
    assertThat(Json.tree(joined.summary()).at("/data/survey/from_beam_survey/0").asText())
        .isEqualTo("Scophthalmus maximus");
    assertThat(species(joined, "COD").get("removed_pct").asDouble()).isPositive();
  }

  @Test
  void effortInAnotherUnitIsOnlyAPattern() {
    Effort days = new Effort(((Effort) dataset("stecf")).rows(), "kW-days", true);
    Outcome pattern =
        run(
            "{'closures': [], 'years': 1, 'data': {'effort': 'days'}}",
            Inputs.of(Map.of("days", days)));

    Layer.Column given = pattern.layer("effort", LayerQuery.DEFAULT).column("hours_otter");
    Layer.Column starter =
        run("{'closures': []}").layer("effort", LayerQuery.DEFAULT).column("hours_otter");
    assertThat(Json.tree(pattern.summary()).at("/effort/otter/hours").asDouble())
        .isCloseTo(
            IcesRectangle.all().stream()
                .filter(r -> given.at(r) >= 0)
                .mapToDouble(starter::at)
                .sum(),
            withinPercentage(0.1));
    assertThat(pattern.warnings()).anyMatch(text -> text.contains("in kW-days, not hours"));
    assertThat(DatasetLayers.of(days, null, null, null).column("hours_beam").at(at("37F4")))
        .isNaN();
  }

  @Test
  void datasetsShowAsTheyStand() {
    Layer effort = DatasetLayers.of(dataset("couce"), 2000, null, null);
    Layer survey = DatasetLayers.of(dataset("ibts"), 2004, 3, "COD");

    assertThat(effort.rectangles().stream().mapToDouble(effort.column("hours_beam")::at).sum())
        .isCloseTo(1_358_847, within(1.0));
    assertThat(survey.rectangles().stream().mapToDouble(survey.column("hauls")::at).sum())
        .isEqualTo(339);
    assertThatThrownBy(() -> DatasetLayers.of(dataset("couce"), 1900, null, null))
        .hasMessageContaining("not in this dataset");
    assertThatThrownBy(() -> DatasetLayers.of(dataset("couce"), 2000, 1, null))
        .hasMessageContaining("whole years");
    assertThatThrownBy(() -> run("{'closures': [], 'data': {'effort': 'ibts'}}", INPUTS))
        .hasMessageContaining("another kind");
  }
}
