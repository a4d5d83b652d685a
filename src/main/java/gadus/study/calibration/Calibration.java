package gadus.study.calibration;

import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodParameters;
import gadus.model.cod.CodSea;
import gadus.model.cod.CodSetup;
import gadus.model.cod.Outlook;
import gadus.model.cod.Variability;
import gadus.model.fleet.FishingField;
import gadus.model.grid.Cells;
import gadus.scenario.question.CalibrationSettings;
import gadus.scenario.work.Part;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A calibration in the forms that are not conditioned, from the evidence to a scored fit. It saves
 * its place after every step.
 */
public final class Calibration implements Fitting {
  private final CalibrationSettings settings;
  private final Evidence evidence;
  private final Function<Cells.Size, CodSea> seas;
  private final FishingField field;
  private volatile double progress;

  public Calibration(
      CalibrationSettings settings,
      Evidence evidence,
      Function<Cells.Size, CodSea> seas,
      FishingField field) {
    this.settings = settings;
    this.evidence = evidence;
    this.seas = seas;
    this.field = field;
  }

  @Override
  public void check() {
    CodSea sea = seas.apply(settings.cells());
    evidence.maps(evidence.setup(settings, evidence.growth(sea.ocean().temperatures())), sea);
  }

  @Override
  public CodFit run(Map<String, List<String>> datasets, Part part) {
    CodSea sea = seas.apply(settings.cells());
    GrowthEstimate growth = evidence.growth(sea.ocean().temperatures());
    CodSetup setup = evidence.setup(settings, growth);
    ParameterSpace space = new ParameterSpace(setup, evidence.stocks);
    CodModel model = new CodModel(sea, setup, field);
    Search.State end = search(model, space, part);

    CodParameters best = space.parameters(Search.array(end.best()));
    List<CodParameters> alternatives =
        end.alternatives().stream().map(x -> space.parameters(Search.array(x))).toList();
    Hindcast run = Hindcast.from(model.start(best, Outlook.USUAL), setup.lastYear());
    List<Variability> variability =
        evidence.stocks.stream().map(stock -> VariabilityEstimate.of(stock, run)).toList();
    CodFit unscored = new CodFit(setup, best, alternatives, variability, datasets, Map.of());
    Map<String, Double> scores = new TreeMap<>(Scores.of(unscored, evidence, sea, field));
    scores.put(Scores.GROWTH_RECTANGLES, (double) growth.rectangles());
    scores.put(Scores.GROWTH_EXPLAINED, growth.explained());
    scores.put("objective", end.bestCost());
    return new CodFit(setup, best, alternatives, variability, datasets, scores);
  }

  private Search.State search(CodModel model, ParameterSpace space, Part part) {
    Runnable report = () -> part.progress(progress);
    CodModel coarse = new CodModel(seas.apply(Cells.Size.PAPER), model.setup(), field);
    Search search =
        new Search(
            new CodProblem(coarse, evidence, space, report),
            new CodProblem(model, evidence, space, report),
            settings);
    Search.State state =
        part.checkpoint(Search.State.class).orElseGet(() -> search.start(space.start()));
    while (!search.done(state)) {
      progress = search.progress(state);
      state = search.advance(state);
      part.saveCheckpoint(state);
    }
    return state;
  }
}
