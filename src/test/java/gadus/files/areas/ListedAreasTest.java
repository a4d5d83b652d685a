package gadus.files.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.files.Samples;
import gadus.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** Lists of corners and rectangles. A slash stands for a new line, and sizes are square degrees. */
class ListedAreasTest extends Samples {
  private static final String FIRST = "56N 1E/56N 2E/55N 2E/55N 1E";
  private static final String SECOND = "58N 3E/58N 5E/57N 5E/57N 3E";
  private static final String INNER = "55 45N 1 15E/55 45N 1 45E/55 15N 1 45E/55 15N 1 15E";

  private AreaReader.Areas areas(String lines, String... options) {
    String text = lines.replaceAll("(?<![NE])/|/(?![SW])", "\n");
    return AreaReader.read(List.of(file("list.txt", text)), options(options));
  }

  private static List<Double> sizes(AreaReader.Areas read) {
    return read.areas().stream().map(a -> Math.rint(1e6 * a.geometry().getArea()) / 1e6).toList();
  }

  private void assertBox(String lines, double west, double east) {
    assertThat(areas(lines).areas())
        .singleElement()
        .satisfies(
            area -> {
              assertThat(area.geometry().getEnvelopeInternal())
                  .isEqualTo(new Envelope(west, east, 55.25, 56));
              assertThat(area.geometry().getArea()).isCloseTo(0.75 * (east - west), within(1e-9));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s°%s'.00N 00%s°%s'.00E",
        "%s°%s,00' N %s°%s,00' Ø",
        "%s°%s' N.br. %s°%s' ø.l.",
        "%s° %s' NB %s° %s' OL",
        "%s°%s'N 00%s°%s'O",
        "%s°%s' Nord, %s°%s' Ost",
        "%s%sN 00%s%sE",
        "%s%s00N 00%s%s00E",
        "N%s%s.0 E00%s%s.0",
        "Lat %s %s North Long %s %s East",
        "Point A: %s°%s'N %s°%s'E"
      })
  void readsEveryNotation(String form) {
    assertBox(
        String.join(
            "/",
            form.formatted(55, 15, 1, 30),
            form.formatted(56, "00", 1, 30),
            form.formatted(56, "00", 3, "00"),
            form.formatted(55, 15, 3, "00")),
        1.5,
        3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lat,N/S,Long,E/W/55.25,N,1.5,W/56,N,1.5,W/56,N,0.5,W/55.25,N,0.5,W",
        "Latitude,Longitude,/55.25,1.5,W/56,1.5,W/56,0.5,W/55.25,0.5,W",
        "Latitude (N);Longitude (°W)/55,25;1,5/56;1,5/56;0,5/55,25;0,5",
        "Lat_N,Long_W/55.25,1.5/56,1.5/56,0.5/55.25,0.5",
        "LAT_DD,LON_DD/55.25,-1.5/56,-1.5/56,-0.5/55.25,-0.5",
        "Lat deg,Lat min,Lon deg,Lon min,Hemisphere/55,15,1,30,W/56,0,1,30,W/56,0,0,30,W/55,15,0,30,W",
        "Lat deg,Lat min,Lon deg,Lon min/55,15,-1,30/56,0,-1,30/56,0,-0,30/55,15,-0,30",
        "Latitude N  Longitude W/55°15' 1°30'/56°00' 1°30'/56°00' 0°30'/55°15' 0°30'",
        "All longitudes are west/55.25 1.5/56 1.5/56 0.5/55.25 0.5",
        "Zone de pêche/55°15'N 1°30'O/56°N 1°30'O/56°N 0°30'O/55°15'N 0°30'O",
        "55°15'N 1°30'V/56°N 1°30'V/56°N 0°30'V/55°15'N 0°30'V"
      })
  void findsTheWestWhereverItIsWritten(String lines) {
    assertBox(lines, -1.5, -0.5);
  }

  @Test
  void doesNotTakeAHeadingThatExplainsSignsForASide() {
    assertBox("Latitude,Longitude (W negative)/55.25,-1/56,-1/56,2/55.25,2", -1, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FIRST + "//" + SECOND,
        FIRST + "/-----/" + SECOND,
        FIRST + "/and/" + SECOND,
        "Inner: 56N 1E; 56N 2E; 55N 2E; 55N 1E/Outer: 58N 3E; 58N 5E; 57N 5E; 57N 3E",
        "1. 56N 1E/2. 56N 2E/3. 55N 2E/4. 55N 1E/1. 58N 3E/2. 58N 5E/3. 57N 5E/4. 57N 3E",
        "Bank 56N 1E/Bank 56N 2E/Bank 55N 2E/Bank 55N 1E/Deep 58N 3E/Deep 58N 5E/Deep 57N 5E/Deep 57N 3E",
        "Polygon ID,lat,lon/7,56,1/7,56,2/7,55,2/7,55,1/8,58,3/8,58,5/8,57,5/8,57,3",
        "Gruppe,lat,lon/a,56,1/a,56,2/a,55,2/a,55,1/b,58,3/b,58,5/b,57,5/b,57,3",
        "lat,lon/56,1/56,2/55,2/55,1/,/58,3/58,5/57,5/57,3",
        "Point,lat,lon/1,56,1/2,56,2/3,55,2/4,55,1/1,58,3/2,58,5/3,57,5/4,57,3"
      })
  void partsAreasByWhateverPartsThem(String lines) {
    assertThat(sizes(areas(lines))).containsExactly(1.0, 2.0);
  }

  @Test
  void joinsAnOutlineAcrossAPageBreakOrWordsAndSaysSo() {
    String hexagon = "56N 1E/56.5N 2E/56N 3E/%s/55.5N 3E/55N 2E/55.5N 1E";
    var broken = areas(hexagon.formatted(""));
    var coast = areas(hexagon.formatted("thence along the coast to"));

    assertThat(sizes(broken)).isEqualTo(sizes(coast)).containsExactly(2.0);
    assertWarns(broken.report(), "line 5", "a blank line", "rings=separate");
    assertWarns(coast.report(), "along the coast", "straight line");
    assertThat(sizes(areas(hexagon.formatted(""), "rings=separate"))).containsExactly(0.5, 0.5);
  }

  @Test
  void asksAboutALongListThatCrossesItself() {
    String run = FIRST + "/" + SECOND;

    assertRefused(() -> areas(run), "crossing-outline", "8 corners", "area=HEADER", "rings=one");
    assertWarns(areas(run, "rings=one").report(), "crosses itself");
    assertWarns(areas("54N 2E/56N 4E/54N 4E/56N 2E").report(), "crosses itself near 3 E, 55 N");
  }

  @Test
  void ordersCornersByTheirNumbersOnlyWhenTheRowsCross() {
    var read = areas("Point,lat,lon/1,56,1/2,56,2/4,55,1/3,55,2");

    assertThat(sizes(read)).containsExactly(1.0);
    assertWarns(read.report(), "order of their numbers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/except the area bounded by/", "//Excluding:/Wreck/", "/ausgenommen/", "//"})
  void leavesAnExceptionOpen(String between) {
    var read = areas("Bank/" + FIRST + between + INNER);

    assertThat(sizes(read)).containsExactly(0.75);
    assertThat(read.areas().get(0).name()).isEqualTo("Bank");
    assertThat(read.report().warnings()).anyMatch(w -> w.matches(".*(hole|exception).*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Devil's Hole", "Closed to all gear except pots", "West Long Sand"})
  void takesANameForNoMoreThanAName(String name) {
    var read = areas(FIRST + "/ " + name + "/55.75 1.25/55.75 1.75/55.25 1.75/55.25 1.25");

    assertThat(sizes(read)).containsExactly(1.0, 0.25);
    assertThat(read.areas().get(1).geometry().getCoordinate().x).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PID,lat,lon/1,56,1/2,56,2/3,55,2/4,55,1",
        "name,lat,lon/Bank,56,1/BANK,56,2/Bank.,55,2/Bank,55,1",
        "lat,N/S,lon,E/W/5.6E+01,N,1,E/56,N,2,E/55,N,2E,E/55,N,1,E",
        "Node 1: 56, 1/Node 2: 56, 2/Node 3: 55, 2/Node 4: 55, 1",
        "Rectangles within the ban: 40F1, 40F2 (first quarter only)",
        "rectangle/3700000.0/37E6"
      })
  void readsUntidyListsOfOneArea(String lines) {
    assertThat(sizes(areas(lines))).containsExactly(1.0);
  }

  @Test
  void doesNotTakeAnExclusionZoneOrADistantExceptionForAHole() {
    assertThat(sizes(areas(FIRST + "/Exclusion zone/" + INNER))).containsExactly(1.0, 0.25);
    assertWarns(areas(FIRST + "/except Deep/" + SECOND).report(), "an area of its own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "40F1 to 40F3|1.5",
        "40E9–40F1|1.5",
        "40F1-F3, 41F1-2|2.5",
        "40F1 through 42F2|3",
        "40F1-40F3-42F1|1.5",
        "Area 2: 40F1 and the southern half of 40F2|0.75",
        "40F1 (NE quarter)|0.125",
        "40F1 to 40F4, except 40F2|1.5",
        "40F1 to 40F4/excluding/40F2|1.5",
        "rectangle/40F1 to 40F2/west half of 41F1|1.25"
      })
  void readsRangesHalvesAndExceptionsOfRectangles(String lines, double size) {
    assertThat(sizes(areas(lines))).containsExactly(size);
  }

  @Test
  void placesAHalfAndRefusesAPartThatItCannotPlace() {
    assertThat(areas("southern half of 40F2").areas().get(0).geometry().getEnvelopeInternal())
        .isEqualTo(new Envelope(2, 3, 55.5, 55.75));
    assertRefused(() -> areas("40F1, part of 40F2"), "part-of-rectangle", "line 1", "part of");
    assertRefused(() -> areas("40F1 within UK waters"), "part-of-rectangle", "within UK");
  }

  @Test
  void prefersCornersToTheirRectangleButNotCentres() {
    var corners = areas("lat,lon,StatRec/55.6,1.2,40F1/55.6,1.7,40F1/55.8,1.7,40F1/55.8,1.2,40F1");
    var centres = areas("lat,lon,StatRec/55.75,1.5,40F1/55.75,2.5,40F2/56.25,2.5,41F2");

    assertThat(sizes(corners)).containsExactly(0.1);
    assertWarns(corners.report(), "column rectangle=StatRec");
    assertThat(sizes(centres)).containsExactly(1.5);
  }

  @Test
  void filtersRowsByAnyOfSeveralValues() {
    String table = "rectangle,status/40F1,open/40F2,closed/40F3,planned";
    var read = areas(table, "filter=status=closed, planned,shut");

    assertThat(sizes(read)).containsExactly(0.5, 0.5);
    assertWarns(read.report(), "No area has 'shut'");
    assertWarns(areas(table).report(), "Columns not used", "status");
  }

  /** The word must show in a name, an attribute, the report or a refusal. */
  @Test
  void neverPassesOverAnAddedWordRowOrColumn() {
    var random = new Random(15);
    List<String> clean =
        List.of(
            "Bank/" + FIRST + "/Deep/" + SECOND,
            "Bank/40F1, 40F2/41F1 to 41F3",
            "name,lat,lon/Bank,56,1/Bank,56,2/Bank,55,2/Bank,55,1",
            "name,rectangle/Bank,40F1/Bank,40F2/Deep,44F1");
    for (int i = 0; i < 400; i++) {
      String word = List.of("Seasonal", "seines", "revoked since May", "Voluntary").get(i / 4 % 4);
      List<String> lines = new ArrayList<>(List.of(clean.get(i % 4).split("/")));
      int at = random.nextInt(lines.size());
      switch (random.nextInt(i % 4 < 2 ? 3 : 4)) {
        case 0 -> lines.add(at + random.nextInt(2), word);
        case 1 -> lines.set(at, lines.get(at) + " " + word);
        case 2 -> lines.set(at, word + " " + lines.get(at));
        default -> {
          lines.replaceAll(line -> line + "," + random.nextInt(1 + at));
          lines.set(0, lines.get(0).replaceFirst("\\d$", word));
        }
      }
      String text = String.join("/", lines);
      try {
        var read = areas(text);
        assertThat(read.toString()).as(text).contains(word);
      } catch (BadInputException refused) {
        assertThat(refused.getMessage()).as(text).contains("list.txt");
      }
    }
  }
}
