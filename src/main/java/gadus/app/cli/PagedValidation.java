package gadus.app.cli;

import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.data.Dataset;
import gadus.study.validation.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A validation that can also write its page of the manual. */
abstract class PagedValidation extends ModelValidation {
  @Option(
      names = "--page",
      paramLabel = "FILE",
      description = "Also write the figures as Markdown.")
  @Nullable Path page;

  abstract List<Check> measure();

  abstract String page(List<Check> checks);

  @Override
  final List<Check> checks() throws IOException {
    List<Check> checks = measure();
    if (page != null) {
      Files.writeString(page, page(checks));
    }
    return checks;
  }

  /** The files as one dataset, or none. */
  List<Dataset> read(DatasetKind kind, List<Path> files) {
    if (files.isEmpty()) {
      return List.of();
    }
    progress("Reading " + kind.key());
    List<InputFile> inputs = files.stream().map(InputFile::of).toList();
    return List.of(Importer.read(kind, inputs, ImportOptions.NONE, Progress.NONE).dataset());
  }
}
