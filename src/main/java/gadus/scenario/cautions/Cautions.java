package gadus.scenario.cautions;

import static java.util.stream.Collectors.joining;

import gadus.builtin.BuiltInClosures;
import gadus.model.data.Fleet;
import gadus.model.data.Gear;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.Displacer;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.engine.Fishery;
import gadus.scenario.engine.Measures;
import gadus.scenario.engine.PlacedClosure;
import gadus.scenario.engine.Run;
import gadus.scenario.question.Closure;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Caution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a reader must know before trusting a result. */
public final class Cautions {
  /** A quarter of a North Sea rectangle. */
  private static final double SMALL_KM2 = 900;

  private static final int MOST_NAMED = 5;

  private final Scenario scenario;
  private final Fishery fishery;
  private final Measures measures;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> key;

  /** The headline figure whose reading a warning changes, by its text. */
  private final Map<String, String> figures = new HashMap<>();

  public Cautions(Run run) {
    scenario = run.scenario();
    fishery = run.fishery();
    measures = run.measures();
    ofOutlines();
    ofTiming();
    ofPlacement();
    BuiltInClosures.all().forEach(this::ofRuleInForce);
    ofDisplacement();
    ofSurvey();
    key = Stream.concat(warnings.stream(), run.cod().keyWarning().stream()).toList();
    ofData();
    warnings.addAll(run.cod().warnings());
    run.cod().keyWarning().ifPresent(text -> figures.put(text, "cod"));
    run.cod().dwindlingWarning().ifPresent(text -> warnBeside("cod", text));
    fishery.effortInput().ageWarning().ifPresent(text -> warnBeside("value", text));
    fishery.value().keyWarning().ifPresent(text -> figures.put(text, "value"));
  }

  public List<String> all() {
    return List.copyOf(warnings);
  }

  /** All of them, each with the figure that it bears on. */
  public List<Caution> placed() {
    return warnings.stream().map(text -> new Caution(text, figures.get(text))).toList();
  }

  /** Those that change how this scenario's figures should be read. */
  public List<String> key() {
    return key;
  }

  private void ofOutlines() {
    for (PlacedClosure closure : measures.closures()) {
      if (closure.stated().area() instanceof Closure.Drawn drawn) {
        warnings.addAll(drawn.warnings());
      }
    }
    warnOf(
        "measures",
        c -> c.applied().seaKm2() == 0,
        "no sea of the domain is inside, so nothing is closed.");
    warnOf(
        c ->
            PlacedClosure.builtIn(c.stated())
                .filter(BuiltInClosures.Entry::approximate)
                .isPresent(),
        "the outline is approximate, and is not the legal one.");
    for (BuiltInClosures.Entry rule : BuiltInClosures.all()) {
      warnOf(
          "measures",
          c -> !rule.barsOnly().isEmpty() && rule.id().equals(c.stated().id()),
          "the real rule bars only "
              + rule.barsOnly()
              + ", which is not modelled. These figures are those of a new ban on other fleets.");
    }
    List<String> idle =
        measures.baselineClosures().stream()
            .map(PlacedClosure::applied)
            .filter(
                c ->
                    c.seaKm2() == 0
                        || c.lastYear() < fishery.firstProjectedYear()
                        || c.firstYear() > fishery.lastYear())
            .map(c -> "'" + c.name() + "'")
            .distinct()
            .toList();
    if (!idle.isEmpty()) {
      warnings.add(
          listed(idle)
              + ": in the baseline, but closes no sea of the domain in any projected year.");
    }
  }

  private void ofTiming() {
    int first = fishery.firstProjectedYear();
    int last = fishery.lastYear();
    Predicate<PlacedClosure> never =
        c -> c.applied().lastYear() < first || c.applied().firstYear() > last;
    warnOf(
        "measures", never, "never in force in the projected years, " + first + " to " + last + ".");
    warnOf(
        never.negate().and(c -> c.applied().firstYear() < first),
        "in force only from "
            + first
            + ", when the projection starts; set start_year to start earlier.");
    if (!fishery.effortInput().recorded().isQuarterly()) {
      warnOf(
          c -> !c.applied().season().equals(Season.ALL_YEAR),
          "seasonal, but the effort has no quarters, so its hours are spread evenly over the year.");
    }
    // Closures that all begin in one later year, and then stay, do not differ.
    if (IntStream.rangeClosed(first, last)
            .mapToObj(measures::in)
            .dropWhile(phase -> phase.closureCount() == 0)
            .distinct()
            .count()
        > 1) {
      warnings.add(
          "The closures differ between years. The figures for species and fleets are those of "
              + measures.fullestYear()
              + ", the first year with the most closures in force.");
    }
  }

  private void ofPlacement() {
    boolean loaded = fishery.overlay().hasPattern();
    Predicate<PlacedClosure> small =
        c -> c.applied().seaKm2() > 0 && c.applied().seaKm2() < SMALL_KM2;
    warnOf(
        small.and(c -> !hasPattern(c)),
        "much smaller than a rectangle, and no c-square pattern "
            + (loaded ? "covers it" : "is loaded")
            + ", so effort is taken as even inside each rectangle. Fish are mixed within a rectangle in any case.");
    warnOf(
        small.and(this::hasPattern),
        "much smaller than a rectangle. C-squares place the effort, but fish are mixed within a rectangle.");
    warnOf(
        c -> !c.footprint().rectangles().stream().allMatch(fishery.effort()::isKnown),
        "partly or wholly outside the effort data, where displaced hours and swept-area mortality are not counted.");
  }

  private boolean hasPattern(PlacedClosure closure) {
    return closure.footprint().rectangles().stream()
        .anyMatch(
            r ->
                closure.applied().gears().stream()
                    .anyMatch(g -> fishery.overlay().hasPattern(g, r)));
  }

  /** Finds a real closure by where it lies, so that a drawn or imported copy is caught too. */
  private void ofRuleInForce(BuiltInClosures.Entry rule) {
    Integer since = rule.inForceSince();
    if (since != null && since <= fishery.effortInput().recorded().lastYear()) {
      warnOf(
          "measures",
          c ->
              !Collections.disjoint(c.applied().gears(), rule.gears())
                  && c.applied()
                      .geometry()
                      .getEnvelopeInternal()
                      .intersects(rule.geometry().getEnvelopeInternal())
                  && c.footprint().seaKm2In(rule.geometry()) > c.applied().seaKm2() / 2,
          "the closure '%s' was already in force there when the effort was recorded. The effort that remains is exempt%s, so this is a new and stricter rule."
              .formatted(
                  rule.name(),
                  rule.season().equals(Season.ALL_YEAR) ? "" : " or out of its season"));
    }
  }

  private void ofDisplacement() {
    if (scenario.displacement().equals(Displacement.CPUE)
        && !(scenario.closures().isEmpty() && scenario.baselineClosures().isEmpty())) {
      warnings.add(
          "The displacement rule 'cpue' sends every displaced boat after cod, however far away. Real boats stayed near their grounds when the cod box closed in 2001, so the rule 'nearby' is better.");
    }
    List<Displacer.Result> results =
        measures.phases().stream().map(Measures.Phase::displaced).toList();
    for (Fleet fleet : fishery.effort().fleets().all()) {
      double hours =
          results.stream()
              .mapToDouble(r -> r.strandedHours().getOrDefault(fleet, 0.0))
              .max()
              .orElse(0);
      if (hours >= 0.5) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s: %,.0f hours a year have nowhere to go in their region, and were removed.",
                fleet.title(),
                hours));
      }
    }
    if (results.stream().anyMatch(Displacer.Result::evenStranded)) {
      warnings.add(
          "Some of the fishing that is assumed even has nowhere to go in its region, and was removed.");
    }
    if (results.stream().anyMatch(Displacer.Result::followedEffort)) {
      warnings.add(
          "Where no open ground has the fish that the displacement rule follows, the hours followed the remaining effort.");
    }
    if (!scenario.meshMm().isEmpty()) {
      warnings.add(
          "A new mesh size changes the swept-area results only: the cod model keeps its fitted selectivity.");
    }
  }

  private void ofSurvey() {
    warnOf(
        "species",
        c ->
            2
                    * c.footprint().rectangles().stream()
                        .filter(fishery.fish().surveyed()::contains)
                        .count()
                < c.footprint().rectangles().size(),
        "mostly outside the fish survey, so the species' totals miss most of its effect.");
  }

  private void ofData() {
    warnings.addAll(fishery.effortInput().warnings(scenario));
    warnings.addAll(fishery.fishInput().warnings(scenario));
    warnings.addAll(fishery.value().warnings());
    EffortField effort = fishery.effort();
    List<IcesRectangle> sea = effort.grid().rectangles();
    long unknown = sea.stream().filter(r -> !effort.isKnown(r)).count();
    if (unknown > 0) {
      warnings.add(
          "The effort data do not cover %d of the %d sea rectangles. There the hours and the swept-area mortality are unknown, and the cod model assumes even fishing."
              .formatted(unknown, sea.size()));
    }
    List<String> unsurveyed =
        sea.stream()
            .filter(r -> effort.hours(Gear.BEAM, r) + effort.hours(Gear.OTTER, r) > 0)
            .filter(r -> !fishery.fish().surveyed().contains(r))
            .map(IcesRectangle::code)
            .toList();
    if (!unsurveyed.isEmpty()) {
      warnings.add(
          "Rectangles with effort but no survey haul have an F, but add nothing to the species' totals: "
              + listed(unsurveyed)
              + ".");
    }
  }

  private void warnBeside(String figure, String text) {
    warnings.add(text);
    figures.put(text, figure);
  }

  private void warnOf(String figure, Predicate<PlacedClosure> test, String text) {
    int before = warnings.size();
    warnOf(test, text);
    warnings.subList(before, warnings.size()).forEach(added -> figures.put(added, figure));
  }

  private void warnOf(Predicate<PlacedClosure> test, String text) {
    List<String> names =
        measures.closures().stream()
            .filter(test)
            .map(c -> "'" + c.applied().name() + "'")
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      warnings.add(listed(names) + ": " + text);
    }
  }

  private static String listed(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
