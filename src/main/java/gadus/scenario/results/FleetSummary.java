package gadus.scenario.results;

import static gadus.scenario.results.Figures.sum;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Valuation;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.JsonFields;
import gadus.scenario.results.Comparison.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Who pays: the effort by group, by fleet and by country. */
public record FleetSummary(
    Map<String, GroupEffort> effort, List<FleetEffort> fleets, List<CountryEffort> countries) {
  /** The displaced value is what the displaced hours landed in the baseline. */
  public record Work(
      double hours,
      double baselineHours,
      double displacedHours,
      double displacedValueEur,
      double landingsT,
      double landingsBaselineT,
      double valueEur,
      double valueBaselineEur) {}

  /**
   * One fleet. NaN is no data.
   *
   * @param valueAtRiskEur what the closed ground landed
   * @param valueEur after the displaced hours have won some of that back
   * @param valueSource "recorded", "pattern" (incomplete records), "fitted" or "assumed"
   */
  public record FleetEffort(
      String id,
      String title,
      double hours,
      double hoursBaseline,
      double displacedHours,
      double valueAtRiskEur,
      double valueEur,
      double valueBaselineEur,
      String valueSource,
      List<CountryValue> countries) {}

  /** The country is null where no input names it. */
  public record CountryValue(
      @Nullable String country, double valueAtRiskEur, double valueEur, double valueBaselineEur) {}

  public record GroupEffort(@JsonUnwrapped Work work, double discardsT, double discardsBaselineT) {}

  public record CountryEffort(@Nullable String country, String gear, @JsonUnwrapped Work work) {}

  public static FleetSummary of(Comparison comparison, Map<Fleet, Valuation.Source> sources) {
    Map<String, GroupEffort> effort = new LinkedHashMap<>();
    for (Gear gear : EffortField.TRAWLS) {
      effort.put(
          gear.key(),
          new GroupEffort(
              work(
                  comparison,
                  gear,
                  Money.of(comparison, gear),
                  (field, r) -> field.hours(gear, r),
                  r -> comparison.unclosed().hoursUnder(comparison.closed(), gear, r)),
              comparison.scenario().mortality().discardedT(gear),
              comparison.baseline().mortality().discardedT(gear)));
    }
    List<CountryEffort> countries =
        EffortField.TRAWLS.stream()
            .flatMap(gear -> countries(comparison, gear).stream())
            .sorted(Comparator.comparing(row -> Strings.nullToEmpty(row.country)))
            .toList();
    List<FleetEffort> fleets =
        comparison.unclosed().fleets().all().stream()
            .map(fleet -> fleet(comparison, fleet, requireNonNull(sources.get(fleet))))
            .toList();
    return new FleetSummary(effort, fleets, countries);
  }

  /** Those that the effort or the landings name. */
  private static List<CountryEffort> countries(Comparison comparison, Gear gear) {
    List<String> withHours = comparison.unclosed().countries();
    Map<String, Money> money = Money.byCountry(comparison, gear);
    Set<String> all = Sets.union(Set.copyOf(withHours), money.keySet());
    double unnamed = withHours.isEmpty() ? Double.NaN : 0;
    List<CountryEffort> rows = new ArrayList<>();
    for (String country : withHours.isEmpty() && all.equals(Set.of("")) ? Set.<String>of() : all) {
      boolean named = withHours.contains(country);
      Work work =
          work(
              comparison,
              gear,
              money.getOrDefault(country, Money.NONE),
              (field, r) -> named ? field.hours(country, gear, r) : unnamed,
              r ->
                  named
                      ? comparison.unclosed().hoursUnder(comparison.closed(), country, gear, r)
                      : unnamed);
      if (work.baselineHours > 0 || work.valueBaselineEur > 0) {
        rows.add(new CountryEffort(Strings.emptyToNull(country), gear.key(), work));
      }
    }
    return rows;
  }

  private static FleetEffort fleet(Comparison comparison, Fleet fleet, Valuation.Source source) {
    Work work =
        work(
            comparison,
            fleet,
            Money.of(comparison, fleet),
            (field, r) -> field.hours(fleet, r),
            r -> comparison.unclosed().hoursUnder(comparison.closed(), fleet, r));
    double priced = work.valueBaselineEur > 0 || work.baselineHours == 0 ? 1 : Double.NaN;
    List<CountryValue> countries = new ArrayList<>();
    Money.byCountry(comparison, fleet)
        .forEach(
            (country, eur) ->
                countries.add(
                    new CountryValue(
                        Strings.emptyToNull(country), eur.atRisk, eur.now, eur.before)));
    return new FleetEffort(
        fleet.id(),
        fleet.title(),
        work.hours,
        work.baselineHours,
        work.displacedHours,
        priced * work.displacedValueEur,
        priced * work.valueEur,
        priced * work.valueBaselineEur,
        JsonFields.key(source),
        countries);
  }

  private static Work work(
      Comparison comparison,
      FleetSet gear,
      Money money,
      ToDoubleBiFunction<EffortField, IcesRectangle> hours,
      ToDoubleFunction<IcesRectangle> displaced) {
    Side now = comparison.scenario();
    Side before = comparison.baseline();
    List<Fleet> fleets = now.effort().counted(gear);
    var worked = new Share(now, gear, fleets, r -> hours.applyAsDouble(now.effort(), r));
    var usual = new Share(before, gear, fleets, r -> hours.applyAsDouble(before.effort(), r));

    List<IcesRectangle> all = comparison.rectanglesWithHours();
    return new Work(
        sum(all, worked.hours),
        sum(all, usual.hours),
        sum(all, displaced),
        money.atRisk,
        sum(all, worked::landingsT),
        sum(all, usual::landingsT),
        money.now,
        money.before);
  }

  /** In euros a year. A group's is that of the fleets whose hours it has. */
  private record Money(double atRisk, double now, double before) {
    static final Money NONE = new Money(0, 0, 0);

    static Money of(Comparison year, FleetSet gear) {
      return year.unclosed().counted(gear).stream()
          .map(
              fleet ->
                  new Money(
                      year.takings().atRiskEur(year.closed(), fleet),
                      year.scenario().takings().valueEur(fleet),
                      year.baseline().takings().valueEur(fleet)))
          .reduce(NONE, Money::plus);
    }

    /** A country's boats win back the same share of their loss as their whole fleet. */
    static Map<String, Money> byCountry(Comparison year, FleetSet gear) {
      Map<String, Money> money = new TreeMap<>();
      for (Fleet fleet : year.unclosed().counted(gear)) {
        Money all = of(year, fleet);
        double lostShare =
            all.atRisk > 0 ? (year.takings().valueEur(fleet) - all.now) / all.atRisk : 0;
        Map<String, Double> atRisk = year.takings().atRiskByCountry(year.closed(), fleet);
        Map<String, Double> unclosed = year.takings().valueByCountry(fleet);
        year.baseline()
            .takings()
            .valueByCountry(fleet)
            .forEach(
                (country, before) -> {
                  double own = atRisk.getOrDefault(country, 0.0);
                  double now = unclosed.getOrDefault(country, 0.0) - lostShare * own;
                  money.merge(country, new Money(own, now, before), Money::plus);
                });
      }
      return money;
    }

    Money plus(Money other) {
      return new Money(atRisk + other.atRisk, now + other.now, before + other.before);
    }
  }

  /** Some of a gear's hours. Every hour in a rectangle lands the same. */
  private record Share(
      Side side, FleetSet gear, List<Fleet> fleets, ToDoubleFunction<IcesRectangle> hours) {
    double landingsT(IcesRectangle r) {
      double some = hours.applyAsDouble(r);
      if (Double.isNaN(some)) {
        return some;
      }
      return some > 0
          ? sum(fleets, fleet -> side.mortality().landedT(fleet, r))
              * some
              / side.effort().hours(gear, r)
          : 0;
    }
  }
}
