package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.study.validation.Check;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** {@code gadus validate MODEL}: prints one model's checks. */
abstract class ModelValidation extends GadusCommand {
  @Option(names = "--strict", description = "Exit with 1 when a figure is outside its tolerance.")
  boolean strict;

  private long missed;

  abstract List<Check> checks() throws Exception;

  @Override
  protected final void run() throws Exception {
    List<Check> checks = checks();
    long targets = checks.stream().filter(check -> check.passed() != null).count();
    missed = checks.stream().filter(check -> Boolean.FALSE.equals(check.passed())).count();
    TextTable table = new TextTable("Figure", "Ours", "Reference", "Tolerance", "Role", "");
    for (Check check : checks) {
      table.add(
          check.name(),
          figure(check.value()),
          figure(check.reference()),
          figure(check.tolerance()),
          check.role(),
          verdict(check.passed()));
    }
    String total =
        (targets - missed) + " of " + targets + " figures with a tolerance are within it.";
    print(Map.of("checks", checks), table + "\n" + total);
  }

  @Override
  public final Integer call() throws Exception {
    run();
    return strict && missed > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private static String verdict(@Nullable Boolean passed) {
    if (passed == null) {
      return "";
    }
    return passed ? "ok" : "MISSED";
  }

  private static String figure(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return "-";
    }
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
