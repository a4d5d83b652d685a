package gadus.cli;

import gadus.validation.Check;
import gadus.validation.CommunityChecks;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "community", description = "The community model beside Speirs et al. (2016).")
final class ValidateCommunity extends ModelValidation {
  @Override
  List<Check> checks() {
    return CommunityChecks.all();
  }
}
