package gadus.study.validation;

import gadus.builtin.BuiltInCommunity;
import gadus.builtin.PublishedCommunity;
import gadus.builtin.PublishedCommunity.SpectrumFigure;
import gadus.scenario.indicators.SpectrumRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The size spectrum beside Tables 2 and 3 of Pope et al. (2006). */
public final class SpectrumChecks {
  private static final double TOLERATED_SHARE = 0.08;

  /** Table 3's greatest total catch in million tonnes, by scenario. */
  private static final double[] PEAK_CATCH = {4.30, 4.64, 4.51, 5.24};

  private static final double[] PEAK_F = {2.02, 1.85, 1.75, 1.60};

  private SpectrumChecks() {}

  public static List<Check> all() {
    List<Check> checks = new ArrayList<>();
    for (int scenario = 1; scenario <= BuiltInCommunity.SPECTRUM_SCENARIOS; scenario++) {
      SpectrumRun run = new SpectrumRun(scenario, List.of());
      String prefix = "Scenario " + scenario + ": ";
      for (SpectrumFigure figure : PublishedCommunity.spectrum(scenario)) {
        checks.add(check(prefix, figure, figure.in(run.at(figure.f())), scenario == 1));
      }
      SpectrumRun.AtF peak =
          run.sweep().stream()
              .max(Comparator.comparingDouble(at -> at.steadyState().catchT()))
              .orElseThrow();
      checks.add(
          Check.beside(
              prefix + "greatest catch, Mt",
              peak.steadyState().catchT() / 1e6,
              PEAK_CATCH[scenario - 1],
              Check.COMPARED));
      checks.add(
          Check.beside(
              prefix + "F of the greatest catch", peak.f(), PEAK_F[scenario - 1], Check.COMPARED));
    }
    return checks;
  }

  private static Check check(String prefix, SpectrumFigure figure, double ours, boolean keyRun) {
    String name = prefix + label(figure.name()).formatted("at F = " + figure.f());
    boolean total = figure.name().equals("biomass") || figure.name().equals("catch");
    // The total catch at F = 0.7 is mostly the sum of two fitted catches.
    String role = figure.fitted() || (total && figure.f() == 0.7) ? Check.FITTED : Check.COMPARED;
    return keyRun && (total || figure.name().equals("slope"))
        ? Check.within(name, ours, figure.value(), TOLERATED_SHARE * Math.abs(figure.value()), role)
        : Check.beside(name, ours, figure.value(), role);
  }

  private static String label(String name) {
    return switch (name) {
      case "biomass", "catch", "eaten" -> name + " %s, Mt";
      case "catch_small" -> "catch of L_inf 10-20 cm %s, Mt";
      case "catch_medium" -> "catch of L_inf 30-50 cm %s, Mt";
      case "catch_large" -> "catch of L_inf 60-130 cm %s, Mt";
      case "slope" -> "slope %s, per cm";
      case "r_squared" -> "r squared %s";
      case "intercept" -> "intercept %s, million fish";
      case "m2_max" -> "greatest M2 %s";
      default -> "M2 of " + name.substring("m2_".length()) + " cm fish %s";
    };
  }
}
