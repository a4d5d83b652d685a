package gadus.files.fetch;

import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import gadus.model.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What to download. It is checked when made, before any request.
 *
 * @param years a year or a span, such as 2020-2024; empty for areas
 * @param ages whether a survey comes with its age readings
 */
public record FetchRequest(
    Source source, String years, String survey, List<Integer> quarters, boolean ages) {
  public static final String USUAL_SURVEY = "NS-IBTS";
  public static final List<Integer> ALL_QUARTERS = List.of(1, 2, 3, 4);

  private static final int MOST_YEARS = 100;

  public FetchRequest {
    if (source.parameters().contains("years")) {
      yearsOf(years);
    } else if (!years.isEmpty()) {
      throw bad(source.id() + " are as they stand today, and take no years");
    }
    if (!survey.matches("[\\w-]{1,30}")) {
      throw bad(Words.quote(survey) + " is not a DATRAS survey's acronym, such as NS-IBTS");
    }
    if (quarters.isEmpty() || !new ArrayList<>(ALL_QUARTERS).containsAll(quarters)) {
      throw bad("the quarters are 1 to 4, such as 1,3");
    }
    quarters = quarters.stream().distinct().toList();
  }

  /** What the import is called. */
  public String name() {
    return switch (source) {
      case SURVEY -> "ICES DATRAS " + survey + " " + years;
      case ASSESSMENT -> "ICES Stock Assessment Graphs " + years;
      case EFFORT, LANDINGS -> "EU Fisheries Dependent Information, " + source.id() + " " + years;
      case WIND_FARMS, NATURA2000, PROTECTED_AREAS -> source.title() + " (EMODnet)";
    };
  }

  /** The files to import. */
  public List<InputFile> download(Downloader from) throws IOException, InterruptedException {
    List<InputFile> files =
        switch (source) {
          case SURVEY -> new DatrasService(from).hauls(survey, yearsOf(years), quarters, ages);
          case ASSESSMENT -> new AssessmentService(from).stocks(yearsOf(years));
          case EFFORT, LANDINGS -> new FdiArchive(from).table(source.id(), yearsOf(years));
          case WIND_FARMS -> new EmodnetService(from).layer("windfarmspoly");
          case NATURA2000 -> new EmodnetService(from).layer("natura2000areas");
          case PROTECTED_AREAS -> new EmodnetService(from).layer("marineprotectedareas");
        };
    if (files.isEmpty()) {
      throw new BadInputException(
          "nothing-usable",
          source == Source.SURVEY
              ? "DATRAS has no " + survey + " hauls in those years and quarters. Check the acronym"
              : "the service has nothing for " + name());
    }
    return files;
  }

  private static List<Integer> yearsOf(String span) {
    if (span.matches("\\d{4}([-:–]\\d{4})?")) {
      int first = Integer.parseInt(span.substring(0, 4));
      int last = Integer.parseInt(span.substring(span.length() - 4));
      if (first <= last && last - first < MOST_YEARS) {
        return IntStream.rangeClosed(first, last).boxed().toList();
      }
    }
    throw bad("give the years as a year or a span, such as 2020-2024");
  }

  private static BadInputException bad(String cause) {
    return new BadInputException("bad-option", cause);
  }
}
