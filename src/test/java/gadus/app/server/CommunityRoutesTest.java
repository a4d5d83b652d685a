package gadus.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.RealData;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommunityRoutesTest {
  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = TestServer.start(folder);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void anEmptyScenarioEqualsTheBaseline() {
    JsonNode answer = community("{\"closures\": []}", "");
    assertThat(answer.get("years")).hasSize(20);
    assertThat(answer.get("lfi")).isEqualTo(answer.get("lfi_baseline"));
    assertThat(answer.get("spectrum_slope")).isEqualTo(answer.get("spectrum_slope_baseline"));
    assertThat(answer.get("spectrum")).isEqualTo(answer.get("spectrum_baseline"));
  }

  @Test
  void closingTheNorthToOtterTrawlsRaisesTheLfiAndFlattensTheSpectrum() {
    JsonNode answer =
        community(removing(ApiClient.box(-4, 57.5, 8, 62), "\"gears\": [\"otter\"]"), "");
    assertThat(answer.at("/lfi/19").asDouble())
        .isGreaterThan(1.2 * answer.at("/lfi_baseline/19").asDouble());
    assertThat(answer.get("spectrum_slope").asDouble())
        .isNegative()
        .isGreaterThan(answer.get("spectrum_slope_baseline").asDouble() + 0.005);
    assertThat(answer.at("/f_factors/saithe").asDouble()).isLessThan(0.5);
    assertThat(answer.at("/f_factors/herring").asDouble()).isEqualTo(1);
  }

  @Test
  void closingEverythingToBeamTrawlsEqualsStoppingThatMetier() {
    JsonNode closed =
        community(removing(ApiClient.box(-12, 48.5, 12, 62), "\"gears\": [\"beam\"]"), "");
    JsonNode stopped = community("{\"closures\": []}", "?factor=beam_trawl:0");
    assertThat(closed.at("/f_factors/plaice").asDouble()).isCloseTo(1 - 0.79, within(1e-6));
    assertThat(closed.at("/lfi/19").asDouble())
        .isCloseTo(stopped.at("/lfi/19").asDouble(), within(1e-6));
  }

  @Test
  void aClosureActsOnlyInItsYears() {
    JsonNode answer =
        community(removing(ApiClient.box(-4, 57.5, 8, 62), "\"first_year\": 2030"), "");
    int at = 2030 - answer.at("/years/0").asInt();
    assertThat(answer.get("lfi").get(at - 1)).isEqualTo(answer.get("lfi_baseline").get(at - 1));
    assertThat(answer.get("lfi").get(at + 1).asDouble())
        .isGreaterThan(answer.get("lfi_baseline").get(at + 1).asDouble());
  }

  @Test
  void thePapersYearsFollowTheHistory() {
    JsonNode answer = server.get("/api/scenarios/paper-1/community").expect(200).json();
    JsonNode alone = server.get("/api/community").expect(200).json();
    assertThat(answer.at("/years/0").asInt()).isEqualTo(2001);
    assertThat(answer.at("/lfi/7").asDouble())
        .isCloseTo(alone.at("/lfi/48").asDouble(), within(1e-9));
  }

  @Test
  void aRealSurveyGivesItsIndicatorsByYearAndByRectangle() throws IOException {
    Path survey = RealData.path("surveys/ns_ibts_exchange/NS-IBTS_2004.csv.gz");
    String path =
        "/api/datasets/"
            + server.upload("/api/datasets/survey", survey).expect(201).json().get("id").asText();
    server.delete(path + "/chosen");
    JsonNode series = server.get(path + "/community").expect(200).json();
    // ICES's catch rates by roundfish area, with each species' own weights, give 0.127 and 0.071.
    assertThat(series.at("/lfi_40cm/0").asDouble()).isCloseTo(0.127, within(0.04));
    assertThat(series.at("/lfi_50cm/0").asDouble()).isCloseTo(0.071, within(0.04));
    assertThat(series.at("/spectrum_slope/0").asDouble()).isBetween(-0.15, -0.07);
    assertThat(
            server.get(path + "/community/rectangles?year=2004&quarter=3").json().get("features"))
        .hasSizeGreaterThan(150);
    assertThat(server.get(path + "/community/rectangles?year=1999").expect(422).text())
        .contains("only in [2004]");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/community?years=2&fmsy=true&high_cod_recruitment=true, /years/50, 2010",
    "/api/community/cut?lever=cod&lfi=0.1, /cut_pct, 0.0",
    "/api/community/yield?lever=seine&years=1, /points/20/factor, 2.0",
    "/api/community/parameters, /parameters/0/values/cod, 140.0",
    "/api/size-spectrum?scenario=2&set=f:0, /steady_state/catch_t, 0.0",
    "/api/size-spectrum/sweep, /runs/30/f, 3.0",
    "/api/size-spectrum/grid, /runs/35/large_f, 1.5"
  })
  void theModelsRunAlone(String path, String pointer, String expected) {
    assertThat(server.get(path).expect(200).json().at(pointer).asText()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "/api/community/cut?lfi=high, lfi must be a number",
    "/api/community?set=cod.L_max:200, must be below L_inf",
    "/api/size-spectrum?set=luck:1, no parameter 'luck'",
    "/api/scenarios/paper-1/community?factor=dredge:0, not a métier"
  })
  void badInputNamesItsCause(String path, String cause) {
    ApiClient.Reply reply = server.get(path);
    assertThat(reply.status()).isBetween(400, 422);
    assertThat(reply.text()).contains(cause);
  }

  private static String removing(String geometry, String terms) {
    return "{\"displacement\": \"removed\", \"closures\": [{\"geometry\": %s, %s}]}"
        .formatted(geometry, terms);
  }

  private static JsonNode community(String scenario, String query) {
    String id = server.create("/api/drafts", scenario);
    return server.get("/api/scenarios/" + id + "/community" + query).expect(200).json();
  }
}
