package gadus.model.spectrum;

import gadus.model.BadInputException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The 15 parameters of Pope et al. (2006), under the names of their symbols in its Table 1. */
public record SpectrumParameters(Map<Symbol, Double> values) {

  /** A parameter and the range in which it makes sense. */
  public enum Symbol {
    ALPHA(0.1, 50, "K is alpha times L_inf to the power -beta"),
    BETA(0, 2, "power of L_inf in K"),
    F(0, 10, "overall fishing mortality, per year"),
    DELTA(0, 1, "length at half selection over L_inf"),
    GAMMA(0.001, 5, "slope of selection, per cm"),
    KAPPA(-1.0 / 60, 1.0 / 60, "change in the factor on F for each cm of L_inf above 70"),
    MU(0, 15, "mean log ratio of predator weight to prey weight"),
    SIGMA(0.1, 10, "standard deviation of that log ratio"),
    OMEGA(0, 4, "power of predator length in M2"),
    NU(0, 1e-6, "scale of M2"),
    H(0, 0.85, "length at maturity over L_inf"),
    TAU(0.01, 5, "M1 over K"),
    PHI(0, 0.98, "power of SSB, in tonnes, in recruitment"),
    THETA(-10, 0, "power of L_inf in recruitment"),
    RHO(0, 50, "log of the scale of recruitment");

    private final double min;
    private final double max;
    private final String meaning;

    Symbol(double min, double max, String meaning) {
      this.min = min;
      this.max = max;
      this.meaning = meaning;
    }

    public static Symbol parse(String key) {
      return Arrays.stream(values())
          .filter(symbol -> symbol.name().equalsIgnoreCase(key))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "unknown-parameter",
                      "The size spectrum has no parameter '%s'. Use one of %s."
                          .formatted(key, Arrays.stream(values()).map(Symbol::key).toList())));
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
      return meaning;
    }
  }

  public SpectrumParameters {
    values = Map.copyOf(values);
    values.forEach(
        (symbol, value) -> {
          if (!(value >= symbol.min && value <= symbol.max)) {
            throw new BadInputException(
                "bad-parameter",
                "%s is %s, but must lie from %s to %s."
                    .formatted(symbol.key(), value, (float) symbol.min, (float) symbol.max));
          }
        });
  }

  public double get(Symbol symbol) {
    return Objects.requireNonNull(values.get(symbol), symbol.key());
  }

  public SpectrumParameters with(Symbol symbol, double value) {
    Map<Symbol, Double> changed = new EnumMap<>(values);
    changed.put(symbol, value);
    return new SpectrumParameters(changed);
  }
}
