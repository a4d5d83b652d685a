package gadus.app.cli;

import gadus.study.validation.Check;
import gadus.study.validation.CheckTable;
import gadus.study.validation.CommunityChecks;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "community", description = "The community model beside Speirs et al. (2016).")
final class ValidateCommunity extends PagedValidation {
  @Override
  List<Check> measure() {
    return CommunityChecks.all();
  }

  @Override
  String page(List<Check> checks) {
    return CheckTable.page(
            "Validation of the community model",
            "community",
            """
        The [community model](../models/community.md) is calibrated to Speirs et al. (2016), so this page shows how well the
        calibration holds; it is no independent reproduction. The `compared`
        cells of Table 6 lie between or near fitted ones, and are a weak test. Figures are the LFI in 2020 unless they say
        otherwise. The paper's saithe value in Table 7 contradicts its own Table 6.
        """,
            checks.stream().filter(check -> !check.name().startsWith("Recent")).toList())
        + """

        A scenario's baseline follows the assessed F after 2008. The survey's figure is computed from the first-quarter
        NS-IBTS, for all bottom fish, and the model falls short of it. The model has only eight surveyed species, for which the paper
        scales the index by 0.26 / 0.3; that explains under half of the gap. Read changes in the LFI, not its level.

        """
        + CheckTable.markdown("Surveyed", Check.section("Recent", checks));
  }
}
