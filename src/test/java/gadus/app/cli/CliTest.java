package gadus.app.cli;

import static gadus.app.server.ApiClient.box;
import static gadus.app.server.ApiClient.closing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.app.server.TestServer;
import gadus.files.upload.InputFile;
import gadus.json.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliTest {
  @TempDir static Path folder;
  private static TestServer api;
  private static String data;

  record Output(String out, String err) {
    JsonNode json() {
      return Json.read(out);
    }
  }

  static Output run(int status, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int actual = Cli.run(new PrintWriter(out), new PrintWriter(err), args);
    assertThat(actual).as("the exit status, after: %s", err).isEqualTo(status);
    return new Output(out.toString(), err.toString());
  }

  @BeforeAll
  static void start() {
    api = TestServer.start(folder.resolve("store"));
    data = "--data=" + folder.resolve("store");
  }

  @AfterAll
  static void stop() {
    api.close();
  }

  @Test
  void runPrintsWhatTheRouteReturns() throws IOException {
    String scenario = closing(box(2, 54, 4, 55));
    String file = write("scenario.json", scenario);

    JsonNode printed = run(0, "run", file, "--json", data).json();
    assertThat(printed)
        .isEqualTo(
            api.get("/api/scenarios/" + api.create("/api/drafts", scenario) + "/results").json());

    assertThat(run(0, data, "run", file).out()).contains("North Sea", "beam", "modelled");
  }

  @Test
  void runExportsWhatTheRouteDoesByExtension() throws IOException {
    Path csv = folder.resolve("out.csv");
    run(0, "run", "paper-2a", "--out", csv.toString(), "--species", "sole", data);
    assertThat(csv)
        .hasBinaryContent(
            api.get("/api/scenarios/paper-2a/export?format=csv&species=sole").expect(200).bytes());
    assertThat(run(2, "run", "paper-2a", "--out", "result.docx", data).err()).contains("docx");
    assertThat(run(2, "run", "paper-2a", "--species", "sole", data).err()).contains("--out");
  }

  @Test
  void aSearchsPointsOpenAsScenarios() {
    JsonNode front =
        run(
                0,
                "search",
                "--within",
                "37F2,37F3,36F3",
                "--lock-out",
                "36F3",
                "--species",
                "sole",
                "--gears",
                "beam",
                "--season",
                "01-01:06-30",
                "--displacement",
                "removed",
                "--save",
                "--json",
                data)
            .json()
            .path("front");
    JsonNode largest = front.get(front.size() - 1);
    assertThat(largest.path("rectangles")).isEqualTo(Json.read("[\"37F2\", \"37F3\"]"));
    JsonNode results =
        api.get("/api/scenarios/" + largest.at("/scenario/id").asText() + "/results")
            .expect(200)
            .json();
    assertThat(results.at("/effort/beam/displaced_hours").asDouble())
        .isCloseTo(largest.path("displaced_hours").asDouble(), within(1e-6));
    assertThat(results.at("/closures/0/season/to").asText()).isEqualTo("06-30");
    assertThat(run(2, "search", "--lock-in", "99Z9", data).err()).contains("99Z9");
  }

  @Test
  void importTakesTheReadersOptionsAndDatasetsCanBeChosen() throws IOException {
    String file =
        write("timer.csv", "Gear,Year,ICESrect,Timer\nBeam,2010,38F2,1000\nBeam,2010,-9,5\n");
    assertThat(run(2, "import", "effort", file, data).err()).contains("timer.csv");
    Output imported = run(0, "import", "effort", file, "--column", "effort=Timer", "--json", data);
    String id = imported.json().path("id").asText();
    assertThat(imported.json()).isEqualTo(api.get("/api/datasets/" + id).json());
    assertThat(imported.err()).contains("rows read");
    assertThat(
            run(0, "datasets", "--unchoose", id, "--json", data)
                .json()
                .at("/datasets/0/chosen")
                .asBoolean(true))
        .isFalse();
    assertThat(run(0, "datasets", "--choose", id, data).out())
        .containsPattern(id + " +effort +yes +2010");
    JsonNode next =
        run(0, "import", "effort", file, "--column", "effort=Timer", "--use", "--json", data)
            .json();
    assertThat(api.get("/api/datasets").json().findValuesAsText("chosen"))
        .containsExactly("false", "true");
    run(0, "datasets", "--delete", next.path("id").asText(), data);
    assertThat(run(2, "import", "closures", file, "--use", data).err())
        .contains("--use is for datasets");
    assertThat(run(0, "datasets", "--delete", id, data).out())
        .contains("Nothing has been imported");
    assertThat(
            run(
                    0,
                    "import",
                    "closures",
                    write("area.geojson", box(2, 54, 3, 55)),
                    "--name",
                    "Æbelø",
                    data)
                .out())
        .contains("Æbelø");
  }

  @Test
  void aFolderStandsForItsFilesAndAShpForItsSiblings() throws IOException {
    Path areas = Files.createDirectory(folder.resolve("areas"));
    for (String name : List.of("a.shp", "a.DBF", "a.prj", "a.csv", "b.dbf", ".hidden")) {
      Files.createFile(areas.resolve(name));
    }
    assertThat(GivenFiles.of(List.of(areas.resolve("a.shp"), areas.resolve("./a.prj"))))
        .extracting(InputFile::name)
        .containsExactly("a.shp", "a.DBF", "a.prj");
    assertThat(GivenFiles.of(List.of(areas))).hasSize(5);
  }

  @Test
  void aBackupOfALiveStoreRestoresElsewhere() {
    String zip = folder.resolve("backup.zip").toString();
    String copy = "--data=" + folder.resolve("copy");
    api.post("/api/closures?name=Kept", box(0, 56, 1, 57)).expect(201);
    run(0, "backup", zip, data);
    run(0, "restore", zip, copy);
    assertThat(run(0, "closures", "--json", copy).json())
        .isEqualTo(api.get("/api/closures").json());
    assertThat(run(2, "restore", zip, copy).err()).contains("already has");
  }

  @Test
  void aTokenWorksAtOnceAndIsPrintedAlone() {
    String token = run(0, "token", "create", "analyst", data).out().strip();
    assertThat(api.get("/api/me", "Authorization", "Bearer " + token).json().path("role").asText())
        .isEqualTo("viewer");
    assertThat(run(0, "token", "list", data).out()).contains("analyst").doesNotContain(token);
    run(0, "token", "revoke", "analyst", data);
  }

  @Test
  void badUsageExitsWith2AndAFailureWith1() throws IOException {
    assertThat(run(2).err()).contains("serve");
    assertThat(run(2, "import", "weather", "x.csv", data).err()).contains("closures");
    assertThat(run(2, "import", "effort", "absent.csv", data).err()).contains("absent.csv");
    assertThat(run(2, "run", "absent.json", data).err()).contains("absent.json");
    Output malformed = run(2, "run", write("bad.json", "{\n\"closures\": [}"), "--json", data);
    assertThat(malformed.err()).contains("bad.json", "line 2");
    assertThat(malformed.out()).isEmpty();
    run(2, "validate", "astrology");
    String port = Integer.toString(URI.create(api.url()).getPort());
    assertThat(run(1, "serve", "--port", port, data).err()).contains("--port");
    assertThat(run(2, "datasets", "--data", write("a-file", "")).err()).contains("no store");
    assertThat(run(1, "token", "create", "x", "--data", write("a-file", "")).err())
        .contains("cannot open the store");
  }

  @Test
  void theCommandReferenceIsCurrent() throws IOException {
    assertThat(Files.readString(Path.of("docs/commands.md")))
        .as("docs/commands.md; remake it with ./gadus reference > docs/commands.md")
        .isEqualToNormalizingNewlines(run(0, "reference").out());
  }

  private static String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
