package gadus.scenario.engine;

import static gadus.scenario.engine.Scenarios.run;
import static gadus.scenario.results.Figures.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.RealData;
import gadus.builtin.BuiltInFits;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.BadInputException;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.fleet.Displacement;
import gadus.scenario.Outcome;
import gadus.scenario.question.Closure;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.CodSummary;
import gadus.scenario.results.RecruitmentComparison;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default fit, through scenarios. The validation has the sizes of its effects. */
class ConditionedCodTest {
  private static final String VIKING_BANK =
      "{'rectangles': ['48F1', '49F1', '50F1', '48F2', '49F2', '50F2']%s}";
  private static final String CLOSED =
      "{'closures': [" + VIKING_BANK.formatted("") + "], 'displacement': 'removed'%s}";
  private static final List<String> SUBSTOCKS = List.of("northwestern", "viking", "southern");

  @Test
  void theStocksAddUpAndEveryTonneIsCaughtSomewhere() {
    CodSummary cod = run(CLOSED.formatted("")).summary().cod();
    assertThat(cod.stocks().keySet())
        .containsExactly(
            "northern_shelf", "northwestern", "viking", "southern", "irish_sea", "celtic_sea");
    double ssbT = SUBSTOCKS.stream().mapToDouble(key -> last(cod.stocks().get(key).ssbT())).sum();
    CodSummary.Series shelf = cod.stocks().get("northern_shelf");
    CodSummary.Series northSea = cod.regions().get("north_sea");
    CodSummary.Series west = cod.regions().get("west_of_scotland");
    assertThat(last(shelf.ssbT()))
        .isCloseTo(ssbT, within(1e-6))
        .isCloseTo(last(northSea.ssbT()) + last(west.ssbT()), within(1e-6));
    assertThat(last(shelf.catchT()))
        .isCloseTo(last(northSea.catchT()) + last(west.catchT()), within(1e-6));
    assertThat(northSea.superseded()).isTrue();
    assertThat(northSea.blimT()).isEqualTo(69_841);
    assertThat(cod.regions().get("celtic_sea").superseded()).isFalse();
    assertThat(cod.stocks().get("viking").partOf()).isEqualTo("northern_shelf");
  }

  @Test
  void theBaselineHasEachStocksRecentF() {
    CodSummary cod = run(CLOSED.formatted("")).summary().cod();
    CodSetup setup = BuiltInFits.get("current").setup();
    for (CodStock stock : setup.stocks().all()) {
      assertThat(last(cod.stocks().get(stock.key()).codFBaseline()))
          .isCloseTo(setup.meanF(stock, 2046), withinPercentage(0.5));
    }
  }

  @Test
  void aStockThatDwindlesHasItsChangeInTonnesBesideTheHeadline() {
    var celtic = run("{'closures': [{'rectangles': ['31E3']}]}").summary();
    var northern = run("{'closures': [{'rectangles': ['50F1']}]}").summary();

    assertThat(celtic.cautions())
        .anyMatch(one -> "cod".equals(one.figure()) && one.text().contains("quote tonnes"));
    assertThat(northern.warnings()).noneMatch(text -> text.contains("quote tonnes"));
  }

  @Test
  void theStockThatIsTouchedMostLeads() {
    assertThat(run("{'closures': []}").summary().cod().leadStock()).isEqualTo("northern_shelf");
    assertThat(
            run("{'closures': [{'rectangles': ['30E3', '31E3']}], 'displacement': 'removed'}")
                .summary()
                .cod()
                .leadStock())
        .isEqualTo("celtic_sea");
    assertThat(
            run("{'closures': [{'rectangles': ['49E7', '49E8']}], 'displacement': 'removed'}")
                .summary()
                .cod()
                .leadStock())
        .isEqualTo("northwestern");
    assertThat(run(CLOSED.formatted("")).warnings())
        .anyMatch(w -> w.contains("Southern") && w.contains("another substock's area"));
  }

  @Test
  void recruitmentAddsToSurvivalAndEachAssumptionIsItsOwnScenario() {
    List<RecruitmentComparison.Assumption> all =
        run(CLOSED.formatted("")).recruitment().assumptions();
    assertThat(all)
        .extracting(RecruitmentComparison.Assumption::recruitmentExponent)
        .containsExactly(0.0, 0.3, 1.0);
    assertThat(
            all.stream()
                .map(one -> one.stocks().get("viking"))
                .map(ssb -> last(ssb.ssbT()) / last(ssb.ssbBaselineT()))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(ratio -> ratio > 1);

    CodSummary.Series survival =
        run(CLOSED.formatted(", 'recruitment_exponent': 0")).summary().cod().stocks().get("viking");
    assertThat(last(survival.ssbT()))
        .isCloseTo(last(all.get(0).stocks().get("viking").ssbT()), within(1e-6));
    assertThat(last(survival.recruitsN()))
        .isCloseTo(last(survival.recruitsBaselineN()), withinPercentage(1e-3));
    assertThatThrownBy(() -> run("{'closures': [], 'fit': 'paper', 'recruitment_exponent': 0.3}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no use with the fit 'paper'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|| 2027",
        "2030 || 2027",
        "2024 || 2024",
        "2001 || 2022",
        "| 2025 | 2022",
        "| 2027 | 2027"
      })
  void theUsualStartMovesBackForAnOlderClosure(Integer firstYear, Integer lastYear, int start) {
    var closure =
        new Closure(new Closure.Stored("plaice-box"), null, null, null, firstYear, lastYear);
    Scenario scenario = Scenario.DEFAULT.withClosures("", List.of(closure), Displacement.REMOVED);
    assertThat(scenario.startingBy(2027).startYear()).isEqualTo(start);
    assertThat(scenario.startingBy(2001).startYear()).as("under the paper's fit").isEqualTo(2001);
  }

  @Test
  void settingAStockToItsAssessmentDoesNotUndoAnEarlierClosure() {
    CodSummary cod =
        run("{'closures': ["
                + VIKING_BANK.formatted(", 'first_year': 2022")
                + "], 'displacement': 'removed', 'years': 6}")
            .summary()
            .cod();
    CodSummary.Series viking = cod.stocks().get("viking");
    assertThat(cod.firstProjectedYear()).isEqualTo(2022);
    assertThat(in(2026, viking.ssbBaselineT())).isCloseTo(16_594, withinPercentage(0.1));
    assertThat(in(2026, viking.ssbT()) / in(2026, viking.ssbBaselineT()))
        .isGreaterThan(in(2025, viking.ssbT()) / in(2025, viking.ssbBaselineT()))
        .isGreaterThan(1.05);
  }

  @Test
  void aNewerAssessmentMovesTheStartAndAnOlderOneDoesNot() {
    var newer =
        new Assessment(
            List.of(row("viking", 2027, 33_000), row("southern", 2024, 90_000)), List.of());
    Outcome outcome =
        run(
            "{'closures': [], 'years': 2, 'data': {'assessment': 'one-more-year'}}",
            Inputs.of(Map.of("one-more-year", newer)));
    CodSummary cod = outcome.summary().cod();

    assertThat(cod.firstProjectedYear()).isEqualTo(2028);
    assertThat(cod.stocks().get("viking").assessedYear()).isEqualTo(2027);
    assertThat(in(2027, cod.stocks().get("viking").ssbT()))
        .isCloseTo(33_000, withinPercentage(0.1));
    assertThat(in(2026, cod.stocks().get("southern").ssbT()))
        .isCloseTo(8_520, withinPercentage(0.1));
    assertThat(outcome.warnings())
        .anyMatch(w -> w.startsWith("Viking cod starts from the imported"))
        .anyMatch(w -> w.contains("Southern cod ends in 2024"));
  }

  @Test
  void aDegreeOfWarmingCostsTheObservedShareOfRecruits() {
    String scenario = "{'closures': [], 'years': 2, 'warming_c_per_decade': %s}";
    double ratio =
        last(run(scenario.formatted(2)).summary().cod().stocks().get("viking").recruitsN())
            / last(run(scenario.formatted(0)).summary().cod().stocks().get("viking").recruitsN());
    assertThat(Math.log(ratio)).isCloseTo(-0.49 * 0.2, within(1e-6));
  }

  @Test
  void gebcoMovesNoStockByATenth() {
    var file = InputFile.of(RealData.path("ocean/gebco2024_0.05deg_17W-11E_44N-65N.asc"));
    Dataset gebco =
        Importer.read(DatasetKind.BATHYMETRY, List.of(file), ImportOptions.NONE, Progress.NONE)
            .dataset();
    CodSummary deeper =
        run("{'closures': [], 'data': {'bathymetry': 'gebco'}}", Inputs.of(Map.of("gebco", gebco)))
            .summary()
            .cod();
    run("{'closures': []}")
        .summary()
        .cod()
        .stocks()
        .forEach(
            (key, stock) ->
                assertThat(last(deeper.stocks().get(key).ssbT()))
                    .as(key)
                    .isCloseTo(last(stock.ssbT()), withinPercentage(10))
                    .isNotEqualTo(last(stock.ssbT())));
  }

  private static Assessment.Summary row(String substock, int year, double ssbT) {
    return new Assessment.Summary(
        Assessment.NORTHERN_SHELF_COD,
        substock,
        year,
        year,
        ssbT,
        Double.NaN,
        Double.NaN,
        1,
        Double.NaN,
        Double.NaN);
  }

  private static double in(int year, List<Double> series) {
    return series.get(year - CodSetup.FIRST_YEAR);
  }
}
