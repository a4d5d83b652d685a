package gadus.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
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
    String open = bench.colourAt(3.5, 55.25);

    bench.press("Polygon");
    bench.drawPolygon(OVER_THE_BANK);
    see(bench.panel()).containsText("Value at risk");
    JsonNode corner = bench.state("scenario.closures[0].geometry.coordinates[0][2]");
    assertThat(corner.get(0).asDouble()).isCloseTo(4, within(0.05));
    assertThat(corner.get(1).asDouble()).isCloseTo(55.7, within(0.05));
    bench.page.waitForCondition(() -> !bench.colourAt(3.5, 55.25).equals(open));
    assertThat(bench.state("scenario.displacement").asText()).isEqualTo("nearby");
    see(bench.figure("cod"))
        .containsText(Pattern.compile("in 2046, after .* in 2031 and .* in 2036"));
    bench.field("Layer").selectOption("ssb");
    see(bench.legend()).containsText("Cod spawning stock");
    assertThat(Stream.of(53.75, 55.25, 57.25, 60.25).map(lat -> bench.colourAt(2.5, lat)))
        .anyMatch(colour -> !colour.equals(open));

    bench.click(2.5, 55.25);
    see(bench.panel()).containsText("Rectangle 39F2");
    see(bench.panel()).containsText("100.0% closed");
    see(bench.row("Swept-area F, per year")).containsText("−100.0%");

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
  void aSpeciesIsFoundMappedAndExported() throws Exception {
    bench.openScenario(Workbench.DOGGER);
    bench.press("Sharks and rays caught");
    bench.field("Find a species").fill("starry ray");
    JsonNode ray = bench.state("run.results.species.find((s) => s.name === 'Amblyraja radiata')");
    String caught = String.format(Locale.ROOT, "%.1f", ray.get("removed_pct").asDouble());
    see(bench.row("Amblyraja radiata")).containsText(caught);
    bench.press("Starry ray");
    see(bench.legend()).containsText("Swept-area F, starry ray");

    bench.press("Export…");
    bench.field("Format").selectOption("csv");
    bench.field("Layers").selectOption("mortality");
    assertThat(Files.readString(bench.download("Download", folder)))
        .contains("39F2", "removed_pct");
    assertThat(bench.requests)
        .anyMatch(line -> line.matches(".*/export.*species=Amblyraja.radiata.*"));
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
                      .isCloseTo(
                          values.get(name).asDouble(),
                          within(1e-8 + 1e-6 * Math.abs(value.asDouble())));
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
