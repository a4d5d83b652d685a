package gadus.app.cli;

import gadus.app.service.Workspace;
import gadus.files.upload.DatasetKind;
import gadus.model.data.Dataset;
import gadus.study.validation.Check;
import gadus.study.validation.SweptAreaChecks;
import gadus.study.validation.SweptAreaPage;
import gadus.study.validation.TrawlEvidence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "swept-area",
    description = {
      "The swept-area model beside Piet et al. (2009).",
      "It runs on the files given, or else on the store's chosen effort and landings and all its surveys and assessments. The modelled starter data stand in for what is missing."
    })
final class ValidateSweptArea extends PagedValidation {
  private static final List<String> KINDS = List.of("effort", "survey", "assessment", "landings");
  private static final List<String> KINDS_TAKEN_WHOLE = List.of("survey", "assessment");

  @Option(names = "--effort", arity = "1..*", paramLabel = "FILE", description = "Effort in hours.")
  List<Path> effort = new ArrayList<>();

  @Option(names = "--survey", arity = "1..*", paramLabel = "FILE", description = "DATRAS files.")
  List<Path> survey = new ArrayList<>();

  @Option(
      names = "--assessment",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Numbers at age.")
  List<Path> assessment = new ArrayList<>();

  @Option(
      names = "--landings",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Recorded landings.")
  List<Path> landings = new ArrayList<>();

  @Override
  List<Check> measure() {
    List<Dataset> datasets = new ArrayList<>();
    datasets.addAll(read(DatasetKind.EFFORT, effort));
    datasets.addAll(read(DatasetKind.SURVEY, survey));
    datasets.addAll(read(DatasetKind.ASSESSMENT, assessment));
    datasets.addAll(read(DatasetKind.LANDINGS, landings));
    return SweptAreaChecks.all(new TrawlEvidence(datasets.isEmpty() ? stored() : datasets));
  }

  private List<Dataset> stored() {
    try (Workspace workspace = openWorkspace()) {
      return workspace.store().datasets().list().stream()
          .filter(info -> (info.chosen() ? KINDS : KINDS_TAKEN_WHOLE).contains(info.servesAs()))
          .map(info -> workspace.datasets().load(info.id()))
          .toList();
    }
  }

  @Override
  String page(List<Check> checks) {
    return SweptAreaPage.of(checks);
  }
}
