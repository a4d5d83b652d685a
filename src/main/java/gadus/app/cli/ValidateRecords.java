package gadus.app.cli;

import gadus.files.upload.DatasetKind;
import gadus.scenario.Engine;
import gadus.study.validation.Check;
import gadus.study.validation.RecordsChecks;
import gadus.study.validation.RecordsEvidence;
import gadus.study.validation.RecordsPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "records",
    description = {
      "The baseline's mortality, landings, value and effort beside the records.",
      "With no files, it checks the starter data alone."
    })
final class ValidateRecords extends PagedValidation {
  @Option(
      names = "--vms",
      arity = "1..*",
      paramLabel = "FILE",
      description = "ICES VMS layers of effort.")
  List<Path> vms = new ArrayList<>();

  @Option(names = "--survey", arity = "1..*", paramLabel = "FILE", description = "DATRAS files.")
  List<Path> survey = new ArrayList<>();

  @Option(
      names = "--effort",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Beam hours of 2000 to 2002, for the cod box.")
  List<Path> effort = new ArrayList<>();

  @Override
  List<Check> measure() {
    return RecordsChecks.all(
        new Engine(),
        new RecordsEvidence(
            Map.of(
                RecordsEvidence.VMS,
                    vms.stream()
                        .flatMap(file -> read(DatasetKind.EFFORT, List.of(file)).stream())
                        .toList(),
                RecordsEvidence.SURVEY, read(DatasetKind.SURVEY, survey),
                RecordsEvidence.HISTORY, read(DatasetKind.EFFORT, effort))));
  }

  @Override
  String page(List<Check> checks) {
    return RecordsPage.of(checks);
  }
}
