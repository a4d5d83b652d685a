package gadus.study.validation;

import static gadus.study.validation.CodChecks.SCENARIOS;
import static gadus.study.validation.CodChecks.TABLE_3_YEARS;

import gadus.model.cod.Movement;
import gadus.scenario.results.CodSummary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The manual's page on how good the cod model is, with its plots. */
public record CodPage(CodChecks checks) {
  /** The page and its plot, by file name. */
  public Map<String, String> files(String pageName) {
    return Map.of(pageName, markdown(), "cod-ssb.svg", hindcastPlot());
  }

  private String markdown() {
    return """
        # Validation of the cod model

        Written by `gadus validate cod --page docs/validation/cod.md`. [The model's page](../models/cod.md) explains the fits.
        A figure marked "recorded" comes from the fit's own file; with the data imported, the command measures it again.
        A `fitted` figure was in a fit. A `compared` one was not, but was in view while the model was chosen. An `independent` one
        was first seen after that.

        ## The default fit

        ![Modelled and assessed SSB of the five stocks and the Northern Shelf](cod-ssb.svg)

        Lines are modelled, and are projected under recent fishing after the last assessment. Dots are ICES's figures, which
        for the Northern Shelf are second-hand. The stocks are scaled to the assessments, so their agreement is no test.

        The overlap is the sum, over the rectangles of subarea 4, of the smaller of a rectangle's shares of the modelled catch and
        of the STECF landings, which lack Norway. The rank correlation sets SSB per km² beside the weight of cod of 50 cm and
        more in first-quarter NS-IBTS hauls.

        %s
        ## Maps of years that were held out

        The same calibration was run without the landings after 2016 and the surveys of 2011-13, and was scored once. The
        fleets' starter effort, which it takes as given, rests on later records.

        %s
        ## Forecasts

        From each year of 2009-2023, SSB is forecast one to five years ahead, given the F that followed. The stocks' rates,
        numbers and recruits come from the assessed figures up to that year; the maps are the default fit's. Errors are mean
        absolute ones on a log scale. The test flatters any model, because those figures were revised with hindsight, and the
        default recruitment exponent was chosen with such tests in view. Years of one stock are far from independent, so a
        share inside the interval is rough.

        %s
        ## The size of effects

        No record gives these, so their limits are judgements. The model keeps the western stocks apart from the others by
        assumption, so the last two figures check only that it does.

        %s
        ## The earlier fits

        Errors are mean absolute ones against the assessments of 2022.

        %s
        ### Table 1 of Andrews et al.: movement

        Each variant is fitted in the paper's form on its 1° × 2° cells. Errors are squared and × 100, and the total is 80%% of
        the spatial and 20%% of the trend error. Our map covers the North Sea only, in other years, so compare the order of the
        variants rather than their levels. As in the paper, gathering to spawn matters most. Unlike there, the three A
        variants are too close to tell apart, and the fitted drift of settled fish is near zero.

        %s
        ### Table 3: closures

        North Sea SSB in thousands of tonnes, ours / the paper's, from the ready-made scenarios. Scenario 1 has no change and 5
        no fishing; `a` redistributes the effort and `b` removes it. The outlines of closures 2 to 4 are stand-ins, so only the
        pattern can be compared. The data hold the figure for no fishing loosely: fits whose objectives differ by 1%% put it
        100 kt apart.

        %s
        %s"""
        .formatted(
            table(checks.current.fitted()),
            table(checks.current.blind()),
            table(checks.current.forecasts()),
            table(checks.current.effects()),
            table(checks.earlierFits()),
            table1(),
            table3(),
            table(checks.closures()));
  }

  private static String table(List<Check> rows) {
    return CheckTable.markdown("Middle of range", rows);
  }

  private String table1() {
    StringBuilder table =
        new StringBuilder(
            "| Variant | Spatial | Paper | Trend | Paper | Total | Paper |\n|---|--:|--:|--:|--:|--:|--:|\n");
    for (Movement movement : Movement.values()) {
      double[] ours = checks.table1(movement);
      double[] paper = CodChecks.TABLE_1[movement.ordinal()];
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %.1f | %.1f | %.2f | %.2f | %.1f | %.1f |\n",
              movement == Movement.NONE ? "No transport" : movement.name(),
              ours[0],
              paper[0],
              ours[1],
              paper[1],
              ours[2],
              paper[2]));
    }
    return table.toString();
  }

  private String table3() {
    StringBuilder table =
        new StringBuilder("| Year | " + String.join(" | ", SCENARIOS) + " |\n|---|");
    table.append("--:|".repeat(SCENARIOS.size())).append('\n');
    for (int y = 0; y < TABLE_3_YEARS.size(); y++) {
      table.append("| ").append(TABLE_3_YEARS.get(y)).append(" |");
      for (int s = 0; s < SCENARIOS.size(); s++) {
        long ours = Math.round(checks.table3Kt(SCENARIOS.get(s), TABLE_3_YEARS.get(y)));
        table
            .append(' ')
            .append(ours)
            .append(" / ")
            .append(CodChecks.TABLE_3_KT[y][s])
            .append(" |");
      }
      table.append('\n');
    }
    return table.toString();
  }

  private String hindcastPlot() {
    CodSummary cod = checks.current.baseline();
    int first = cod.years().get(0);
    int last = cod.firstProjectedYear() + 19;
    List<SvgPlot> panels = new ArrayList<>();
    for (CodSummary.Series stock : cod.stocks().values()) {
      Map<Integer, Double> assessed = new TreeMap<>();
      cod.years()
          .forEach(
              year -> assessed.compute(year, (y, none) -> stock.assessedSsbT().get(y - first)));
      panels.add(
          new SvgPlot(
                  stock.title() + ": SSB, kt (modelled)",
                  first,
                  last,
                  Collections.max(stock.ssbBaselineT()) / 1000)
              .line(first, last, year -> stock.ssbBaselineT().get(year - first) / 1000)
              .dots(assessed));
    }
    return SvgPlot.figure(panels);
  }
}
