package gadus.builtin;

import gadus.model.spectrum.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;

/** The published figures that the two community models are fitted to and checked against. */
public final class PublishedCommunity {
  /** The last year of the projections of Speirs et al. (2016). */
  public static final int HORIZON = 2020;

  /** The management target of 0.3, restated by the paper for its eight surveyed species. */
  public static final double LFI_TARGET = 0.26;

  public static final double BASELINE_LFI = 0.134;

  /** The survey stood at the target in its first year, which is how the target was chosen. */
  public static final int FIRST_SURVEY_YEAR = 1983;

  /** The top of the paper's cod yield curve, and the factor on cod F that gives it. */
  public static final double PEAK_COD_LANDINGS_KT = 148;

  public static final double PEAK_COD_FACTOR = 0.6;

  private static final double MILLION = 1e6;

  private PublishedCommunity() {}

  /** A cell of Table 6: the LFI in 2020 with a factor on all fishing, a métier or a species. */
  public record Lfi(String lever, double factor, double lfi, boolean fitted) {}

  /** A figure of Tables 2 and 3 of Pope et al. (2006), at an overall F. */
  public record SpectrumFigure(String name, double f, double value) {
    /** The same figure of a steady state, in the paper's unit. */
    public double in(SteadyState state) {
      return switch (name) {
        case "biomass" -> state.biomassT() / MILLION;
        case "catch" -> state.catchT() / MILLION;
        case "catch_small" -> state.catchOf(cm -> cm < 30) / MILLION;
        case "catch_medium" -> state.catchOf(cm -> cm >= 30 && cm < 60) / MILLION;
        case "catch_large" -> state.catchOf(cm -> cm >= 60) / MILLION;
        case "eaten" -> state.eatenT() / MILLION;
        case "slope" -> state.slopePerCm();
        case "r_squared" -> state.rSquared();
        case "intercept" -> Math.exp(state.intercept()) / MILLION;
        case "m2_max" ->
            state.lengths().stream().mapToDouble(c -> c.m2PerYear()).max().orElseThrow();
        default -> state.m2PerYear(Integer.parseInt(name.substring("m2_".length())));
      };
    }

    public boolean fitted() {
      return f == 0.7 && List.of("biomass", "catch_small", "catch_large").contains(name);
    }
  }

  public static List<Lfi> table6() {
    List<Lfi> cells = new ArrayList<>();
    for (CSVRecord row : GisData.csv("community/published-lfi.csv")) {
      List<String> fitted = Arrays.asList(row.get("fitted").split(" ", -1));
      for (String factor : List.of("0", "0.5", "1.5", "2")) {
        double lfi = Double.parseDouble(row.get(factor));
        cells.add(new Lfi(row.get(0), Double.parseDouble(factor), lfi, fitted.contains(factor)));
      }
    }
    return cells;
  }

  /** Table 7: the LFI in 2020 with one species at F_MSY. */
  public static Map<String, Double> lfiAtFmsy() {
    return byStock("lfi_at_fmsy");
  }

  /** The assessed mean of 1983-2008, for the stocks that have one. */
  public static Map<String, Double> meanBiomassKt() {
    return byStock("mean_biomass_kt");
  }

  public static List<SpectrumFigure> spectrum(int scenario) {
    return GisData.csv("community/published-spectrum.csv").stream()
        .map(
            row ->
                new SpectrumFigure(
                    row.get("figure"),
                    Double.parseDouble(row.get("f")),
                    Double.parseDouble(row.get(String.valueOf(scenario)))))
        .toList();
  }

  private static Map<String, Double> byStock(String heading) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (CSVRecord row : GisData.csv("community/stocks.csv")) {
      if (!row.get(heading).isEmpty()) {
        values.put(row.get("name"), Double.valueOf(row.get(heading)));
      }
    }
    return values;
  }
}
