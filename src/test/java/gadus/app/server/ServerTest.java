package gadus.app.server;

import static gadus.app.server.ApiClient.box;
import static gadus.app.server.ApiClient.closing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.Child;
import gadus.app.server.ApiClient.Reply;
import gadus.json.Json;
import gadus.scenario.layers.Layers;
import gadus.scenario.layers.ShelfShareLayer;
import gadus.store.Store;
import gadus.store.TestStores;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API as a program uses it. */
class ServerTest {
  private static final String DOGGER = box(2, 54.5, 3, 55);
  private static final String EFFORT =
      "Gear,Year,ICESrect,Hours\nBeam,2010,38F2,1000\nBeam,2010,37F2,500\nOtter,2010,38F2,20\nBeam,2010,-9,7\n";

  @TempDir static Path folder;
  private static TestServer api;
  private static Store store;

  @BeforeAll
  static void start() {
    api = TestServer.start(folder.resolve("store"));
    store = api.workspace().store();
  }

  @AfterAll
  static void stop() {
    api.close();
  }

  @Test
  void aScenarioIsRunOnceForItsResultsLayersAndYears() {
    String id = api.create("/api/drafts", closing(box(1, 55, 3.5, 56)));
    String path = "/api/scenarios/" + id;
    long runs = api.workspace().scenarios().runCount();
    assertThat(
            api.get(path + "/results")
                .expect(200)
                .json()
                .at("/effort/beam/displaced_hours")
                .asDouble())
        .isPositive();
    JsonNode years = api.get(path + "/layers/ssb/years").expect(200).json();
    assertThat(years.path("years")).hasSize(20);
    int index = Json.MAPPER.convertValue(years.path("rectangles"), List.class).indexOf("40F2");
    double ssbT = years.at("/values/ssb_t/3/" + index).asDouble();
    assertThat(
            properties(api.get(path + "/layers/ssb?year=" + years.at("/years/3")), "40F2")
                .path("ssb_t")
                .asDouble())
        .isPositive()
        .isCloseTo(ssbT, within(ssbT * 1e-5));
    api.get(path + "/rectangles/40f2?species=PLE").expect(200);
    assertThat(api.workspace().scenarios().runCount()).isEqualTo(runs);
    assertThat(api.create("/api/drafts", closing(box(1, 55, 3.5, 56)))).isEqualTo(id);
    assertThat(api.get("/api/scenarios").text()).doesNotContain(id);
    assertProblem(api.get("/api/scenarios/draft-0/results"), 404, "post it again");
  }

  @Test
  void eachRuleOfAComparisonGivesWhatAScenarioWithThatRuleGives() {
    String scenario = closing(box(1, 54, 3, 55)).replaceFirst("\\{", "{\"years\": 3,");
    String id = api.create("/api/drafts", scenario);
    JsonNode rules = api.get("/api/scenarios/" + id + "/rules").expect(200).json().path("rules");
    long runs = api.workspace().scenarios().runCount();

    assertThat(rules.findValuesAsText("displacement"))
        .containsExactly("removed", "cpue", "effort", "nearby", "revenue");
    assertThat(rules.findValues("cod")).doesNotHaveDuplicates();
    for (JsonNode rule : rules) {
      String alone =
          scenario.replaceFirst("\\{", "{\"displacement\":" + rule.get("displacement") + ",");
      JsonNode results =
          api.get("/api/scenarios/" + api.create("/api/drafts", alone) + "/results").json();
      assertThat(rule.at("/cod/north_sea/ssb_t"))
          .isEqualTo(results.at("/cod/regions/north_sea/ssb_t/" + (2029 - 1970)));
      assertThat(rule.at("/species/1/removed_pct")).isEqualTo(results.at("/species/1/removed_pct"));
      assertThat(rule.path("effort")).isEqualTo(results.path("effort"));
    }
    assertThat(api.workspace().scenarios().runCount()).isEqualTo(runs);
  }

  @Test
  void layersAreCompressedAndRevalidated() throws IOException {
    String layer =
        "/api/scenarios/" + api.create("/api/drafts", closing(DOGGER)) + "/layers/effort";
    Reply plain = api.get(layer).expect(200);
    Reply packed = api.get(layer, "Accept-Encoding", "gzip");
    assertThat(plain.header("Content-Type")).isEqualTo("application/geo+json");
    assertThat(packed.bytes().length).isLessThan(plain.bytes().length / 3);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.bytes())).readAllBytes())
        .isEqualTo(plain.bytes());
    assertThat(api.get(layer, "If-None-Match", plain.header("ETag")).expect(304).bytes()).isEmpty();
    api.get(layer.replace("effort", "mortality"), "If-None-Match", plain.header("ETag"))
        .expect(200);
    assertThat(
            api.get("/webjars/ol/10.7.0/dist/ol.js", "Accept-Encoding", "gzip")
                .expect(200)
                .header("Content-Encoding"))
        .isEqualTo("gzip");
  }

  @Test
  void resultsFollowAnEditedClosureIntoTheViews() throws InterruptedException {
    JsonNode closure =
        api.post("/api/closures?name=Half", box(2, 54.5, 2.5, 55))
            .expect(201)
            .json()
            .at("/closures/0");
    // Half a degree square at 54.75 N: 32.20 km by 55.66 km.
    assertThat(closure.path("sea_km2").asDouble()).isCloseTo(1792, within(2.0));
    String path = "/api/closures/" + closure.path("id").asText();
    String id =
        api.create("/api/scenarios", "{\"closures\": [{\"id\": " + closure.path("id") + "}]}");
    assertThat(closedFraction(id)).isCloseTo(0.5, within(1e-6));

    api.put(path, "{\"geometry\": " + DOGGER + ", \"revision\": 1}").expect(200);
    assertThat(closedFraction(id)).isCloseTo(1, within(1e-6));
    Child.await("the results are stored", () -> store.results().summary(id).isPresent());
    assertThat(store.results().summary(id).map(Json::read))
        .contains(api.get("/api/scenarios/" + id + "/results").json());
    Map<String, Object> row =
        TestStores.query(
                store,
                "SELECT * FROM scenario_effort WHERE scenario_id = ? AND rectangle = '38F2'",
                id)
            .get(0);
    assertThat((Double) row.get("closed_fraction")).isCloseTo(1, within(1e-6));
    assertThat(api.get("/api/closures?bbox=2.9,54.6,2.95,54.7").text()).contains("Half");

    assertProblem(api.delete(path), 409, "stored scenarios");
    api.delete("/api/scenarios/" + id).expect(204);
    api.delete(path).expect(204);
    assertProblem(api.get("/api/scenarios/" + id + "/results"), 404, id);
    assertProblem(
        api.delete("/api/closures/" + store.closures().list().get(0).id()), 409, "built in");
  }

  @Test
  void theSecondOfTwoEditsGetsAConflict() {
    String path = "/api/scenarios/" + api.create("/api/scenarios", closing(DOGGER));
    Reply read = api.get(path);
    String name = "<img src=x onerror=alert(1)> Æbelø \"Süd\"";
    api.put(path, ((ObjectNode) read.json()).put("name", name).toString()).expect(200);
    assertProblem(
        api.put(path, ((ObjectNode) read.json()).put("name", "Second").toString()),
        409,
        "revision 1");
    assertProblem(
        api.put(path, closing(DOGGER), "If-Match", read.header("ETag")), 412, "someone else");
    assertProblem(api.delete(path, "If-Match", read.header("ETag")), 412, "someone else");
    assertThat(api.get(path).json().path("name").asText()).isEqualTo(name);
    api.put(path, closing(DOGGER), "If-Match", api.get(path).header("ETag")).expect(200);
    api.delete(path).expect(204);
  }

  @Test
  void aStoredScenarioKeepsTheDataItWasMadeWith() throws IOException {
    String before = api.create("/api/scenarios", closing(DOGGER));
    Path file = Files.writeString(folder.resolve("effort Æ.csv"), EFFORT);
    JsonNode first = api.upload("/api/datasets/effort", file).expect(201).json();
    JsonNode second = api.upload("/api/datasets/effort", file).expect(201).json();
    String path = "/api/datasets/" + first.path("id").asText();
    assertThat(first.path("name").asText()).isEqualTo("effort Æ.csv");
    assertThat(first.path("rows_used").asInt()).isEqualTo(3);
    assertThat(first.path("warnings").toString()).contains("now the chosen");
    assertThat(second.path("chosen").asBoolean()).isFalse();
    assertThat(
            properties(api.get(path + "/rectangles?year=2010"), "38F2")
                .path("hours_beam")
                .asDouble())
        .isEqualTo(1000);
    assertThat(api.get(path + "/preview").json().path("rows")).hasSize(3);

    String after = api.create("/api/scenarios", closing(DOGGER));
    api.put("/api/datasets/" + second.path("id").asText() + "/chosen", "").expect(200);
    assertThat(
            api.get("/api/scenarios/" + before + "/results")
                .json()
                .at("/data/effort/origin")
                .asText())
        .isEqualTo("modelled");
    JsonNode results = api.get("/api/scenarios/" + after + "/results").json();
    assertThat(results.at("/data/effort/id")).isEqualTo(first.path("id"));
    assertThat(results.at("/effort/beam/displaced_hours").asDouble()).isCloseTo(1000, within(1e-6));

    assertProblem(api.delete(path), 409, "stored scenarios");
    assertProblem(
        api.post(
            "/api/drafts", "{\"closures\": [], \"data\": {\"survey\": " + first.path("id") + "}}"),
        422,
        "data.effort");
    Stream.of(before, after).forEach(id -> api.delete("/api/scenarios/" + id).expect(204));
    Stream.of(first, second)
        .forEach(dataset -> api.delete("/api/datasets/" + dataset.path("id").asText()).expect(204));
  }

  @Test
  void badInputNamesItsCauseAndStoresNothing() throws IOException {
    String draft = "/api/scenarios/" + api.create("/api/drafts", closing(DOGGER));
    List<Long> before = counts();
    String open = "{\"type\": \"Polygon\", \"coordinates\": [[[2, 54], [3, \"x\"], [3, 55]]]}";
    assertProblem(api.post("/api/closures", open), 422, "position");
    assertProblem(api.post("/api/scenarios", closing(open)), 422, "closures[0]");
    assertProblem(api.post("/api/closures", box(54, 2, 55, 3)), 422, "swapped");
    assertProblem(api.post("/api/scenarios", "{\"closures\": [\n}"), 400, "line 2");
    assertProblem(
        api.post("/api/scenarios", "{\"closures\": [{\"id\": \"nowhere\"}]}"), 422, "nowhere");
    assertProblem(
        api.post("/api/scenarios", "{\"closures\": [], \"fit\": \"nobody's\"}"), 422, "nobody's");
    assertProblem(
        api.post("/api/scenarios", "{\"closures\": [], \"data\": {\"effort\": \"gone\"}}"),
        422,
        "gone");
    assertProblem(api.get(draft + "/layers/mortality?species=kraken"), 422, "kraken");
    assertProblem(api.get(draft + "/layers/mortality?specie=sole"), 400, "specie");
    assertProblem(api.get(draft + "/layers/ssb?year=soon"), 400, "soon");
    assertProblem(api.get(draft + "/layers/ssb?species=plaice"), 400, "does not vary by species");
    api.get(draft + "/layers/ssb?species=cod").expect(200);
    assertThat(RawHttp.send(api, "GET " + draft + "/layers/ssb?year=%zz", "Host: localhost"))
        .startsWith("HTTP/1.1 400");
    assertProblem(api.get(draft + "/layers/nothing"), 404, "nothing");
    assertProblem(api.get(draft + "/rectangles/99Z9"), 422, "99Z9");
    assertProblem(api.post("/api/jobs", "{\"kind\": \"miracle\"}"), 422, "miracle");

    Path cut = Files.write(folder.resolve("cut.zip"), new byte[] {'P', 'K', 3, 4, 20, 0, 0});
    assertProblem(api.upload("/api/closures", cut), 422, "cut.zip");
    assertProblem(
        api.upload(
            "/api/datasets/effort", Files.writeString(folder.resolve("good.csv"), EFFORT), cut),
        422,
        "cut.zip");
    assertProblem(api.upload("/api/datasets/weather", cut), 422, "weather");
    assertProblem(api.upload("/api/datasets/effort"), 400, "no file");
    assertProblem(api.post("/api/datasets/effort", EFFORT), 415, "multipart");
    byte[] unfinished =
        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\nGear,"
            .getBytes(UTF_8);
    assertProblem(
        api.send(
            "POST",
            "/api/datasets/effort",
            unfinished,
            "Content-Type",
            "multipart/form-data; boundary=b"),
        400,
        "cut short");
    assertThat(counts()).isEqualTo(before);
  }

  @Test
  void aJobIsAskedForOnceAndKeepsTheClosureAsItWas() throws InterruptedException {
    String closure =
        api.post("/api/closures", DOGGER).expect(201).json().at("/closures/0/id").asText();
    String ensemble =
        "{\"kind\": \"ensemble\", \"settings\": {\"members\": 10}, \"scenario\": {\"years\": 2, \"closures\": [%s]}}";
    String byId = ensemble.formatted("{\"id\": \"" + closure + "\"}");
    String job = api.post("/api/jobs", byId).expect(202).header("Location");
    assertThat(api.post("/api/jobs", byId).header("Location")).isEqualTo(job);
    api.delete("/api/closures/" + closure).expect(204);
    String drawn =
        api.post("/api/jobs", ensemble.formatted("{\"geometry\": " + DOGGER + "}"))
            .expect(202)
            .header("Location");
    Child.await("both end", () -> store.jobs().unfinished() == 0);
    assertThat(api.get(job + "/result").expect(200).json().path("regions"))
        .isNotEmpty()
        .isEqualTo(api.get(drawn + "/result").json().path("regions"));

    String value = api.post("/api/jobs", "{\"kind\": \"value\"}").expect(202).header("Location");
    assertThat(api.post(value + "/cancel", "").json().path("state").asText())
        .isEqualTo("cancelled");
    assertProblem(api.get(value + "/result"), 409, "cancelled");
    api.delete(value).expect(204);
    assertProblem(
        api.post("/api/jobs", "{\"kind\": \"ensemble\", \"settings\": {\"membres\": 5}}"),
        422,
        "membres");
    assertProblem(
        api.post("/api/jobs", "{\"kind\": \"calibration\", \"settings\": {\"name\": \"paper\"}}"),
        409,
        "built in");
  }

  @Test
  void oversizedBodiesAreRefusedBeforeTheyAreRead() throws IOException {
    String headers =
        "Host: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 9000000000\r\nExpect: 100-continue";
    assertThat(RawHttp.send(api, "POST /api/datasets/survey", headers))
        .startsWith("HTTP/1.1 413")
        .contains("512 MB");
    assertThat(RawHttp.send(api, "POST /api/scenarios", headers))
        .startsWith("HTTP/1.1 413")
        .contains("16 MB");
  }

  @Test
  void evenUnroutedRequestsGetProblems() throws IOException {
    assertProblem(api.get("/api/nothing"), 404, "/api/docs");
    assertProblem(api.put("/api/scenarios", "{}"), 405, "PUT");
    assertThat(RawHttp.send(api, "GET /api/scenarios/%zz", "Host: localhost"))
        .startsWith("HTTP/1.1 400")
        .contains("application/problem+json");
    api.send("HEAD", "/api/scenarios/nothing", new byte[0]).expect(404);
  }

  @Test
  void metricsCountRequestsByRoute() throws InterruptedException {
    api.get("/api/jobs/job-unknown").expect(404);
    String line =
        "gadus_http_requests_seconds_count{route=\"GET /api/jobs/{id}\",status=\"404\"} 1";
    Child.await("it is counted", () -> api.get("/metrics").text().contains(line));
    assertThat(api.get("/metrics").text())
        .contains("gadus_model_runs_total", "jvm_memory_used_bytes")
        .doesNotContain("job-unknown");
  }

  private static List<Long> counts() {
    return Stream.of("closures", "scenarios", "datasets", "effort_rows", "jobs")
        .map(table -> TestStores.count(store, table))
        .toList();
  }

  private static double closedFraction(String id) {
    return properties(api.get("/api/scenarios/" + id + "/layers/effort"), "38F2")
        .path("closed_fraction")
        .asDouble();
  }

  private static JsonNode properties(Reply layer, String code) {
    return layer.expect(200).json().findValues("properties").stream()
        .filter(properties -> properties.path("rectangle").asText().equals(code))
        .findAny()
        .orElseThrow();
  }

  static void assertProblem(Reply reply, int status, String cause) {
    assertThat(reply.expect(status).header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(reply.json().path("status").asInt()).isEqualTo(status);
    assertThat(reply.json().path("detail").asText()).contains(cause);
  }

  @Test
  void aLayerOfOneClassReachesTheRoutesTheExportsAndOgc() throws Exception {
    String id = api.create("/api/drafts", closing(box(2, 54.5, 3, 55)));
    String path = "/api/scenarios/" + id;
    try (var unused = Layers.add(new ShelfShareLayer())) {
      JsonNode listed = api.get("/api/layers").json().path("layers");
      JsonNode field = listed.path(listed.size() - 1).at("/fields/0");
      assertThat(field.path("baseline").asText()).isEqualTo("shelf_baseline_pct");
      assertThat(field.path("more_is_better").asBoolean()).isTrue();
      for (String url :
          List.of(
              path + "/layers/shelf",
              path + "/export?format=geojson&layer=all",
              "/ogc/collections/" + id + ".shelf/items?rectangle=38F2")) {
        JsonNode closed = properties(api.get(url), "38F2");
        assertThat(closed.path("shelf_baseline_pct").asDouble()).as(url).isGreaterThan(10);
        assertThat(closed.path("shelf_pct").asDouble(-1)).as(url).isBetween(0.0, 1e-6);
      }
      assertThat(api.get(path + "/export?format=gpkg&layer=shelf").expect(200).text())
          .as("a style for the change")
          .contains("shelf_pct_change");
    }
    api.get(path + "/layers/shelf").expect(404);
  }
}
