package gadus.files.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.Gdal;
import gadus.RealData;
import gadus.builtin.BuiltInSea;
import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.json.GeoJsonGeometry;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class RealAreasTest extends Samples {
  private static AreaReader.Areas areas(String directory, String glob, String... options) {
    return AreaReader.read(real("polygons/" + directory, glob), options(options));
  }

  @Test
  void everyFileHasTheAreasThatGdalMeasures() throws IOException {
    List<Path> sources;
    try (Stream<Path> paths = Files.walk(RealData.path("polygons"))) {
      sources = paths.filter(path -> path.toString().matches(".*\\.(shp|csv|geojson)")).toList();
    }
    assertThat(sources).hasSizeGreaterThanOrEqualTo(20);
    for (Path source : sources) {
      String stem = InputFile.of(source).stem();
      var ours = AreaReader.read(files(source.getParent(), stem + ".*"), options()).areas();
      List<Double> theirs = gdalAreasKm2(source, stem);

      assertThat(ours).as(stem).hasSameSizeAs(theirs);
      for (int i = 0; i < ours.size(); i++) {
        assertThat(Earth.areaKm2(ours.get(i).geometry()))
            .as(stem + ": " + ours.get(i).name())
            .isCloseTo(theirs.get(i), withinPercentage(0.5));
      }
    }
  }

  /** In an equal-area projection, for the features that reach into the domain. */
  private List<Double> gdalAreasKm2(Path source, String stem) {
    Path degrees = folder.resolve(stem + ".gpkg");
    String crs = source.toString().endsWith(".csv") ? "-a_srs" : "-t_srs";
    Gdal.run(
        "ogr2ogr",
        degrees,
        source,
        crs,
        "EPSG:4326",
        "-unsetFid",
        "-nln",
        "areas",
        "-makevalid",
        "-nlt",
        "MULTIPOLYGON",
        "-select",
        "",
        "-lco",
        "GEOMETRY_NAME=g");
    String sql =
        "SELECT ST_Area(ST_Transform(ST_Segmentize(g, 0.05), 6933)) / 1e6 AS km2 FROM areas"
            + " WHERE ST_Intersects(g, BuildMbr(-11.9999, 48.5001, 11.9999, 61.9999))";
    return Gdal.features(degrees, "-sql", sql).stream()
        .map(f -> f.at("/properties/km2").asDouble())
        .toList();
  }

  @Test
  void takesTheWindFarmsInTheDomainAndCountsTheRest() {
    var all = areas("wind_farms", "*");
    var built =
        areas(
            "wind_farms",
            "*",
            "filter=status=production",
            "filter=STATUS=Construction",
            "filter=COUNTRY=Germany");

    assertThat(all.report().rowsRead()).isEqualTo(531);
    assertThat(all.areas().size() + skipped(all.report(), "outside the domain")).isEqualTo(531);
    assertThat(built.areas())
        .isNotEmpty()
        .isEqualTo(
            all.areas().stream()
                .filter(a -> a.attributes().get("COUNTRY").equals("Germany"))
                .filter(a -> a.attributes().get("STATUS").matches("Production|Construction"))
                .toList());
    assertRefused(() -> areas("wind_farms", "*", "filter=STATE=Planned"), "bad-option", "STATUS");
  }

  @Test
  void keepsDanishNamesAndWarnsOfTheUnknownDatum() {
    var read = areas("natura2000_dk", "*");

    assertThat(read.areas()).map(AreaReader.Area::name).hasSize(5).contains("Lønstrup Rødgrund");
    assertWarns(read.report(), "D_unknown", "taken as WGS 84");
  }

  @Test
  void theGeneratedRectanglesAreTheOfficialOnes() {
    List<JsonNode> official =
        Gdal.features(
            RealData.path("polygons/ices_rectangles/ICES_Statistical_Rectangles_Eco.shp"),
            "-spat",
            -11.99,
            48.51,
            11.99,
            61.99);

    assertThat(official).hasSize(513);
    for (JsonNode feature : official) {
      var rectangle = IcesRectangle.parse(feature.at("/properties/ICESNAME").asText());
      Geometry outline = GeoJsonGeometry.parse(feature, rectangle.code());
      assertThat(outline.symDifference(rectangle.polygon()).getArea())
          .as(rectangle.code())
          .isLessThan(1e-8);
      assertThat(IcesRectangle.at(rectangle.centreLon(), rectangle.centreLat()))
          .contains(rectangle);
    }
  }

  @Test
  void eachRectangleIsInTheRegionOfTheDivisionThatHasMostOfItsSea() {
    List<AreaReader.Area> divisions =
        areas("ices_areas", "ICES_areas.*", "name_field=ICESAREA").areas();

    List<String> strays = new ArrayList<>();
    for (IcesRectangle rectangle : BuiltInSea.grid().rectangles()) {
      Geometry sea = BuiltInSea.grid().sea(rectangle);
      Map<Optional<Region>, Double> km2 = new HashMap<>();
      for (AreaReader.Area division : divisions) {
        if (division.geometry().getEnvelopeInternal().intersects(rectangle.envelope())) {
          double shared =
              Earth.areaKm2(
                  OverlayNGRobust.overlay(sea, division.geometry(), OverlayNG.INTERSECTION));
          if (shared > 0) {
            km2.merge(region(division, rectangle), shared, Double::sum);
          }
        }
      }
      km2.entrySet().stream()
          .max(Map.Entry.comparingByValue())
          .filter(most -> !most.getKey().equals(Region.of(rectangle)))
          .ifPresent(most -> strays.add(rectangle.code()));
    }
    // Coastal scraps: off Waterford, the Elbe, the Limfjord and the head of the Beauly Firth.
    assertThat(strays).isSubsetOf("33E2", "36F9", "42F9", "43E5");
  }

  /** Division 3.a is the Skagerrak, which is North Sea cod's, and south of 57°30′ the Kattegat. */
  private static Optional<Region> region(AreaReader.Area division, IcesRectangle rectangle) {
    String name = division.name();
    boolean skagerrak =
        name.startsWith("IIIa") && rectangle.south() >= (rectangle.west() < 10 ? 57 : 57.5);
    if (skagerrak || name.matches("IV[abc]|VIId")) {
      return Optional.of(Region.NORTH_SEA);
    }
    return switch (name) {
      case "VIa" -> Optional.of(Region.WEST_OF_SCOTLAND);
      case "VIIa" -> Optional.of(Region.IRISH_SEA);
      default -> name.matches("VII[e-k].*") ? Optional.of(Region.CELTIC_SEA) : Optional.empty();
    };
  }
}
