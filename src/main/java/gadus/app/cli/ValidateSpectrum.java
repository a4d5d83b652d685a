package gadus.app.cli;

import gadus.study.validation.Check;
import gadus.study.validation.CheckTable;
import gadus.study.validation.SpectrumChecks;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "size-spectrum", description = "The size spectrum beside Pope et al. (2006).")
final class ValidateSpectrum extends PagedValidation {
  @Override
  List<Check> measure() {
    return SpectrumChecks.all();
  }

  @Override
  String page(List<Check> checks) {
    return CheckTable.page(
        "Validation of the size spectrum",
        "size-spectrum",
        """
        The [size spectrum](../models/size-spectrum.md) beside Tables 2 and 3 of Pope et al. (2006). Scenario 1 is the key
        run, and the one that closures drive. In each scenario two parameters were fitted to the figures marked `fitted`.
        The greatest catch is sought in steps of 0.1 in F.
        """,
        checks);
  }
}
