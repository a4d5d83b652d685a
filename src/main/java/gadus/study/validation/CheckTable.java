package gadus.study.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks as Markdown, for the generated pages of the manual. */
public final class CheckTable {
  static final String ROLES =
      """
      A figure is `fitted` when a fit used its reference. It is `compared` when no fit did, but the reference was in view
      while the model was chosen.""";

  private CheckTable() {}

  /** A page that says which command wrote it. */
  public static String page(String title, String model, String introduction, List<Check> checks) {
    return "# %s\n\nWritten by `gadus validate %s --page docs/validation/%s.md`.\n\n%s\n\n%s\n\n%s"
        .formatted(title, model, model, introduction.strip(), ROLES, markdown(checks));
  }

  public static String markdown(List<Check> checks) {
    return markdown("Published", checks);
  }

  /** The heading says what the references are. */
  public static String markdown(String heading, List<Check> checks) {
    StringBuilder table =
        new StringBuilder("| Figure | Gadus | " + heading + " | Role | Tolerance |\n")
            .append("|---|--:|--:|---|---|\n");
    for (Check check : checks) {

      table.append(
          "| %s | %s | %s | %s | %s |\n"
              .formatted(
                  check.name(),
                  figure(check.value()),
                  figure(check.reference()),
                  check.role(),
                  verdict(check)));
    }
    return table.toString();
  }

  private static String verdict(Check check) {
    if (check.passed() == null || check.tolerance() == null) {
      return "";
    }
    String bound =
        check.passed() == (check.value() <= check.tolerance()) ? "at most " : "at least ";
    return (check.reference() == null ? bound : "")
        + figure(check.tolerance())
        + (check.passed() ? ": met" : ": **missed**");
  }

  /**
   * Three digits, and none beyond the fourth decimal, so that a page is the same on any machine.
   */
  private static String figure(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return "–";
    }
    BigDecimal rounded = BigDecimal.valueOf(Math.round(value * 1e4), 4).round(new MathContext(3));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
