package gadus.files.fetch;

import com.fasterxml.jackson.annotation.JsonValue;
import gadus.model.BadInputException;
import gadus.model.Words;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The public data that Gadus can download. */
public enum Source {
  SURVEY(
      "Trawl survey hauls",
      "survey",
      "https://datras.ices.dk",
      "ICES DATRAS. The North Sea's bottom trawl survey, unless you name another."),
  ASSESSMENT(
      "Stock assessments",
      "assessment",
      "https://sag.ices.dk",
      "ICES Stock Assessment Graphs: the latest assessment of each stock."),
  EFFORT(
      "Fishing days by rectangle",
      "effort",
      "https://jeodpp.jrc.ec.europa.eu",
      "The EU's Fisheries Dependent Information. It lacks UK and Norwegian boats."),
  LANDINGS(
      "Landings by rectangle",
      "landings",
      "https://jeodpp.jrc.ec.europa.eu",
      "The EU's Fisheries Dependent Information. It lacks UK and Norwegian boats."),
  WIND_FARMS(
      "Wind farms",
      Source.AREAS,
      "https://ows.emodnet-humanactivities.eu",
      "EMODnet Human Activities: built, approved and planned."),
  NATURA2000(
      "Natura 2000 sites",
      Source.AREAS,
      "https://ows.emodnet-humanactivities.eu",
      "EMODnet Human Activities."),
  PROTECTED_AREAS(
      "Marine protected areas",
      Source.AREAS,
      "https://ows.emodnet-humanactivities.eu",
      "EMODnet Human Activities: sites that states have designated.");

  public static final String AREAS = "closures";

  private final String title;
  private final String kind;
  private final String server;
  private final String about;

  Source(String title, String kind, String server, String about) {
    this.title = title;
    this.kind = kind;
    this.server = server;
    this.about = about;
  }

  public static Source parse(String id) {
    List<String> ids = Arrays.stream(values()).map(Source::id).toList();
    int index = ids.stream().map(Words::fold).toList().indexOf(Words.fold(id));
    if (index < 0) {
      throw new BadInputException(
          "unknown-kind", Words.quote(id) + " cannot be fetched: use " + String.join(", ", ids));
    }
    return values()[index];
  }

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  /** The kind of import that it becomes: a kind of dataset, or {@link #AREAS}. */
  public String kind() {
    return kind;
  }

  public String server() {
    return server;
  }

  public String about() {
    return about;
  }

  /** The parts of a {@link FetchRequest} that it heeds. */
  public List<String> parameters() {
    if (kind.equals(AREAS)) {
      return List.of();
    }
    return this == SURVEY ? List.of("years", "survey", "quarters") : List.of("years");
  }

  /** ICES assesses most stocks each summer, and some every second year. */
  public String usualYears() {
    int now = Year.now(ZoneOffset.UTC).getValue();
    return switch (this) {
      case SURVEY -> (now - 3) + "-" + (now - 1);
      case ASSESSMENT -> (now - 1) + "-" + now;
      case EFFORT, LANDINGS -> (FdiArchive.LAST_YEAR - 2) + "-" + FdiArchive.LAST_YEAR;
      case WIND_FARMS, NATURA2000, PROTECTED_AREAS -> "";
    };
  }
}
