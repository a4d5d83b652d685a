package gadus.files.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.Gdal;
import gadus.app.server.TestServer;
import gadus.json.Json;
import gadus.model.grid.Earth;
import gadus.scenario.question.ClosureShape;
import gadus.scenario.results.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;

/** Every format, downloaded from a server and read back by GDAL. */
class ExportTest {
  private static final List<String> NAMES =
      List.of("=1+1", "<img src=x onerror=alert(1)>", "Æbelø \"Süd\"", "'); DROP TABLE about; --");
  private static final String HOLED =
      "{\"type\": \"Polygon\", \"coordinates\": [[[2,54],[4,54],[4,55],[2,55],[2,54]], [[2.5,54.2],[3,54.2],[3,54.5],[2.5,54.2]]]}";

  @TempDir static Path folder;
  private static TestServer server;
  private static String scenario;

  @BeforeAll
  static void start() {
    server = TestServer.start(folder.resolve("store"));
    var json = Json.object().put("name", "Æbelø \"Süd\"; ../x").put("years", 3);
    NAMES.forEach(
        name ->
            json.withArray("closures")
                .addObject()
                .put("name", name)
                .set("geometry", Json.read(HOLED)));
    scenario = "/api/scenarios/" + server.create("/api/scenarios", json.toString());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Path download(ExportFormat format, String query) throws IOException {
    Path file = Files.createTempDirectory(folder, "export").resolve("a." + format.extension());
    return Files.write(
        file, server.get(scenario + "/export?format=" + format.key() + query).expect(200).bytes());
  }

  private static String source(Path file) {
    return (file.toString().endsWith(".zip") ? "/vsizip/" : "") + file;
  }

  private static List<JsonNode> readBack(ExportFormat format, String query, String table)
      throws IOException {
    String source = source(download(format, query));
    return switch (format) {
      case GEOJSON, CSV -> Gdal.features(source);
      case XLSX -> Gdal.features("--config", "OGR_XLSX_HEADERS", "FORCE", source, table);
      default -> Gdal.features(source, table);
    };
  }

  /** From the key that the zip itself carries. */
  private static Map<String, String> shortNames() throws IOException {
    Map<String, String> byFullName = new HashMap<>();
    try (var zip = new ZipFile(download(ExportFormat.SHAPEFILE, "&layer=all").toFile())) {
      new String(zip.getInputStream(zip.getEntry("README.txt")).readAllBytes(), UTF_8)
          .lines()
          .dropWhile(line -> !line.startsWith("Fields of"))
          .filter(line -> line.startsWith("  "))
          .map(line -> line.strip().split(" +", 3))
          .forEach(words -> byFullName.put(words[1], words[0]));
    }
    return byFullName;
  }

  @Test
  void theBaselinesClosuresHaveATableOfTheirOwn() throws IOException {
    String id =
        server.create(
            "/api/drafts",
            "{\"years\": 3, \"closures\": [], \"baseline_closures\": [{\"name\": \"Old\", \"rectangles\": [\"37F4\"]}]}");
    Path file =
        Files.write(
            folder.resolve("standing.gpkg"),
            server
                .get("/api/scenarios/" + id + "/export?format=gpkg&layer=depth")
                .expect(200)
                .bytes());

    assertThat(Gdal.features(file.toString(), "baseline_closures"))
        .extracting(feature -> feature.at("/properties/name").asText())
        .containsExactly("Old");
    assertThat(Gdal.features(file.toString(), "closures")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void givesTheValuesOfTheApi(ExportFormat format) throws IOException {
    Map<String, String> names = format == ExportFormat.SHAPEFILE ? shortNames() : Map.of();
    Map<String, JsonNode> exported =
        readBack(format, "&layer=all&species=plaice", "rectangles").stream()
            .collect(Collectors.toMap(f -> f.at("/properties/rectangle").asText(), f -> f));
    int nulls = 0;
    for (JsonNode layer : server.get("/api/layers").json().path("layers")) {
      if (!layer.path("features").asText().equals("rectangles")) {
        continue;
      }
      String path =
          scenario
              + "/layers/"
              + layer.path("name").asText()
              + (layer.path("parameters").toString().contains("species") ? "?species=plaice" : "");
      for (JsonNode feature : server.get(path).expect(200).json().path("features")) {
        String code = feature.at("/properties/rectangle").asText();
        for (var field : feature.path("properties").properties()) {
          JsonNode read =
              exported
                  .get(code)
                  .path("properties")
                  .path(names.getOrDefault(field.getKey(), field.getKey()));
          if (field.getValue().isNull()) {
            nulls++;
            assertThat(read.isNull() || read.asText().isEmpty())
                .as("%s of %s is null", field, code)
                .isTrue();
          } else if (field.getValue().isNumber()) {
            assertThat(Double.parseDouble(read.asText()))
                .as("%s of %s", field, code)
                .isCloseTo(
                    field.getValue().asDouble(),
                    withinPercentage(format == ExportFormat.GEOJSON ? 1e-10 : 5e-5));
          }
        }
      }
    }
    assertThat(nulls).isPositive();
    assertThat(
            exported
                .get("37E5")
                .at("/properties/" + names.getOrDefault("effort_origin", "effort_origin"))
                .asText())
        .isEqualTo("modelled");
  }

  @ParameterizedTest
  @EnumSource
  void keepsNamesAsTextAndHolesOpen(ExportFormat format) throws IOException {
    List<JsonNode> closures = readBack(format, "&layer=closures", "closures");

    // In CSV alone an apostrophe must mark the formula as text.
    assertThat(closures)
        .map(closure -> closure.at("/properties/name").asText())
        .isEqualTo(
            NAMES.stream()
                .map(n -> format == ExportFormat.CSV ? n.replace("=1", "'=1") : n)
                .toList());
    if (format != ExportFormat.XLSX) {
      assertThat(ClosureShape.of(closures.get(0), "read").geometry().norm())
          .isEqualTo(ClosureShape.of(Json.read(HOLED), "given").geometry().norm());
    }
  }

  @Test
  void aWorkbookHasTextCellsAndNoFormulas() throws IOException {
    try (var book = new ReadableWorkbook(download(ExportFormat.XLSX, "").toFile())) {
      assertThat(book.getFirstSheet().read())
          .allMatch(row -> row.getCell(0).getType() == CellType.STRING);
      var name = book.findSheet("closures").orElseThrow().read().get(1).getCell(1);
      assertThat(name.getFormula()).isNull();
      assertThat(name.asString()).isEqualTo("=1+1");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SHAPEFILE, 4326",
    "SHAPEFILE, 3035",
    "SHAPEFILE, 25831",
    "SHAPEFILE, 23031",
    "GPKG, 4326",
    "GPKG, 3857",
    "GEOJSON, 32631"
  })
  void namesItsCoordinateSystemAndIsInIt(ExportFormat format, int epsg) throws IOException {
    String source = source(download(format, "&layer=depth&epsg=" + epsg));
    JsonNode back =
        Gdal.features(source, "depth", "-t_srs", "EPSG:4326", "-where", "rectangle = '41F2'")
            .get(0);
    var outline = ClosureShape.of(back, "41F2").geometry();

    assertThat(Gdal.run("ogrinfo", "-so", source, "depth"))
        .contains("\n    ID[\"EPSG\"," + epsg + "]]");
    assertThat(
            Earth.distanceKm(
                outline.getCentroid().getX(), outline.getCentroid().getY(), 2.5, 56.25))
        .isLessThan(0.005);
    assertThat(Earth.areaKm2(outline)).isCloseTo(3_451.1, withinPercentage(0.01));
  }

  @Test
  void theZipCarriesTheScenarioTheCreditsAndWellFormedStyles() throws Exception {
    try (var zip = new ZipFile(download(ExportFormat.SHAPEFILE, "").toFile())) {
      String readme =
          new String(zip.getInputStream(zip.getEntry("README.txt")).readAllBytes(), UTF_8);
      var style =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(zip.getInputStream(zip.getEntry("rectangles.qml")));

      assertThat(readme).contains("effort (modelled", "Natural Earth", "[t]");
      assertThat(
              Json.MAPPER
                  .readTree(zip.getInputStream(zip.getEntry("scenario.json")))
                  .path("closures"))
          .hasSameSizeAs(NAMES);
      assertThat(zip.getInputStream(zip.getEntry("closures.cpg"))).hasContent("UTF-8");
      assertThat(
              style
                  .getElementsByTagName("renderer-v2")
                  .item(0)
                  .getAttributes()
                  .getNamedItem("attr")
                  .getNodeValue())
          .isEqualTo("ssb_t");
    }
  }

  @ParameterizedTest
  @CsvSource({"ssb_t, '179,88,6,255'", "f, '33,102,172,255'", "hours_beam, '33,102,172,255'"})
  void aFallIsOrangeForFishAndBlueForFishingAsOnTheMap(String field, String lowest)
      throws IOException {
    try (var zip = new ZipFile(download(ExportFormat.SHAPEFILE, "").toFile())) {
      var entry = zip.getEntry("styles/rectangles_" + field + "_change.qml");
      assertThat(new String(zip.getInputStream(entry).readAllBytes(), UTF_8).lines())
          .filteredOn(line -> line.contains("name=\"color\""))
          .first()
          .asString()
          .contains(lowest);
    }
  }

  private static String entry(Path file, String name) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  @Test
  void theStylesHaveTheBreaksThatTheMapIsServed() throws IOException {
    Path zip =
        download(
            ExportFormat.SHAPEFILE,
            "&year=" + server.get(scenario + "/results").json().path("year"));
    for (String[] style :
        new String[][] {
          {"ssb", "/ssb_t/level", "rectangles.qml"},
          {"ssb", "/ssb_t/change", "styles/rectangles_ssb_t_change.qml"},
          {"mortality", "/f/change", "styles/rectangles_f_change.qml"}
        }) {
      JsonNode served =
          server
              .get(scenario + "/layers/" + style[0] + "/scales")
              .expect(200)
              .json()
              .at("/fields" + style[1] + "/breaks");
      assertThat(
              Pattern.compile("lower=\"(.*?)\"")
                  .matcher(entry(zip, style[2]))
                  .results()
                  .skip(1)
                  .map(found -> Double.valueOf(found.group(1))))
          .hasSizeGreaterThan(5)
          .isEqualTo(served.valueStream().map(JsonNode::asDouble).toList());
    }
  }

  @Test
  void writesTheSitesAndTheSquaresAsTheApiGivesThem() throws IOException {
    String box = "bbox=2,54,2.5,54.25";
    List<JsonNode> squares = readBack(ExportFormat.GPKG, "&layer=seabed&" + box, "seabed");
    JsonNode values = server.get(scenario + "/layers/seabed/values?" + box).expect(200).json();
    JsonNode sites = server.get(scenario + "/results").json().path("sites");

    assertThat(squares).hasSize(50);
    assertThat(squares.get(7).at("/properties/impact_baseline").asDouble())
        .isCloseTo(values.at("/values/impact_baseline/7").asDouble(), withinPercentage(0.1));
    assertThat(readBack(ExportFormat.GPKG, "&layer=sites", "sites"))
        .hasSameSizeAs(sites)
        .first()
        .satisfies(
            site ->
                assertThat(site.at("/properties/present_value_eur").asDouble())
                    .isCloseTo(
                        sites.at("/0/present_value_eur").asDouble(), withinPercentage(1e-4)));
  }

  @Test
  void everyPairHasItsChangeAndEveryFigureItsYear() throws IOException {
    JsonNode export =
        server.get(scenario + "/export?format=geojson&layer=all&species=plaice").expect(200).json();
    JsonNode row =
        export
            .path("features")
            .valueStream()
            .map(f -> f.path("properties"))
            .filter(p -> p.path("rectangle").asText().equals("37F2"))
            .findAny()
            .orElseThrow();
    Map<String, String> descriptions = new HashMap<>();
    for (JsonNode field : export.path("fields")) {
      descriptions.put(field.path("name").asText(), field.path("description").asText());
      if (field.hasNonNull("baseline") && row.hasNonNull(field.path("name").asText())) {
        String twin = field.path("baseline").asText();
        assertThat(row.get(twin.replace("baseline", "change")).asDouble())
            .as(twin)
            .isCloseTo(
                row.get(field.path("name").asText()).asDouble() - row.get(twin).asDouble(),
                within(1e-6));
      }
    }
    assertThat(row.path("hours_beam_change").asDouble()).isNegative();
    assertThat(row.path("year")).isNotEqualTo(row.path("trawl_year"));
    assertThat(descriptions.get("ssb_t")).endsWith("(" + row.path("year") + ")");
    assertThat(descriptions.get("f_change")).endsWith("(" + row.path("trawl_year") + ")");
  }

  @Test
  void figuresHaveSevenDigitsUnlessAllAreAskedFor() throws IOException {
    assertThat(Files.readString(download(ExportFormat.CSV, "&layer=ssb")))
        .doesNotContainPattern(",-?[1-9]\\d*\\.\\d{7}");
    assertThat(Files.readString(download(ExportFormat.CSV, "&layer=ssb&digits=all")))
        .containsPattern(",[1-9]\\d*\\.\\d{12}");
    assertThat(
            Gdal.run(
                "ogrinfo", "-so", source(download(ExportFormat.SHAPEFILE, "&layer=ssb")), "ssb"))
        .containsPattern("ssb_t: Real \\(24\\.[3-7]\\)");
    assertThat(
            DoubleStream.of(0, 1234.56789, -0.000123456789, 123456789, 1.23456789e-40)
                .map(value -> Columns.round(value, 4)))
        .containsExactly(0.0, 1235.0, -0.0001235, 123500000.0, 1.235e-40);
  }

  @Test
  void theScenarioGivesTheSameFiguresOnceItsStoredClosureIsGone() throws IOException {
    String closure =
        server
            .post("/api/closures?name=Bank", HOLED)
            .expect(201)
            .json()
            .at("/closures/0/id")
            .asText();
    String first =
        "/api/scenarios/"
            + server.create(
                "/api/drafts",
                "{\"years\": 3, \"closures\": [{\"id\": \""
                    + closure
                    + "\", \"gears\": [\"beam\"]}]}");
    Path zip =
        Files.write(
            folder.resolve("portable.zip"), server.get(first + "/export").expect(200).bytes());
    server.delete("/api/closures/" + closure).expect(204);

    JsonNode before = server.get(first + "/results").json();
    JsonNode after =
        server
            .get(
                "/api/scenarios/"
                    + server.create("/api/drafts", entry(zip, "scenario.json"))
                    + "/results")
            .json();
    assertThat(after.at("/closures/0/name").asText()).isEqualTo("Bank");
    assertThat(after.at("/closures/0/gears")).isEqualTo(before.at("/closures/0/gears"));
    assertThat(after.at("/effort/beam/displaced_hours").asDouble())
        .isPositive()
        .isCloseTo(before.at("/effort/beam/displaced_hours").asDouble(), withinPercentage(1e-7));
  }

  @Test
  void everyExportSaysWhatGaveItsFigures() throws IOException {
    JsonNode provenance = server.get(scenario + "/results").json().get("provenance");
    String line = Json.MAPPER.treeToValue(provenance, Provenance.class).text();
    assertThat(entry(download(ExportFormat.SHAPEFILE, "&layer=depth"), "README.txt"))
        .contains(line);
    assertThat(
            readBack(ExportFormat.CSV, "&layer=depth", "")
                .get(0)
                .at("/properties/provenance")
                .asText())
        .isEqualTo(line);
    assertThat(server.get(scenario + "/export?format=geojson&layer=depth").json().get("provenance"))
        .isEqualTo(provenance);
  }

  @Test
  void aWorkbookOfManyYearsHasEveryRowOnce() throws IOException {
    List<JsonNode> rows = readBack(ExportFormat.XLSX, "&layer=ssb&year=all", "ssb");
    assertThat(rows)
        .map(row -> row.at("/properties/rectangle").asText() + row.at("/properties/year"))
        .doesNotHaveDuplicates()
        .hasSize(3 * server.get(scenario + "/layers/ssb").json().path("features").size());
  }

  @Test
  void aStocksRectanglesAddUpToItsTotal() throws IOException {
    double sumT =
        readBack(ExportFormat.GPKG, "", "rectangles").stream()
            .filter(row -> row.at("/properties/region").asText().equals("north_sea"))
            .mapToDouble(row -> row.at("/properties/ssb_t").asDouble())
            .sum();
    JsonNode series = server.get(scenario + "/results").json().at("/cod/regions/north_sea/ssb_t");
    assertThat(sumT).isCloseTo(series.path(series.size() - 1).asDouble(), withinPercentage(5e-5));
  }

  @Test
  void connectivityNamesItsAreaAndDepthHasNoYears() throws IOException {
    assertThat(readBack(ExportFormat.CSV, "&layer=connectivity&rectangle=37f2", ""))
        .isNotEmpty()
        .allMatch(row -> row.at("/properties/area").asText().equals("37F2"));
    assertThat(readBack(ExportFormat.CSV, "&layer=depth&year=all", ""))
        .hasSameSizeAs(readBack(ExportFormat.CSV, "&layer=depth", ""));
  }

  @Test
  void givesARowForEachYearOrSpecies() {
    JsonNode years =
        server.get(scenario + "/export?format=geojson&layer=ssb&year=all").expect(200).json();
    JsonNode species =
        server.get(scenario + "/export?format=geojson&species=all").expect(200).json();

    assertThat(years.findValuesAsText("year").stream().distinct()).hasSize(3);
    assertThat(species.findValuesAsText("species")).contains("Gadus morhua", "Amblyraja radiata");
  }

  @Test
  void aScenariosNameCannotBreakTheFileName() {
    assertThat(server.get(scenario + "/export?format=csv").header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"gadus-bel-sud-x.csv\"");
  }

  @ParameterizedTest
  @CsvSource({
    "format=dxf, 422, shapefile",
    "epsg=1, 422, EPSG:1",
    "epsg=utm, 422, 3035",
    "layer=ssb%2Cfish, 404, fish",
    "species=dragon, 422, dragon",
    "year=1800, 422, 1800",
    "digits=0, 422, 1 to 15",
    "year=1970-2020&species=all, 413, not both"
  })
  void saysWhatIsWrongWithARequest(String query, int status, String words) {
    assertThat(
            server.get(scenario + "/export?" + query).expect(status).json().path("detail").asText())
        .contains(words);
  }

  @Test
  void geoJsonHasRealsWithAPointAndAnticlockwiseShells() {
    String text = server.get(scenario + "/layers/effort").text();
    var shell =
        ((Polygon)
                ClosureShape.of(Json.read(text).at("/features/0"), "first")
                    .geometry()
                    .getGeometryN(0))
            .getExteriorRing();

    assertThat(text).contains("\"closed_fraction\":0.0,");
    assertThat(server.get(scenario + "/layers/landings").text()).contains("\"landings_t\":null");
    assertThat(Orientation.isCCW(shell.getCoordinates())).isTrue();
  }
}
