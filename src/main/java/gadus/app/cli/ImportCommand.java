package gadus.app.cli;

import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Closures;
import gadus.app.service.Workspace;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import gadus.model.data.ImportReport;
import gadus.store.DatasetInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Import files as one dataset, or as closures. A server may have the store open.",
    modelTransformer = ImportCommand.ReaderOptions.class)
final class ImportCommand extends GadusCommand {
  private static final String KINDS =
      "effort, survey, closures, assessment, landings, seabed, bathymetry, temperature or currents";

  @Parameters(index = "0", paramLabel = "KIND", description = KINDS + ".")
  String kind;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files, or folders of them. A .shp brings its siblings.")
  List<Path> paths;

  @Option(names = "--name", paramLabel = "NAME", description = "A name, in place of the file's.")
  @Nullable String name;

  @Option(
      names = "--use",
      description = "Have new scenarios use it, in place of the chosen ones of its kind.")
  boolean use;

  @Override
  protected void run() throws IOException {
    DatasetKind datasetKind = datasetKind();
    ImportOptions options = ImportOptions.parse(NamedFlags.given(spec, ImportOptions.HELP));
    if (use && datasetKind == null) {
      throw new BadInputException(
          "not-a-dataset", "--use is for datasets: a scenario names its own closures");
    }
    List<InputFile> files = GivenFiles.of(paths);
    try (Workspace workspace = openWorkspace()) {
      if (datasetKind == null) {
        Closures.Batch batch = workspace.closures().importFiles(files, options, name);
        print(batch.described(), areasText(batch));
      } else {
        DatasetInfo info =
            workspace
                .datasets()
                .importFiles(
                    datasetKind,
                    name,
                    files,
                    options,
                    use,
                    (file, rows) -> progress(file + ": " + count(rows) + " rows read so far"));
        print(info, datasetText(info));
      }
    }
  }

  static String areasText(Closures.Batch batch) {
    return ClosuresCommand.table(batch.closures()) + "\n" + reportText(batch.report());
  }

  static String datasetText(DatasetInfo info) {
    return "Imported " + info.name() + " as " + info.id() + "\n" + reportText(info.report());
  }

  private static String reportText(ImportReport report) {
    StringBuilder text = new StringBuilder();
    text.append(count(report.rowsRead())).append(" rows read, ");
    text.append(count(report.rowsUsed())).append(" used\n");
    report
        .skipped()
        .forEach(s -> text.append("Skipped " + count(s.rows()) + ": " + s.reason() + "\n"));
    report.warnings().forEach(warning -> text.append("Note: " + warning + "\n"));
    return text.toString();
  }

  private static String count(long rows) {
    return String.format(Locale.ROOT, "%,d", rows);
  }

  /** Null for closures. */
  private @Nullable DatasetKind datasetKind() {
    try {
      return kind.equalsIgnoreCase("closures") ? null : DatasetKind.parse(kind);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.code(), "'" + kind + "' is not a kind of import: use " + KINDS, e);
    }
  }

  static final class ReaderOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return NamedFlags.add(command, ImportOptions.HELP, List.class);
    }
  }
}
