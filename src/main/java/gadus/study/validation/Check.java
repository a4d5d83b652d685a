package gadus.study.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of our figures beside a reference.
 *
 * @param tolerance the largest difference that passes; with no reference, the bound itself; null
 *     for a comparison with no target
 * @param role {@link #FITTED}, {@link #COMPARED} or {@link #INDEPENDENT}
 * @param passed null for a comparison with no target
 */
public record Check(
    String name,
    double value,
    @Nullable Double reference,
    @Nullable Double tolerance,
    String role,
    @Nullable Boolean passed) {

  /** A fit used the reference. */
  public static final String FITTED = "fitted";

  /** No fit used the reference, but it was in view while the model was chosen. */
  public static final String COMPARED = "compared";

  /** The reference was never in view while anything was chosen. */
  public static final String INDEPENDENT = "independent";

  public static Check within(
      String name, double value, double reference, double tolerance, String role) {
    return new Check(
        name, value, reference, tolerance, role, Math.abs(value - reference) <= tolerance);
  }

  /**
   * The tolerance is the difference that the factor allows on the side where the value lies. A
   * value that is held to its reference counts as below it, whatever the rounding.
   */
  public static Check withinFactor(
      String name, double value, double reference, double factor, String role) {
    return within(
        name,
        value,
        reference,
        reference * (value > 1.001 * reference ? factor - 1 : 1 - 1 / factor),
        role);
  }

  public static Check atMost(String name, double value, double most, String role) {
    return new Check(name, value, null, most, role, value <= most);
  }

  public static Check atLeast(String name, double value, double least, String role) {
    return new Check(name, value, null, least, role, value >= least);
  }

  public static Check beside(String name, double value, @Nullable Double reference, String role) {
    return new Check(name, value, reference, null, role, null);
  }

  /** The checks whose names start with a title, without it. */
  public static List<Check> section(String title, List<Check> checks) {
    String prefix = title + ": ";
    return checks.stream()
        .filter(check -> check.name.startsWith(prefix))
        .map(
            c ->
                new Check(
                    c.name.substring(prefix.length()),
                    c.value,
                    c.reference,
                    c.tolerance,
                    c.role,
                    c.passed))
        .toList();
  }
}
