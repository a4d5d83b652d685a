package gadus.cli;

import gadus.validation.Check;
import gadus.validation.SpectrumChecks;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "size-spectrum", description = "The size spectrum beside Pope et al. (2006).")
final class ValidateSpectrum extends ModelValidation {
  @Override
  List<Check> checks() {
    return SpectrumChecks.all();
  }
}
