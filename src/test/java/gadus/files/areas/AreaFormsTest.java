package gadus.files.areas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.Gdal;
import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.json.Json;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.ClosureShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The forms in which areas arrive. GDAL writes the binary ones. */
class AreaFormsTest extends Samples {
  private static final String NAME = "Æbelø Süd";
  private static final String BOX = "POLYGON ((2 54, 3 54, 3 54.5, 2 54.5, 2 54))";
  private static final List<String> SHAPES =
      List.of(
          BOX,
          "POLYGON ((2 54, 2 56, 5 56, 5 54, 2 54), (3 55, 3 55.5, 4 55.5, 3 55))",
          "MULTIPOLYGON (((0 57, 1 57, 1 58, 0 57)), ((-6 50, -5 50, -5 49, -6 50)))",
          "POLYGON Z ((2 54 -30, 3 54 -40, 3 55 -30, 2 54 -30))",
          "POLYGON ((2 54, 4 56, 4 54, 2 56, 2 54))");

  private static Geometry wkt(String text) {
    return ClosureShape.of(AreaText.geometry(text, "test"), "test").geometry();
  }

  private static AreaReader.Areas areas(List<InputFile> files, String... options) {
    return AreaReader.read(files, options(options));
  }

  private AreaReader.Areas areas(String text, String... options) {
    return areas(List.of(file("area.txt", text)), options);
  }

  private static void assertSame(AreaReader.Area area, String wkt) {
    assertThat(area.geometry().symDifference(wkt(wkt)).getArea())
        .as(area.geometry().toText())
        .isLessThan(1e-9);
  }

  /** Has GDAL write the shapes, each named {@link #NAME}, and returns the folder of its output. */
  private Path convert(List<String> shapes, String output, Object... arguments) throws IOException {
    Path csv = Files.createTempDirectory(folder, "in").resolve("zones.csv");
    Files.writeString(
        csv,
        "name,WKT\n"
            + String.join("", shapes.stream().map(s -> NAME + ",\"" + s + "\"\n").toList()));
    Path out = Files.createTempDirectory(folder, "out");
    List<Object> command =
        new ArrayList<>(
            List.of("ogr2ogr", out.resolve(output), csv, "-oo", "KEEP_GEOM_COLUMNS=NO"));
    command.addAll(List.of(arguments));
    if (!command.contains("-t_srs")) {
      command.addAll(List.of("-a_srs", "EPSG:4326"));
    }
    Gdal.run(command.toArray());
    return out;
  }

  @ParameterizedTest
  @CsvSource({
    "a.shp,-dim,XY",
    "a.shp,-dim,XYZM",
    "a.shp,-lco,ENCODING=UTF-8",
    "a.shp.zip,-dim,XYM",
    "a.geojson,-dim,XYZ",
    "a.geojsonl,-dim,XY",
    "a.kml,-f,KML",
    "a.kmz,-f,LIBKML",
    "a.gpkg,-dim,XYZM",
    "a.gml,-dsco,FORMAT=GML2",
    "a.gml,-dim,XYZ",
    "a.csv,-lco,GEOMETRY=AS_WKT",
    "a.geojson,-lco,RFC7946=YES"
  })
  void readsTheSameShapesFromEveryFormat(String output, String flag, String value)
      throws IOException {
    // LIBKML and RFC 7946 output drop or rewrite the bow tie, so they get only the valid shapes.
    List<String> shapes =
        output.matches(".*(kmz|geojsonl)") || value.startsWith("RFC")
            ? SHAPES.subList(0, 4)
            : SHAPES;
    var areas = areas(files(convert(shapes, output, flag, value), "*")).areas();

    assertThat(areas).hasSameSizeAs(shapes).allMatch(area -> area.name().equals(NAME));
    for (int i = 0; i < shapes.size(); i++) {
      assertSame(areas.get(i), shapes.get(i));
      assertThat(areas.get(i).geometry().getCoordinate().getZ()).isNaN();
    }
  }

  @Test
  void readsBareWkt() {
    var areas = areas(String.join("\n", SHAPES)).areas();

    assertThat(areas)
        .map(AreaReader.Area::name)
        .startsWith("area 1", "area 2")
        .hasSameSizeAs(SHAPES);
    assertSame(areas.get(1), SHAPES.get(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "37F2",
        "rectangle\n37f2\n",
        "54°00'N 2°00'E\n54°N 3°E\n54°30'N 3°00'E\n54°30'00\"N 002°00'E",
        "Annex 1\n1. 54 00.00N 2 00.00E\n2. 54 00.00N 3 00.00E\n\n3. 54 30,00N 3 00E\n4. 54 30.00N 2 00.00E\n",
        "— 54° 00′ N, 02° 00′ E\n— 54° 00′ N, 03° 00′ E\n— 54° 30′ N, 03° 00′ E\n— 54° 30′ N, 02° 00′ E.",
        "N 54 00 E 2 00\nN 54 00 E 3 00\nN 54 30 E 3 00\nN 54 30 E 2 00\nN 54 00 E 2 00",
        "54N 2E; 54N 3E; 54.5N 3E; 54.5N 2E",
        "54, 2\n54, 3\n54.5, 3\n54.5, 2",
        "Point;Latitude;Longitude\n1;54;2\n2;54°00'N;3°E\n3;54,5;3\n4;54° 30';2\n"
      })
  void readsListsOfRectanglesAndCorners(String text) {
    assertThat(areas(text).areas()).singleElement().satisfies(area -> assertSame(area, BOX));
  }

  @Test
  void readsWesternLongitudesNamesAndRestoredCodes() {
    var areas =
        areas("Shetland\n59 07.35N 0 31.04W\n60N 1W\n60N 0E\nIrish Sea:\n36E5, 3700000\n").areas();

    assertThat(areas).map(AreaReader.Area::name).containsExactly("Shetland", "Irish Sea");
    assertThat(areas.get(0).geometry().getCoordinates())
        .contains(new Coordinate(-31.04 / 60, 59 + 7.35 / 60));
    assertSame(areas.get(1), "POLYGON ((-5 53.5, -4 53.5, -4 54.5, -5 54.5, -5 53.5))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"54°75'N 3°E", "54°30'N", "54°30' 3°00'E", "54°3O'N 3°00'E", "54.5 3.0 7", "37Z4"})
  void neverPassesOverACornerThatItCannotRead(String line) {
    assertRefused(
        () -> areas("54N 2E\n" + line + "\n54N 3E\n55N 3E"), "bad-corner", "area.txt, line 2");
  }

  @Test
  void saysWhenALastLineOfWordsNamesNothing() {
    assertThat(areas("Bank\n54N 2E\n54N 3E\n55N 3E\nback to the start").report().warnings())
        .singleElement()
        .asString()
        .contains("line 5", "back to the start", "left out");
  }

  @Test
  void neverDropsACornerWhoseNameIsMisspelt() {
    String table = "name,lat,lon\nBank,54,2\nBank,54,3\nBnak,55,3\nBank,55,2\n";

    assertRefused(() -> areas(table), "not-an-area", "line 4", "three corners");
    assertThat(areas(table, "buffer_m=500").areas()).hasSize(2);
  }

  @Test
  void readsEveryShapefileInAnUntidyZip() throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    for (InputFile part : files(convert(List.of(BOX), "a.shp"), "*")) {
      byte[] bytes = Files.readAllBytes(part.path());
      entries.put("My data/v1.2/Zone no. 1." + part.extension().toUpperCase(Locale.ROOT), bytes);
      entries.put("other/b." + part.extension(), bytes);
      entries.put("__MACOSX/other/._b." + part.extension(), new byte[] {0, 5, 22, 7});
    }
    entries.put("readme.txt", "The area lies near 54°N.".getBytes(UTF_8));
    var read = areas(List.of(file("areas.zip", zip(entries))));

    assertThat(read.areas()).hasSize(2).allSatisfy(area -> assertSame(area, BOX));
    assertThat(read.report().warnings()).containsExactly("Files not used: 'areas.zip/readme.txt'");
  }

  @Test
  void readsEveryLayerOfAGeoPackage() throws IOException {
    Path first = convert(List.of(BOX), "a.gpkg").resolve("a.gpkg");
    Path second =
        convert(List.of(BOX), "b.gpkg", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:3035")
            .resolve("b.gpkg");
    Gdal.run("ogr2ogr", "-update", "-nln", "it's \"b\"", first, second);

    assertThat(areas(List.of(InputFile.of(first))).areas()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "27700, 0.2, 53.2",
    "23031, 2, 56",
    "23032, 7, 56",
    "25832, 7, 55",
    "32631, 2, 54",
    "3035, 2, 54",
    "3034, 2, 54",
    "3857, 2, 54",
    "3395, 2, 54",
    "28992, 5, 52.9",
    "31467, 8.5, 53.6",
    "29903, -6.5, 53.3",
    "29902, -6.5, 53.3",
    "2157, -6, 53",
    "2154, -1, 49.5",
    "31370, 3, 51",
    "27572, -1, 49",
    "4230, 2, 56",
    "4277, 0.2, 53.2"
  })
  void agreesWithGdalWithinFiveMetresInAnyProjection(int epsg, double lon, double lat)
      throws IOException {
    String box =
        "POLYGON ((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %2$s))"
            .formatted(lon, lat, lon + 0.1, lat + 0.1);
    Path out = convert(List.of(box), "a.shp", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:" + epsg);

    for (var read :
        List.of(areas(files(out, "*")), areas(files(out, "*.{shp,dbf}"), "epsg=" + epsg))) {
      assertThat(read.report().warnings()).isEmpty();
      for (Coordinate corner : read.areas().get(0).geometry().getCoordinates()) {
        assertThat(wkt(box).getCoordinates())
            .as("%s", corner)
            .anyMatch(c -> Earth.distanceKm(c.x, c.y, corner.x, corner.y) < 0.005);
      }
    }
  }

  @Test
  void heedsTheOldCrsMemberOfGeoJson() throws IOException {
    Path out = convert(List.of(BOX), "a.geojson", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:25831");

    assertThat(Earth.areaKm2(areas(files(out, "*")).areas().get(0).geometry()))
        .isCloseTo(IcesRectangle.parse("37F2").areaKm2(), within(0.01));
  }

  @Test
  void withoutAPrjTakesDegreesWithAWarningAndAsksAboutAnythingElse() throws IOException {
    Path utm = convert(List.of(BOX), "a.shp", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:32631");

    assertWarns(
        areas(files(convert(List.of(BOX), "a.shp"), "*.{shp,dbf}")).report(), "read as WGS 84");
    assertRefused(() -> areas(files(utm, "*.{shp,dbf}")), "missing-crs", "a.shp", "EPSG code");
    assertRefused(() -> areas(files(utm, "*.{dbf,prj}")), "unknown-format", ".shp");
    assertRefused(() -> areas(files(utm, "*"), "epsg=9999"), "unknown-crs", "9999");
  }

  @Test
  void suggestsSwappingLatitudeAndLongitude() {
    assertRefused(
        () -> areas("POLYGON ((54 2, 54 3, 55 3, 54 2))"), "swapped-coordinates", "swapped");
    assertRefused(
        () -> areas("POLYGON ((20 35, 21 35, 21 36, 20 35))"), "outside-domain", "20 E, 35 N");
  }

  @Test
  void keepsBothHalvesOfABowTieAndNamesTheCrossing() {
    var read = areas(SHAPES.get(4));

    assertSame(
        read.areas().get(0),
        "MULTIPOLYGON (((2 54, 3 55, 2 56, 2 54)), ((4 54, 4 56, 3 55, 4 54)))");
    assertWarns(read.report(), "crosses itself near 3 E, 55 N");
  }

  @Test
  void countsOverlappingPartsOnce() {
    String parts =
        "MULTIPOLYGON (((2 54, 2.75 54, 2.75 54.5, 2 54.5, 2 54)), ((2.25 54, 3 54, 3 54.5, 2.25 54.5, 2.25 54)))";

    assertSame(areas(parts).areas().get(0), BOX);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tellsAHoleByWhereItLiesAndNotByItsDirection(boolean reversed) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (double inset : new double[] {1, 0, 1.5}) {
      Geometry ring =
          Earth.GEOMETRY.toGeometry(new Envelope(inset, 4 - inset, 54 + inset, 58 - inset));
      rings.add((reversed ? ring.reverse() : ring).getCoordinates());
    }

    assertThat(Rings.nest(rings, "test").getArea()).isEqualTo(16 - 4 + 1);
  }

  @Test
  void refusesPointsAndLinesUnlessGivenADistance() {
    String text = "POINT (3 55)\nLINESTRING (3 54, 3 56)";
    var areas = areas(text, "buffer_m=500").areas();

    assertRefused(() -> areas(text), "not-an-area", "buffer_m");
    assertThat(Earth.areaKm2(areas.get(0).geometry()))
        .isCloseTo(Math.PI * 0.25, withinPercentage(0.1));
    assertThat(Earth.areaKm2(areas.get(1).geometry()))
        .isCloseTo(222.65 + Math.PI * 0.25, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[[2,54],[3,54],[2,54]]]|bad-geometry|coordinates[0] has 3 positions",
        "[[[2,54],[3,54],[3,55],[2,55]]]|bad-geometry|not closed",
        "[[[2,54],[3,\"54\"],[3,55],[2,54]]]|bad-geometry|coordinates[0][1]",
        "[[2,54],[3,54],[3,55],[2,54]]|bad-geometry|must be a position",
        "null|bad-geometry|must be an array",
        "[]|empty-area|encloses no area",
        "[[[2,54],[3,54],[4,54],[2,54]]]|empty-area|encloses no area",
        "[[[500000,6e6],[6e5,6e6],[6e5,7e6],[500000,6e6]]]|not-degrees|epsg",
        "[[[12,54],[13,54],[13,55],[12,55],[12,54]]]|outside-domain|12 E, 54 N"
      })
  void namesTheFaultInADrawnPolygon(String coordinates, String code, String words) {
    var polygon = Json.read("{\"type\": \"Polygon\", \"coordinates\": " + coordinates + "}");

    assertRefused(() -> ClosureShape.of(polygon, "closures[0]"), code, "closures[0]", words);
  }
}
