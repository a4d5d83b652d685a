package gadus.files;

import static gadus.files.upload.DatasetKind.BATHYMETRY;
import static gadus.files.upload.DatasetKind.EFFORT;
import static gadus.model.Limits.TOO_LARGE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gadus.files.areas.AreaReader;
import gadus.files.upload.InputFile;
import gadus.model.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest extends Samples {
  private static final byte[] TABLE = "gear,year,rect,hours\nTBB,2010,37F4,1\n".getBytes(UTF_8);

  private AreaReader.Areas areas(String text) {
    return AreaReader.read(List.of(file("area", text)), options());
  }

  @Test
  void stopsAnArchiveThatUnpacksToFarTooMuch() throws IOException {
    byte[] zeros = new byte[40 << 20];
    InputFile gzip = file("a.gz", gzip(zeros));
    InputFile workbook = file("a.xlsx", zip(Map.of("xl/workbook.xml", zeros)));

    assertRefused(() -> read(EFFORT, List.of(gzip)), TOO_LARGE, "when unpacked");
    assertRefused(() -> read(EFFORT, List.of(workbook)), TOO_LARGE, "when unpacked");
  }

  @Test
  void opensThreeLevelsOfArchivesAndNoMore() throws IOException {
    byte[] three = zip(Map.of("b.zip", zip(Map.of("a.csv.gz", gzip(TABLE)))));
    InputFile four = file("d.gz", gzip(three));

    assertThat(read(EFFORT, List.of(file("c.zip", three))).report().rowsUsed()).isEqualTo(1);
    assertRefused(() -> read(EFFORT, List.of(four)), TOO_LARGE, "levels of archives");
  }

  @Test
  void writesNoZipEntryUnderItsOwnName() throws IOException {
    Path target = folder.resolve("escaped.csv");
    for (String name : List.of(target.toString(), "../".repeat(12) + target)) {
      assertThat(read(EFFORT, List.of(file("a.zip", zip(Map.of(name, TABLE))))).report().rowsUsed())
          .isEqualTo(1);
      assertThat(target).doesNotExist();
    }
  }

  @Test
  void refusesAnArchiveThatWasCutShort() throws IOException {
    for (byte[] whole : List.of(gzip(TABLE), zip(Map.of("a.csv", TABLE)))) {
      InputFile cut = file("a.bin", Arrays.copyOf(whole, whole.length - 30));
      assertRefused(() -> read(EFFORT, List.of(cut)), "unreadable-file", "a.bin", "cut short");
    }
  }

  @Test
  void resolvesNoOutsideEntity() {
    String doctype =
        "<!DOCTYPE kml [<!ENTITY x SYSTEM \""
            + file("note", "private words").path().toUri()
            + "\">]>";
    String kml =
        "<kml><Placemark><name>&x;</name><Polygon><outerBoundaryIs><LinearRing><coordinates>"
            + "2,54 3,54 3,55 2,54</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";

    assertThat(areas(doctype + kml.replace("&x;", "A")).areas()).hasSize(1);
    assertRefused(() -> areas(doctype + kml), "unreadable-file", "\"x\"");
  }

  @Test
  void limitsNesting() {
    assertRefused(() -> areas("{\"a\":".repeat(5_000)), TOO_LARGE, "nesting");
    assertRefused(() -> areas("<kml>" + "<Folder>".repeat(5_000)), TOO_LARGE, "nesting");
    assertRefused(() -> areas("GEOMETRYCOLLECTION (".repeat(5_000)), TOO_LARGE, "nesting");
  }

  @Test
  void limitsVerticesFeaturesAndCells() {
    String triangle = "POLYGON ((2 54, 3 54, 3 55, 2 54))\n";

    assertRefused(
        () -> areas("POLYGON ((" + "2 54,".repeat(1_000_001) + "2 54))"),
        TOO_LARGE,
        "1,000,000 vertices");
    assertRefused(() -> areas(triangle.repeat(Limits.AREAS + 1)), TOO_LARGE, "10,000 areas");
    assertRefused(
        () ->
            read(BATHYMETRY, "ncols 99999\nnrows 99999\nxllcorner 0\nyllcorner 50\ncellsize 1\n1"),
        TOO_LARGE,
        "cells");
  }

  @Test
  void stopsAScribbleBeforeRepairingIt() {
    var random = new Random(1);
    String corners =
        IntStream.range(0, 20_000)
            .mapToObj(i -> random.nextDouble(5) + " " + random.nextDouble(54, 58))
            .collect(Collectors.joining(","));

    assertRefused(
        () -> areas("POLYGON ((2 54," + corners + ",2 54))"), TOO_LARGE, "self-crossings");
  }
}
