package gadus.app.cli;

import static gadus.scenario.results.Figures.last;

import gadus.scenario.results.CodSummary;
import gadus.scenario.results.Summary;
import java.util.Comparator;
import java.util.Locale;

/** The main figures of a scenario's results, for a terminal. */
final class ResultsText {
  private static final int SPECIES_SHOWN = 10;

  private ResultsText() {}

  static String of(Summary results) {
    var text =
        new StringBuilder(
            "%s\n\n%s\n%s\n%s\n"
                .formatted(results.name(), cod(results.cod()), effort(results), species(results)));
    results.data().byKind().values().forEach(input -> text.append("Data: " + input.label() + "\n"));
    results.warnings().forEach(warning -> text.append("Warning: " + warning + "\n"));
    return text.toString();
  }

  private static TextTable cod(CodSummary cod) {
    var table =
        new TextTable("Cod SSB in " + last(cod.years()) + " (t)", "Baseline", "Scenario", "Change");
    for (CodSummary.Series region : cod.stocks().values()) {
      double before = last(region.ssbBaselineT());
      double after = last(region.ssbT());
      table.add(
          region.title(),
          whole(before),
          whole(after),
          before > 0 ? figure("%+.1f%%", 100 * (after / before - 1)) : "");
    }
    return table;
  }

  private static TextTable effort(Summary results) {
    var table = new TextTable("Hours in " + results.year(), "Baseline", "Scenario", "Displaced");
    for (var gear : results.fleets().effort().entrySet()) {
      var work = gear.getValue().work();
      table.add(
          gear.getKey(),
          whole(work.baselineHours()),
          whole(work.hours()),
          whole(work.displacedHours()));
    }
    return table;
  }

  private static TextTable species(Summary results) {
    var table = new TextTable("Removed a year (%), largest changes", "Baseline", "Scenario");
    results.species().stream()
        .sorted(Comparator.comparingDouble(s -> -Math.abs(s.removedPct() - s.removedBaselinePct())))
        .limit(SPECIES_SHOWN)
        .forEach(
            s ->
                table.add(
                    s.species().name(),
                    figure("%.1f", s.removedBaselinePct()),
                    figure("%.1f", s.removedPct())));
    return table;
  }

  private static String whole(double value) {
    return figure("%,.0f", value);
  }

  private static String figure(String format, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "no data";
  }
}
