package gadus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.json.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommunityCommandTest {
  private final StringWriter err = new StringWriter();

  @Test
  void halvingOtterTrawlsRaisesTheLfiFrom2009Only() {
    JsonNode run = json("community --factor otter_trawl:0.5 --json");
    assertThat(run.at("/years/48").asInt()).isEqualTo(2008);
    assertThat(run.at("/lfi/48")).isEqualTo(run.at("/lfi_baseline/48"));
    assertThat(run.at("/lfi/60").asDouble()).isGreaterThan(run.at("/lfi_baseline/60").asDouble());
    assertThat(run.at("/species/6/name").asText()).isEqualTo("dab");
    assertThat(run.at("/species/6/catch_kt/60").isNull()).isTrue();
  }

  @Test
  void anOverrideRerunsTheHistory() {
    String codIn1990 = "/species/0/biomass_kt/30";
    assertThat(json("community --years 1 --set cod.mu_s:0.002 --json").at(codIn1990).asDouble())
        .isLessThan(json("community --years 1 --json").at(codIn1990).asDouble() / 2);
  }

  @Test
  void aLeverTooWeakForTheTargetHasNoCut() {
    assertThat(json("community --cut beam_trawl --json").get("cut_pct").isNull()).isTrue();
  }

  @Test
  void codsYieldPeaksBelowThe2008F() {
    JsonNode points = json("community --yield cod --json").get("points");
    assertThat(points.at("/0/cod_landings_kt").asDouble()).isZero();
    assertThat(points.at("/5/cod_landings_kt").asDouble())
        .isGreaterThan(points.at("/10/cod_landings_kt").asDouble());
  }

  @Test
  void theSpectrumSteepensAlongTheSweep() {
    JsonNode runs = json("size-spectrum --sweep --json").get("runs");
    assertThat(runs.findValues("slope_per_cm").stream().map(slope -> -slope.asDouble()).toList())
        .hasSize(31)
        .isSorted();
    assertThat(json("size-spectrum --set f:3 --json").get("steady_state"))
        .isEqualTo(runs.at("/30/steady_state"));
    assertThat(json("size-spectrum --grid --json").get("runs")).hasSize(36);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          community --factor dredge:1          | is not a métier
          community --factor cod:-1            | must lie from 0 to 10
          community --factor cod:NaN           | must be a name and a number
          community --factor cod:1,cod:2       | given twice
          community --set mu_p:1               | must name a species and a parameter
          community --set pike.mu_p:1          | no species 'pike'
          community --set cod.luck:1           | no parameter 'luck'
          community --years 0                  | from 1 to 100
          community --cut cod --fmsy           | leave out
          size-spectrum --scenario 5           | 1 to 4
          size-spectrum --set phi:1            | phi is 1.0
          """)
  void badInputNamesItsCause(String line, String cause) {
    int status = Cli.run(new PrintWriter(new StringWriter()), new PrintWriter(err), words(line));
    assertThat(status).isEqualTo(2);
    assertThat(err.toString()).contains(cause);
  }

  private JsonNode json(String line) {
    StringWriter out = new StringWriter();
    assertThat(Cli.run(new PrintWriter(out), new PrintWriter(err), words(line)))
        .as("%s", err)
        .isZero();
    return Json.read(out.toString());
  }

  private static String[] words(String line) {
    return line.split(" +", -1);
  }
}
