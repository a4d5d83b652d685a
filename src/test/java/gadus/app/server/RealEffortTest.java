package gadus.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.RealData;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.store.StoreLocation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real effort through the API: a table's years, and the VMS layers on their own. */
class RealEffortTest {
  private static final String PLAICE_IN_37F4 = "/history?rectangle=37F4&species=plaice";

  private static String load(TestServer api, String file) {
    return api.workspace()
        .datasets()
        .importFiles(
            DatasetKind.EFFORT,
            null,
            List.of(InputFile.of(RealData.path(file))),
            ImportOptions.NONE,
            false,
            Progress.NONE)
        .id();
  }

  private static String scenario(TestServer api) {
    return "/api/scenarios/"
        + api.create("/api/scenarios", "{\"closures\": [], \"years\": 1, \"start_year\": 2025}");
  }

  private static JsonNode in(JsonNode layer, String code) {
    return layer
        .get("features")
        .valueStream()
        .map(f -> f.get("properties"))
        .filter(row -> row.get("rectangle").asText().equals(code))
        .findAny()
        .orElseThrow();
  }

  @Test
  void aPastYearHasItsOwnEffort(@TempDir Path folder) throws Exception {
    try (TestServer api = TestServer.start(new StoreLocation.Embedded(folder))) {
      load(api, "effort/couce2020/NorthSea_trawling_effort_1985to2015.csv.gz");
      String scenario = scenario(api);
      JsonNode exported =
          in(
              api.get(
                      scenario
                          + "/export?format=geojson&layer=effort,mortality&species=plaice&year=1995")
                  .expect(200)
                  .json(),
              "37F4");
      JsonNode history = api.get(scenario + PLAICE_IN_37F4).expect(200).json();

      assertThat(exported.get("hours_beam").asDouble()).isCloseTo(25_843, within(0.5));
      assertThat(history.get("years")).hasSize(31);
      assertThat(history.at("/years/10").asInt()).isEqualTo(1995);
      assertThat(history.at("/hours_beam/10").asDouble()).isCloseTo(25_843, within(0.5));
      assertThat(history.at("/f/10").asDouble())
          .isCloseTo(exported.get("f").asDouble(), within(1e-9))
          .isGreaterThan(3 * history.at("/f/30").asDouble());
      assertThat(history.at("/by_length/f/10")).hasSameSizeAs(history.at("/by_length/length_cm"));
      assertThat(history.at("/fleets/4/hours/10").isNull()).as("no seines are recorded").isTrue();
      assertThat(api.get(scenario + PLAICE_IN_37F4 + "&format=csv").expect(200).text())
          .contains("37F4,127143,1995,beam,,25843,");
      assertThat(api.get(scenario + "/history").json().at("/hours_beam/15").asDouble())
          .isCloseTo(1_358_847, withinPercentage(0.1));
      api.get(scenario + "/history?format=pdf").expect(400);

      JsonNode unrecorded = api.get(scenario + "/layers/mortality?species=plaice&year=2018").json();
      assertThat(List.of("f", "removed_pct"))
          .allMatch(name -> in(unrecorded, "37F4").get(name).isNull());
      assertThat(unrecorded.get("notes").toString()).contains("No effort is recorded for 2018");
      JsonNode recent = api.get(scenario + "/layers/effort?year=2023").json();
      assertThat(in(recent, "37F4").get("hours_beam").asDouble()).isCloseTo(2233, within(1.0));
      assertThat(recent.get("notes").toString()).contains("stands in for 2023");
    }
  }

  @Test
  void vmsLayersServeAsEffortAloneOrTogether(@TempDir Path folder) throws Exception {
    try (TestServer api = TestServer.start(new StoreLocation.Embedded(folder))) {
      api.put("/api/datasets/" + load(api, "effort/ices_vms/vms_effort_NrS.zip") + "/chosen", "")
          .expect(200);
      JsonNode northSea = api.get(scenario(api) + "/layers/effort").expect(200).json();
      String west = load(api, "effort/ices_vms_celtic_seas/vms_effort_CS.zip");
      api.put("/api/datasets/" + west + "/chosen?add=true", "").expect(200);
      JsonNode both = api.get(scenario(api) + "/results").expect(200).json();

      assertThat(in(northSea, "37F4").get("hours_beam").asDouble()).isPositive();
      assertThat(List.of("36E4", "50E7"))
          .allMatch(code -> in(northSea, code).get("hours_otter").isNull());
      assertThat(both.at("/data/effort/origin").asText()).isEqualTo("imported");
      assertThat(both.at("/data/effort/label").asText()).contains("converted from MW-hours");
      assertThat(both.at("/data/effort/placement").asText()).isEqualTo("c_squares");
      // The layers' check totals for beam trawls are 443,187 and 124,153 MW-hours.
      assertThat(
              0.822 * both.at("/fleets/2/hours").asDouble()
                  + 0.211 * both.at("/fleets/3/hours").asDouble())
          .isCloseTo(567_340, withinPercentage(0.1));
    }
  }
}
