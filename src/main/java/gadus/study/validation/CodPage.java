package gadus.study.validation;

import static gadus.study.validation.CodChecks.CUT_OFFS;
import static gadus.study.validation.CodChecks.SCENARIOS;
import static gadus.study.validation.CodChecks.TABLE_3_YEARS;

import gadus.model.cod.Movement;
import gadus.model.grid.Region;
import gadus.study.calibration.Scores;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The manual's page on how good the cod model is, with its plots. */
public record CodPage(CodChecks checks) {
  private static final int LAST_ASSESSED_YEAR = 2021;

  /** The page and its plots, by file name. */
  public Map<String, String> files(String pageName) {
    return Map.of(
        pageName, markdown(), "cod-ssb.svg", hindcastPlot(), "cod-forecasts.svg", forecastPlot());
  }

  private String markdown() {
    return """
        # Validation of the cod model

        Written by `gadus validate cod --page docs/validation/cod.md`. [The model's page](../models/cod.md) explains the fits.
        Assessed figures are from ICES Stock Assessment Graphs, assessment year 2022. Those that need the yearly series or the
        surveys are marked "recorded" when they come from the fit's own file; with that data imported, the command measures
        them again.

        ## The fits

        ![Modelled and assessed SSB of the four stocks](cod-ssb.svg)

        Blue is `current`, dashed orange is `paper`, and both are projected after their last years, 2021 and 2000. Dots are
        assessed SSB. Errors are mean absolute ones over 1970-2021. Only the two figures marked `independent` are tests: the
        rest were fitted. The years left out were in no objective, but their score was in view while the fit's form and weights were
        chosen, and similar ones score 0.49 to 0.55. The map has the broad pattern, and little more. It follows recent surveys best,
        while its score in the fitted years is a plain mean over three periods, one of them a single noisy year.

        %s
        ## Table 1: movement

        Each variant is fitted in the paper's form on its 1° × 2° cells. Errors are squared and × 100, and the total is 80%% of
        the spatial and 20%% of the trend error. Our map covers the North Sea only, in other years, so compare the order of the
        variants rather than their levels. As in the paper, gathering to spawn matters most. Unlike there, the three A
        variants are too close to tell apart, and the fitted drift of settled fish is near zero.

        %s
        ## Table 3: closures

        North Sea SSB in thousands of tonnes, ours / the paper's, from the ready-made scenarios. Scenario 1 has no change and 5
        no fishing; `a` redistributes the effort and `b` removes it. The outlines of closures 2 to 4 are stand-ins, so only the
        pattern can be compared. No figure here was in the fit's objective, but the one for no fishing was in view while its
        weights were chosen. The data hold that one loosely: fits whose objectives differ by 1%% put it 100 kt apart.

        %s
        %s
        ## Forecasts

        ![North Sea forecasts from 2000 and from 2010](cod-forecasts.svg)

        Each fit saw no assessment or survey after its cut-off, and its forecast is given the F that followed. Blue is the
        forecast with the 90%% interval of 100 members, dashed grey is no change, and dots are assessed SSB. The test flatters
        the model in two ways: the series are those of 2022, which were revised with hindsight, and the model's form and its
        starter effort were chosen with later years in view. Years of one stock are far from independent, so a share inside
        the interval is a rough figure.

        %s"""
        .formatted(
            CheckTable.markdown(checks.fits()),
            table1(),
            table3(),
            CheckTable.markdown(checks.closures()),
            forecasts());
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

  private String forecasts() {
    StringBuilder table =
        new StringBuilder(
                "| Cut-off | Stock | Years | Forecast error | No-change error | Inside the 90% interval |\n")
            .append("|---|---|--:|--:|--:|--:|\n");
    double years = 0;
    double inside = 0;
    for (int cutOff : CUT_OFFS) {
      for (Region region : Region.values()) {
        double count = score(cutOff, Scores.FORECAST_YEARS + region.key());
        double coverage = score(cutOff, Scores.COVERAGE_PCT + region.key());
        table.append(
            String.format(
                Locale.ROOT,
                "| %d | %s | %.0f | %.0f%% | %.0f%% | %.0f%% |\n",
                cutOff,
                region.title(),
                count,
                score(cutOff, Scores.FORECAST_ERROR_PCT + region.key()),
                score(cutOff, Scores.NO_CHANGE_ERROR_PCT + region.key()),
                coverage));
        years += count;
        inside += count * coverage;
      }
    }
    return table
        + String.format(Locale.ROOT, "| Both | All | %.0f | | | %.0f%% |\n", years, inside / years);
  }

  private String hindcastPlot() {
    List<SvgPlot> panels = new ArrayList<>();
    for (Region region : Region.values()) {
      IntToDoubleFunction current = year -> checks.ssbT("current", region, year) / 1000;
      IntToDoubleFunction paper = year -> checks.ssbT("paper-1", region, year) / 1000;
      Map<Integer, Double> assessed = CodChecks.publishedSsbT(region);
      double mostKt =
          Math.max(
              Collections.max(assessed.values()) / 1000,
              Math.max(most(1970, 2041, current), most(1970, 2020, paper)));
      panels.add(
          new SvgPlot(region.title() + ": SSB, kt (modelled)", 1970, 2041, mostKt)
              .line(1970, 2020, paper, SvgPlot.ORANGE, true)
              .line(1970, 2041, current, SvgPlot.BLUE, false)
              .dots(assessed));
    }
    return SvgPlot.figure(panels);
  }

  private String forecastPlot() {
    List<SvgPlot> panels = new ArrayList<>();
    Map<Integer, Double> assessed = CodChecks.publishedSsbT(Region.NORTH_SEA);
    for (int cutOff : CUT_OFFS) {
      IntToDoubleFunction high = forecastKt(cutOff, "high.");
      double noChangeKt = assessed.getOrDefault(cutOff, Double.NaN) / 1000;
      int from = cutOff + 1;
      int to = LAST_ASSESSED_YEAR;
      panels.add(
          new SvgPlot(
                  "North Sea from " + cutOff + ": SSB, kt (modelled)",
                  2000,
                  to,
                  most(from, to, high))
              .band(from, to, forecastKt(cutOff, "low."), high)
              .line(cutOff, to, year -> noChangeKt, SvgPlot.GREY, true)
              .line(from, to, forecastKt(cutOff, ""), SvgPlot.BLUE, false)
              .dots(assessed));
    }
    return SvgPlot.figure(panels);
  }

  private IntToDoubleFunction forecastKt(int cutOff, String which) {
    return year -> score(cutOff, Scores.FORECAST_SSB_T + which + year) / 1000;
  }

  private double score(int cutOff, String key) {
    return checks.scores.of(CodScores.until(cutOff), key);
  }

  private static double most(int from, int to, IntToDoubleFunction value) {
    return IntStream.rangeClosed(from, to).mapToDouble(value).max().orElseThrow();
  }
}
