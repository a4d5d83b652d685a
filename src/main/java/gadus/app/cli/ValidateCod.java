package gadus.app.cli;

import gadus.app.service.Workspace;
import gadus.files.upload.DatasetKind;
import gadus.model.data.Assessment;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.study.validation.Check;
import gadus.study.validation.CodChecks;
import gadus.study.validation.CodPage;
import gadus.study.validation.CodScores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "cod",
    description = {
      "The cod model beside Andrews et al. (2006) and the ICES assessments.",
      "Figures that need the yearly assessments and the surveys are measured again on the store's"
          + " imports. Without those they are the ones that calibrate recorded, and say so."
    })
final class ValidateCod extends ModelValidation {
  @Option(
      names = "--page",
      paramLabel = "FILE",
      description = "Also write the figures as Markdown, with SVG plots beside it.")
  @Nullable Path page;

  @Override
  List<Check> checks() throws IOException {
    if (page != null) {
      OutputFile.check(page);
    }
    CodChecks checks = new CodChecks(scores());
    if (page != null) {
      for (var file : new CodPage(checks).files(String.valueOf(page.getFileName())).entrySet()) {
        Files.writeString(page.resolveSibling(file.getKey()), file.getValue());
      }
    }
    return checks.all();
  }

  private CodScores scores() {
    try (Workspace workspace = openWorkspace()) {
      List<Assessment> assessments =
          StoredData.all(workspace, DatasetKind.ASSESSMENT, Assessment.class);
      if (assessments.isEmpty()) {
        return CodScores.recorded();
      }
      progress("Running every fit against the imported assessments and surveys");
      Survey survey = Survey.merge(StoredData.all(workspace, DatasetKind.SURVEY, Survey.class));
      return CodScores.measured(
          assessments,
          survey,
          StoredData.all(workspace, DatasetKind.LANDINGS, Landings.class),
          this::progress);
    }
  }
}
