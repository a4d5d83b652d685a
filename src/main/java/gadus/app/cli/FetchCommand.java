package gadus.app.cli;

import gadus.app.cli.command.FailedException;
import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Fetches;
import gadus.app.service.Workspace;
import gadus.files.fetch.Downloader;
import gadus.files.fetch.FetchRequest;
import gadus.files.fetch.Source;
import gadus.files.upload.ImportOptions;
import gadus.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fetch",
    description = "Download surveys, assessments, effort, landings or areas, and import them.")
final class FetchCommand extends GadusCommand {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "survey, assessment, effort, landings, wind-farms, natura2000 or protected-areas.")
  String kind;

  @Option(
      names = "--survey",
      paramLabel = "ACRONYM",
      description = "The DATRAS survey; NS-IBTS by default.")
  String survey = FetchRequest.USUAL_SURVEY;

  @Option(
      names = "--years",
      paramLabel = "YEARS",
      description =
          "A year or a span, such as 2020-2024. For assessments it is the year of the assessment; the last two by default.")
  @Nullable String years;

  @Option(
      names = "--quarters",
      paramLabel = "QUARTER",
      split = ",",
      description = "Such as 1,3; all that the survey has by default.")
  List<Integer> quarters = FetchRequest.ALL_QUARTERS;

  @Option(
      names = "--no-ages",
      description = "Leave out the age readings, which only calibration uses.")
  boolean noAges;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description =
          "Where replies are kept for 30 days; .cache/gadus in your home folder by default.")
  Path cache = Downloader.usualCache();

  @Option(names = "--refresh", description = "Download again what is in the cache.")
  boolean refresh;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "A mirror to ask in place of the source.")
  @Nullable String server;

  @Option(
      names = "--filter",
      paramLabel = "ATTRIBUTE=VALUE",
      description = "Keep only the matching areas. Repeatable.")
  List<String> filters = List.of();

  @Override
  protected void run() throws InterruptedException {
    Source source = Source.parse(kind);
    // A survey is large, so its years are never assumed here.
    String span =
        Objects.requireNonNullElse(years, source == Source.SURVEY ? "" : source.usualYears());
    var request = new FetchRequest(source, span, survey, quarters, !noAges);
    if (!filters.isEmpty() && !source.kind().equals(Source.AREAS)) {
      throw new BadInputException(
          "bad-option", "--filter chooses among areas, and " + kind + " has none");
    }
    ImportOptions options = ImportOptions.parse(Map.of("filter", filters));
    var from =
        new Downloader(
            Objects.requireNonNullElse(server, Downloader.usualServer(source)),
            cache,
            refresh ? Duration.ZERO : Downloader.FRESH_FOR,
            Duration.ofSeconds(1),
            this::progress);
    try (Workspace workspace = openWorkspace()) {
      Fetches.Fetched fetched = Fetches.run(workspace, request, from, options);
      if (fetched.dataset() != null) {
        print(fetched.dataset(), ImportCommand.datasetText(fetched.dataset()));
      } else if (fetched.areas() != null) {
        print(fetched.areas().described(), ImportCommand.areasText(fetched.areas()));
      }
    } catch (IOException e) {
      throw new FailedException(String.valueOf(e.getMessage()));
    }
  }
}
