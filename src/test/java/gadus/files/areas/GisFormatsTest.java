package gadus.files.areas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.Gdal;
import gadus.files.Samples;
import gadus.files.upload.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What GIS programs, web services and plotters write beyond the plain formats. */
class GisFormatsTest extends Samples {
  private static final String RING = "[[1,55],[1,56],[3,56],[3,55],[1,55]]";
  private static final String FEATURES =
      "\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":["
          + RING
          + "]}}]";

  private AreaReader.Areas areas(String text, String... options) {
    return AreaReader.read(List.of(file("download", text)), options(options));
  }

  private static void assertSize(AreaReader.Areas read, double squareDegrees) {
    assertThat(read.areas()).hasSize(1);
    assertThat(read.areas().get(0).geometry().getArea())
        .isCloseTo(squareDegrees, withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvSource({"a.gpkg,-dim,XY", "a.gpkg,-dim,XYZM", "a.gml,-dsco,FORMAT=GML3.2"})
  void straightensCurves(String output, String flag, String value) throws IOException {
    String dome =
        "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (1 55,2 56,3 55),(3 55,1 55)),"
            + "CIRCULARSTRING (1.9 55.5,2.1 55.5,1.9 55.5)))";
    Path csv = Files.writeString(folder.resolve("a.csv"), "name,WKT\nDome,\"" + dome + "\"\n");
    Gdal.run("ogr2ogr", "-a_srs", "EPSG:4326", flag, value, folder.resolve(output), csv);

    assertSize(
        AreaReader.read(List.of(InputFile.of(folder.resolve(output))), options()), 0.49 * Math.PI);
    assertSize(areas(dome), 0.49 * Math.PI);
  }

  @Test
  void readsGmlWhoseProjectionPutsNorthFirst() throws IOException {
    Path json = Files.writeString(folder.resolve("a.geojson"), "{" + FEATURES + "}");
    Gdal.run("ogr2ogr", "-t_srs", "EPSG:3035", folder.resolve("a.gml"), json);

    assertSize(AreaReader.read(List.of(InputFile.of(folder.resolve("a.gml"))), options()), 2);
  }

  @Test
  void readsEsriJsonWithItsHolesAndItsOwnNumberForMercator() {
    String esri =
        "{\"geometryType\":\"esriGeometryPolygon\",\"spatialReference\":{\"wkid\":%d},"
            + "\"features\":[{\"attributes\":{\"Site\":\"Bank\"},\"geometry\":{\"%s\":[%s]}}]}";
    var read =
        areas(esri.formatted(4326, "rings", RING + ",[[2,55.25],[2.5,55.25],[2,55.75],[2,55.25]]"));
    String metres = "[[0,7361866.1],[0,7558415.7],[111319.5,7558415.7],[0,7361866.1]]";

    assertSize(read, 1.875);
    assertThat(read.areas().get(0).name()).isEqualTo("Bank");
    assertSize(areas(esri.formatted(102100, "rings", metres)), 0.5);
    assertRefused(() -> areas(esri.formatted(4326, "curveRings", RING)), "bad-geometry", "curves");
    assertRefused(() -> areas(esri.formatted(4326, "rings", "[1,55]")), "bad-geometry", "rings");
  }

  @Test
  void takesAPlottersTrackForAnAreaOnlyWhenItClosesOrIsToldTo() {
    String open = "<trkpt lat='55' lon='1'/><trkpt lat='56' lon='1'/><trkpt lat='56' lon='3'/>";
    String gpx = "<gpx><trk><name>Tow</name><trkseg>%s</trkseg></trk></gpx>";

    assertSize(areas(gpx.formatted(open + "<trkpt lat='55' lon='1'/>")), 1);
    assertRefused(() -> areas(gpx.formatted(open)), "not-an-area", "buffer_m");
    assertSize(areas(gpx.formatted(open), "rings=one"), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{" + FEATURES + ",\"exceededTransferLimit\":true}",
        "{" + FEATURES + ",\"numberMatched\":2}",
        "{" + FEATURES + ",\"links\":[{\"rel\":\"next\"}]}",
        "<wfs:FeatureCollection numberMatched='9'><wfs:member><a><g><gml:Polygon srsName='EPSG:4326'><gml:exterior>"
            + "<gml:LinearRing><gml:posList>1 55 1 56 3 56 1 55</gml:posList></gml:LinearRing></gml:exterior>"
            + "</gml:Polygon></g></a></wfs:member></wfs:FeatureCollection>"
      })
  void noticesAPartialDownload(String text) {
    assertWarns(areas(text).report(), "partial download", "after 1 of");
  }

  @Test
  void namesADownloadThatIsCutShortOrIsAnError() {
    assertThat(areas("{" + FEATURES + ",\"numberMatched\":1}").report().warnings()).isEmpty();
    assertRefused(() -> areas("{" + FEATURES), "bad-json", "cut short");
    assertRefused(() -> areas("{\"error\":{\"message\":\"Token\"}}"), "unknown-format", "'Token'");
    assertRefused(() -> areas("<ows:ExceptionReport/>"), "unknown-format", "error message");
  }

  @Test
  void namesAGeodatabaseAndEveryOtherFileThatItDoesNotRead() throws IOException {
    byte[] table = {3, 0, 0, 0};
    var alone = Map.of("sites.gdb/a00000001.gdbtable", table, "sites.gdb/gdb", table);
    var beside =
        Map.of(
            "sites.gdb/gdb",
            table,
            "a.geojson",
            ("{" + FEATURES + "}").getBytes(UTF_8),
            "lost.dbf",
            table);
    var report = AreaReader.read(List.of(file("a.zip", zip(beside))), options()).report();

    assertRefused(
        () -> AreaReader.read(List.of(file("a.zip", zip(alone))), options()),
        "unknown-format",
        "sites.gdb is an Esri file geodatabase",
        "ogr2ogr");
    assertWarns(report, "sites.gdb", "left out");
    assertWarns(report, "Files not used", "lost.dbf");
  }

  @Test
  void saysWhenLinesBesideAPolygonAreLeftOut() {
    String mixed =
        "GEOMETRYCOLLECTION (POLYGON ((1 55, 1 56, 3 56, 1 55)), LINESTRING (4 55, 5 55))";

    assertWarns(areas(mixed).report(), "lines beside", "buffer_m");
    assertThat(areas(mixed, "buffer_m=500").areas().get(0).geometry().getNumGeometries())
        .isEqualTo(2);
  }

  /** Java 24 and later allow 100,000 characters of entities unless told otherwise. */
  @Test
  void readsKmlWithMuchEscapedHtml() {
    String kml =
        "<kml><Placemark><description>%s</description><Polygon><outerBoundaryIs><LinearRing><coordinates>"
            + "1,55 1,56 3,56 1,55</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";

    assertSize(areas(kml.formatted("&lt;td&gt;".repeat(120_000))), 1);
  }
}
