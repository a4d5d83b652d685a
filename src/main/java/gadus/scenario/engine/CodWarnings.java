package gadus.scenario.engine;

import static gadus.model.cod.CodOutput.SSB_T;

import gadus.model.cod.CodFit;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("The cod fit '%s' is stale: it was made with other %s data. The hindcast was rerun, and"
                    + " its mean error against assessed SSB is %s. Run gadus calibrate to refit it%s.")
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
  static Optional<String> ofSpillover(List<CodYear> projected, CodBaseline baseline) {
    CodYear last = projected.get(projected.size() - 1);
    List<String> stocks = new ArrayList<>();
    for (CodStock stock : baseline.fit.setup().stocks().all()) {
      double ratio = last.total(SSB_T, stock) / baseline.year(last.year()).total(SSB_T, stock);
      if (Math.abs(ratio - 1) > NOTABLE_CHANGE
          && projected.stream()
              .allMatch(year -> sameF(year, baseline.year(year.year()), stock.sea()))) {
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

  private static boolean sameF(CodYear one, CodYear other, Region region) {
    double[] f = one.meanF();
    double[] otherF = other.meanF();
    return IcesRectangle.all().stream()
        .filter(r -> Region.nearest(r) == region)
        .allMatch(r -> Double.compare(f[r.index()], otherF[r.index()]) == 0);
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
