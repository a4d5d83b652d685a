package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import gadus.app.cli.Cli;
import gadus.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a mock on loopback. No test reaches ICES. */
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
    exchange.sendResponseHeaders(fault instanceof Integer status ? status : 200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static byte[] reply(String address) throws IOException {
    if (address.equals("/SAG_API/api/SAGDownload?year=2022")) {
      var bytes = new ByteArrayOutputStream();
      try (var zip = new ZipOutputStream(bytes)) {
        zip.putNextEntry(new ZipEntry("StockAssessmentGraphs.csv"));
        zip.write(
            "FishStock,Purpose,Year,StockSize\ncod.27.47d20,Advice,2020,40000\n".getBytes(UTF_8));
      }
      return bytes.toByteArray();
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

  private IcesServices services(Duration freshFor) {
    return new IcesServices(
        new Downloader(folder, freshFor, Duration.ofMillis(1), line -> err.write(line)), url);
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
    assertThat(fetch(0, "assessment").path("rows_used").asInt()).isEqualTo(1);

    faults.add(404);
    fetch(1, "assessment", "--refresh");
    fetch(2, "survey", "--years", "1999");
    assertThat(err.toString()).contains("answered 404", "no NS-IBTS hauls");
  }

  @Test
  void triesAgainAfterAnErrorAnErrorPageOrAReplyCutShort() throws Exception {
    faults.addAll(
        List.of(
            503, "<html><body>Internal Server Error</body></html>", "<ArrayOfCls><Cls><Year>20"));

    assertThat(services(Duration.ofDays(1)).survey("NS-IBTS", 2020, 1, false)).hasSize(2);
    assertThat(requests).hasSize(5);
  }

  @Test
  void givesUpAfterFourTriesAndKeepsNothing() {
    faults.addAll(List.of(500, 500, 500, "PK, but no zip"));

    assertThatThrownBy(() -> services(Duration.ofDays(1)).assessments(2022))
        .hasMessageContainingAll("SAGDownload", "not a whole zip");
    assertThat(requests).hasSize(4);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesBadArgumentsBeforeAnyRequest() {
    fetch(2, "effort");
    fetch(2, "survey");
    fetch(2, "survey", "--years", "2020", "--quarters", "5");
    assertThatThrownBy(() -> services(Duration.ZERO).survey("../x", 2020, 1, true))
        .hasMessageContaining("acronym");

    assertThat(requests).isEmpty();
  }
}
