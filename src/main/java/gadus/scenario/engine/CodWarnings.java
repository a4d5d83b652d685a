package gadus.scenario.engine;

import static gadus.model.cod.CodOutput.SSB_T;

import gadus.model.cod.CodFit;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodStocks;
import gadus.model.cod.CodYear;
import gadus.model.cod.ReportedStock;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** What a reader of the cod figures must know about how they were made. */
public final class CodWarnings {
  private static final double NOTABLE_CHANGE = 0.02;
  private static final int PAPER_PROJECTION_YEARS = 20;

  private CodWarnings() {}

  /** What drives the cod model in a scenario, in the form that a fit records. */
  public static Map<String, List<String>> datasets(Scenario scenario, CodOcean ocean) {
    Map<String, List<String>> datasets = new TreeMap<>(ocean.drivingIds());
    List<String> effort = new ArrayList<>(scenario.data().ids(Kind.EFFORT));
    DataChoice.Years years = scenario.data().effortYears();
    if (!effort.isEmpty() && years != null) {
      effort.add(years.first() + "-" + years.last());
    }
    datasets.put(Kind.EFFORT.key(), effort);
    datasets.put(Kind.ASSESSMENT.key(), scenario.data().ids(Kind.ASSESSMENT));
    datasets.values().removeIf(List::isEmpty);
    return datasets;
  }

  /** Empty while the scenario has the data that the fit was made with. */
  static Optional<String> ofStaleFit(
      Scenario scenario, CodFit fit, CodOcean ocean, AssessedCod assessed) {
    List<String> changed = changed(datasets(scenario, ocean), fit, assessed);
    if (fit.setup().conditioned()) {
      changed.remove(Kind.ASSESSMENT.key());
      return changed.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "The maps of the cod fit '%s' were fitted with other %s data. The stocks' sizes still follow their assessments, but a new fit would place the cod and their catch better."
                  .formatted(scenario.fit(), String.join(" and ", changed)));
    }
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("The cod fit '%s' is stale: it was made with other %s data. The hindcast was rerun, and"
                    + " its mean error against assessed SSB is %s. It needs a new calibration%s.")
                .formatted(
                    scenario.fit(),
                    String.join(" and ", changed),
                    errors(fit, assessed),
                    assessed.isFarOff() ? " before you rely on the cod figures" : ""));
  }

  static List<String> of(Scenario scenario, CodFit fit, CodOcean ocean, int lastYear) {
    List<String> warnings = new ArrayList<>(ocean.warnings());
    int yearsAhead = lastYear - fit.setup().lastYear();
    if (fit.setup().form() == CodSetup.Form.PAPER && yearsAhead > PAPER_PROJECTION_YEARS) {
      warnings.add(
          "This fit carries straight lines in year %d years past its data, and they do not extrapolate: use the fit 'current'."
              .formatted(yearsAhead));
    }
    if (scenario.warmingCPerDecade() != 0) {
      warnings.add(
          "Warming applies to the baseline and the scenario alike. "
              + (fit.setup().form() == CodSetup.Form.PAPER
                  ? "This fit cannot tell warming from its trend in time, so even the sign of"
                      + " warming's effect is unreliable: use the fit 'current'."
                  : "Its effect rests on a correlation in the North Sea, where a year 1 °C warmer"
                      + " has had about 40% fewer recruits per spawner."));
    }
    return List.copyOf(warnings);
  }

  /** Names the stocks that change though the fishing on them does not. */
  static Optional<String> ofSpillover(List<CodYear> projected, List<CodYear> twin, CodFit fit) {
    if (fit.setup().conditioned()) {
      return ofMixing(projected, twin, fit.setup().stocks());
    }
    CodYear last = projected.get(projected.size() - 1);
    List<String> stocks = new ArrayList<>();
    for (CodStock stock : fit.setup().stocks().all()) {
      double ratio = last.total(SSB_T, stock) / twin.get(twin.size() - 1).total(SSB_T, stock);
      if (Math.abs(ratio - 1) > NOTABLE_CHANGE
          && sameF(projected, twin, r -> Region.nearest(r) == stock.sea())) {
        stocks.add(stock.title());
      }
    }
    return stocks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(", ", stocks)
                + ": cod SSB changes only because fish cross from another stock's sea. No data"
                + " constrain that exchange, so treat the change as speculative.");
  }

  /** Names the substocks that change though the fishing in their own area hardly does. */
  private static Optional<String> ofMixing(
      List<CodYear> projected, List<CodYear> twin, CodStocks stocks) {
    CodYear now = projected.get(projected.size() - 1);
    CodYear before = twin.get(twin.size() - 1);
    List<String> titles =
        stocks.all().stream()
            .filter(
                stock -> {
                  ReportedStock one = ReportedStock.of(stock);
                  double[] fishableT = before.byRectangle(CodOutput.FISHABLE_T);
                  ToDoubleFunction<CodYear> homeF =
                      year ->
                          year.sum(
                                  Arrays.stream(MathArrays.ebeMultiply(year.meanF(), fishableT))
                                      .map(t -> Double.isNaN(t) ? 0 : t)
                                      .toArray(),
                                  one)
                              / year.sum(fishableT, one);
                  double atHome = homeF.applyAsDouble(now) - homeF.applyAsDouble(before);
                  double inAll = now.meanF(one) - before.meanF(one);
                  return !stock.partOf().isEmpty()
                      && Math.abs(now.total(SSB_T, stock) / before.total(SSB_T, stock) - 1)
                          > NOTABLE_CHANGE
                      && Math.abs(atHome) < Math.abs(inAll) / 2;
                })
            .map(CodStock::title)
            .toList();
    return titles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(" and ", titles)
                + " cod change mostly because they are taken to be caught in another substock's area after spawning. That mixing is inferred from the landings, so the sum of the substocks is surer than its split.");
  }

  private static boolean sameF(
      List<CodYear> one, List<CodYear> other, Predicate<IcesRectangle> area) {
    return IntStream.range(0, one.size())
        .allMatch(
            y -> {
              double[] f = one.get(y).meanF();
              double[] otherF = other.get(y).meanF();
              return IcesRectangle.all().stream()
                  .filter(area)
                  .allMatch(r -> Double.compare(f[r.index()], otherF[r.index()]) == 0);
            });
  }

  private static List<String> changed(
      Map<String, List<String>> used, CodFit fit, AssessedCod assessed) {
    List<String> changed = new ArrayList<>();
    Stream.concat(Stream.of(Kind.EFFORT), CodOcean.KINDS.stream())
        .map(Kind::key)
        .filter(kind -> !ids(used, kind).equals(ids(fit.datasets(), kind)))
        .forEach(changed::add);
    String assessment = Kind.ASSESSMENT.key();
    List<String> fitted = ids(fit.datasets(), assessment);
    // A built-in fit records no ids, so for it the figures themselves are compared.
    if (fitted.isEmpty()
        ? assessed.revised(!changed.isEmpty())
        : !fitted.containsAll(ids(used, assessment))) {
      changed.add(assessment);
    }
    return changed;
  }

  private static List<String> ids(Map<String, List<String>> datasets, String kind) {
    return datasets.getOrDefault(kind, List.of());
  }

  private static String errors(CodFit fit, AssessedCod assessed) {
    return fit.setup().stocks().all().stream()
        .filter(stock -> !Double.isNaN(assessed.errorPct(stock)))
        .map(r -> String.format(Locale.ROOT, "%.0f%% (%s)", assessed.errorPct(r), r.title()))
        .collect(Collectors.joining(", "));
  }
}
