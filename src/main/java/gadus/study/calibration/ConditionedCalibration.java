package gadus.study.calibration;

import gadus.builtin.BuiltInCod;
import gadus.model.cod.Chance;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodParameters;
import gadus.model.cod.CodParameters.Maps;
import gadus.model.cod.CodParameters.Regional;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodYear;
import gadus.model.cod.Outlook;
import gadus.model.cod.StockPast;
import gadus.model.cod.Variability;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.model.fleet.FishingField;
import gadus.model.grid.SeaGrid;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.work.Part;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A calibration in the assessed form. The assessments give each stock's size and rates directly, so
 * only the four maps are searched for. It takes a few dozen short runs, and keeps no checkpoint.
 */
public final class ConditionedCalibration implements Fitting {
  /** Assumed: a spread of about 180 km a year, near the 545 that the 2022 fit found. */
  private static final double DIFFUSION_M2_PER_S = 500;

  /** The maps cannot tell these apart, and a closure's gain hangs on which is true. */
  private static final List<Double> OTHER_DIFFUSIONS = List.of(250.0, 1000.0);

  /** Assumed: cod crowd each other only above this many times the most in their history. */
  private static final double CAPACITY_OF_LARGEST = 2;

  private static final double FIRST_LARVAL_MORTALITY_PER_DAY = 0.12;

  /** All four maps move at once, and partly for the same errors, so each takes a short step. */
  private static final double STEP_SHARE = 0.6;

  private static final int MAPPED_YEARS = 22;
  private static final int SPIN_UP_YEARS = 8;

  private final CalibrationSettings settings;
  private final StockEvidence stocks;
  private final Survey survey;
  private final List<Landings> landings;
  private final CodSea sea;
  private final FishingField field;

  public ConditionedCalibration(
      CalibrationSettings settings,
      StockEvidence stocks,
      Survey survey,
      List<Landings> landings,
      CodSea sea,
      FishingField field) {
    this.settings = settings;
    this.stocks = stocks;
    this.survey = survey;
    this.landings = landings;
    this.sea = sea;
    this.field = field;
  }

  @Override
  public void check() {
    stocks.pasts(settings.lastYear());
  }

  @Override
  public CodFit run(Map<String, List<String>> datasets, Part part) {
    List<StockPast> pasts = stocks.pasts(settings.lastYear());

    int lastLandingsYear = Math.min(settings.lastLandingsYear(), settings.lastYear());
    CodModel model =
        new CodModel(
            sea,
            stocks.setup(pasts, lastLandingsYear, settings.movement(), settings.cells()),
            field);
    CodParameters start = start(model);
    MapEvidence maps = new MapEvidence(model, survey, this::isSeen, landings, lastLandingsYear);
    List<Double> others =
        OTHER_DIFFUSIONS.stream()
            .limit(settings.movement().diffuses() ? settings.alternatives() : 0)
            .toList();
    int runs = settings.iterations() * (1 + others.size());
    AtomicInteger done = new AtomicInteger();
    Runnable afterRun = () -> part.progress(0.5 * done.incrementAndGet() / runs);
    CodParameters best = fitted(model, start, maps, afterRun);
    List<CodParameters> alternatives =
        others.stream()
            .map(
                diffusion ->
                    new CodParameters(best.regions(), best.grounds(), diffusion, 0, best.maps()))
            .map(other -> fitted(model, other, maps, afterRun))
            .toList();
    List<Variability> variability = pasts.stream().map(StockPast::variability).toList();
    CodFit fit = new CodFit(model.setup(), best, alternatives, variability, datasets, Map.of());
    Map<String, Double> scores =
        new TreeMap<>(ConditionedScores.of(fit, model, stocks, survey, landings));
    scores.putAll(
        new Retrospective(fit, stocks, sea, field).scores(share -> part.progress(0.5 + share / 2)));

    return new CodFit(model.setup(), best, alternatives, variability, datasets, scores);
  }

  private CodParameters fitted(
      CodModel model, CodParameters start, MapEvidence evidence, Runnable afterRun) {
    CodSetup setup = model.setup();
    int last = evidence.lastYear();
    int first =
        Math.max(CodSetup.FIRST_YEAR, Math.min(last, setup.firstChanceYear()) - MAPPED_YEARS);
    SeaGrid grid = sea.ocean().grid();
    CodParameters parameters = start;
    for (int step = 0; step < settings.iterations(); step++) {
      CodRun run =
          model.start(parameters, Outlook.USUAL, first - SPIN_UP_YEARS).run(last, Chance.NONE);
      IntFunction<CodYear> year = y -> run.year(Math.max(y, first));
      Maps maps = Objects.requireNonNull(parameters.maps());
      parameters =
          new CodParameters(
              replacing(
                  setup, parameters.regions(), run, Math.min(last, setup.firstChanceYear() - 1)),
              parameters.grounds(),
              parameters.settledDiffusionM2PerS(),
              0,
              new Maps(
                  evidence.nursery.improved(maps.nursery(), grid, year, STEP_SHARE),
                  evidence.feeding.improved(maps.feeding(), grid, year, STEP_SHARE),
                  evidence.spawning.improved(maps.spawning(), grid, year, STEP_SHARE),
                  evidence.catchability.improved(maps.catchability(), grid, year, STEP_SHARE)));
      afterRun.run();
    }
    return parameters;
  }

  /**
   * The larval mortalities at which the life cycle gives about the assessed recruits before any
   * scaling.
   */
  private static List<Regional> replacing(
      CodSetup setup, List<Regional> regions, CodRun run, int lastYear) {
    double larvalDays = setup.biology().life().larvalDays(CodSetup.STANDARD_GROWTH_PER_YEAR);
    return IntStream.range(0, regions.size())
        .mapToObj(
            s -> {
              double excess =
                  IntStream.range(0, SPIN_UP_YEARS)
                      .map(back -> lastYear - back)
                      .mapToDouble(
                          y ->
                              Math.log(
                                  run.year(y).young(setup.stocks().all().get(s))
                                      / setup.conditioning().get(s).recruits(y + 1)))
                      .average()
                      .orElseThrow();
              Regional was = regions.get(s);
              return regional(
                  Math.max(0, was.larvalMortalityPerDay().get(0) + excess / larvalDays),
                  was.capacityTonnesPerKm2().get(0));
            })
        .toList();
  }

  private static CodParameters start(CodModel model) {
    double[] km2 = model.shelfKm2();
    List<Regional> regions =
        IntStream.range(0, km2.length)
            .mapToObj(
                s ->
                    regional(
                        FIRST_LARVAL_MORTALITY_PER_DAY,
                        CAPACITY_OF_LARGEST
                            * model.setup().conditioning().get(s).largestBiomassT()
                            / km2[s]))
            .toList();
    return new CodParameters(
        regions, BuiltInCod.SPAWNING_GROUNDS, DIFFUSION_M2_PER_S, 0, Maps.EVEN);
  }

  private static Regional regional(double larvalMortalityPerDay, double capacityTonnesPerKm2) {
    return new Regional(
        0,
        List.of(larvalMortalityPerDay),
        List.of(0.0),
        List.of(0.0),
        0,
        List.of(capacityTonnesPerKm2),
        0);
  }

  private boolean isSeen(int surveyYear) {
    return surveyYear <= settings.lastYear() && !settings.heldOutYears().contains(surveyYear);
  }
}
