package gadus.app.server.ogc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import gadus.Gdal;
import gadus.app.server.ApiClient;
import gadus.app.server.TestServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OgcTest {
  @TempDir static Path folder;
  private static TestServer server;
  private static String scenario;
  private static String service;

  @BeforeAll
  static void start() {
    server = TestServer.start(folder);
    scenario =
        server.create(
            "/api/scenarios",
            "{\"years\": 2, \"closures\": [{\"name\": \"=1+1\", \"geometry\": "
                + ApiClient.box(2, 54, 4, 55)
                + "}]}");
    service = "OAPIF:" + server.url() + "/ogc";
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static JsonNode items(String collection, String query) {
    return server.get("/ogc/collections/" + collection + "/items?" + query).expect(200).json();
  }

  private static Optional<String> link(JsonNode document, String rel) {
    return Streams.stream(document.path("links"))
        .filter(link -> link.path("rel").asText().equals(rel))
        .map(link -> link.path("href").asText().substring(server.url().length()))
        .findFirst();
  }

  private static List<String> codes(Iterable<JsonNode> features) {
    return Streams.stream(features).map(f -> f.at("/properties/rectangle").asText()).toList();
  }

  @Test
  void gdalReadsEveryCollectionWholeWithTheRightTypes() {
    JsonNode collections = server.get("/ogc/collections").json().path("collections");

    assertThat(collections.findValuesAsText("id"))
        .contains("rectangles", "closures", scenario + ".ssb", scenario + ".closures");
    for (JsonNode collection : collections) {
      String id = collection.path("id").asText();
      JsonNode all = items(id, "");
      long count = all.path("numberMatched").asLong();
      String pageSize = "PAGE_SIZE=" + Math.max(200, count / 9);
      List<String> info =
          Gdal.run("ogrinfo", "-geom=NO", "-oo", pageSize, service, id).lines().toList();
      List<String> layout =
          info.stream().takeWhile(line -> !line.startsWith("OGRFeature")).toList();
      assertThat(info.stream().filter(line -> line.startsWith("OGRFeature(" + id + ")")).count())
          .as(id)
          .isPositive()
          .isEqualTo(count);
      for (var field : all.at("/features/0/properties").properties()) {
        String type =
            field.getKey().equals("site_year")
                ? "Integer"
                : field.getValue().isNumber() ? "Real" : "String";
        assertThat(layout)
            .anyMatch(
                line ->
                    line.startsWith(
                        field.getKey() + ": " + (field.getValue().isNull() ? "" : type)),
                field.getKey());
      }
      assertThat(String.join("\n", layout))
          .doesNotContain("hours_beam: String", "\nf: String", "Geometry: Unknown");
    }
  }

  @Test
  void gdalFiltersByBoxAndByAttribute() {
    String effort = scenario + ".effort";

    assertThat(codes(Gdal.features(service, effort, "-spat", 2.1, 54.1, 3.9, 54.4)))
        .containsExactly("37F2", "37F3");
    assertThat(codes(Gdal.features(service, effort, "-where", "rectangle = '37E5'")))
        .containsExactly("37E5");
    assertThat(codes(Gdal.features(service, effort, "-where", "closed_fraction > 0.5")))
        .containsExactly("37F2", "37F3", "38F2", "38F3");
    assertThat(Gdal.features(service, effort, "-where", "rectangle = ''")).isEmpty();
    assertThat(Gdal.features(service, scenario + ".closures", "-where", "name = '=1+1'"))
        .hasSize(1);
  }

  @Test
  void nextLinksKeepTheFiltersToTheEnd() {
    List<String> paged = new ArrayList<>();
    Optional<String> next =
        Optional.of("/ogc/collections/rectangles/items?region=irish_sea&bbox=-6,53,0,55&limit=4");
    while (next.isPresent()) {
      JsonNode page = server.get(next.get()).expect(200).json();
      paged.addAll(codes(page.path("features")));
      next = link(page, "next");
    }

    assertThat(paged)
        .hasSize(22)
        .isEqualTo(codes(items("rectangles", "region=irish_sea&bbox=-6,53,0,55").path("features")));
  }

  @Test
  void givesWhatQgisAndGdalLookFor() {
    JsonNode landing = server.get("/ogc/").expect(200).json();
    JsonNode api = server.get(link(landing, "service-desc").orElseThrow()).json();
    JsonNode collection =
        server.get(link(landing, "data").orElseThrow()).json().at("/collections/0");

    assertThat(api.at("/components/parameters/limit/schema/default").asInt()).isEqualTo(1_000);
    assertThat(api.path("paths").path("/collections/rectangles/items").findValuesAsText("name"))
        .contains("region");
    assertThat(link(collection, "describedBy"))
        .isPresent()
        .isEqualTo(link(collection, "describedby"));
    assertThat(server.get(link(landing, "conformance").orElseThrow()).json().path("conformsTo"))
        .hasSize(3);
    assertThat(items(scenario + ".mortality", "limit=10").findValues("f"))
        .hasSize(10)
        .allMatch(JsonNode::isDouble);
  }

  @Test
  void aFeatureHasTheApisValuesForTheChosenSpecies() {
    JsonNode feature =
        server
            .get("/ogc/collections/" + scenario + ".mortality/items/37F4?species=sole")
            .expect(200)
            .json();

    assertThat(
            server
                .get("/api/scenarios/" + scenario + "/layers/mortality?species=sole")
                .json()
                .findValues("properties"))
        .contains(feature.path("properties"));
  }

  @Test
  void listingRunsNoModel() {
    long runs = server.workspace().scenarios().runCount();
    server.get("/ogc/collections/paper-2a.ssb").expect(200);
    server.get("/ogc/api").expect(200);

    assertThat(server.workspace().scenarios().runCount()).isEqualTo(runs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fish/items|404",
        "none.ssb/items|404",
        "rectangles/items/99Z9|404",
        "rectangles/items?limit=0|400",
        "rectangles/items?bbox=1,2,3|400",
        "rectangles/items?bbox=0,60,1,50|400",
        "rectangles/items?colour=red|400",
        "rectangles/items?datetime=soon|400",
        "rectangles/items?datetime=2020-01-01T00:00:00Z/..|200",
        "rectangles/items?limit=999999&offset=2147483647&f=json|200"
      })
  void checksTheQuery(String path, int status) {
    assertThat(server.get("/ogc/collections/" + path).status()).isEqualTo(status);
  }
}
