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

        A scenario's baseline follows the assessed F after 2008. The survey's figures are computed from the first-quarter
        NS-IBTS. The model has only eight of the bottom fish, and falls short of the index for all of them. That is mostly the choice
        of species: in the surveys of 2004-2013, the index of the eight is 0.73 of that of all. The survey's index of the eight jumped
        from 0.11 in 2012 to 0.20 in 2013, and the model has no such jumps. Read changes in the LFI, not its level.

        """
        + CheckTable.markdown("Surveyed", Check.section("Recent", checks));
  }
}
