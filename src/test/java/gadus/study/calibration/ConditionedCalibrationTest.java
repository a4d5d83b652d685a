package gadus.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.RealData;
import gadus.builtin.BuiltInFits;
import gadus.builtin.BuiltInFleet;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.cod.Chance;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodStocks;
import gadus.model.cod.CodYear;
import gadus.model.cod.Conditioning;
import gadus.model.cod.LifeHistory;
import gadus.model.cod.Movement;
import gadus.model.cod.Outlook;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.model.fleet.FishingField;
import gadus.model.grid.Cells;
import gadus.scenario.engine.CodOcean;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.work.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The conditioned form on the real assessments, surveys and landings. */
class ConditionedCalibrationTest {
  private static final CodFit SHIPPED = BuiltInFits.get("current");
  private static final CodSea SEA =
      new CodOcean(Scenario.DEFAULT, Inputs.BUILT_IN).sea(Cells.Size.RECTANGLES);
  private static final FishingField FIELD = BuiltInFleet.fleetFishing();
  private static List<Assessment> assessments;
  private static Survey survey;
  private static List<Landings> landings;

  @BeforeAll
  static void read() {
    assessments =
        Stream.of(
                List.of(
                    "ices_sag_2022/StockAssessmentGraphs.csv.gz",
                    "flstocks/Updated_stks_n82_R0_updated202408_selected_stocks.csv.gz"),
                List.of("ices_sag/SAG_refpts_2023.csv", "ices_sag/SAG_summary_2023.csv.gz"),
                List.of("ices_sag/cod.27.7e-k_2025.csv"),
                List.of(
                    "cod_northern_shelf_2026/summary_1983_2026.csv",
                    "cod_northern_shelf_2026/at_age_2007_2026.csv",
                    "cod_northern_shelf_2026/reference_points.csv"),
                Stream.of(
                        "cn_NS.dat",
                        "cw_NS.dat",
                        "cn_WS.dat",
                        "cw_WS.dat",
                        "landings_by_substock_area_year.csv")
                    .map(name -> "cod_northern_shelf_2025_inputs/" + name)
                    .toList())
            .map(names -> (Assessment) read(DatasetKind.ASSESSMENT, "assessments/", names))
            .toList();
    survey =
        (Survey)
            read(
                DatasetKind.SURVEY,
                "surveys/ns_ibts_exchange/",
                List.of("NS-IBTS_2011.csv.gz", "NS-IBTS_2012.csv.gz", "NS-IBTS_2013.csv.gz"));
    landings =
        List.of(
            (Landings)
                read(
                    DatasetKind.LANDINGS,
                    "landings/stecf_fdi/",
                    List.of("fdi_landings_north_sea.csv.gz")));
  }

  /**
   * All but the intervals' coverage, which takes too long: {@code gadus validate cod} measures
   * that.
   */
  @Test
  void theShippedScoresAreWhatTheDataGiveToday() {
    var stocks = new StockEvidence(assessments);
    var alone =
        new CodFit(
            SHIPPED.setup(),
            SHIPPED.parameters(),
            List.of(),
            SHIPPED.variability(),
            Map.of(),
            Map.of());
    Map<String, Double> measured =
        new HashMap<>(
            ConditionedScores.of(
                alone, new CodModel(SEA, alone.setup(), FIELD), stocks, survey, landings));
    measured.putAll(new Retrospective(alone, stocks, SEA, FIELD).scores(share -> {}));

    assertThat(measured.get(Scores.FORECAST_YEARS + "northern_shelf"))
        .as("15 cut-offs, the last two short")
        .isEqualTo(72);
    SHIPPED
        .scores()
        .forEach(
            (key, recorded) -> {
              if (!key.startsWith(Scores.COVERAGE_PCT)) {
                assertThat(measured.get(key))
                    .as(key)
                    .isCloseTo(recorded, within(0.005 * Math.max(1, recorded)));
              }
            });
  }

  @Test
  void aForecastSeesNothingThatWasAssessedAfterItsCutOff() {
    List<Assessment> changed =
        assessments.stream()
            .map(
                a ->
                    new Assessment(
                        a.summaries().stream()
                            .map(r -> r.year() <= 2015 ? r : summary(r, r.year(), 3))
                            .toList(),
                        a.atAge().stream()
                            .map(
                                r ->
                                    r.year() <= 2015
                                        ? r
                                        : new Assessment.AtAge(
                                            r.stock(),
                                            r.component(),
                                            r.assessmentYear(),
                                            r.year(),
                                            r.age(),
                                            1,
                                            1,
                                            1,
                                            1))
                            .toList(),
                        a.referencePoints(),
                        a.inputs(),
                        a.areaLandings()))
            .toList();

    assertThat(setup(changed, 2015)).isEqualTo(setup(assessments, 2015));
    assertThat(setup(changed, 2016)).isNotEqualTo(setup(assessments, 2016));
  }

  @Test
  void theWholeAssessmentWithOneMoreYearMovesOnlyTheStart() {
    List<Assessment.Summary> rows = new ArrayList<>(assessments.get(3).summaries());
    assessments.get(3).summaries().stream()
        .filter(r -> r.year() == 2026)
        .forEach(r -> rows.add(summary(r, 2027, r.component().equals("southern") ? 2 : 1)));
    assertThat(SHIPPED.renewed(assessments)).as("under its own assessments").isEqualTo(SHIPPED);

    CodFit renewed = SHIPPED.renewed(List.of(new Assessment(rows, List.of())));
    CodRun run =
        new CodModel(SEA, renewed.setup(), FIELD)
            .start(renewed.parameters(), Outlook.USUAL, 2000)
            .run(2027, Chance.NONE);
    CodStocks stocks = renewed.setup().stocks();
    assertThat(run.year(2027).total(CodOutput.SSB_T, stocks.named("southern")))
        .isCloseTo(2 * 8520, withinPercentage(0.1));
    assertThat(run.year(2027).total(CodOutput.SSB_T, stocks.named("viking")))
        .isCloseTo(16_594, withinPercentage(0.1));
    assertThat(run.year(2015).total(CodOutput.SSB_T, stocks.named("viking")))
        .isCloseTo(23_902, withinPercentage(15));
    assertThat(renewed.parameters()).isEqualTo(SHIPPED.parameters());
  }

  @Test
  void aShortCalibrationFindsWhereTheCodAreLanded() {
    var settings =
        new CalibrationSettings(
            "",
            CodSetup.Form.ASSESSED,
            Movement.A3,
            Cells.Size.RECTANGLES,
            2026,
            List.of(),
            2100,
            CalibrationSettings.Method.GAUSS_NEWTON,
            3,
            0,
            0,
            1);
    CodFit fit =
        new ConditionedCalibration(
                settings, new StockEvidence(assessments), survey, landings, SEA, FIELD)
            .run(Map.of(), Part.UNWATCHED);

    assertThat(fit.scores().get(ConditionedScores.LANDINGS_OVERLAP)).isGreaterThan(0.7);
    assertThat(BuiltInFits.parse(Json.text(fit))).isEqualTo(fit);
    assertThatThrownBy(
            new ConditionedCalibration(
                    settings,
                    new StockEvidence(assessments.subList(3, 5)),
                    survey,
                    landings,
                    SEA,
                    FIELD)
                ::check)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Irish Sea cod (cod.27.7a)");
  }

  /**
   * Seven ages and no space, with the assessment's own rates and weights. Only maturity is the
   * fit's.
   */
  @Test
  void theBaselineIsThatOfAPlainAgeStructuredProjection() {
    CodSetup setup = SHIPPED.setup();
    CodYear modelled =
        new CodModel(SEA, setup, FIELD)
            .start(SHIPPED.parameters(), Outlook.USUAL, 2010)
            .run(2046, Chance.NONE)
            .year(2046);
    for (int s = 0; s < 3; s++) {
      CodStock stock = setup.stocks().all().get(s);
      Conditioning held = setup.conditioning().get(s);
      double[] f = atAge(stock, 2023, 2025, Assessment.AtAge::f);
      double[] m = atAge(stock, 2024, 2026, Assessment.AtAge::m);
      double[] kg = atAge(stock, 2024, 2026, Assessment.AtAge::weightKg);
      double[] thousands = atAge(stock, 2026, 2026, Assessment.AtAge::numbersThousands);
      LifeHistory life = held.rates().life();
      double ssbT = 0;
      for (int year = 2026; year <= 2046; year++) {
        ssbT =
            IntStream.range(0, 7)
                .mapToDouble(
                    a ->
                        thousands[a]
                            * kg[a]
                            * -Math.expm1(
                                -Math.pow((a + 1) / life.maturityAge(), life.maturityPower())))
                .sum();
        Arrays.setAll(thousands, a -> thousands[a] * Math.exp(-f[a] - m[a]));
        thousands[5] += thousands[6];
        System.arraycopy(thousands, 0, thousands, 1, 6);
        double x = ssbT / held.recentSsbT();
        thousands[0] = held.recentRecruits() / 1000 * x / (0.3 + 0.7 * x);
      }
      // The feedback of recruitment more than doubles a difference in SSB per recruit.
      assertThat(modelled.total(CodOutput.SSB_T, stock))
          .as(stock.key())
          .isCloseTo(ssbT, withinPercentage(20));
    }
  }

  private static double[] atAge(
      CodStock stock, int firstYear, int lastYear, ToDoubleFunction<Assessment.AtAge> value) {
    return IntStream.rangeClosed(1, 7)
        .mapToDouble(
            age ->
                assessments.get(3).atAge().stream()
                    .filter(
                        r ->
                            r.component().equals(stock.component())
                                && r.age() == age
                                && r.year() >= firstYear
                                && r.year() <= lastYear)
                    .mapToDouble(value)
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private static CodSetup setup(List<Assessment> from, int cutOff) {
    var stocks = new StockEvidence(from);
    return stocks.setup(stocks.pasts(cutOff), cutOff - 1, Movement.A3, Cells.Size.RECTANGLES);
  }

  private static Assessment.Summary summary(Assessment.Summary r, int year, double factor) {
    return new Assessment.Summary(
        r.stock(),
        r.component(),
        r.assessmentYear(),
        year,
        factor * r.ssbT(),
        factor * r.meanF(),
        factor * r.recruitsThousands(),
        r.recruitmentAge(),
        r.catchT(),
        r.landingsT());
  }

  private static Dataset read(DatasetKind kind, String folder, List<String> names) {
    boolean unnamed = names.get(0).endsWith(".dat");
    ImportOptions options =
        unnamed
            ? ImportOptions.parse(Map.of("stock", List.of(Assessment.NORTHERN_SHELF_COD)))
            : ImportOptions.NONE;
    return Importer.read(
            kind,
            names.stream().map(name -> InputFile.of(RealData.path(folder + name))).toList(),
            options,
            Progress.NONE)
        .dataset();
  }
}
