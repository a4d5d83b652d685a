package gadus.study.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import gadus.json.RawJson;
import gadus.model.cod.Chance;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodParameters;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodState;
import gadus.model.cod.CodYear;
import gadus.model.data.Gear;
import gadus.model.fleet.Displacement;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.model.sweptarea.Mortality;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.engine.Measures;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A scenario under equally good cod fits, random year classes, uncertain gear efficiency and each
 * displacement rule. A member's baseline and scenario share every draw, so their difference is the
 * closure's alone.
 */
public final class Ensemble implements Computation<List<Ensemble.Member>, EnsembleResult> {
  /** The members of a part share a fit, and so a hindcast. */
  private static final int MEMBERS_PER_PART = 4;

  /**
   * Assumed, on the log odds: an efficiency of 0.54 lies between 0.38 and 0.69 nine times in ten.
   */
  private static final double EFFICIENCY_SD = 0.4;

  /**
   * One member's results.
   *
   * @param ssbT by region, then projected year
   * @param changeT by rectangle index, in the last year
   * @param removedPct by species
   */
  record Member(
      List<List<Double>> ssbT,
      List<List<Double>> baselineT,
      List<Double> changeT,
      List<Double> removedPct,
      List<Double> removedBaselinePct) {}

  private final Engine engine;
  private final Scenario scenario;
  private final Inputs inputs;
  private final JobSettings.Ensemble settings;
  private final Batches batches;

  private Ensemble(Engine engine, Scenario scenario, Inputs inputs, JobSettings.Ensemble settings) {
    this.engine = engine;
    this.scenario = scenario;
    this.inputs = inputs;
    this.settings = settings;
    batches = new Batches(settings.members(), MEMBERS_PER_PART);
  }

  public static Ensemble plan(Engine engine, Scenario scenario, Inputs inputs, RawJson settings) {
    return new Ensemble(engine, scenario, inputs, JobSettings.ensemble(settings, scenario));
  }

  @Override
  public int parts() {
    return batches.parts();
  }

  @Override
  public List<Member> part(int number, Part part) {
    Fishery fishery = engine.fishery(scenario, inputs);
    CodFit fit = fishery.cod().fit();
    CodParameters parameters = fit.candidates().get(number % fit.candidates().size());
    // Chance begins where the fit ends, even when the closures begin later.
    int lastCertainYear = Math.min(fit.setup().lastYear(), fishery.firstProjectedYear() - 1);
    CodState start =
        fishery
            .cod()
            .model()
            .start(parameters, scenario.warmingCPerDecade())
            .run(lastCertainYear, Chance.NONE)
            .end();
    Map<Displacement, Measures> measures = new HashMap<>();
    return batches.run(number, part, member -> member(member, fishery, start, measures));
  }

  @Override
  public TypeReference<List<Member>> valueType() {
    return new TypeReference<>() {};
  }

  @Override
  public EnsembleResult combine(List<List<Member>> values) {
    return new EnsembleSummary(engine.fishery(scenario, inputs), Batches.values(values))
        .result(settings);
  }

  private Member member(
      int number, Fishery fishery, CodState start, Map<Displacement, Measures> byRule) {
    SplittableRandom random = new SplittableRandom(((long) settings.seed() << 32) + number).split();
    Displacement rule =
        settings.displacements().get(random.nextInt(settings.displacements().size()));
    Measures measures =
        byRule.computeIfAbsent(
            rule,
            r -> new Measures(scenario.withClosures("", scenario.closures(), r), inputs, fishery));
    CatchParameters usual = fishery.parameters();
    CatchParameters baselineGear = usual;
    CatchParameters scenarioGear = measures.parameters();
    for (Efficiency row : Efficiency.values()) {
      double odds =
          usual.of(row) / (1 - usual.of(row)) * Math.exp(EFFICIENCY_SD * random.nextGaussian());
      baselineGear = baselineGear.with(row, odds / (1 + odds));
      scenarioGear = scenarioGear.with(row, odds / (1 + odds));
    }

    CodFit fit = fishery.cod().fit();
    Chance chance =
        Chance.draw(fit.variability(), fit.setup().lastYear(), fishery.lastYear(), random)
            .withEfficiency(
                Map.of(
                    Gear.BEAM, factor(baselineGear, usual, Efficiency.BEAM_ROUNDFISH),
                    Gear.OTTER, factor(baselineGear, usual, Efficiency.OTTER_LARGE_ROUNDFISH)));
    CodRun baseline =
        start.run(fishery.firstProjectedYear() - 1, chance).end().run(fishery.lastYear(), chance);
    List<CodYear> changed = baseline.under(measures::fishing);
    double[] factors =
        fit.variability().stream().mapToDouble(v -> v.drawSsbFactor(random)).toArray();

    var field =
        fishery.close(measures.unclosed(), measures.closed(measures.fullestYear()), rule).field();
    return new Member(
        ssbT(changed, factors),
        ssbT(baseline.years(), factors),
        changeT(changed.get(changed.size() - 1), baseline.year(fishery.lastYear()), factors),
        removedPct(fishery.mortality(field, scenarioGear)),
        removedPct(fishery.mortality(fishery.effort(), baselineGear)));
  }

  /** The ratio of the rates −ln(1 − R). */
  private static double factor(CatchParameters drawn, CatchParameters usual, Efficiency row) {
    return usual.of(row) == 0 ? 1 : Math.log1p(-drawn.of(row)) / Math.log1p(-usual.of(row));
  }

  private static List<List<Double>> ssbT(List<CodYear> years, double[] factors) {
    List<List<Double>> byRegion = new ArrayList<>();
    for (Region region : Region.values()) {
      double factor = factors[region.ordinal()];
      byRegion.add(years.stream().map(y -> factor * y.total(CodOutput.SSB_T, region)).toList());
    }
    return byRegion;
  }

  private static List<Double> changeT(CodYear scenario, CodYear baseline, double[] factors) {
    double[] withT = scenario.byRectangle(CodOutput.SSB_T);
    double[] withoutT = baseline.byRectangle(CodOutput.SSB_T);
    return IcesRectangle.all().stream()
        .map(r -> factors[Region.nearest(r).ordinal()] * (withT[r.index()] - withoutT[r.index()]))
        .toList();
  }

  private static List<Double> removedPct(Mortality mortality) {
    return mortality.stocks().stream().map(StockMortality::removedPct).toList();
  }
}
