package gadus.app.cli;

import static gadus.app.cli.CliTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
  @TempDir Path folder;

  @Test
  void saysWhatIsMissing() {
    assertThat(run(2, "calibrate", "mine", "--data=" + folder).err()).contains("no assessment");
    assertThat(run(2, "calibrate", "current", "--data=" + folder).err()).contains("built in");
    assertThat(run(2, "effort-proxy", "--data=" + folder).err()).contains("import landings");
  }

  @Test
  void fitsToImportsAndTheEffortProxyAndAScenarioUsesTheFit() throws IOException {
    String data = "--data=" + folder.resolve("store");
    run(
        0,
        data,
        "import",
        "assessment",
        real("assessments/ices_sag_2022"),
        real("assessments/flstocks"));
    run(0, data, "import", "survey", real("surveys/ns_ibts_exchange/NS-IBTS_1991.csv.gz"));
    run(0, data, "import", "landings", real("landings/stecf/stecf_2014.csv.gz"));
    String proxy = run(0, data, "--json", "effort-proxy").json().get("id").asText();
    String withProxy = scenario("proxy.json", "'fit': 'mine', 'data': {'effort': '" + proxy + "'}");
    assertThat(run(2, data, "calibrate", "mine", "--movement=a4").err()).contains("movement", "a3");

    assertThat(run(2, data, "calibrate", "mine", "--hold-out=1991").err()).contains("survey");
    CliTest.Output first = calibrate(data, "mine", withProxy);
    JsonNode fit = first.json();

    assertThat(first.err()).contains("%");
    assertThat(fit.at("/scores/trend_error").asDouble()).isBetween(0.01, 10.0);
    assertThat(fit.at("/parameters/grounds")).hasSize(6);
    assertThat(calibrate(data, "again", withProxy).json()).as("the same seed").isEqualTo(fit);
    JsonNode results = run(0, data, "--json", "run", withProxy).json();
    assertThat(results.at("/cod/first_projected_year").asInt()).isEqualTo(2001);
    assertThat(results.get("warnings").toString())
        .contains("modelled proxy")
        .doesNotContain("stale");
    assertThat(results.at("/data/effort/origin").asText()).isEqualTo("modelled");
    assertThat(run(0, data, "--json", "run", scenario("starter.json", "'fit': 'mine'")).out())
        .contains("is stale: it was made with other effort data");
  }

  @Test
  void aNewerAssessmentIsUsedAsSoonAsItIsImported() throws IOException {
    String data = "--data=" + folder.resolve("store");
    String table =
        "FishStock,AssessmentComponent,Year,StockSize,Blim\ncod.27.46a7d20,Viking,%d,30000,15000\n";
    for (int year : new int[] {2024, 2027}) {
      run(
          0,
          data,
          "import",
          "assessment",
          Files.writeString(folder.resolve(year + ".csv"), table.formatted(year)).toString());
    }
    JsonNode viking =
        run(0, data, "--json", "run", scenario("open.json", "'years': 1"))
            .json()
            .at("/cod/stocks/viking");

    assertThat(viking.at("/ssb_t/" + (2027 - 1970)).asDouble()).isBetween(29_900.0, 30_100.0);
    assertThat(viking.get("blim_t").asDouble()).isEqualTo(15_000);
  }

  private static CliTest.Output calibrate(String data, String name, String scenario) {
    return run(
        0,
        data,
        "--json",
        "calibrate",
        name,
        "--scenario",
        scenario,
        "--form=paper",
        "--cells=paper",
        "--movement=a1",
        "--iterations=2",
        "--restarts=0",
        "--alternatives=0");
  }

  private String scenario(String name, String fields) throws IOException {
    String json = "{'closures': [], " + fields + "}";
    return Files.writeString(folder.resolve(name), json.replace('\'', '"')).toString();
  }

  private static String real(String relative) {
    return RealData.path(relative).toString();
  }
}
