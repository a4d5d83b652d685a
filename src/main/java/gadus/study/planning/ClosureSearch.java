package gadus.study.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.base.Suppliers;
import gadus.json.RawJson;
import gadus.model.BadInputException;
import gadus.model.fleet.EffortField;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.Engine;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.results.Provenance;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Foreground;
import gadus.scenario.work.Part;
import gadus.study.planning.FrontSearch.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best trade-offs between a goal and the landings value displaced. The parts close each
 * candidate rectangle alone, by estimate where the goal has one, and {@link FrontSearch} builds
 * closures from what they find.
 */
public final class ClosureSearch implements Computation<List<ClosureSearch.Run>, SearchResult> {
  private static final List<String> NOTES =
      List.of(
          "Modelled. Every point was run in the full model, on top of the scenario's own measures.",
          "Value is what the closed ground lands in a year. Displaced boats win some of it back.",
          "Only rectangles with effort data were tried.");

  /** Up to this many are each run in the full model. */
  private static final int FEW_CANDIDATES = 50;

  record Run(double goal, double valueEur) {}

  private final Trials trials;
  private final JobSettings.Search settings;
  private final Goal goal;
  private final List<IcesRectangle> candidates;
  private final Batches batches;
  private final Supplier<Optional<ToDoubleFunction<Trials.Trial>>> estimate;

  private ClosureSearch(Trials trials, JobSettings.Search settings) {
    this.trials = trials;
    this.settings = settings;
    goal =
        Goal.of(
            settings, trials.fishery().cod().fit().setup().stocks(), trials.fishery().lastYear());
    EffortField effort = trials.fishery().effort();
    // Where the hours or the fish are unknown a closure would seem to be free.
    candidates =
        effort.grid().rectangles().stream()
            .filter(effort::isKnown)
            .filter(r -> settings.within().isEmpty() || settings.within().contains(r))
            .filter(r -> !settings.lockedIn().contains(r) && !settings.lockedOut().contains(r))
            .toList();
    batches = new Batches(candidates.size(), 40);
    estimate =
        Suppliers.memoize(
            () ->
                candidates.size() > FEW_CANDIDATES
                    ? goal.estimateNear().apply(trials.close(withLockedIn(Stream.of())))
                    : Optional.empty());
    if (candidates.isEmpty()) {
      throw invalid("leave no rectangle to try: the search needs some where the effort is known");
    }
    if (seaKm2(settings.lockedIn()) > settings.largestKm2()) {
      throw invalid(
          "lock in %.0f km², which is more than largest_km2"
              .formatted(seaKm2(settings.lockedIn())));
    }
  }

  public static ClosureSearch plan(
      Engine engine, Scenario scenario, Inputs inputs, RawJson settings) {
    JobSettings.Search search = JobSettings.search(settings, scenario);
    return new ClosureSearch(
        new Trials(engine.fishery(scenario, inputs), scenario, inputs, search.closing()), search);
  }

  @Override
  public int parts() {
    return batches.parts();
  }

  @Override
  public List<Run> part(int number, Part part) {
    ToDoubleFunction<Trials.Trial> measure = estimate.get().orElse(goal.measure());
    return batches.run(number, part, i -> run(withLockedIn(Stream.of(candidates.get(i))), measure));
  }

  @Override
  public TypeReference<List<Run>> valueType() {
    return new TypeReference<>() {};
  }

  @Override
  public SearchResult combine(List<List<Run>> values) {
    Run locked = run(withLockedIn(Stream.of()), goal.measure());
    boolean estimated = estimate.get().isPresent();
    List<Run> alone = Batches.values(values);
    List<Site> sites =
        IntStream.range(0, candidates.size())
            .mapToObj(
                i ->
                    new Site(
                        candidates.get(i),
                        goal.sign() * (alone.get(i).goal - locked.goal),
                        Math.max(0, alone.get(i).valueEur - locked.valueEur),
                        seaKm2(List.of(candidates.get(i)))))
            .toList();
    double roomKm2 = settings.largestKm2() - seaKm2(settings.lockedIn());
    FrontSearch search =
        new FrontSearch(
            new Landscape(sites, settings.lockedIn(), roomKm2, settings.compactness()),
            closed -> {
              Foreground.giveWay();
              return goal.sign()
                  * (goal.measure().applyAsDouble(trials.close(rectangles(closed))) - locked.goal);
            });
    List<Point> front =
        search.find(settings.points(), settings.evaluations(), settings.seed(), estimated);

    Trials.Trial open = trials.close(List.of());
    double openGoal = goal.measure().applyAsDouble(open);
    List<SearchResult.Option> options = new ArrayList<>();
    for (Point point : thinned(front)) {
      List<IcesRectangle> closed = rectangles(point.closed());
      Trials.Trial trial = trials.close(closed);
      double reached = locked.goal + goal.sign() * point.gain();
      options.add(
          new SearchResult.Option(
              closed.stream().map(IcesRectangle::code).toList(),
              seaKm2(closed),
              trial.displacedValueEur() - open.displacedValueEur(),
              trial.displacedHours() - open.displacedHours(),
              ScenarioDocument.of(trials.scenario("Search point " + (options.size() + 1), closed)),
              reached,
              goal.sign() * (reached - openGoal)));
    }
    return new SearchResult(
        goal.title(),
        goal.unit(),
        openGoal,
        (estimated ? 0 : candidates.size()) + search.runs(),
        options,
        NOTES,
        Provenance.of(trials.scenario(), trials.inputs()));
  }

  /** Drops the points that add least to the area under the front, but never an end. */
  private List<Point> thinned(List<Point> front) {
    List<Point> kept = new ArrayList<>(front);
    kept.removeIf(point -> point.closed().isEmpty() && settings.lockedIn().isEmpty());
    while (kept.size() > settings.points()) {
      int least =
          IntStream.range(1, kept.size() - 1)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i ->
                          (kept.get(i).gain() - kept.get(i - 1).gain())
                              * (kept.get(i + 1).valueEur() - kept.get(i).valueEur())))
              .orElseThrow();
      kept.remove(least);
    }
    return kept;
  }

  private Run run(List<IcesRectangle> rectangles, ToDoubleFunction<Trials.Trial> measure) {
    Trials.Trial trial = trials.close(rectangles);
    return new Run(measure.applyAsDouble(trial), trial.displacedValueEur());
  }

  private List<IcesRectangle> rectangles(BitSet closed) {
    return withLockedIn(closed.stream().mapToObj(candidates::get));
  }

  private List<IcesRectangle> withLockedIn(Stream<IcesRectangle> chosen) {
    return Stream.concat(settings.lockedIn().stream(), chosen).sorted().toList();
  }

  private double seaKm2(Collection<IcesRectangle> rectangles) {
    return rectangles.stream().mapToDouble(trials.fishery().effort().grid()::seaKm2).sum();
  }

  private static BadInputException invalid(String problem) {
    return new BadInputException("invalid-settings", "the search's settings " + problem);
  }
}
