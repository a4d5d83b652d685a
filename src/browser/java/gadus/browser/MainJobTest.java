package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import gadus.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The product's main job, from a blank map to a file. */
class MainJobTest extends BrowserTest {
  private static final double[][] OVER_THE_BANK = {{1, 54.3}, {4, 54.3}, {4, 55.7}, {1, 55.7}};

  @Test
  void drawAClosureQueryARectangleAndDownloadTheShapefile() throws Exception {
    bench.open("mode=difference&layer=ssb.cod_f");
    see(bench.legend()).containsText("Cod-model F");
    Locator chart = bench.panel().getByRole(AriaRole.IMG).first();
    see(chart).isVisible();
    String open = bench.colourAt(3.5, 55.25);
    byte[] chartBefore = chart.screenshot();

    bench.press("Polygon");
    bench.drawPolygon(OVER_THE_BANK);
    see(bench.panel()).containsText("Who is displaced");
    JsonNode corner = bench.state("scenario.closures[0].geometry.coordinates[0][2]");
    assertThat(corner.get(0).asDouble()).isCloseTo(4, within(0.05));
    assertThat(corner.get(1).asDouble()).isCloseTo(55.7, within(0.05));
    bench.page.waitForCondition(() -> !bench.colourAt(3.5, 55.25).equals(open));
    assertThat(chart.screenshot()).isNotEqualTo(chartBefore);
    assertThat(chart.getAttribute("aria-label")).contains("Scenario");
    bench.field("Layer").selectOption("ssb");
    see(bench.legend()).containsText("Cod spawning stock");
    assertThat(Stream.of(53.75, 55.25, 57.25, 60.25).map(lat -> bench.colourAt(2.5, lat)))
        .anyMatch(colour -> !colour.equals(open));

    bench.click(2.5, 55.25);
    see(bench.panel()).containsText("Rectangle 39F2");
    see(bench.panel()).containsText("100.0% closed");
    see(row("Swept-area F, per year")).containsText("−100.0%");

    bench.press("Export…");
    Path zip = bench.download("Download", folder);
    String layer = "/vsizip/" + zip + "/rectangles.shp";
    assertThat(run("ogrinfo", "-so", "-al", layer)).contains("ID[\"EPSG\",4326]");
    Map<String, JsonNode> written =
        byRectangle(Json.read(run("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", layer)));
    assertSameValues(written, "ssb", Map.of("ssb_t", "ssb_t", "cod_f", "cod_f"));
    assertSameValues(written, "mortality", Map.of("f", "f", "f_baseline", "f_base"));
  }

  @Test
  void theDoggerBankQuestionIsAnsweredReportedAndExported() throws Exception {
    bench.open("");
    bench.press("Draw an area");
    bench.drawPolygon(OVER_THE_BANK);
    bench.field("Otter trawls").uncheck();
    bench.field("Seines, nets and lines").uncheck();
    bench.answered();
    see(bench.panel()).containsText("The spawning stock of North Sea cod");
    see(bench.panel()).containsText("Beam trawls: ");
    see(bench.panel()).not().containsText(Pattern.compile("Otter trawls: \\d"));

    bench.press("Look up any species");
    bench.field("Find a species").fill("starry ray");
    JsonNode ray =
        bench.state(
            "run.results.species.find((s) => s.english_name.toLowerCase() === 'starry ray')");
    String caught = String.format(Locale.ROOT, "%.1f", ray.get("removed_pct").asDouble());
    see(row("Amblyraja radiata")).containsText(caught);
    bench.press("Starry ray");
    see(bench.legend()).containsText("Swept-area F, starry ray");
    // The boats that leave the bank catch more rays if they follow cod, and fewer if they spread.
    see(row("Starry ray*")).isVisible();
    see(row("Move to where cod catches are best (chosen)").getByRole(AriaRole.CELL).nth(1))
        .containsText("+");
    see(row("Spread over the usual grounds").getByRole(AriaRole.CELL).nth(1)).containsText("−");

    Path report = bench.download("Report", folder);
    bench.press("Export…");
    bench.field("Format").selectOption("csv");
    bench.field("Layers").selectOption("mortality");
    assertThat(Files.readString(bench.download("Download", folder)))
        .contains("39F2", "removed_pct");
    assertThat(bench.requests)
        .anyMatch(line -> line.matches(".*/export.*species=Amblyraja.radiata.*"));

    bench.requests.clear();
    bench.page.navigate(report.toUri().toString());
    see(row("Amblyraja radiata")).containsText(caught);
    see(bench.page.getByAltText("Spawning stock (SSB) of North Sea cod")).isVisible();
    see(bench.page.locator(".still-map")).hasCount(4);
    assertThat(bench.page.locator("main").innerText())
        .contains(
            "Swept-area F, starry ray",
            "Starry ray*: ",
            "The answer under each rule",
            "This report has no uncertainty",
            "Corners of Area 1",
            "Method",
            "Inputs",
            "Credits",
            "Cautions",
            "Modelled effort");
    assertThat(bench.requests).noneMatch(line -> line.startsWith("GET /"));
    assertThat(bench.accessibilityFaults()).isEmpty();
  }

  private Locator row(String heading) {
    return bench
        .page
        .getByRole(AriaRole.ROW)
        .filter(new Locator.FilterOptions().setHasText(heading));
  }

  private void assertSameValues(
      Map<String, JsonNode> written, String layer, Map<String, String> names) {
    String id = bench.state("run.id").asText();
    Map<String, JsonNode> served =
        byRectangle(server.get("/api/scenarios/" + id + "/layers/" + layer).json());
    assertThat(served).hasSizeGreaterThan(400);
    served.forEach(
        (code, values) ->
            names.forEach(
                (name, shortName) -> {
                  JsonNode value = written.get(code).get(shortName);
                  assertThat(value.isNull()).isEqualTo(values.get(name).isNull());
                  assertThat(value.asDouble())
                      .as("%s of %s", name, code)
                      .isCloseTo(values.get(name).asDouble(), within(1e-8));
                }));
  }

  private static Map<String, JsonNode> byRectangle(JsonNode collection) {
    Map<String, JsonNode> rows = new HashMap<>();
    collection.findValues("properties").stream()
        .filter(row -> row.has("rectangle"))
        .forEach(row -> rows.put(row.get("rectangle").asText(), row));
    return rows;
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(List.of(command)).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }
}
