package gadus.app.cli;

import gadus.app.cli.command.FailedException;
import gadus.app.cli.command.GadusCommand;
import gadus.app.service.Workspace;
import gadus.files.fetch.Downloader;
import gadus.files.fetch.IcesServices;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import gadus.store.DatasetInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fetch",
    description = "Download a DATRAS survey or the stock summaries from ICES, and import them.")
final class FetchCommand extends GadusCommand {
  private static final Duration FRESH_FOR = Duration.ofDays(30);

  /** The last year in which ICES assessed North Sea cod on its own. */
  private static final String LAST_NORTH_SEA_YEAR = "2022";

  private static final int MOST_YEARS = 100;

  @Parameters(index = "0", paramLabel = "KIND", description = "survey or assessment.")
  String kind;

  @Option(
      names = "--survey",
      paramLabel = "ACRONYM",
      description = "The DATRAS survey; NS-IBTS by default.")
  String survey = "NS-IBTS";

  @Option(
      names = "--years",
      paramLabel = "YEARS",
      description =
          "A year or a span, such as 2020-2024. For assessments it is the year of the assessment; 2022 by default.")
  @Nullable String years;

  @Option(
      names = "--quarters",
      paramLabel = "QUARTER",
      split = ",",
      description = "Such as 1,3; all that the survey has by default.")
  List<Integer> quarters = List.of(1, 2, 3, 4);

  @Option(
      names = "--no-ages",
      description = "Leave out the age readings, which only calibration uses.")
  boolean noAges;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description =
          "Where replies are kept for 30 days; .cache/gadus in your home folder by default.")
  Path cache = Path.of(System.getProperty("user.home"), ".cache", "gadus");

  @Option(names = "--refresh", description = "Download again what is in the cache.")
  boolean refresh;

  @Option(names = "--server", paramLabel = "URL", description = "A mirror to ask in place of ICES.")
  @Nullable String server;

  @Override
  protected void run() throws InterruptedException {
    boolean assessment = kind.equalsIgnoreCase("assessment");
    if (!assessment && !kind.equalsIgnoreCase("survey")) {
      throw new BadInputException(
          "unknown-kind",
          "'" + kind + "' cannot be fetched: use survey or assessment. Import effort from a file");
    }
    String span = Objects.requireNonNullElse(years, assessment ? LAST_NORTH_SEA_YEAR : "");
    List<Integer> wanted = years(span);
    if (quarters.stream().anyMatch(quarter -> quarter < 1 || quarter > 4)) {
      throw new BadInputException("bad-option", "--quarters takes 1 to 4, such as 1,3");
    }
    var ices =
        new IcesServices(
            new Downloader(
                cache, refresh ? Duration.ZERO : FRESH_FOR, Duration.ofSeconds(1), this::progress),
            Objects.requireNonNullElse(
                server, assessment ? IcesServices.ASSESSMENTS : IcesServices.DATRAS));
    try (Workspace workspace = openWorkspace()) {
      DatasetInfo info =
          workspace
              .datasets()
              .importFiles(
                  assessment ? DatasetKind.ASSESSMENT : DatasetKind.SURVEY,
                  (assessment ? "ICES Stock Assessment Graphs " : "ICES DATRAS " + survey + " ")
                      + span,
                  download(ices, assessment, wanted),
                  ImportOptions.NONE,
                  (file, rows) ->
                      progress(String.format(Locale.ROOT, "%s: %,d rows read so far", file, rows)));
      print(info, ImportCommand.datasetText(info));
    } catch (IOException e) {
      throw new FailedException(String.valueOf(e.getMessage()));
    }
  }

  private List<InputFile> download(IcesServices ices, boolean assessment, List<Integer> wanted)
      throws IOException, InterruptedException {
    List<InputFile> files = new ArrayList<>();
    for (int year : wanted) {
      progress("%d (%d of %d)".formatted(year, wanted.indexOf(year) + 1, wanted.size()));
      int before = files.size();
      if (assessment) {
        files.add(ices.assessments(year));
      } else {
        for (int quarter : quarters) {
          files.addAll(ices.survey(survey, year, quarter, !noAges));
        }
      }
      if (files.size() == before) {
        progress("DATRAS has no " + survey + " hauls for " + year);
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          "nothing-usable",
          "DATRAS has no " + survey + " hauls in those years and quarters. Check the acronym");
    }
    return files;
  }

  private static List<Integer> years(String span) {
    if (span.matches("\\d{4}([-:]\\d{4})?")) {
      int first = Integer.parseInt(span.substring(0, 4));
      int last = Integer.parseInt(span.substring(span.length() - 4));
      if (first <= last && last - first < MOST_YEARS) {
        return IntStream.rangeClosed(first, last).boxed().toList();
      }
    }
    throw new BadInputException(
        "bad-option", "give --years as a year or a span, such as 2020-2024");
  }
}
