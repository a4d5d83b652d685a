package gadus.study.validation;

import org.jspecify.annotations.Nullable;

/**
 * One of our figures beside a published one.
 *
 * @param tolerance the largest difference that passes; null for a comparison with no target
 * @param role "fitted" when the reference was used in any fit, else "independent"
 * @param passed null for a comparison with no target
 */
public record Check(
    String name,
    double value,
    @Nullable Double reference,
    @Nullable Double tolerance,
    String role,
    @Nullable Boolean passed) {

  public static final String FITTED = "fitted";
  public static final String INDEPENDENT = "independent";

  public static Check within(
      String name, double value, double reference, double tolerance, String role) {
    return new Check(
        name, value, reference, tolerance, role, Math.abs(value - reference) <= tolerance);
  }

  public static Check beside(String name, double value, @Nullable Double reference, String role) {
    return new Check(name, value, reference, null, role, null);
  }
}
