package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import gadus.app.cli.Cli;
import gadus.app.server.TestServer;
import gadus.files.upload.InputFile;
import gadus.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a mock on loopback. No test reaches a real service. */
class FetchTest {
  private static final String STATION =
      "<Survey>NS-IBTS</Survey><Quarter>1</Quarter><Gear>GOV </Gear><StNo /><HaulNo>7</HaulNo><Year>2020</Year>";
  private static final String LENGTH = "<LngtCode>1</LngtCode><LngtClass>30</LngtClass>";
  private static final String FISH =
      STATION + LENGTH + "<SubFactor>1</SubFactor><HLNoAtLngt>3</HLNoAtLngt>";

  @TempDir Path folder;
  private HttpServer mock;
  private String url;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  /** Replies that come before the true ones: a status, or the body of a 200. */
  private final Queue<Object> faults = new ConcurrentLinkedQueue<>();

  private final StringWriter err = new StringWriter();

  @BeforeEach
  void start() throws IOException {
    mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext("/", this::answer);
    mock.start();
    url = "http://localhost:" + mock.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    mock.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    String address = exchange.getRequestURI().toString();
    requests.add(address);
    Object fault = faults.poll();
    byte[] body = fault == null ? reply(address) : fault.toString().getBytes(UTF_8);
    exchange.sendResponseHeaders(
        fault instanceof Integer status ? status : body.length == 0 ? 204 : 200,
        body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static byte[] reply(String address) throws IOException {
    if (address.startsWith("/SAG_API/api/")) {
      return assessment(address.substring("/SAG_API/api/".length())).getBytes(UTF_8);
    }
    if (address.startsWith("/wfs?")) {
      return windFarm(address.contains("startIndex=1") ? 3 : 1).getBytes(UTF_8);
    }
    if (address.equals("/ftp/jrc-opendata/FAD/fdi/2025_FDI_spatial_data.zip")) {
      return fdi();
    }
    String table =
        address.replaceFirst(
            "/WebServices/DATRASWebService.asmx/get(..)data\\?survey=NS-IBTS&year=2020&quarter=1",
            "$1");
    List<String> records =
        switch (table) {
          case "HH" ->
              List.of(
                  STATION
                      + "<HaulDur>30</HaulDur><StatRec>37E9</StatRec><HaulVal>V</HaulVal><DataType>R</DataType>");
          case "HL" ->
              List.of(
                  FISH + "<Valid_Aphia>126436</Valid_Aphia>",
                  "<Sex>F</Sex>" + FISH + "<Valid_Aphia>126437</Valid_Aphia>");
          case "CA" ->
              List.of(
                  STATION
                      + LENGTH
                      + "<AreaCode>37E9</AreaCode><Age>2</Age><Valid_Aphia>126436</Valid_Aphia>");
          default -> List.of();
        };
    var xml =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<ArrayOfCls_Datras xmlns=\"ices.dk.local/DATRAS\">\n");
    records.forEach(
        fields -> xml.append("  <Cls_Datras>").append(fields).append("</Cls_Datras>\n"));
    return xml.append("</ArrayOfCls_Datras>").toString().getBytes(UTF_8);
  }

  private static String assessment(String query) {
    String listed =
        "{\"AssessmentKey\":%d,\"StockKeyLabel\":\"%s\",\"Purpose\":\"%s\",\"AssessmentComponent\":\"Eastern\"}";
    return switch (query) {
      case "StockList?year=2022" ->
          List.of(
                  listed.formatted(1, "cod.27.7a", "Advice"),
                  listed.formatted(2, "cod.27.7a", "Replaced"),
                  listed.formatted(3, "zzz.27.1", "Advice"))
              .toString();
      case "StockDownload?assessmentKey=1" ->
          "[{\"Year\":2020,\"StockSize\":4.0e4,\"Catches\":null}]";
      default -> "";
    };
  }

  private static String windFarm(int west) {
    return ("{\"type\":\"FeatureCollection\",\"numberMatched\":2,\"features\":[{\"type\":\"Feature\","
            + "\"properties\":{\"name\":\"Farm %1$d\"},\"geometry\":{\"type\":\"Polygon\","
            + "\"coordinates\":[[[%1$d,55],[%1$d.2,55],[%1$d,55.1],[%1$d,55]]]}}]}")
        .formatted(west);
  }

  private static byte[] fdi() throws IOException {
    String effort =
        "year,gear_type,icesname,totfishdays\n2023,OTB,40F1,4\n2022,OTB,40F1,5\n2023,OTB,,6\n";
    String landings = "year,icesname,species,totwghtlandg\n2023,40F1,COD,4\n";
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var table :
          Map.of(
                  "EU27/spatial_effort_tableau_pts_EU27_2012-2024.csv",
                  effort,
                  "EU28/spatial_effort_tableau_pts_EU28.csv",
                  effort + "2023,TBB,40F2,1\n",
                  "EU27/spatial_landings_tableau_pts_2023_EU27.csv",
                  landings,
                  "EU27/spatial_landings_tableau_pts_2022_EU27.csv",
                  "never \"read")
              .entrySet()) {
        zip.putNextEntry(new ZipEntry(table.getKey()));
        zip.write(table.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private JsonNode fetch(int status, String... arguments) {
    List<String> command = new ArrayList<>(List.of("fetch", "--json", "--server", url));
    command.addAll(
        List.of(
            "--data",
            folder.resolve("store").toString(),
            "--cache",
            folder.resolve("cache").toString()));
    command.addAll(List.of(arguments));
    var out = new StringWriter();
    assertThat(Cli.run(new PrintWriter(out), new PrintWriter(err), command.toArray(String[]::new)))
        .as("%s", err)
        .isEqualTo(status);
    return status == 0 ? Json.read(out.toString()) : Json.object();
  }

  private List<InputFile> download(Source source, String years) throws Exception {
    var from = new Downloader(url, folder, Duration.ofDays(1), Duration.ofMillis(1), err::write);
    return new FetchRequest(source, years, "NS-IBTS", List.of(1), false).download(from);
  }

  @Test
  void importsASurveyAndTheAssessmentsAndAsksNothingTwice() {
    JsonNode survey = fetch(0, "survey", "--years", "2020", "--quarters", "1,3");

    assertThat(survey.path("rows_used").asInt()).isEqualTo(4);
    assertThat(survey.path("name").asText()).isEqualTo("ICES DATRAS NS-IBTS 2020");
    assertThat(requests).as("three tables, and the hauls of a quarter that has none").hasSize(4);
    assertThat(fetch(0, "survey", "--years", "2020", "--quarters", "1,3").path("rows_used").asInt())
        .isEqualTo(4);
    assertThat(requests).hasSize(4);
    assertThat(err.toString()).contains("Q1_HL.csv.gz: downloading", "from the cache");
    assertThat(fetch(0, "assessment", "--years", "2022").path("rows_used").asInt()).isEqualTo(1);

    faults.add(404);
    fetch(1, "assessment", "--refresh");
    fetch(2, "survey", "--years", "1999");
    assertThat(err.toString()).contains("answered 404", "no NS-IBTS hauls");
  }

  @Test
  void asksOnlyForTheAdviceOnKnownSpeciesAndKeepsTheComponent() throws Exception {
    List<InputFile> files = download(Source.ASSESSMENT, "2021-2022");

    assertThat(requests).filteredOn(r -> r.contains("StockDownload")).hasSize(1);
    assertThat(Files.readString(files.get(0).path()))
        .contains("AssessmentComponent", "Eastern", "cod.27.7a");
    download(Source.ASSESSMENT, "2021-2022");
    assertThat(requests)
        .as("only the empty list is asked for again")
        .hasSize(4)
        .last()
        .asString()
        .endsWith("2021");
  }

  @Test
  void importsEveryPageOfAreasAndTheWantedYearsOfOneSetOfTables() {
    JsonNode areas = fetch(0, "wind-farms");

    assertThat(areas.path("closures").findValuesAsText("name")).contains("Farm 1", "Farm 3");
    assertThat(areas.path("warnings")).isEmpty();
    assertThat(fetch(0, "wind-farms", "--filter", "name=Farm 3").path("closures")).hasSize(1);
    assertThat(fetch(0, "effort", "--years", "2023").path("rows_read").asInt()).isEqualTo(1);
    assertThat(fetch(0, "landings", "--years", "2023").path("rows_read").asInt()).isEqualTo(1);
    assertThat(requests).as("two pages and one archive").hasSize(3);
  }

  @Test
  void refusesAreasFromAServerThatRepeatsItsFirstPage() {
    faults.addAll(List.of(windFarm(1), windFarm(1)));

    assertThatThrownBy(() -> download(Source.NATURA2000, ""))
        .hasMessageContaining("only the first 1");
  }

  @Test
  void triesAgainAfterAnErrorAnErrorPageOrAReplyCutShort() throws Exception {
    faults.addAll(
        List.of(
            503, "<html><body>Internal Server Error</body></html>", "<ArrayOfCls><Cls><Year>20"));

    assertThat(download(Source.SURVEY, "2020")).hasSize(2);
    assertThat(requests).hasSize(5);
  }

  @Test
  void failsWhenHaulsComeWithNoCatchesAndDoesNotCacheThat() throws Exception {
    faults.add("<ArrayOfCls><Cls>" + STATION + "</Cls></ArrayOfCls>");
    faults.addAll(Collections.nCopies(4, "<ArrayOfCls/>"));

    assertThatThrownBy(() -> download(Source.SURVEY, "2020"))
        .hasMessageContaining("none of their catches");
    assertThat(download(Source.SURVEY, "2020")).hasSize(2);
  }

  @Test
  void givesUpAfterFourTriesAndKeepsNothing() {
    faults.addAll(List.of(500, 500, 500, "PK, but no zip"));

    assertThatThrownBy(() -> download(Source.EFFORT, "2022"))
        .hasMessageContainingAll("FDI_spatial_data", "not a whole zip");
    assertThat(requests).hasSize(4);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theServerFetchesInTheBackground() throws Exception {
    System.setProperty("gadus.fetch.server", url);
    System.setProperty("gadus.fetch.cache", folder.resolve("cache").toString());
    try (var server = TestServer.start(folder.resolve("store"))) {
      assertThat(server.get("/api/sources").json().findValuesAsText("id")).contains("wind-farms");
      server.post("/api/fetches", "{\"source\": \"survey\", \"years\": \"soon\"}").expect(422);
      var started = server.post("/api/fetches", "{\"source\": \"wind-farms\"}").expect(202);
      JsonNode fetch = started.json();
      for (int i = 0; i < 1200 && fetch.path("state").asText().equals("running"); i++) {
        Thread.sleep(50);
        fetch = server.get(started.header("Location")).json();
      }

      assertThat(fetch.path("state").asText()).as("%s", fetch).isEqualTo("done");
      assertThat(fetch.at("/areas/closures")).hasSize(2);
    } finally {
      System.clearProperty("gadus.fetch.server");
      System.clearProperty("gadus.fetch.cache");
    }
  }

  @Test
  void refusesBadArgumentsBeforeAnyRequest() {
    fetch(2, "weather");
    fetch(2, "survey");
    fetch(2, "wind-farms", "--years", "2020");
    fetch(2, "survey", "--years", "2020", "--quarters", "5");
    fetch(2, "survey", "--years", "2020", "--survey", "NS IBTS");

    assertThat(requests).isEmpty();
  }
}
