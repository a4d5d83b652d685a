package gadus.scenario.engine;

import static java.util.stream.Collectors.toSet;

import gadus.model.Cancellation;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.ReportingArea;
import gadus.model.fleet.Takings;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.Comparison.Side;
import gadus.scenario.results.History;
import gadus.scenario.results.SpeciesLevel;
import gadus.scenario.results.SpeciesName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** The years before the projection, each with its own recorded effort on today's fish. */
public record PastYears(Fishery fishery) {
  /** From this year the mean year of the effort may stand in for one that is not recorded. */
  private static final int FIRST_RECENT_YEAR = 2022;

  private static final String SAME_FISH =
      "The fish and the gear are the same in every year, so only the effort differs.";

  /** Whether a year has its own effort, or none, in place of the mean year's. */
  public boolean holds(int year) {
    return year < fishery.firstProjectedYear() && (year < FIRST_RECENT_YEAR || isRecorded(year));
  }

  /** Where the effort of a year comes from. */
  String note(int year) {
    EffortInput effort = fishery.effortInput();
    if (!holds(year)) {
      return effort.label()
          + (year < fishery.firstProjectedYear()
              ? ". That mean year stands in for " + year + ", which is not recorded."
              : ".");
    }
    return isRecorded(year)
        ? effort.label(year) + ". " + SAME_FISH
        : "No effort is recorded for "
            + year
            + ", so there are no data. Import effort of that year.";
  }

  /**
   * Of a year that it holds. No measure is in force, so the two sides are one. Today's value per
   * hour says nothing of it.
   */
  Comparison comparison(int year) {
    EffortField field = isRecorded(year) ? fishery.effort(year) : fishery.effort().unknown();
    var side =
        new Side(field, fishery.mortality(field, fishery.parameters()), Takings.unknown(field));
    return new Comparison(fishery.fish(), side, side, field, ClosedShares.NONE, side.takings());
  }

  public History history(@Nullable IcesRectangle rectangle, Species species) {
    List<SpeciesBiomass> stock = fishery.fish().stock(species.aphiaId()).stream().toList();
    var fish = new Abundance(stock, fishery.fish().surveyed());
    List<Integer> lengthsCm =
        stock.stream().flatMapToInt(s -> Arrays.stream(s.lengthsCm())).boxed().toList();
    List<Integer> recorded = List.copyOf(fishery.effortInput().years());
    List<Year> years = new ArrayList<>();
    for (int year : recorded) {
      Cancellation.check();
      EffortField field = fishery.effort(year);
      years.add(
          new Year(
              field,
              fishery.mortality(field, fishery.parameters(), fish).stock(species.aphiaId()),
              rectangle,
              lengthsCm));
    }
    List<History.OfFleet> fleets =
        fishery.effort().fleets().all().stream()
            .map(
                f ->
                    new History.OfFleet(
                        f.id(),
                        f.title(),
                        each(years, y -> y.hours(f)),
                        each(years, y -> y.f(List.of(f))),
                        each(years, y -> y.byLength(List.of(f)))))
            .toList();
    return new History(
        rectangle == null ? null : rectangle.code(),
        SpeciesName.of(species),
        recorded,
        each(years, y -> y.hours(Gear.BEAM)),
        each(years, y -> y.hours(Gear.OTTER)),
        each(years, y -> y.f(EffortField.TRAWLS)),
        each(years, y -> y.f(List.of(Gear.BEAM))),
        each(years, y -> y.f(List.of(Gear.OTTER))),
        fleets,
        new History.ByLength(lengthsCm, each(years, y -> y.byLength(EffortField.TRAWLS))),
        notes(years, rectangle, species),
        jumps(recorded, years));
  }

  /** A whole fleet does not double or halve in a year, but the coverage of its records can. */
  private static List<String> jumps(List<Integer> recorded, List<Year> years) {
    List<String> jumps = new ArrayList<>();
    for (Gear gear : List.of(Gear.BEAM, Gear.OTTER)) {
      for (int i = years.size() - 1; i > 0; i--) {
        double before = years.get(i - 1).field.totalHours(gear);
        double after = years.get(i).field.totalHours(gear);
        if (recorded.get(i) == recorded.get(i - 1) + 1
            && Math.max(before, after) > 2 * Math.min(before, after)) {
          jumps.add(
              String.format(
                  Locale.ROOT,
                  "The %s hours of the whole sea jump from %,.0f in %d to %,.0f in %d. The records on one side are probably incomplete.",
                  gear.key(),
                  before,
                  recorded.get(i - 1),
                  after,
                  recorded.get(i)));
          break;
        }
      }
    }
    return jumps;
  }

  private List<String> notes(List<Year> years, @Nullable IcesRectangle rectangle, Species species) {
    if (years.isEmpty()) {
      return List.of("A history needs imported effort that states its years.");
    }
    List<String> notes = new ArrayList<>(List.of(SAME_FISH, fishery.fishInput().label() + "."));
    notes.addAll(fishery.effortInput().conversions());
    fishery
        .fish()
        .stock(species.aphiaId())
        .ifPresent(stock -> notes.add(SpeciesLevel.note(species, stock.level())));
    if (years.get(0).mortality.isEmpty()) {
      notes.add(
          "The survey has no " + species.name() + " where the effort is known, so it has no F.");
    }
    List<IcesRectangle> sea = fishery.effort().grid().rectangles();
    if (rectangle == null
        && years.stream()
                .map(
                    y ->
                        sea.stream()
                            .filter(y.field::isKnown)
                            .map(ReportingArea::of)
                            .collect(toSet()))
                .distinct()
                .count()
            > 1) {
      notes.add(
          "The data cover different seas in different years, so the totals cannot all be compared.");
    }
    return notes;
  }

  private boolean isRecorded(int year) {
    return fishery.effortInput().years().contains(year);
  }

  private static <T> List<T> each(List<Year> years, Function<Year, T> figure) {
    return years.stream().map(figure).toList();
  }

  /** One year in a rectangle, or else in the whole sea. NaN is no data. */
  private record Year(
      EffortField field,
      Optional<StockMortality> mortality,
      @Nullable IcesRectangle rectangle,
      List<Integer> lengthsCm) {
    double hours(FleetSet set) {
      if (rectangle != null) {
        return field.hours(set, rectangle);
      }
      return field.fleets().in(set).stream().anyMatch(field::isKnown)
          ? field.totalHours(set)
          : Double.NaN;
    }

    double f(List<? extends FleetSet> sets) {
      return sum(sets, (one, set) -> rectangle == null ? one.f(set) : one.f(set, rectangle));
    }

    List<Double> byLength(List<? extends FleetSet> sets) {
      return lengthsCm.stream()
          .map(
              cm ->
                  sum(
                      sets,
                      (one, set) -> rectangle == null ? one.f(set, cm) : one.f(set, rectangle, cm)))
          .toList();
    }

    /**
     * A fleet with no swept area has no F in this model, which is not to say that it kills none.
     */
    private double sum(
        List<? extends FleetSet> sets, ToDoubleBiFunction<StockMortality, FleetSet> f) {
      return sets.stream()
          .mapToDouble(
              set ->
                  mortality.isEmpty()
                          || Double.isNaN(hours(set))
                          || (set instanceof Fleet fleet
                              && !fleet.sweeps()
                              && f.applyAsDouble(mortality.get(), set) == 0)
                      ? Double.NaN
                      : f.applyAsDouble(mortality.get(), set))
          .sum();
    }
  }
}
