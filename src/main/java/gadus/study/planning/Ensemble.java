package gadus.study.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import gadus.json.RawJson;
import gadus.model.cod.Chance;
import gadus.model.cod.ChanceStart;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodState;
import gadus.model.cod.CodYear;
import gadus.model.data.Gear;
import gadus.model.fleet.Displacement;
import gadus.model.grid.Region;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.engine.Measures;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Provenance;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/**
 * A scenario under equally good cod fits, random year classes, uncertain recruitment and gear
 * efficiency, and each displacement rule. A member's baseline and scenario share every draw, so
 * their difference is the closure's alone.
 */
public final class Ensemble implements Computation<List<Ensemble.Member>, EnsembleResult> {
  /** The members of a part share a fit. */
  private static final int MEMBERS_PER_PART = 4;

  /**
   * Assumed, on the log odds: an efficiency of 0.54 lies between 0.38 and 0.69 nine times in ten.
   */
  private static final double EFFICIENCY_SD = 0.4;

  /**
   * One member's results.
   *
   * @param ssbT by area, then projected year. The areas are the four seas, then the reported stocks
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
  private final Map<Displacement, Measures> byRule = new ConcurrentHashMap<>();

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
    ChanceStart start = fishery.cod().chanceStart(number % fishery.cod().fit().candidates().size());
    return batches.run(number, part, member -> member(member, fishery, start));
  }

  @Override
  public TypeReference<List<Member>> valueType() {
    return new TypeReference<>() {};
  }

  @Override
  public EnsembleResult combine(List<List<Member>> values) {
    return new EnsembleSummary(engine.fishery(scenario, inputs), Batches.values(values))
        .result(settings, Provenance.of(scenario, inputs));
  }

  private Member member(int number, Fishery fishery, ChanceStart start) {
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
        Chance.draw(fit, fit.setup().firstChanceYear(), fishery.lastYear(), random)
            .withEfficiency(
                Map.of(
                    Gear.BEAM, factor(baselineGear, usual, Efficiency.BEAM_ROUNDFISH),
                    Gear.OTTER, factor(baselineGear, usual, Efficiency.OTTER_LARGE_ROUNDFISH)));
    CodState drawn =
        fit.setup().conditioned()
            ? start.state().withRecruitmentExponent(fishery.cod().outlook().drawExponent(random))
            : start.state();
    CodRun baseline =
        drawn
            .run(fishery.firstProjectedYear() - 1, chance, start.guide())
            .end()
            .run(fishery.lastYear(), chance, start.guide());
    List<CodYear> changed = baseline.under(measures::fishing);
    List<CodYear> twin = baseline.under(measures::baselineFishing);

    Measures.Phase fullest = measures.in(measures.fullestYear());
    return new Member(
        ssbT(changed, fit, chance),
        ssbT(twin, fit, chance),
        changeT(changed.get(changed.size() - 1), twin.get(twin.size() - 1), chance),
        fishery.removedPct(fullest.displaced().field(), scenarioGear),
        fishery.removedPct(fullest.baselineEffort(), baselineGear));
  }

  /** The ratio of the rates −ln(1 − R). */
  private static double factor(CatchParameters drawn, CatchParameters usual, Efficiency row) {
    return usual.of(row) == 0 ? 1 : Math.log1p(-drawn.of(row)) / Math.log1p(-usual.of(row));
  }

  private static List<List<Double>> ssbT(List<CodYear> years, CodFit fit, Chance chance) {
    List<double[]> foundT = years.stream().map(chance::foundSsbT).toList();
    return Stream.concat(
            Arrays.stream(Region.values())
                .map(sea -> foundT.stream().map(map -> CodYear.sum(map, sea)).toList()),
            fit.setup().stocks().reported().stream()
                .map(stock -> foundT.stream().map(map -> years.get(0).sum(map, stock)).toList()))
        .toList();
  }

  private static List<Double> changeT(CodYear scenario, CodYear baseline, Chance chance) {
    return Arrays.stream(
            MathArrays.ebeSubtract(chance.foundSsbT(scenario), chance.foundSsbT(baseline)))
        .boxed()
        .toList();
  }
}
