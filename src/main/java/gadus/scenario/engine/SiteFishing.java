package gadus.scenario.engine;

import gadus.model.data.Fleet;
import gadus.model.data.Species;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Takings;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.SiteSummary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The fishing that closures stop in some rectangles, and what it landed and caught. */
final class SiteFishing {
  private final Comparison year;
  private final EffortField effort;
  private final Takings takings;
  private final double[] codCatchT;
  private final List<Fleet> fleets;
  private final List<StockMortality> elasmobranchs;

  /** For each fleet, the share of the cod's fishing mortality that one of its hours stands for. */
  private final double[] codPerHour;

  /** The cod's catch is the baseline's, by rectangle index. */
  SiteFishing(Comparison year, double[] codCatchT) {
    this.year = year;
    this.codCatchT = codCatchT;
    effort = year.unclosed();
    takings = year.takings();
    fleets = effort.fleets().all();
    elasmobranchs = year.baseline().stocks(s -> s.group() == Species.Group.ELASMOBRANCHS);
    codPerHour =
        fleets.stream()
            .mapToDouble(f -> effort.totalHours(f) > 0 ? f.codShare() / effort.totalHours(f) : 0)
            .toArray();
  }

  double valueAtRiskEur(ClosedShares closed, Collection<IcesRectangle> rectangles) {
    return fleets.stream().mapToDouble(f -> valueAtRiskEur(closed, f, rectangles)).sum();
  }

  private double valueAtRiskEur(ClosedShares closed, Fleet fleet, Collection<IcesRectangle> all) {
    boolean known =
        all.isEmpty()
            || all.stream()
                .anyMatch(
                    r ->
                        effort.isKnown(r)
                            || fleets.stream().anyMatch(f -> takings.valueEur(f, r) > 0));
    return known ? sum(all, r -> takings.atRiskEur(closed, fleet, r)) : Double.NaN;
  }

  SiteSummary.Fishing of(ClosedShares closed, Collection<IcesRectangle> rectangles) {
    boolean known = rectangles.isEmpty() || rectangles.stream().anyMatch(effort::isKnown);
    List<SiteSummary.ByFleet> byFleet = new ArrayList<>();
    double towedHours = 0;
    for (Fleet fleet : fleets) {
      double hours = known ? sum(rectangles, r -> effort.hoursUnder(closed, fleet, r)) : Double.NaN;
      towedHours += fleet.bottomTowed() ? hours : 0;
      byFleet.add(
          new SiteSummary.ByFleet(fleet.id(), hours, valueAtRiskEur(closed, fleet, rectangles)));
    }
    return new SiteSummary.Fishing(
        towedHours,
        byFleet.stream().mapToDouble(SiteSummary.ByFleet::valueAtRiskEur).sum(),
        byFleet,
        countries(closed, rectangles),
        rectangles.isEmpty() || rectangles.stream().anyMatch(r -> codCatchT[r.index()] > 0)
            ? sum(rectangles, r -> codCatchT[r.index()] * codShare(closed, r))
            : Double.NaN,
        !rectangles.isEmpty() && rectangles.stream().noneMatch(this::hasFish)
            ? null
            : elasmobranchs.stream()
                .map(stock -> caught(stock, closed, rectangles))
                .filter(caught -> caught.catchT() > 0)
                .sorted(Comparator.comparingDouble(caught -> -caught.catchT()))
                .toList());
  }

  private boolean hasFish(IcesRectangle rectangle) {
    return year.fish().stocks().stream().anyMatch(stock -> stock.tonnes(rectangle) > 0);
  }

  /** Hours by country come from the effort, and value by country may come from the landings. */
  private List<SiteSummary.ByCountry> countries(
      ClosedShares closed, Collection<IcesRectangle> rectangles) {
    Map<String, Double> eur = new TreeMap<>();
    Map<String, Double> hours = new TreeMap<>();
    for (Fleet fleet : fleets) {
      for (IcesRectangle r : rectangles) {
        double share = takings.closedShare(closed, fleet, r);
        takings
            .valueByCountry(fleet, r)
            .forEach((country, value) -> eur.merge(country, share * value, Double::sum));
      }
      for (String country : fleet.bottomTowed() ? effort.countries() : List.<String>of()) {
        hours.merge(
            country,
            sum(rectangles, r -> effort.hoursUnder(closed, country, fleet, r)),
            Double::sum);
      }
    }
    Set<String> countries = new TreeSet<>(eur.keySet());
    countries.addAll(hours.keySet());
    countries.removeIf(c -> eur.getOrDefault(c, 0.0) == 0 && hours.getOrDefault(c, 0.0) == 0);
    if (countries.stream().allMatch(String::isEmpty)) {
      return List.of();
    }
    return countries.stream()
        .map(
            country ->
                new SiteSummary.ByCountry(
                    country.isEmpty() ? null : country,
                    hours.getOrDefault(country, Double.NaN),
                    eur.getOrDefault(country, 0.0)))
        .sorted(Comparator.comparingDouble(country -> -country.valueAtRiskEur()))
        .toList();
  }

  /** The closed share of a rectangle's fishing on cod. Where no hours are known, all fish alike. */
  private double codShare(ClosedShares closed, IcesRectangle rectangle) {
    double all = 0;
    double stopped = 0;
    boolean fished =
        fleets.stream().anyMatch(f -> codPerHour[f.index()] * effort.hours(f, rectangle) > 0);
    for (Fleet fleet : fleets) {
      double weight =
          fished ? codPerHour[fleet.index()] * effort.hours(fleet, rectangle) : fleet.codShare();
      if (weight > 0) {
        all += weight;
        stopped += weight * takings.closedShare(closed, fleet, rectangle);
      }
    }
    return stopped / all;
  }

  private SiteSummary.Caught caught(
      StockMortality stock, ClosedShares closed, Collection<IcesRectangle> rectangles) {
    double tonnes = 0;
    for (Fleet fleet : fleets) {
      if (fleet.sweeps()) {
        tonnes +=
            sum(
                rectangles,
                r ->
                    stock.caughtT(fleet, r)
                        * effort.hoursUnder(closed, fleet, r)
                        / year.baseline().effort().hours(fleet, r));
      }
    }
    return new SiteSummary.Caught(stock.species().name(), stock.species().englishName(), tonnes);
  }

  /** Over the rectangles that have a figure. */
  private static double sum(
      Collection<IcesRectangle> rectangles, ToDoubleFunction<IcesRectangle> value) {
    double sum = 0;
    for (IcesRectangle rectangle : rectangles) {
      double one = value.applyAsDouble(rectangle);
      sum += Double.isFinite(one) ? one : 0;
    }
    return sum;
  }
}
